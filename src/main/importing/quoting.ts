// Patterns for a case's own words must not reach into what it quotes.
import { wordsOf } from '../../languages/vocabulary/terms';
import { isCategoryMeaning, meaningsIn, type Meaning } from '../parsing/meanings';
import { tokensOf, type Token } from '../parsing/tokens';

const BLANK = '\uE000';

export const quotesIn = (line: string): Token[] => tokensOf(line).filter(({ kind }) => kind === 'quote');

/** The line at the same length, with a filler in place of each of these parts. */
export const blanked = (line: string, parts: { start: number; end: number }[] = quotesIn(line)): string =>
  parts.reduce((text, { start, end }) => text.slice(0, start) + BLANK.repeat(end - start) + text.slice(end), line);

export const matchesOutside = (line: string, pattern: RegExp): RegExpExecArray[] => [
  ...blanked(line).matchAll(pattern),
];

/** Cuts the line at each `joint` that `cuts` agrees to, given the piece before it and all that follows. */
export function splitOutside(line: string, joint: RegExp, cuts?: (before: string, after: string) => boolean): string[] {
  const plain = blanked(line);
  const pieces: string[] = [];
  let start = 0;
  for (const { 0: found, index } of plain.matchAll(joint)) {
    if (cuts && !cuts(plain.slice(start, index), plain.slice(index + found.length))) continue;
    pieces.push(line.slice(start, index));
    start = index + found.length;
  }
  return [...pieces, line.slice(start)].map((piece) => piece.trim()).filter(Boolean);
}

export const withoutOutside = (line: string, pattern: RegExp): string =>
  matchesOutside(line, pattern)
    .reduceRight((text, { 0: found, index }) => `${text.slice(0, index)} ${text.slice(index + found.length)}`, line)
    .replace(/ +/g, ' ')
    .replace(/(?<=\p{Script=Han}) (?=[\p{Script=Han}“【「])/gu, '')
    .trim();

/** Whether nothing is said but what the patterns allow. */
export const saysOnly = (plain: string, ...patterns: RegExp[]): boolean =>
  !/[\p{L}\p{N}]/u.test(patterns.reduce((left, pattern) => left.replace(pattern, ' '), plain));

/** A value in marks that it does not hold itself, so that it is read as one piece. */
export function quoted(value: string): string {
  const [open = '“', close = '”'] =
    ['“”', '""', '「」', '``', '«»'].find((marks) => ![...marks].some((mark) => value.includes(mark))) ?? '';
  return open + value + close;
}

export const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'i');
export const every = (pattern: string): RegExp => new RegExp(pattern, 'gi');

function sortsAmong(words: string[]): Meaning[] {
  return meaningsIn(words).filter(({ name }) => isCategoryMeaning(name));
}

/** The nouns that only say what sort of thing a name is of, as "order" and "user" do. */
export function sortsIn(plain: string): string[] {
  const words = wordsOf(plain);
  return sortsAmong(words).map(({ from, to }) =>
    words.slice(from, to).join(/^[a-z]/.test(words[from] ?? '') ? ' ' : ''),
  );
}

export function withoutSorts(plain: string): string {
  const words = wordsOf(plain);
  const sorts = sortsAmong(words);
  return words.filter((_, at) => !sorts.some(({ from, to }) => from <= at && at < to)).join(' ');
}
