import type { LibraryEntry } from '../../../shared/state';

const CHARACTERS_BEFORE = 24;
const CHARACTERS_AFTER = 60;

/** The line that holds most of the terms, cut around the first of them. Earlier lines win a draw. */
export function excerpt(lines: string[], terms: string[]): LibraryEntry['match'] {
  if (terms.length === 0) return undefined;
  // Terms are letters and digits only, so they need no escaping. A Latin term must start a word, as in the index.
  const patterns = terms.map((term) => (/^[a-z0-9]/.test(term) ? `(?<![a-z0-9])${term}` : term));
  const pattern = new RegExp(patterns.join('|'), 'giu');
  let best: { line: string; count: number } | undefined;
  for (const line of lines) {
    const count = new Set(line.toLowerCase().match(pattern)).size;
    if (count > (best?.count ?? 0)) best = { line, count };
  }
  const [found] = best?.line.matchAll(pattern) ?? [];
  if (!best || !found) return undefined;
  const { line } = best;
  const [start, end] = [found.index, found.index + found[0].length];
  return {
    before: (start > CHARACTERS_BEFORE ? '…' : '') + line.slice(Math.max(0, start - CHARACTERS_BEFORE), start),
    hit: found[0],
    after: line.slice(end, end + CHARACTERS_AFTER) + (line.length > end + CHARACTERS_AFTER ? '…' : ''),
  };
}
