import { LANGUAGES, patternsOf } from '../../languages/words';

export const NUMBER = `[0-9０-９]+(?:\\.\\d+)?|${patternsOf('numbers').word}`;

/** Reads anything that `NUMBER` matches. An empty text is 0, and any other that is no number is -1. */
export function readNumber(text: string): number {
  const plain = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^[$€£¥]|,/g, '');
  if (plain === '') return 0;
  if (/^\d/.test(plain)) return Number.parseFloat(plain);
  return LANGUAGES.flatMap((words) => words.readNumber(plain) ?? [])[0] ?? -1;
}

/** The index that an ordinal such as "first" or "2nd" stands for, from 0. */
export function readOrdinal(text: string): number {
  const word = text.toLowerCase();
  if (/^\d/.test(word)) return Math.max(0, Number.parseInt(word) - 1);
  return (LANGUAGES.flatMap((words) => words.readOrdinal(word) ?? [])[0] ?? 0) - 1;
}
