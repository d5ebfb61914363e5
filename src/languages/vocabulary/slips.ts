import { distance } from 'fastest-levenshtein';

const sorted = (word: string): string => word.split('').sort().join('');

/** Whether `typed` is `word` with a slip of the finger: a letter lost, added or changed, or two letters swapped. */
export function isSlip(typed: string, word: string): boolean {
  const shortest = Math.min(typed.length, word.length);
  const longest = Math.max(typed.length, word.length);
  if (shortest < 4 || longest - shortest > 2 || /[^a-z]/.test(typed + word)) return false;
  // Short words that differ in one letter are usually different words, and so are those that start differently.
  const edits = distance(typed, word);
  if (edits === 2 && sorted(typed) === sorted(word)) return true;
  if (typed[0] !== word[0] || /^(un|de|dis|in)/.exec(typed)?.[0] !== /^(un|de|dis|in)/.exec(word)?.[0]) return false;
  return longest >= 5 && edits <= (shortest >= 9 ? 2 : 1);
}
