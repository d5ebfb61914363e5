import fc from 'fast-check';
import { zipSync, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readDataRows } from '../../src/main/cases/data-rows';
import { CaseFileError } from '../../src/main/cases/errors';
import { LIMITS } from '../../src/main/cases/limits';
import { csvOf, FEATURE, gbk, MARKDOWN, read, SHEETS, utf8, xlsxOf } from './files';

const OLD_OFFICE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

test.each([
  ['a.xls', OLD_OFFICE, /old Excel.*save it as \.xlsx/],
  ['renamed.xlsx', OLD_OFFICE, /old Excel/],
  ['a.xlsx', Buffer.concat([OLD_OFFICE, Buffer.from('EncryptedPackage', 'utf16le')]), /protected by a password/],
  ['a.xlsx', 'not a workbook', /damaged/],
  ['a.docx', 'words', /read from \.xlsx/],
  ['a.csv', 'Title,Steps\nOne,"never ends', /row 2/],
  ['a.feature', 'Feature: A\n Scenario: B\n  When I go\n  Whenn I stop', /Line 4/],
  ['a.csv', Buffer.from('83658358836783508162', 'hex'), /known encoding/],
  ['a.md', '| Title | Steps |\n|-|-|\n| A | type a|b |', /Line 3/],
  ['a.md', 'Only some prose.', /No test cases/],
  ['huge.csv', new Uint8Array(LIMITS.megabytes * 2 ** 20 + 1), /larger than 50 MB/],
  ['long.csv', `Title,Steps\n${'a,b\n'.repeat(LIMITS.rows)}`, /more than 250,000 rows/],
])('%s is refused with its cause (%#)', async (name, content, cause) => {
  await expect(read(name, content)).rejects.toThrow(cause);
});

test('a workbook that would unpack to too much is refused by what it declares', async () => {
  const zip = Buffer.from(zipSync({ 'a.xml': new Uint8Array(2 ** 20) }, { level: 0 }));
  zip.writeUInt32LE(2 ** 28, zip.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  await expect(read('a.xlsx', zip)).rejects.toThrow(/unpacks to more than 200 MB/);
});

test('a damaged file gives cases or a refusal, and nothing else', async () => {
  const workbook = await xlsxOf(SHEETS.zh);
  const parts = unzipSync(workbook);
  const repacked = (part) => ['a.xlsx', parts[part], (bytes) => zipSync({ ...parts, [part]: bytes })];
  const samples = [
    ['a.csv', utf8(csvOf(SHEETS.en))],
    ['a.csv', gbk(csvOf(SHEETS.zh))],
    ['a.txt', utf8(csvOf(SHEETS.zh, '\t'))],
    ['a.feature', utf8(FEATURE)],
    ['a.md', utf8(MARKDOWN)],
    ['a.xlsx', workbook],
    ...['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml', 'xl/workbook.xml'].map(repacked),
  ];
  const mark = fc
    .constantFrom(...'"|\n\t,;#<>()1.9*`\\：“'.split(''), '1. ', '99999')
    .chain((text) => fc.constantFrom(1, 1, 2000).map((times) => [...utf8(text.repeat(times))]));
  const harm = fc.record({
    at: fc.double({ min: 0, max: 1, noNaN: true }),
    lost: fc.constantFrom(0, 1, 7, 1e6),
    added: fc.oneof(mark, fc.array(fc.integer({ min: 0, max: 255 }), { maxLength: 4 })),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.array(harm, { minLength: 1, maxLength: 4 }),
      async ([name, bytes, pack], harms) => {
        const damaged = Uint8Array.from(
          harms.reduce(
            (all, { at, lost, added }) => all.toSpliced(Math.floor(at * all.length), lost, ...added),
            [...bytes],
          ),
        );
        const file = pack?.(damaged) ?? damaged;
        for (const reading of [read(name, file), readDataRows(name, file, { language: 'en' })].map((one) =>
          one.catch((error) => error),
        )) {
          const outcome = await reading;
          if (!(outcome instanceof Error)) expect(outcome.cases ?? outcome.rows).toBeInstanceOf(Array);
          else expect(outcome).toBeInstanceOf(CaseFileError);
          // The last resort would hide a fault of our own.
          expect(outcome.message ?? '', outcome.cause?.stack).not.toMatch(/^This file could not be read/);
        }
      },
    ),
    { seed: 13, numRuns: 400 },
  );
});
