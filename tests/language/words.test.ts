import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { meanings } from '../../src/languages/en/words/meanings';
import { COMMON_TABLE, meaningTable } from '../../src/languages/vocabulary/tables';
import { WORDS } from '../../src/languages/words';
import { readDate, writeDate } from '../../src/main/parsing/dates';
import { readKeys } from '../../src/main/parsing/keys';
import { splitLines } from '../../src/main/parsing/lines';
import { variableName } from '../../src/main/parsing/names';
import { tokensOf } from '../../src/main/parsing/tokens';
import { shapeOf } from '../../src/main/reader/sentence';

const SEEDED = { seed: 20261221, numRuns: 150 };
describe('whatever is written', () => {
  test('its tokens are all of it but the spaces, in order', () => {
    const pieces = fc.oneof(
      fc.constantFrom(...'" “ ” \' 点击 a@b.c 1,000 {" } http://a'.split(' '), ' '),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), (some) => {
        const line = some.join('');
        const spelled = tokensOf(line).map(({ start, end }) => line.slice(start, end));
        expect(spelled.join('').replace(/\s/g, '')).toBe(line.replace(/\s/g, ''));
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
          `${year}-${day}-${name}`,
          `${name} ${year} ${day}`,
          `${name}. ${day}. ${year}`,
          `${year}年${month}月${day}日`,
        ];
        for (const form of forms) expect(readDate(form)).toEqual([{ year, month, day }]);
      }),
      SEEDED,
    );
  });
});

test.each([
  ['03/05/2026', '2026-03-05 2026-05-03'],
  ['05.03.2026', '2026-05-03 2026-03-05'],
  ['13/05/2026', '2026-05-13'],
  ['5/5/2026', '2026-05-05'],
  ['Thursday, the 5th of March, 2026', '2026-03-05'],
  ['5-Mar-2026', '2026-03-05'],
  ['Sept. 5, 2026', '2026-09-05'],
  ['2026 May 1st', '2026-05-01'],
  ['5 Febuary 2026', '2026-02-05'],
  ['２０２６ 年 3 月 5 号', '2026-03-05'],
  ['2026-3-5日', '2026-03-05'],
  ['二〇二六年三月五日', '2026-03-05'],
])('%s can mean %s', (text, days) => {
  expect(readDate(text).map((day) => writeDate(day))).toEqual(days.split(' '));
});

test.each([
  ...['2026-02-30', '2026年2月29日', '2026-13-05'],
  ...['tomorrow', 'in three days', '明天', '三天后', '5 March', '3月5日', 'March 2026', '03/05/26', '26年3月5日'],
  ...['2026-03-05 10:00', '5-8 March 2026', '5-8 March', 'due 2026-03-05'],
])('%s is no date', (text) => expect(readDate(text)).toEqual([]));

test.each(Object.entries(WORDS))('%s files its meanings under English names', (_, { glossary }) => {
  const namesIn = (list) => meaningTable([list]).map(([name]) => name);
  const english = new Set(namesIn(WORDS.en.glossary));
  expect(namesIn(glossary).filter((name) => !english.has(name))).toEqual([]);
  expect(COMMON_TABLE.length).toBe(namesIn(meanings.actions + meanings.icons + meanings.things).length);
});

// The lists are plain text, so the compiler cannot name a language that lacks the words of a new action.
test.each(Object.entries(WORDS))('%s has words for every kind of step', (_, { classes }) => {
  const kindsIn = (lists) => [...new Set(lists.match(/^do\.\w+(?=: \S)/gm))].sort();
  const everyList = Object.values(WORDS).map((words) => words.classes);
  expect(kindsIn(classes)).toContain('do.screenshot');
  expect(kindsIn(classes)).toEqual(kindsIn(everyList.join('\n')));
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

test('a long value in capitals has its shape at once', () => {
  expect(shapeOf(`${'URGENT REMINDER '.repeat(6)}today`)).toBe('words');
});
