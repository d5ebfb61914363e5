import type { Link } from '../../shared/target';

/** A link as the page sees it, with no variables. */
export type PlainLink = Link & { name?: string; text?: string };

/** One way to recognise one element. A locator is a leaf with up to three scopes in front of it. */
export interface Part {
  links: PlainLink[];
  score: number;
  /** It describes a kind of element and not this one. */
  vague?: boolean;
  /** The text by which it tells a row or section from the others. */
  within?: string;
  isColumn?: boolean;
  /** It uses a text that the tester gave. */
  anchored?: boolean;
  /** Where the part starts from a neighbour: the outermost element it passes. Scopes have to lie above. */
  reach?: Element;
}

export interface LocateOptions {
  /** What the tester calls the element. */
  label?: string;
  /** Page texts by which the tester identified its row or card. */
  anchors?: string[];
  /** The tester said "first" or "2nd", so position is the meaning. */
  positional?: boolean;
  last?: boolean;
  /** Its text is data, so the locator must not depend on it. */
  volatile?: boolean;
  /** It is an option, and other rows may come to show its text as their value. */
  hasEchoes?: boolean;
  /** Sample values of variables, which another run replaces. */
  avoid?: string[];
  /** Leaves, by `keyOf`, that Playwright turned out to read differently. */
  rejected?: string[];
}

export const css = (selector: string): PlainLink => ({ by: 'css', selector });

export const keyOf = (links: PlainLink[]): string => JSON.stringify(links);

export const byScore = (a: { score: number }, b: { score: number }): number => a.score - b.score;
