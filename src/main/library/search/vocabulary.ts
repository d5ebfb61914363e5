import { slipsBetween } from '../../../languages/vocabulary/likeness';

const SHORTEST_CORRECTED = 4;
const TWO_TYPOS_FROM = 8;
const MOST_CORRECTIONS = 4;

/** Every word that was indexed, by length, to find what a mistyped word may have meant. */
export class Vocabulary {
  readonly #byLength = new Map<number, Set<string>>();

  add(terms: string[]): void {
    for (const term of terms) {
      if (!/^[a-z]{3,}$/.test(term)) continue;
      const words = this.#byLength.get(term.length) ?? new Set();
      this.#byLength.set(term.length, words.add(term));
    }
  }

  /** The nearest other words: one slip away, or two in a long word. */
  corrections(typed: string): string[] {
    if (typed.length < SHORTEST_CORRECTED || !/^[a-z]+$/.test(typed)) return [];
    const allowed = typed.length < TWO_TYPOS_FROM ? 1 : 2;
    const near: { word: string; slips: number }[] = [];
    for (let length = typed.length - allowed; length <= typed.length + allowed; length++) {
      for (const word of this.#byLength.get(length) ?? []) {
        const slips = slipsBetween(typed, word);
        if (word !== typed && slips <= allowed) near.push({ word, slips });
      }
    }
    return near
      .sort((a, b) => a.slips - b.slips)
      .slice(0, MOST_CORRECTIONS)
      .map(({ word }) => word);
  }
}
