// The package's entry for Node declares a `require` that clashes with the bundle's own.
import { unzipSync, zipSync } from 'fflate/browser';
import { formatValue, readXlsx, type CellValue, type Sheet } from 'hucre';
import { CaseFileError, orRefuse, type Messages } from './errors';
import { checkExtent, LIMITS, MEGABYTE } from './limits';
import { widthOf, type Table } from './table';

export type Parts = Record<string, Uint8Array>;

/** Excel shows these two in the computer's own order of day and month, so they are given in one that nobody mistakes. */
const LOCAL_DATES: Record<string, string> = { 'm/d/yy': 'yyyy-mm-dd', 'm/d/yy h:mm': 'yyyy-mm-dd hh:mm' };
const EXCEL_DIGITS = 15;

/** No part grows beyond the size that it declares, so the sum of those is a true limit. */
export function unpack(bytes: Uint8Array, say: Messages, wanted = /^/): Parts {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      size += originalSize;
      return false;
    },
  });
  if (size > LIMITS.unpackedMegabytes * MEGABYTE)
    throw new CaseFileError(say.tooLargeUnpacked(LIMITS.unpackedMegabytes));
  return unzipSync(bytes, { filter: ({ name }) => wanted.test(name) });
}

function shown(value: CellValue, format: string | undefined): string {
  if (value === null) return '';
  if (typeof value === 'string') return value.replace(/\r\n?/g, '\n');
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (value instanceof Date) return formatValue(value, LOCAL_DATES[format ?? 'm/d/yy'] ?? format ?? '').trim();
  const number = Number(value.toPrecision(EXCEL_DIGITS));
  return !format || /^(?:general|@)$/i.test(format) ? String(number) : formatValue(number, format).trim();
}

function tableOf({ name, rows, cells, merges, hidden, veryHidden }: Sheet): Table {
  const texts = rows.map((row, at) =>
    row.slice(0, row.findLastIndex((value) => value !== null) + 1).map((value, column) => {
      const isText = value === null || typeof value === 'string';
      return shown(value, isText ? undefined : cells?.get(`${at},${column}`)?.style?.numFmt);
    }),
  );
  const used = texts.slice(0, texts.findLastIndex((row) => row.length > 0) + 1);
  return { name, rows: used, merges, hidden: hidden || veryHidden };
}

/** Counted in the XML, since building the sheets takes far longer. Rows that are only formatted do not count. */
function countRows(parts: Parts): number {
  let rows = 0;
  for (const [name, part] of Object.entries(parts)) {
    if (!name.includes('worksheets/')) continue;
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
    let filled = false;
    for (const [, tag] of xml.matchAll(/<\/(?:\w{1,20}:)?(row|v|is)>/g)) {
      if (tag === 'row' && filled) rows++;
      filled = tag !== 'row';
    }
  }
  return rows;
}

/** Every sheet, with its values as Excel shows them. */
export function readWorkbook(bytes: Uint8Array, say: Messages): Promise<Table[]> {
  return orRefuse(say.damagedWorkbook, async () => {
    const parts = unpack(bytes, say, /\.(?:xml|rels)$/i);
    checkExtent(countRows(parts), 0, say);
    // Packed anew, so that the library reads only what was measured.
    const { sheets } = await readXlsx(zipSync(parts, { level: 0 }), { readStyles: true }).catch((error: Error) => {
      throw /\bcells\b.*\blimit\b/s.test(error.message) ? new CaseFileError(say.tooManyCells(LIMITS.cells)) : error;
    });
    const tables = sheets.map(tableOf);
    for (const { rows } of tables) checkExtent(rows.length, rows.length * widthOf(rows), say);
    return tables;
  });
}
