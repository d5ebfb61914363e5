// What the words of a name can mean, so that "basket", "Cart" and their translations find one another.
import { CATEGORIES } from '../../languages/vocabulary/relations';
import { COMMON_TABLE, meaningTable } from '../../languages/vocabulary/tables';
import { isHan, wordsOf } from '../../languages/vocabulary/terms';
import { LANGUAGES } from '../../languages/words';
import type { Range } from './tokens';

export interface Meaning extends Range {
  /** Its usual English name. */
  name: string;
}

const LONGEST_PHRASE = 6;

let byPhrase: Map<string, string[]> | undefined;

function readGlossary(): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const phrases of [...COMMON_TABLE, ...meaningTable(LANGUAGES.map(({ glossary }) => glossary))]) {
    for (const phrase of phrases) {
      const key = wordsOf(phrase).join(' ');
      names.set(key, [...new Set([...(names.get(key) ?? []), phrases[0] ?? phrase])]);
    }
  }
  return names;
}

/** Every meaning of every run of the words. A Chinese character inside a longer word has none of its own. */
export function meaningsIn(words: string[]): Meaning[] {
  byPhrase ??= readGlossary();
  const meanings: Meaning[] = [];
  let reach = 0;
  for (const from of words.keys()) {
    for (let to = Math.min(words.length, from + LONGEST_PHRASE); to > from; to--) {
      const names = byPhrase.get(words.slice(from, to).join(' '));
      if (!names || (to === from + 1 && to <= reach && isHan(words[from] ?? ''))) continue;
      for (const name of names) meanings.push({ name, from, to });
      reach = Math.max(reach, to);
    }
  }
  return meanings;
}

let categories: Set<string> | undefined;

/** Whether a meaning only says what sort of thing a row or a card is. */
export function isCategoryMeaning(meaning: string): boolean {
  categories ??= new Set(CATEGORIES.flatMap((noun) => meaningsIn(wordsOf(noun)).map(({ name }) => name)));
  return categories.has(meaning);
}
