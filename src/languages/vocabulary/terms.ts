import { NEAR_MEANINGS } from './relations';
import { ACTION_TABLE, COMMON_TABLE, FILLER_WORDS, ICON_TABLE } from './tables';

/** A text prepared for comparison. */
export interface Terms {
  /** Its words run together, so that "Log in" and "login" compare as they read. */
  plain: string;
  /** Lowercase words in the singular, numbers, and single Chinese characters. */
  words: string[];
  /** The words without fillers, each known phrase replaced by its usual English name. */
  meanings: string[];
  /** For each meaning, the positions of its words. */
  spans: number[][];
}

export const FILLERS = new Set(FILLER_WORDS);
const LONGEST_PHRASE = 6;
const MOST_REMEMBERED = 50_000;

export const isHan = (text: string): boolean => /\p{Script=Han}/u.test(text);

function singular(word: string): string {
  if (word.length < 4 || /(ss|us|is)$/.test(word)) return word;
  return word
    .replace(/ies$/, 'y')
    .replace(/(x|ch|sh|ss)es$/, '$1')
    .replace(/(?<!s)s$/, '');
}

export function wordsOf(text: string): string[] {
  const spaced = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\ufe0f]|['’]s\b|['’]/gu, '')
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase();
  const words = spaced.match(/[⋮⋯☰⚙]|\p{Script=Han}|\d+(?:[.,]\d+)*|(?:(?!\p{Script=Han})[\p{L}\p{M}])+/gu);
  // A symbol is a word only when it stands alone, as on a button that shows × or +.
  return words?.map(singular) ?? (spaced.trim() ? [spaced.replace(/\s/g, '')] : []);
}

const MEANING_OF = new Map(
  COMMON_TABLE.flatMap((phrases) =>
    phrases.map((phrase) => [wordsOf(phrase).join(' '), phrases[0] ?? phrase] as const),
  ),
);
const namesIn = (table: string[][]): Set<string> => new Set(table.map(([name = '']) => name));
const ACTIONS = namesIn(ACTION_TABLE);
const ICONS = namesIn(ICON_TABLE);
const NEAR = new Map<string, string[]>();
for (const line of NEAR_MEANINGS.trim().split('\n')) {
  const [first = '', ...rest] = line.split(', ');
  NEAR.set(first, [...(NEAR.get(first) ?? []), ...rest]);
  for (const other of rest) NEAR.set(other, [...(NEAR.get(other) ?? []), first]);
}

export const isActionMeaning = (meaning: string): boolean => ACTIONS.has(meaning);
export const isIconMeaning = (meaning: string): boolean => ICONS.has(meaning);
export const iconInChinese = (meaning: string): string | undefined =>
  ICON_TABLE.find(([name]) => name === meaning)?.find(isHan);
export const nearMeanings = (meaning: string): string[] => NEAR.get(meaning) ?? [];
export const areNear = (a: string, b: string): boolean => nearMeanings(a).includes(b);

function meaningsOf(words: string[]): Pick<Terms, 'meanings' | 'spans'> {
  const meanings: string[] = [];
  const spans: number[][] = [];
  for (let start = 0; start < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - start);
    const phrase = (): string => words.slice(start, start + length).join(' ');
    while (length > 1 && !MEANING_OF.has(phrase())) length--;
    if (!FILLERS.has(phrase()) || words.length === 1) {
      meanings.push(MEANING_OF.get(phrase()) ?? phrase());
      spans.push(Array.from({ length }, (_, offset) => start + offset));
    }
    start += length;
  }
  return { meanings, spans };
}

const remembered = new Map<string, Terms>();

export function termsOf(text: string): Terms {
  let terms = remembered.get(text);
  if (!terms) {
    const words = wordsOf(text);
    terms = { plain: words.join(''), words, ...meaningsOf(words) };
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(text, terms);
  }
  return terms;
}

/** Whether two labels say the same in other words, or in the other language. */
export function sameMeaning(a: string, b: string): boolean {
  const [first, second] = [termsOf(a), termsOf(b)];
  return first.plain !== '' && (first.plain === second.plain || first.meanings.join() === second.meanings.join());
}
