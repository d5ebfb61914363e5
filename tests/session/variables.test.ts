import fc from 'fast-check';
import { expect, test } from 'vitest';
import { followSamples, replaceVariable } from '../../src/main/live/variables/follow';
import { Secrets } from '../../src/main/live/variables/secrets';
import { mapTexts } from '../../src/shared/step-parts';
import { resolveText, showText } from '../../src/shared/text';

const SEEDED = { seed: 11, numRuns: 300 };

const target = (name) => ({ chain: [{ by: 'role', role: 'link', name }], label: name });
const ACTIONS = {
  click: (text) => ({ type: 'click', target: target(text) }),
  fill: (value) => ({ type: 'fill', target: target('Field'), value }),
  check: (text) => ({ type: 'check', condition: { is: 'shown', text } }),
  goto: (url) => ({ type: 'goto', url }),
};
const step = (kind, text) => ({ id: '1', language: 'en', action: ACTIONS[kind](text) });
const textOf = ({ action }) => action.value ?? action.url ?? action.condition?.text ?? action.target.chain[0].name;

test.each([
  ['Ann', 'click', 'Ann', '{v}'],
  ['Ann', 'click', 'Delete Ann’s order', 'Delete {v}’s order'],
  ['Ann', 'check', 'Hello, Ann. Bye, Ann!', 'Hello, {v}. Bye, {v}!'],
  ['Ann', 'click', 'Annual report', 'Annual report'],
  ['Ann', 'click', 'Mary-Ann', 'Mary-Ann'],
  ['demo', 'fill', 'demo@example.com', 'demo@example.com'],
  ['2026', 'check', 'Due 2026-03-05, total 2026.50', 'Due 2026-03-05, total 2026.50'],
  ['张三', 'check', '欢迎张三', '欢迎{v}'],
  ['张三', 'check', '收货人：张三的订单', '收货人：{v}的订单'],
  ['张三', 'click', '张三丰', '张三丰'],
  ['手机', 'click', '手机号', '手机号'],
  ['手机', 'click', '小米手机', '小米手机'],
  ['手机', 'click', '手机 Pro', '{v} Pro'],
  ['Tokyo', 'check', '找到Tokyo的结果', '找到{v}的结果'],
  ['手机', 'goto', 'https://a.test/s?q=%E6%89%8B%E6%9C%BA&p=1', 'https://a.test/s?q={v}&p=1'],
  ['blue mug', 'goto', 'https://a.test/blue%20mug?q=blue+mug', 'https://a.test/{v}?q={v}'],
  ['shop', 'goto', 'https://shop/shopping?shop=1', 'https://shop/shopping?shop=1'],
  ['2', 'click', '2', '2'],
  ['2', 'fill', '2', '2'],
  ['2', 'check', '2', '{v}'],
  ['2', 'check', '2 items left', '2 items left'],
  ['2', 'goto', 'https://a.test/page/2', 'https://a.test/page/2'],
  ['25', 'check', 'Stock: 25 of 250, 25.5 kg', 'Stock: {v} of 250, 25.5 kg'],
])('the sample %s in the %s of %s gives %s', (value, kind, text, expected) => {
  expect(showText(textOf(followSamples(step(kind, text), [{ name: 'v', value }])))).toBe(expected);
});

test('a short sample follows in an address that names it', () => {
  const followed = followSamples(step('goto', 'https://a.test/books/2'), [{ name: 'bookNo', value: '2' }]);
  expect(showText(textOf(followed))).toBe('https://a.test/books/{bookNo}');
});

test('the longer of two samples wins', () => {
  const samples = [
    { name: 'full', value: 'Ann Lee' },
    { name: 'first', value: 'Ann' },
  ];
  expect(showText(textOf(followSamples(step('check', 'Ann Lee and Ann'), samples)))).toBe('{full} and {first}');
});

test('a field keeps its name when the value is the same word', () => {
  const { action } = followSamples(step('fill', 'Field'), [{ name: 'v', value: 'Field' }]);
  expect(action).toEqual({ type: 'fill', target: target('Field'), value: [{ variable: 'v' }] });
});

const pieces = fc.oneof(
  fc.constantFrom(' ', '.', 'Ann', '张三', '2', '-', '的'),
  fc.string({ unit: 'grapheme', maxLength: 3 }),
);
const texts = fc.array(pieces, { maxLength: 8 }).map((all) => all.join(''));

test('with the sample as its value, a step that follows it means what it did before', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('click', 'fill', 'check'),
      texts,
      pieces,
      fc.boolean(),
      (kind, text, value, isMeant) => {
        const literal = step(kind, text);
        const followed = followSamples(literal, [{ name: 'v', value, isMeant }]);
        expect(mapTexts(followed, (part) => resolveText(part, { v: value }))).toEqual(literal);
        expect(replaceVariable(followed, 'v', value)).toEqual(literal);
        expect(followSamples(followed, [{ name: 'v', value }])).toBe(followed);
      },
    ),
    SEEDED,
  );
});

test('a secret is in no part of a scrubbed outcome, however it is spelled', () => {
  const secretValues = fc.string({ unit: 'grapheme', minLength: 1 }).map((text) => `s3cr${text}t!`);
  fc.assert(
    fc.property(secretValues, texts, (secret, around) => {
      const secrets = new Secrets();
      secrets.set('password', secret);
      const text = around + secret + around;
      const url = `https://a.test/${encodeURIComponent(secret)}?${new URLSearchParams({ p: secret })}`;
      const outcome = {
        url,
        title: text,
        headings: [text],
        dialogs: [],
        fields: [],
        lists: [],
        data: { rows: [text] },
      };
      expect(JSON.stringify(secrets.scrub({ ...outcome, notices: [{ text, isError: true }] }))).not.toContain('s3cr');
    }),
    SEEDED,
  );
});
