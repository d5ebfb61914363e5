import type { Language } from '../shared/language';
import { words as en } from './en/words';
import { words as zh } from './zh/words';

/** Everything that the app understands in one language. The English files say what each entry is for. */
export type Words = typeof en;

export const WORDS: Record<Language, Words> = { en, zh };
export const LANGUAGES = Object.values(WORDS);

/** The source of a regular expression, or several alternatives. It is empty where a language has no such words. */
type Pattern = string | string[];
type Topic = { [Name in keyof Words]: Words[Name] extends Record<string, Pattern> ? Name : never }[keyof Words];

/**
 * Each pattern of a topic as one group that matches it in any language. Testers mix languages, also within a sentence,
 * so words are never picked by the language of the message.
 */
export function patternsOf<Name extends Topic>(topic: Name): Record<keyof Words[Name], string> {
  const tables: Record<string, Pattern>[] = LANGUAGES.map((words) => words[topic]);
  const joined = Object.keys(en[topic]).map((key) => {
    const ways = tables.flatMap((table) => table[key] ?? []).filter(Boolean);
    return [key, `(?:${ways.join('|')})`];
  });
  return Object.fromEntries(joined) as Record<keyof Words[Name], string>;
}

/** What a joined pattern captured. Each language has groups of its own in it. */
export const captured = (match: RegExpMatchArray | null): string | undefined => match?.slice(1).find(Boolean);
