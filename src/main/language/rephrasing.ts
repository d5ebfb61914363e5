import { readNumber } from './numbers';

/** A roundabout way of saying something, and the plain one that the grammar knows. */
export type Rephrasing = [RegExp, string | ((whole: string, ...groups: string[]) => string)];

export interface Rephrasings {
  /** Whole sentences, or their ends. */
  sentences: Rephrasing[];
  /** Words that may stand anywhere. In a value that is to be typed they are left as they are. */
  words: Rephrasing[];
}

/** "The first two rows" as "the first row and the second row". */
export const eachOfFirst = (count: string, name: (position: number) => string, joiner: string): string =>
  Array.from({ length: Math.min(readNumber(count), 10) }, (_, index) => name(index + 1)).join(joiner);
