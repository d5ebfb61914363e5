import { zipSync } from 'fflate/browser';
import { openXlsx, saveXlsx, writeXlsx, type Cell, type Sheet } from 'hucre';
import type { Messages } from './errors';
import type { CellEntry } from './result-cells';
import { unpack } from './workbook';

/** What a cell of Excel holds. */
const LONGEST_TEXT = 32_000;
const ADDED_WIDTH = 24;

function hideIn({ rows, cells }: Sheet, hide: (text: string) => string): void {
  const hidden = <Value>(value: Value): Value | string => {
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
    return text === undefined || hide(text) === text ? value : hide(text);
  };
  for (const row of rows) for (const [at, value] of row.entries()) row[at] = hidden(value);
  for (const [key, cell] of cells ?? []) {
    const { value, style, comment, hyperlink } = cell;
    // Runs of rich text, a formula or a link may each spell the secret again.
    if (hidden(value) !== value) cells?.set(key, { value: hidden(value), type: 'string', style, comment });
    if (comment && hide(comment.text) !== comment.text)
      Object.assign(comment, { text: hide(comment.text), richText: undefined });
    if (hyperlink && hide(hyperlink.target) !== hyperlink.target) cell.hyperlink = undefined;
  }
}

function enter(sheet: Sheet, { row, column, text, like }: CellEntry): void {
  const cells = (sheet.cells ??= new Map<string, Cell>());
  const value = text.slice(0, LONGEST_TEXT);
  const { style } = cells.get(`${row},${like ?? column}`) ?? {};
  const values = (sheet.rows[row] ??= []);
  while (values.length < column) values.push(null);
  values[column] = value;
  cells.set(`${row},${column}`, { value, type: 'string', style: { ...style, numFmt: '@' } });
  if (like === undefined) return;
  const columns = (sheet.columns ??= []);
  while (columns.length < column) columns.push({});
  columns[column] = { width: ADDED_WIDTH };
}

export async function copyWorkbook(
  bytes: Uint8Array,
  entries: CellEntry[],
  hide: (text: string) => string,
  say: Messages,
): Promise<Uint8Array> {
  const workbook = await openXlsx(zipSync(unpack(bytes, say), { level: 0 }), { readStyles: true });
  const sheets = new Map(workbook.sheets.map((sheet) => [sheet.name, sheet]));
  for (const entry of entries) {
    const sheet = sheets.get(entry.sheet);
    if (sheet) enter(sheet, entry);
  }
  for (const sheet of workbook.sheets) hideIn(sheet, hide);
  return saveXlsx(workbook);
}

export const newWorkbook = (name: string, rows: string[][]): Promise<Uint8Array> =>
  writeXlsx({
    sheets: [
      {
        name,
        columns: [12, 48, 16, 64, 12].map((width) => ({ width })),
        rows: rows.map((row) => row.map((text) => text.slice(0, LONGEST_TEXT))),
      },
    ],
  });
