import { describe, expect, test } from 'vitest';
import { casesIn, csvOf, FEATURE, gbk, MARKDOWN, SHEETS, xlsxOf } from './files';

const NUMBERINGS = {
  brackets: (n) => `(${n}) `,
  parenthesis: (n) => `${n}) `,
  'the Chinese comma': (n) => `${n}、`,
  'full width': (n) => `（${n}）`,
  circles: (n) => '①②③'[n - 1],
  'no space': (n) => `${n}.`,
  words: (n) => `Step ${n}: `,
  'Chinese words': (n) => `步骤${n}：`,
};

describe.each(Object.entries(SHEETS))('a sheet in %s', (_language, rows) => {
  const [header, ...body] = rows;
  const csv = csvOf(rows);
  const mapped = (change) => [header, ...body.map((row) => row.map(change))];
  const untidy = [['Regression, release 4'], [], header, body[0], [], ['', '', ''], body[1]];
  const stepARow = body.flatMap(([id, title, before, steps, expected, tags]) => {
    const [lines, results] = [steps, expected].map((cell) =>
      cell.split('\n').map((line) => line.replace(/^\d\. /, '')),
    );
    const resultAt = (at) => results[at - lines.length + results.length] ?? '';
    return lines.map((line, at) =>
      at === 0 ? [id, title, before, line, resultAt(at), tags] : ['', '', '', line, resultAt(at), ''],
    );
  });
  const merges = [0, 1, 2, 5].flatMap((column) => [
    { startRow: 1, endRow: 2, startCol: column, endCol: column },
    { startRow: 3, endRow: 5, startCol: column, endCol: column },
  ]);
  const forms = {
    'a byte-order mark': ['a.csv', `\uFEFF${csv}`],
    GBK: ['a.csv', gbk(csv)],
    'UTF-16': ['a.csv', Buffer.from(`\uFEFF${csvOf(rows, '\t', '\r\n')}`, 'utf16le')],
    'UTF-16 with no mark': ['a.csv', Buffer.from(csv, 'utf16le')],
    'big-endian UTF-16': ['a.csv', Buffer.from(`\uFEFF${csv}`, 'utf16le').swap16()],
    semicolons: ['a.csv', csvOf(rows, ';')],
    "Excel's sep line": ['a.csv', `sep=;\n${csvOf(rows, ';')}`],
    tabs: ['a.CSV', csvOf(rows, '\t')],
    CRLF: ['a.csv', csvOf(rows, ',', '\r\n')],
    CR: ['a.csv', csvOf(rows, ',', '\r')],
    'a title and blank rows': ['a.csv', csvOf(untidy)],
    'capital headings': ['a.csv', csvOf([header.map((one) => ` ${one.toUpperCase()} `), ...body])],
    'another order of columns': ['a.csv', csvOf(rows.map((row) => row.toReversed()))],
    'steps on one line': ['a.csv', csvOf(mapped((cell) => cell.replaceAll('\n', ' ')))],
    'a workbook': ['a.xlsx', xlsxOf(rows)],
    'a workbook with a merged title': [
      'a.xlsx',
      xlsxOf(untidy, { merges: [{ startRow: 0, endRow: 0, startCol: 0, endCol: 5 }] }),
    ],
    'merged cells over a step a row': ['a.xlsx', xlsxOf([header, ...stepARow], { merges })],
    'a Markdown table': [
      'a.md',
      [header, header.map(() => '---'), ...body]
        .map((row) => `| ${row.join(' | ').replaceAll('\n', '<br>')} |`)
        .join('\n'),
    ],
    'pasted rows': ['a.txt', csvOf(rows, '\t')],
    ...Object.fromEntries(
      Object.entries(NUMBERINGS).map(([name, mark]) => [
        `numbering by ${name}`,
        ['a.csv', csvOf(mapped((cell) => cell.replace(/^(\d)\. /gm, (_, n) => mark(Number(n)))))],
      ]),
    ),
  };

  test('is read as it is written', async () => {
    const lines = (cell) => cell.replace(/^\d\. /gm, '').split('\n');
    const [first, second] = await casesIn('a.csv', csv);
    expect(first).toEqual({
      id: 'TC-1',
      title: body[0][1],
      tags: [body[0][5]],
      before: [body[0][2]],
      steps: lines(body[0][3]).map((text, at) => ({ text, expected: lines(body[0][4])[at] })),
    });
    expect(second.steps).toEqual(
      lines(body[1][3]).map((text, at) => ({ text, expected: at === 2 ? body[1][4] : null })),
    );
  });

  test.each(Object.entries(forms))('gives the same cases with %s', async (_form, [name, content]) => {
    expect(await casesIn(name, await content)).toEqual(await casesIn('a.csv', csv));
  });
});

test.each([
  ['a.feature', FEATURE],
  ['a.md', MARKDOWN],
])('%s gives the same cases in any encoding and with any line ends', async (name, text) => {
  const clean = await casesIn(name, text);
  expect(clean).toHaveLength(1);
  for (const saved of [
    `\uFEFF${text}`,
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
  ])
    expect(await casesIn(name, saved)).toEqual(clean);
});

test('a sheet from Western Excel keeps its curly quotes', async () => {
  const [{ steps }] = await casesIn('a.csv', Buffer.from('Title,Steps\nPay,Click \x93Pay\x94', 'latin1'));
  expect(steps[0].text).toBe('Click “Pay”');
});
