// Which of a tester's words a text of the page accounts for.
import { isSlip } from '../../../shared/vocabulary/slips';
import { areNear, isHan, isKnownWord, termsOf, type Terms } from '../../../shared/vocabulary/terms';

export interface Cover {
  /** Positions among the tester's words. */
  positions: number[];
  /** All of the text was said. */
  whole: boolean;
}

const stem = (word: string): string =>
  word.length > 4 ? word.replace(/(?:ing|ed|e)$/, '').replace(/(.)\1$/, '$1') : word.replace(/e$/, '');

const isSameWord = (said: string, word: string): boolean =>
  said === word ||
  (/^[a-z]{3}/.test(said) && (stem(said) === stem(word) || (!isKnownWord(said) && isSlip(said, word))));

/** A lone character or number proves nothing, so it counts only with a neighbour, or as the whole of a text. */
function wordPositions({ words: said }: Terms, words: string[], at: number): number[] {
  const word = words[at] ?? '';
  const needsNeighbour = words.length > 1 && (isHan(word) || word.length < 2 || /^\d\d$/.test(word));
  const hasNeighbour = (position: number): boolean =>
    [-1, 1].some((step) => words[at + step] !== undefined && said[position + step] === words[at + step]);
  return [...said.keys()].filter(
    (position) => isSameWord(said[position] ?? '', word) && (!needsNeighbour || hasNeighbour(position)),
  );
}

export function meaningPositions({ meanings, spans }: Terms, meaning: string, orNear = false): number[] {
  return spans.filter((_, at) => meanings[at] === meaning || (orNear && areNear(meanings[at] ?? '', meaning))).flat();
}

export function cover(said: Terms, text: string): Cover {
  const { words, meanings, spans } = termsOf(text);
  const found = meanings.map((meaning, at) => {
    const span = spans[at] ?? [];
    const byWord = span.map((position) => wordPositions(said, words, position));
    const byMeaning = meaning === words[span[0] ?? 0] && !isKnownWord(meaning) ? [] : meaningPositions(said, meaning);
    return {
      positions: [...byMeaning, ...byWord.flat()],
      whole: byMeaning.length > 0 || byWord.every(({ length }) => length > 0),
    };
  });
  return {
    positions: [...new Set(found.flatMap(({ positions }) => positions))],
    whole: found.length > 0 && found.every(({ whole }) => whole),
  };
}
