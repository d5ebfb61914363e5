import type { Page } from 'playwright-core';
import { languageOfPage } from './amounts';

/** The date so many days or months from today, in a format such as `dd/mm/yyyy`. */
export function dateFromToday({ days = 0, months = 0, timeZone = '' } = {}, format = 'yyyy-mm-dd'): string {
  const now = timeZone ? new Date(new Date().toLocaleDateString('en-US', { timeZone })) : new Date();
  // A month after 31 January is the end of February.
  const lastDay = new Date(now.getFullYear(), now.getMonth() + months + 1, 0).getDate();
  const date = new Date(now.getFullYear(), now.getMonth() + months, Math.min(now.getDate(), lastDay) + days);
  const padded = (number: number): string => String(number).padStart(2, '0');
  return format
    .replace(/y{4}/i, String(date.getFullYear()))
    .replace(/mm/i, padded(date.getMonth() + 1))
    .replace(/dd/i, padded(date.getDate()));
}

/** The same by the page's own clock, whose day may not be this computer's. */
export async function dateInPage(page: Page, shift: { days?: number; months?: number } = {}): Promise<string> {
  const timeZone = await page.evaluate(() => Intl.DateTimeFormat().resolvedOptions().timeZone);
  return dateFromToday({ ...shift, timeZone });
}

/** The month that a text names in this language or in English, from 1, and the text without it. */
function withoutMonthName(text: string, language: string): [number, string] | undefined {
  const names = [language, 'en'].flatMap((locale) =>
    (['long', 'short'] as const).flatMap((month) => {
      const format = new Intl.DateTimeFormat(locale, { month });
      return Array.from({ length: 12 }, (_, at) => format.format(new Date(2000, at)).replace('.', ''));
    }),
  );
  for (const [at, name] of [...names, 'Sept'].entries()) {
    const rest = text.replace(new RegExp(`(?<![a-z\\d])${name}(?![a-z])`, 'i'), ' ');
    if (rest !== text) return [at === names.length ? 9 : (at % 12) + 1, rest];
  }
  return undefined;
}

/**
 * A date and its time as one number that sorts as they do: 20260305.143 is 5 March 2026 at 14:30. `dayFirst` overrules
 * the language for a date such as 05/03/2026.
 */
export function momentIn(text: string, language: string, dayFirst?: boolean): number {
  const plain = text.normalize('NFKC');
  const [clock = '', hour = '0', minute = '0', second = '0', half] =
    /T?(\d\d?):(\d\d)(?::(\d\d))?(?:\s?([ap])\.?m\b)?/i.exec(plain) ?? [];
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const rest = plain.replace(clock, '');

  const yearFirst = /(?<!\d)(\d{4}) ?[-/.\p{Script=Han}] ?(\d\d?) ?[-/.\p{Script=Han}] ?(\d\d?)(?!\d)/u.exec(rest);
  const yearLast = /(?<!\d)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/.exec(rest);
  const [named, others = ''] = (yearFirst ?? yearLast) ? [] : (withoutMonthName(rest, language) ?? []);
  let parts = yearFirst?.slice(1);
  if (!parts && yearLast) {
    const [, one = '', mark, two = '', year = ''] = yearLast;
    const isUsual = mark === '.' || new Intl.DateTimeFormat(language).formatToParts()[0]?.type === 'day';
    const startsWithDay = Number(one) > 12 || (Number(two) <= 12 && (dayFirst ?? isUsual));
    parts = [year.padStart(4, '20'), ...(startsWithDay ? [two, one] : [one, two])];
  } else if (named) {
    const year = /\d{4}/.exec(others)?.[0] ?? String(new Date().getFullYear());
    parts = [year, String(named), /(?<!\d)\d\d?(?!\d)/.exec(others)?.[0] ?? ''];
  }
  const [year = 0, month = 0, day = 0] = parts?.map(Number) ?? [];
  if (parts ? month < 1 || month > 12 || day < 1 || day > 31 : !clock) return Number.NaN;
  return year * 1e4 + month * 100 + day + (hours * 1e4 + Number(minute) * 100 + Number(second)) / 1e6;
}

/** The date in a text of the page, as a number such as 20260305. Where there is none it fails. */
export async function readDay(page: Page, reading: unknown): Promise<number> {
  const text = String(await reading);
  const day = Math.floor(momentIn(text, await languageOfPage(page)));
  if (!day) throw Object.assign(new Error(`There is no date in "${text}".`), { actual: text });
  return day;
}
