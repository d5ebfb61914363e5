// How alike two texts are, by their spelling and by their meanings. Callers decide only how alike is enough.
import { distance } from 'fastest-levenshtein';

const sorted = (word: string): string => [...word].sort().join('');

/** How many slips of the finger lie between two words: a letter lost, added or changed, or two letters swapped. */
export function slipsBetween(typed: string, word: string): number {
  const edits = distance(typed, word);
  return edits === 2 && sorted(typed) === sorted(word) ? 1 : edits;
}

/** Whether `typed` is `word` mistyped, and not some other word. */
export function isSlip(typed: string, word: string): boolean {
  const shortest = Math.min(typed.length, word.length);
  const longest = Math.max(typed.length, word.length);
  if (shortest < 4 || longest - shortest > 2 || /[^a-z]/.test(typed + word)) return false;
  const slips = slipsBetween(typed, word);
  if (slips === 1 && sorted(typed) === sorted(word)) return true;
  // Short words that differ in one letter are usually different words, and so are those that start differently.
  if (typed[0] !== word[0] || /^(un|de|dis|in)/.exec(typed)?.[0] !== /^(un|de|dis|in)/.exec(word)?.[0]) return false;
  return longest >= 5 && slips <= (shortest >= 9 ? 2 : 1);
}

/** `isSlip` where no page says which word to expect. There a changed or added letter too often gives a real word. */
export function isSureSlip(typed: string, word: string): boolean {
  if (typed[0] !== word[0] || Math.abs(typed.length - word.length) > 1 || slipsBetween(typed, word) !== 1) return false;
  return sorted(typed) === sorted(word) || word.length >= (typed.length < word.length ? 5 : 7);
}

/** The line that has the most of `wanted` in it, when that is about half or more. */
export function nearestLine(lines: string[], wanted: string): string | undefined {
  const share = (line: string): number => {
    const surplus = Math.max(line.length - wanted.length, 0);
    return 1 - (slipsBetween(line.toLowerCase(), wanted.toLowerCase()) - surplus * 0.9) / wanted.length;
  };
  const scored = lines.filter((line) => line.length <= 200).map((line) => ({ line, score: share(line) }));
  return scored.filter(({ score }) => score >= 0.45).sort((a, b) => b.score - a.score)[0]?.line;
}

/** The meanings that two texts share, and those that only the earlier or only the later one has. */
export function compareMeanings(before: string[], now: string[]): Record<'kept' | 'lost' | 'gained', string[]> {
  return {
    kept: before.filter((meaning) => now.includes(meaning)),
    lost: before.filter((meaning) => !now.includes(meaning)),
    gained: now.filter((meaning) => !before.includes(meaning)),
  };
}
