import type { Locator, Page } from 'playwright-core';
import { readTable } from '../table';
import { textPattern } from '../text-pattern';
import { amountIn, languageOfPage } from './amounts';
import { momentIn } from './days';

/** An empty list has nothing out of order and no row that differs, and proves neither. */
export const NO_ITEMS = '(no items)';

export interface Ordering {
  as: 'number' | 'date' | 'text';
  order: 'ascending' | 'descending';
}

export async function outOfOrder(page: Page, reading: Promise<string[]>, ordering: Ordering): Promise<string[]> {
  return faultsOfOrder(await reading, await languageOfPage(page), ordering);
}

/** The neighbours that stand the wrong way round. Items with no letter or digit, such as a dash, may stand anywhere. */
export function faultsOfOrder(texts: string[], language: string, { as, order }: Ordering): string[] {
  const items = texts.filter((text) => /[\p{L}\d]/u.test(text));
  if (items.length === 0) return [NO_ITEMS];
  const faultsBy = (compare: (a: string, b: string) => number): string[] =>
    items.slice(1).flatMap((item, at) => {
      const rise = compare(item, items[at] ?? '') * (order === 'ascending' ? 1 : -1);
      return rise >= 0 ? [] : `${items[at] ?? ''} → ${item}`;
    });
  if (as === 'number') return faultsBy((a, b) => amountIn(a, language) - amountIn(b, language));
  if (as === 'date') {
    const dayFirst = items.some((text) => /(?<!\d)(1[3-9]|[23]\d)[-/]\d\d?[-/]\d{4}/.test(text)) || undefined;
    return faultsBy((a, b) => momentIn(a, language, dayFirst) - momentIn(b, language, dayFirst));
  }
  // Sites sort words by the language's rules or by character code, and both are in order.
  const ways = [
    new Intl.Collator(language, { numeric: true }).compare,
    (a: string, b: string) => Number(a.toLowerCase() > b.toLowerCase()) - Number(a.toLowerCase() < b.toLowerCase()),
  ];
  return ways.map(faultsBy).sort((a, b) => a.length - b.length)[0] ?? [];
}

export interface ItemRule {
  which: 'every' | 'none' | 'some';
  is?: string;
  contains?: string;
  /** Limits of a number, or with `as: 'date'` of a day. */
  as?: 'number' | 'date';
  equalTo?: number;
  lessThan?: number;
  atMost?: number;
  moreThan?: number;
  atLeast?: number;
}

/** The items that speak against every, none or some of them being as the rule says. */
export async function itemsAgainst(page: Page, reading: Promise<string[]>, rule: ItemRule): Promise<string[]> {
  const [items, language] = await Promise.all([reading, languageOfPage(page)]);
  if (items.length === 0) return [NO_ITEMS];
  const fits = (item: string): boolean => {
    if (rule.is !== undefined) return textPattern(rule.is, { whole: true }).test(item);
    if (rule.contains !== undefined) return textPattern(rule.contains).test(item);
    const size = rule.as === 'date' ? Math.floor(momentIn(item, language)) : amountIn(item, language);
    const { equalTo = size, lessThan = Infinity, atMost = Infinity, moreThan = -Infinity, atLeast = -Infinity } = rule;
    return size === equalTo && size < lessThan && size <= atMost && size > moreThan && size >= atLeast;
  };
  if (rule.which === 'some') return items.some(fits) ? [] : items;
  return items.filter((item) => fits(item) !== (rule.which === 'every'));
}

export async function asLines(reading: Promise<string[]>): Promise<string> {
  return (await reading).join('\n');
}

/** Nothing if a row has these cells, by their headings. Otherwise what the rows have there instead. */
export async function rowsInsteadOf(table: Locator, cells: Record<string, string>): Promise<string[]> {
  const rows = await readTable(table, Object.keys(cells));
  const fits = (row: Record<string, string>): boolean =>
    Object.entries(cells).every(([column, text]) => textPattern(text, { whole: true }).test(row[column] ?? ''));
  if (rows.length === 0) return [NO_ITEMS];
  return rows.some(fits) ? [] : rows.map((row) => Object.values(row).join(' | '));
}
