import type { Locator } from 'playwright-core';
import { tables } from './dom/tables';
import { visibility } from './dom/visibility';
import { withTools } from './in-page';
import { textPattern } from './text-pattern';
import { visibleText } from './visible-text';

type Row = Record<string, string>;

/** The rows of a table, as objects keyed by heading. With `columns`, only those. */
export async function readTable(table: Locator, columns?: string[]): Promise<Row[]> {
  await table.waitFor({ state: 'attached' });
  const cells = await table.evaluateHandle(withTools([tables, visibility], tableCells));
  const texts = await cells.evaluate(visibleText<Element[][]>, true);
  const [titles = [], ...rows] = texts.map((row) => row.map((text) => text.replaceAll('\n', ' ')));

  const headings = new Map<string, number>();
  for (const [index, text] of titles.entries()) {
    const title = /^(true|false)$/.test(text) ? '' : text.replace(/\s*[▲▼↑↓⇅↕]+$/, '');
    // A column with no heading and nothing but tick boxes is there to select rows.
    if (title === '' && rows.every((row) => /^(true|false|)$/.test(row[index] ?? ''))) continue;
    const heading = title || `column ${String(index + 1)}`;
    headings.set(headings.has(heading) ? `${heading} ${String(index + 1)}` : heading, index);
  }

  const all = [...headings.keys()];
  const chosen = (columns ?? all).map((column) => {
    const named = (whole: boolean): string | undefined => all.find((one) => textPattern(column, { whole }).test(one));
    const heading = headings.has(column) ? column : (named(true) ?? named(false));
    if (heading !== undefined || rows.length === 0) return [column, headings.get(heading ?? '') ?? 0] as const;
    const actual = all.join(', ');
    throw Object.assign(new Error(`The table has no column "${column}", only ${actual}.`), { lacking: column, actual });
  });
  return rows.map((row) => Object.fromEntries(chosen.map(([column, index]) => [column, row[index] ?? ''])));
}

/** One row of a table: by position (from 0; -1 is the last), or by a text in it. */
export async function readRow(table: Locator, which: number | string, columns?: string[]): Promise<Row> {
  const rows = await readTable(table);
  const holding = (whole: boolean): number =>
    rows.findIndex((row) => Object.values(row).some((cell) => textPattern(String(which), { whole }).test(cell)));
  const index = typeof which === 'number' ? which : [holding(true), holding(false)].find((found) => found >= 0);
  const row = index === undefined ? undefined : (await readTable(table, columns)).at(index);
  if (row) return row;
  const lacking = typeof which === 'number' ? `#${String(Math.max(which + 1, 1))}` : which;
  const actual = rows.map((one) => Object.values(one).join(' ')).join('\n');
  throw Object.assign(new Error(`None of the table's ${String(rows.length)} rows is "${lacking}".`), {
    lacking,
    actual,
  });
}

/** The cells of a column, without the row that has the cell `except`. */
export async function readColumn(table: Locator, column: string, { except = '' } = {}): Promise<string[]> {
  const cells = (await readTable(table, [column])).flatMap((row) => Object.values(row));
  const rows = except === '' ? [] : await readTable(table);
  return cells.filter((_, at) => !Object.values(rows[at] ?? {}).includes(except));
}

/** Runs in the page. The cells of a table or grid as a rectangle, with the headings first. */
function tableCells([parts, rules]: [typeof tables, typeof visibility], root: Element): Element[][] {
  const { headings, rows } = parts().gridOf(root, rules().isSeen, true);
  return [headings, ...rows];
}
