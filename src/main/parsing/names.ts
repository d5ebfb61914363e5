import { isHan, termsOf } from '../../languages/vocabulary/terms';

const ARTICLES = new Set(['the', 'a', 'an']);

/** Lowercase English words for a label. Known Chinese words are translated, and unknown ones left out. */
export function englishWords(text: string): string[] {
  const pieces = text.match(/[\p{Script=Han}\s]+|[^\p{Script=Han}]+/gu) ?? [];
  return pieces
    .map((piece) => (isHan(piece) ? termsOf(piece).meanings.join(' ') : piece))
    .join(' ')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|['’]s?\b/g, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter((word) => word !== '' && !ARTICLES.has(word));
}

/** An English lowerCamelCase name for any words. One that has the form already is kept. */
export function variableName(words: string, fallback = 'value'): string {
  if (/^[a-z][A-Za-z0-9]*$/.test(words) && !ARTICLES.has(words)) return words;
  const parts = englishWords(words).slice(0, 4);
  if (!/^[a-z]/.test(parts[0] ?? '')) parts.unshift(fallback);
  return parts.map((part, index) => (index === 0 ? part : part.charAt(0).toUpperCase() + part.slice(1))).join('');
}

/** `name`, or else the first of `name2`, `name3`, … that is not taken. */
export function freeName(name: string, taken: string[]): string {
  let free = name;
  for (let number = 2; taken.includes(free); number++) free = `${name}${number}`;
  return free;
}
