import type { Noun } from '../../language/nouns';
import type { Node } from '../view/view';
import type { Via } from './labels';

/** A node that the tester may mean. */
export interface Candidate {
  node: Node;
  score: number;
  /** How its name was matched; nothing when it was asked for by kind or position alone. */
  via?: Via;
  /** The page's words that matched. */
  matched?: string;
  /** The tester's words that matched, when they stood among others. */
  said?: string;
  noun?: Noun;
  /** The page's texts by which the tester told it from its twins. */
  anchors?: string[];
  /** The position that the tester gave for it, or for its row. */
  ordinal?: number;
}

/**
 * What a verb can act on. It turns a matching node into the one to use, such as the button around a text, with a
 * bonus or a penalty; or into nothing.
 */
export type Want = (node: Node) => { node: Node; fit: number } | undefined;

export const anything: Want = (node) => (node.hidden ? undefined : { node, fit: node.behind ? -0.12 : 0 });

/** From here up a candidate may be acted on. */
export const SURE = 0.62;
/** From here up it is worth a question. */
export const POSSIBLE = 0.45;
/** A lead smaller than this is a tie. */
export const MARGIN = 0.07;
/** Just enough to settle a tie. */
export const HELPS = MARGIN + 0.02;

export const byScore = <Scored extends { score: number }>(scored: Scored[]): Scored[] =>
  scored.toSorted((a, b) => b.score - a.score);

/** The best, and all that tie with it. */
export function leaders<Scored extends { score: number }>(scored: Scored[]): Scored[] {
  const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
  return scored.filter(({ score }) => score > best - MARGIN);
}
