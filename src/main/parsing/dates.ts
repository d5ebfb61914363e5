import type { ParsedResult } from 'chrono-node';
import { captured, LANGUAGES, patternsOf } from '../../languages/words';

export interface CalendarDay {
  year: number;
  month: number;
  day: number;
}

const { filler, afterYear, afterMonth, afterDay, dayOfMonth } = patternsOf('dates');
const FILLER = new RegExp(filler, 'gi');
const YEAR_FIRST = new RegExp(
  String.raw`^(\d{4}) ?(?:[-/.]|${afterYear}) ?(\d\d?) ?(?:[-/.]|${afterMonth}) ?(\d\d?) ?${afterDay}?$`,
);
const NUMBERED_MONTH = new RegExp(String.raw`(\d\d?) ?${afterMonth}`);
const DAY_OF_MONTH = new RegExp(`^${dayOfMonth}$`, 'i');
const READERS = LANGUAGES.flatMap(({ dateReaders }) => dateReaders);
const LONGEST_DATE = 60;
/** Chrono is as certain of "in three days" as of a stated day. Counted from here, it gets no year of four digits. */
const LONG_AGO = new Date(500, 0);

const monthNumber = (word: string): number | undefined =>
  LANGUAGES.map(({ months }) => months.indexOf(word.slice(0, 3).toLowerCase()) + 1).find(Boolean);

/** Chrono reads no misspelt month, no date that mixes marks with words for its parts, and few stray marks. */
const tidied = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(FILLER, ' ')
    .replace(/[a-z]{3,9}/gi, (word) => (monthNumber(word) ? word.slice(0, 3) : word))
    .replace(/,|(?<=[a-z])\.|\.(?= ?[a-z]|\s*$)/gi, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ ?([-/.]) ?/g, '$1')
    .trim()
    .replace(YEAR_FIRST, '$1-$2-$3');

/** A named month leaves no doubt in any order, but chrono knows only the usual ones. */
function withYearLast(text: string): string {
  const parts = text.split(/[ .-]/);
  if (parts.length !== 3 || !parts.some(monthNumber)) return text;
  const isYear = (part: string): boolean => /^\d{4}$/.test(part);
  return [...parts.filter((part) => !isYear(part)), ...parts.filter(isYear)].join(' ');
}

/** The day, if the text states all of it and nothing else. */
function statedDay(text: string, { text: read, start, end }: ParsedResult): CalendarDay[] {
  const [year, month, day] = (['year', 'month', 'day'] as const).map(
    (part) => start.isCertain(part) && start.get(part),
  );
  if (read !== text || end || start.isCertain('hour') || !year || !month || !day) return [];
  // The century of a year with two digits would be a guess.
  const hasCentury = text.includes(String(year)) || !/\d/.test(text);
  return year >= 1000 && hasCentury ? [{ year, month, day }] : [];
}

/** The days that the text can mean: none, one, or two for a text such as 03/05/2026. */
export function readDate(text: string): CalendarDay[] {
  if (text.length > LONGEST_DATE) return [];
  const plain = withYearLast(tidied(text));
  const days = READERS.flatMap((reader) => reader.parse(plain, LONG_AGO)).flatMap((result) => statedDay(plain, result));
  return [...new Map(days.map((day) => [writeDate(day), day])).values()];
}

/** The day in a text such as "the 5th", which leaves the month to the calendar. */
export function readDayOfMonth(text: string): number | undefined {
  const day = captured(DAY_OF_MONTH.exec(text));
  return day === undefined ? undefined : Number(day);
}

/** The month that the heading of a calendar names, from 1. */
export function monthIn(heading: string): number | undefined {
  const named = (heading.match(/[a-z]{3,9}/gi) ?? []).map(monthNumber);
  return [Number(NUMBERED_MONTH.exec(heading)?.[1]), ...named].find(Boolean);
}

/** Writes a day in a format such as `dd/mm/yyyy`. */
export function writeDate({ year, month, day }: CalendarDay, format = 'yyyy-mm-dd'): string {
  const padded = (number: number): string => String(number).padStart(2, '0');
  return format.replace(/y{4}/i, String(year)).replace(/mm/i, padded(month)).replace(/dd/i, padded(day));
}
