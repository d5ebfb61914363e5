import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readXlsx, writeXlsx } from 'hucre';
import { expect, test } from 'vitest';
import { printResults } from '../../src/main/cases/results';
import { casesIn, csvOf, FEATURE, gbk, SHEETS, utf8, xlsxOf } from './files';

const RESULTS = [
  { result: 'Passed', actual: 'As expected.', date: '2027-01-02' },
  { result: 'Failed', actual: 'No total', date: '2027-01-03' },
];
const copyOf = (name, bytes, more = {}) =>
  printResults(name, bytes, { language: 'en', results: RESULTS, secrets: [], ...more });
const xmlOf = (bytes) =>
  Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join('');

test('a CSV copy keeps its delimiter, opens in Excel, and gives the same cases', async () => {
  const original = gbk(csvOf(SHEETS.zh, ';'));
  const { extension, bytes } = await copyOf('a.csv', original, { language: 'zh' });
  expect([extension, ...bytes.subarray(0, 3)]).toEqual(['.csv', 0xef, 0xbb, 0xbf]);
  const rows = parse(Buffer.from(bytes), { delimiter: ';', bom: true });
  expect(rows.slice(1).map((row) => row.slice(6))).toEqual(RESULTS.map(Object.values));
  expect(await casesIn('a.csv', bytes)).toEqual(await casesIn('a.csv', original));
  expect((await copyOf('a.csv', bytes, { language: 'zh' })).bytes).toEqual(bytes);
});

test("a workbook's copy uses its own columns, keeps its other sheets and its look, and has no secret", async () => {
  const rows = [
    ['ID', 'Title', 'Steps', 'Expected result', 'Actual result', 'Pass/Fail'],
    ['1', 'Sign in', 'Type Tulip-4821 into Password', 'Desk opens', 'old', ''],
    ['2', 'Pay', 'Click Pay', 'Paid shows', '', ''],
  ];
  const cells = new Map([
    ['0,5', { style: { font: { bold: true } } }],
    [
      '1,2',
      {
        richText: [{ text: 'Type Tulip' }, { text: '-4821 into Password', font: { bold: true } }],
        comment: { text: 'Tulip-4821' },
      },
    ],
  ]);
  const original = await writeXlsx({
    sheets: [
      { name: 'Cases', rows, cells },
      { name: 'Accounts', rows: [['ann', 'Tulip-4821']] },
    ],
  });
  const { bytes } = await copyOf('a.xlsx', original, { secrets: ['Tulip-4821'] });
  const [cases, accounts] = (await readXlsx(bytes, { readStyles: true })).sheets;
  expect(cases.rows.map((row) => row.slice(3))).toEqual([
    ['Expected result', 'Actual result', 'Pass/Fail', 'Run date'],
    ['Desk opens', 'As expected.', 'Passed', '2027-01-02'],
    ['Paid shows', 'No total', 'Failed', '2027-01-03'],
  ]);
  expect(cases.cells.get('0,6').style.font.bold).toBe(true);
  expect(accounts.rows).toEqual([['ann', '••••••']]);
  expect(xmlOf(bytes)).not.toMatch(/Tulip|4821/);
});

test('a file that is no sheet gives a new one', async () => {
  const { extension, bytes } = await copyOf('a.feature', utf8(FEATURE));
  expect(extension).toBe('.xlsx');
  expect((await readXlsx(bytes)).sheets[0].rows[1].slice(1)).toEqual(['Add', ...Object.values(RESULTS[0])]);
});

test('whatever a page said stays text in the copy', async () => {
  const workbook = await xlsxOf(SHEETS.en);
  const text = fc.tuple(
    fc.constantFrom('=', '+', '-', '@', '\t=', ' =', '"'),
    fc.string({ unit: fc.constantFrom(...'A1(),;"\n<&=') }),
  );
  await fc.assert(
    fc.asyncProperty(text, async ([start, rest]) => {
      const actual = `${start}SUM${rest}.`;
      const results = RESULTS.map((one) => ({ ...one, actual }));
      const csv = await copyOf('a.csv', utf8(csvOf(SHEETS.en)), { results });
      const [, row] = parse(Buffer.from(csv.bytes), { bom: true });
      expect(row[7]).toBe(start === '"' ? actual : `'${actual}`);
      const { bytes } = await copyOf('a.xlsx', workbook, { results });
      expect(xmlOf(bytes)).not.toMatch(/<f[ >]/);
      expect((await readXlsx(bytes)).sheets[0].rows[1][7]).toBe(actual);
    }),
    { seed: 13, numRuns: 30 },
  );
});
