import { patternsOf } from '../../languages/words';

const KEYS = patternsOf('keyNames');
const MODIFIERS = patternsOf('modifiers');
const { before, after, plus, surelyKey } = patternsOf('keyWords');
const AROUND_KEYS = new RegExp(`^${before}|${after}$`, 'gi');
const BETWEEN_KEYS = new RegExp(String.raw`\s*(?:[+-]|${plus})\s*|\s+`);
const SAYS_KEY = new RegExp(surelyKey, 'i');

const lookUp = (table: Record<string, string>, word: string): string | undefined =>
  Object.entries(table).find(([, spellings]) => new RegExp(`^${spellings}$`, 'i').test(word))?.[0];

function readKey(word: string): string | undefined {
  if (/^f([1-9]|1[0-2])$/i.test(word)) return word.toUpperCase();
  return /^[a-z0-9/]$/i.test(word) ? word.toLowerCase() : lookUp(KEYS, word);
}

export interface Keys {
  /** As Playwright spells them. */
  keys: string;
  /** False when the words could as well be a button's, as with "press Delete". */
  certain: boolean;
}

export function readKeys(words: string): Keys | undefined {
  const plain = words.normalize('NFKC').trim();
  const bare = plain.replace(AROUND_KEYS, '');
  const parts = readKey(bare) ? [bare] : bare.split(BETWEEN_KEYS);
  const key = readKey(parts.at(-1) ?? '');
  const modifiers = parts.slice(0, -1).map((part) => lookUp(MODIFIERS, part));
  if (!key || modifiers.includes(undefined)) return undefined;
  const certain = SAYS_KEY.test(plain) || modifiers.length > 0 || /^(Enter|Tab|Escape|Backspace|F\d+)$/.test(key);
  return { keys: [...modifiers, key].join('+'), certain };
}
