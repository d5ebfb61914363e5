export interface CalendarDay {
  year: number;
  month: number;
  day: number;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

function exists({ year, month, day }: CalendarDay): boolean {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

export const monthNumber = (name: string): number => MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;

function candidates(text: string): number[][] {
  const yearFirst = /^(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?[日号]?$/.exec(text);
  if (yearFirst) return [yearFirst.slice(1).map(Number)];
  const [, first = 0, second = 0, year] = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/.exec(text)?.map(Number) ?? [];
  if (year) return [[year, first, second], ...(first === second ? [] : [[year, second, first]])];
  const words = text
    .replace(/(?<=\d)(st|nd|rd|th)\b|\b(of|the|\w+day)\b|[,.]/gi, ' ')
    .trim()
    .split(/[\s-]+/);
  const month = monthNumber(words.find((word) => /^[a-z]{3,9}$/i.test(word)) ?? '');
  const numberLike = (digits: RegExp): number => Number(words.find((word) => digits.test(word)));
  return words.length === 3 && month > 0 ? [[numberLike(/^\d{4}$/), month, numberLike(/^\d\d?$/)]] : [];
}

/** The days that the text can mean: none, one, or two for a text such as 03/05/2026. */
export function readDate(text: string): CalendarDay[] {
  return candidates(text.normalize('NFKC').trim())
    .map(([year = 0, month = 0, day = 0]) => ({ year, month, day }))
    .filter(exists);
}

/** Writes a day in a format such as `dd/mm/yyyy`. */
export function writeDate({ year, month, day }: CalendarDay, format = 'yyyy-mm-dd'): string {
  const padded = (number: number): string => String(number).padStart(2, '0');
  return format.replace(/y{4}/i, String(year)).replace(/mm/i, padded(month)).replace(/dd/i, padded(day));
}
