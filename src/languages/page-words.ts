// This goes into the code that is injected into pages, so it must import nothing heavy.
import type { Language } from '../shared/language';
import { pageWords as en } from './en/page-words';
import { pageWords as zh } from './zh/page-words';

type PageWords = Record<keyof typeof en, RegExp[]>;

const PAGE_WORDS: Record<Language, PageWords> = { en, zh };

/** A group for use in a pattern. It matches the words of every language, since a site's need not be the tester's. */
export function pageWords(kind: keyof PageWords): string {
  const sources = Object.values(PAGE_WORDS).flatMap((words) => words[kind].map(({ source }) => source));
  return `(?:${sources.join('|')})`;
}
