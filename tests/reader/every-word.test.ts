import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tokensOf } from '../../src/main/parsing/tokens';
import { LIMITS } from '../../src/main/session/limits';
import { loadViews } from '../corpus/tools/stored-views';
import { decideLine, trainingEntries } from './support';

const SEEDED = { seed: 20261224, numRuns: 600 };
const STRAY_WORDS = {
  en: 'banana giraffe volcano trombone purple-ish sideways reluctantly Gustavo Zanzibar quickest unicycle pancake'.split(
    ' ',
  ),
  zh: '香蕉 长颈鹿 火山 喇叭 慢吞吞 乌龟 煎饼 企鹅 钢琴 沙漠'.split(' '),
};
const GRAMMAR = `click type in into and then the row of should be not if wait return as variable , . ; : " ' ( ) > = 42
  点击 输入 在 的 把 然后 应该 变量 选 那一行 ， 。 “ ” 🙂 \ue000 Name Save 姓名`.split(/\s+/);

const wordsFrom = (words) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 14 }).map((some) => some.join(' '));
const anyText = fc.oneof(wordsFrom(GRAMMAR), fc.string({ unit: 'grapheme', minLength: 1 }));
const anEntry = () => fc.nat(trainingEntries().length - 1).map((at) => trainingEntries()[at]);
const plansOf = ({ plan, plans = [] }) => (plan ? [plan] : plans);
const [form] = loadViews('guide').values();
const [chineseForm] = loadViews('guidezh').values();

test('a stray word stops a sentence that was understood, or is shown as its value or its remark', () => {
  let stopped = 0;
  fc.assert(
    fc.property(anEntry(), fc.nat(), fc.nat(), ({ text, spans, clauses, view, language }, place, choice) => {
      fc.pre(clauses.length === 1 && decideLine(view, text).kind === 'act');
      const isInValue = (at) =>
        spans.some(({ role, start, end }) => /value|name|old/.test(role) && start <= at + 1 && at <= end + 1);
      const gaps = [...tokensOf(text).map(({ start }) => start), text.length].filter((at) => !isInValue(at));
      fc.pre(gaps.length > 0);
      const at = gaps[place % gaps.length];
      const word = STRAY_WORDS[language][choice % STRAY_WORDS[language].length];
      const decision = decideLine(view, text.slice(0, at) + (language === 'en' ? ` ${word} ` : word) + text.slice(at));
      if (decision.kind !== 'act') return void stopped++;
      const { steps, remarks, rest } = decision.plan;
      // A later instruction is judged when its turn comes.
      if (rest && rest.offset <= at + 1) return void stopped++;
      const shown = [
        ...remarks,
        ...steps.flatMap(({ values, name, variable }) => [...values, name, ...Object.values(variable ?? {})]),
      ];
      expect(shown.join(' '), `${decision.text} ${rest?.offset ?? ''}`).toContain(word);
    }),
    SEEDED,
  );
  expect(stopped / SEEDED.numRuns).toBeGreaterThan(0.9);
});

describe('a value is exactly a span of the message', () => {
  test('in the sentences of the corpus, whatever is put in place of their values', () => {
    let values = 0;
    fc.assert(
      fc.property(anEntry(), anyText, ({ text, spans, view }, other) => {
        const span = spans.find(({ role }) => role === 'value');
        fc.pre(span !== undefined);
        const line = text.slice(0, span.start) + other + text.slice(span.end);
        for (const value of plansOf(decideLine(view, line)).flatMap(({ steps }) =>
          steps.flatMap((step) => step.values),
        )) {
          expect(line).toContain(value);
          values++;
        }
      }),
      { ...SEEDED, numRuns: 300 },
    );
    expect(values).toBeGreaterThan(300);
  });

  test.each([
    ['type "…" into Name', form],
    ['set Name to "…"', form],
    ['在姓名输入“…”', chineseForm],
  ])('and a quotation is the value, word for word: %s', (sentence, view) => {
    const quotable = anyText.filter((text) => !/["“”]/.test(text));
    fc.assert(
      fc.property(quotable, (value) => {
        const { plan } = decideLine(
          view,
          sentence.replace('…', () => value),
        );
        expect(plan).toMatchObject({ steps: [{ verb: 'set', values: [value], variable: undefined }], rest: undefined });
      }),
      { ...SEEDED, numRuns: 150 },
    );
  });

  test('also when it is as long as a message may be', () => {
    const value = 'Lorem ipsum dolor sit amet '.repeat(LIMITS.messageLength / 28).trim();
    const [{ steps }] = plansOf(decideLine(form, `set Name to ${value}`));
    expect(steps).toMatchObject([{ verb: 'set', values: [value] }]);
  });
});

test('deciding changes nothing, and gives the same plain data each time', () => {
  const describeView = () => JSON.stringify(form.nodes.map(({ parent, children, ...own }) => own));
  const before = describeView();
  fc.assert(
    fc.property(fc.oneof(anyText, fc.string({ unit: 'binary', minLength: 1 })), (line) => {
      const decision = decideLine(form, line);
      expect(structuredClone(decision)).toEqual(decideLine(form, line));
    }),
    { ...SEEDED, numRuns: 150 },
  );
  expect(describeView()).toBe(before);
});
