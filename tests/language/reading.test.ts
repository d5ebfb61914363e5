import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readDate } from '../../src/main/language/dates';
import { readKeys } from '../../src/main/language/keys';
import { variableName } from '../../src/main/language/names';
import { readInstructions, splitLines } from '../../src/main/language/read';
import { readReferences } from '../../src/main/language/reference';

const SEEDED = { seed: 20261221, numRuns: 150 };
const GRAMMAR = `click type in into and then the row of should be not if wait return as variable , . ; : " ' ( ) > = 42
  点击 输入 在 的 把 然后 应该 变量 选 那一行 ， 。 “ ” 🙂 \ue000`.split(/\s+/);
const wordsFrom = (words) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 14 }).map((some) => some.join(' '));
const quotable = fc
  .oneof(wordsFrom(GRAMMAR), fc.string({ unit: 'grapheme', minLength: 1 }))
  .filter((text) => !/["“”]/.test(text));

const likeliest = ({ readings }) => readings.toSorted((a, b) => (a.doubt ?? 0) - (b.doubt ?? 0))[0];
const clauses = (line) => readInstructions(line).flatMap((whole) => whole.parts ?? [whole]);

describe('whatever is written', () => {
  test('it has a reading', () => {
    fc.assert(
      fc.property(fc.oneof(wordsFrom(GRAMMAR), fc.string({ unit: 'binary', minLength: 1 })), (line) => {
        expect(readInstructions(line).length).toBeGreaterThan(0);
        expect(readReferences(line)).toBeInstanceOf(Array);
      }),
      SEEDED,
    );
  });

  test.each([
    ['type "…" into Note', 'Note'],
    ['set Note to "…"', 'Note'],
    ['在备注输入“…”', '备注'],
  ])('a quotation is the value, word for word: %s', (sentence, target) => {
    fc.assert(
      fc.property(quotable, (value) => {
        const [only, ...others] = readInstructions(sentence.replace('…', () => value));
        expect(others).toEqual([]);
        expect(only.variable).toBeUndefined();
        expect(only.readings).toContainEqual(expect.objectContaining({ verb: 'set', target, value }));
      }),
      SEEDED,
    );
  });

  test('a variable gets an English lowerCamelCase name', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (words) => {
        expect(variableName(words)).toMatch(/^[a-z][A-Za-z0-9]*$/);
      }),
      SEEDED,
    );
  });

  test('a day reads the same in each way of writing it', () => {
    const range = { min: new Date('1990-01-01'), max: new Date('2099-01-01'), noInvalidDate: true };
    fc.assert(
      fc.property(fc.date(range), (date) => {
        const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
        const name = date.toLocaleString('en', { month: 'long', timeZone: 'UTC' });
        const forms = [
          date.toISOString().slice(0, 10),
          `${day} ${name} ${year}`,
          `${name} ${day}, ${year}`,
          `${year}年${month}月${day}日`,
        ];
        for (const form of forms) expect(readDate(form)).toEqual([{ year, month, day }]);
      }),
      SEEDED,
    );
  });
});

test.each([
  ['03/05/2026', 2],
  ['13/05/2026', 1],
  ['2026-02-30', 0],
])('%s can mean %i days', (text, count) => expect(readDate(text)).toHaveLength(count));

test.each([
  ['type Ann in Name and press Enter', ['set', 'press']],
  ['type salt and pepper in Note', ['set']],
  ['untick News but tick Terms', ['toggle', 'toggle']],
  ['set weeks to 4, then OK', ['set', 'click']],
  ['verify A is 1 and B is 2', ['check', 'check']],
  ['In Project type bor and choose Borealis', ['set', 'click']],
  ['click Next twice', ['click', 'click']],
  ['open Account > Settings', ['click', 'click']],
  ['Given I have clicked Settings', ['click']],
  ['Then the Apply button is greyed out', ['check']],
  ['thanks! click Save', ['click']],
  ['姓名填张三，然后回车', ['set', 'press']],
  ['顶部要弹出“已更新”的提示', ['check']],
  ["don't click Delete", ['talk']],
  ['这个按钮是干什么的？', ['talk']],
])('%s is %j', (line, verbs) => expect(clauses(line).map((one) => likeliest(one).verb)).toEqual(verbs));

test.each([
  ['the email is a variable called email, for now use a@b.c', { field: 'the email', name: 'email', sample: 'a@b.c' }],
  ['Headline will differ per run so make it a variable title. Sample value: Pier', { name: 'title', sample: 'Pier' }],
  ['用车人每次跑都不一样，设成变量 rider，这次先用 沈舟', { field: '用车人', name: 'rider', sample: '沈舟' }],
  ['type 5 in Stock', undefined],
])('the variable in %s', (line, variable) => {
  expect(readInstructions(line).at(-1).variable).toEqual(variable && expect.objectContaining(variable));
});

test.each([
  ['type please sign me out in Note', 'please sign me out'],
  ['type this isnt right in Note', 'this isnt right'],
  ['备注填按纽坏了', '按纽坏了'],
])('a value is not corrected: %s', (line, value) => {
  expect(readInstructions(line)[0].readings).toContainEqual(expect.objectContaining({ value }));
});

test.each(['添加选项', '另存为PDF'])('a button called %s keeps its name', (target) => {
  expect(readInstructions(`点击${target}`)[0].readings).toContainEqual(
    expect.objectContaining({ verb: 'click', target }),
  );
});

test.each([
  ['Ctrl+A', 'ControlOrMeta+a'],
  ['the down arrow', 'ArrowDown'],
  ['回车键', 'Enter'],
  ['Save', undefined],
])('the keys of %s', (words, keys) => expect(readKeys(words)?.keys).toBe(keys));

test('a pasted list loses its headings, and a quotation keeps its line breaks', () => {
  expect(splitLines('Scenario: Note\n1. type "a\nb" in Note\n\n2. click Save')).toEqual([
    '1. type "a\nb" in Note',
    '2. click Save',
  ]);
});
