// The numbers and dates that a sentence states.
import type { Shift } from '../../shared/recipe';
import { readDate, writeDate } from '../parsing/dates';
import { NUMBER, readNumber } from '../parsing/numbers';
import type { Range } from '../parsing/tokens';
import type { CueName } from './cues';
import type { Words } from './words';

export interface Stated extends Range {
  /** A number as it was written, or a date as yyyy-mm-dd. */
  text: string;
  isDate: boolean;
}

const NUMBER_WORD = new RegExp(`^(?:${NUMBER})$`, 'i');
const LONGEST_DATE = 7;
const NAMED_DAYS = { today: 0, tomorrow: 1, yesterday: -1, inTwoDays: 2, inThreeDays: 3, twoDaysAgo: -2 };
const SCALES = { hundreds: 100, thousands: 1000, tenThousands: 10_000 };
const UNITS = { days: { days: 1 }, weeks: { days: 7 }, months: { months: 1 }, years: { months: 12 } } as Record<
  string,
  Shift
>;

function dateAt(words: Words, from: number): Stated | undefined {
  for (let to = Math.min(words.range.to, from + LONGEST_DATE); to > from; to--) {
    const text = words.said({ from, to });
    const isTight = [from, to - 1].every(
      (at) => words.sentence.tokens[at]?.kind !== 'sign' && !words.sentence.classes[at]?.includes('article'),
    );
    const [day, other] = isTight && /\d{4}/.test(text) ? readDate(text) : [];
    // 03/05/2026 is left to the page's language.
    if (day) return { from, to, text: other ? text : writeDate(day), isDate: true };
  }
  return undefined;
}

function numberAt(words: Words, at: number): Stated | undefined {
  const { tokens } = words.sentence;
  const [token, before, after] = [tokens[at], tokens[at - 1], tokens[at + 1]];
  if (!token) return undefined;
  if (!/^\d/.test(token.key) && !(token.kind === 'quote' && /^\P{L}{0,4}\d[\d\s.,]*\D{0,12}$/u.test(token.text))) {
    let to = at;
    while (to < words.range.to && NUMBER_WORD.test(words.said({ from: at, to: to + 1 }))) to++;
    const scale = words.all('hundreds', 'thousands', 'tenThousands').find(({ from }) => from === to);
    const times = scale ? SCALES[scale.name as keyof typeof SCALES] : 1;
    const text = String(readNumber(words.said({ from: at, to })) * times);
    return to > at ? { from: at, to: scale?.to ?? to, text, isDate: false } : undefined;
  }
  const isSigned =
    before &&
    (/\p{Sc}/u.test(before.key) ||
      (before.key === '-' && before.end === token.start && tokens[at - 2]?.end !== before.start));
  // "1.234,50" and "1 234" come as several tokens.
  let to = at + 1;
  while (
    /^[.,]$/.test(tokens[to]?.key ?? '') &&
    tokens[to + 1]?.kind === 'number' &&
    tokens[to]?.end === tokens[to + 1]?.start
  )
    to += 2;
  if (
    to === at + 1 &&
    after &&
    (/^[%\p{Sc}]$/u.test(after.key) || words.all('tenThousands').some(({ from }) => from === to))
  )
    to++;
  const range = { from: isSigned ? at - 1 : at, to };
  return { ...range, text: words.said(range), isDate: false };
}

/** The numbers and dates among the unused words, in their order. */
export function statedIn(words: Words): Stated[] {
  const found: Stated[] = [];
  for (const at of words.tokens) {
    if (at < (found.at(-1)?.to ?? 0) || words.sentence.classes[at]?.includes('numbering')) continue;
    const stated = dateAt(words, at) ?? numberAt(words, at);
    const isInCue = (one: Range): boolean =>
      words
        .all('asserts', 'equals', 'some', 'none', 'every', 'remember', 'sum', 'column', 'before')
        .some((cue) => cue.from <= one.from && one.to <= cue.to);
    // The 12 of "Room 12" is a part of a name.
    const isInName = (one: Range): boolean =>
      words.isName({ from: one.from - 1, to: one.to }) && /\p{L}/u.test(words.sentence.tokens[one.from - 1]?.key ?? '');
    if (stated && !isInCue(stated) && !isInName(stated)) found.push(stated);
  }
  return found;
}

/** A date that is counted from today, and the words without it. */
export function shiftIn(words: Words): { shift: Shift; range: Range; rest: Words } | undefined {
  for (const unit of words.all(...(Object.keys(UNITS) as CueName[]))) {
    const count = statedIn(words.part(words.range.from, unit.from + 1)).findLast(
      ({ to, isDate }) => !isDate && to >= unit.from,
    );
    const isOne = !count && /^an?$/.test(words.sentence.tokens[unit.from - 1]?.key ?? '');
    const from = count?.from ?? unit.from - Number(isOne);
    const fromToday = words.all('earlier', 'later').filter(({ to }) => words.startsAt(to, 'today'));
    const way = [...words.all('ahead', 'ago'), ...fromToday].find(
      (cue) => cue.from === unit.to || cue.to === from || (cue.to === from + 1 && cue.from < from),
    );
    const lead = words.all('within').find((cue) => cue.to === from && (count ?? isOne) && !words.isChinese);
    if (!(way ?? lead) || (!count && !isOne && way?.to !== from)) continue;
    const times = Math.abs(Number(count?.text ?? 1)) * (way?.name === 'ago' || way?.name === 'earlier' ? -1 : 1);
    if (!Number.isInteger(times) || Math.abs(times) > 100_000) continue;
    const { days, months } = UNITS[unit.name] ?? {};
    const range = { from: Math.min(from, lead?.from ?? from, way?.from ?? from), to: Math.max(unit.to, way?.to ?? 0) };
    return {
      shift: { days: days && days * times, months: months && months * times },
      range,
      rest: words.without(range, 'today'),
    };
  }
  const named = words.first(...(Object.keys(NAMED_DAYS) as CueName[]));
  const days = named && NAMED_DAYS[named.name as keyof typeof NAMED_DAYS];
  return named && { shift: { days: days || undefined }, range: named, rest: words.without(named) };
}
