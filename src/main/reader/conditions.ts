// What a check or a wait can say. The fitted weights depend on this table and its order.
import { readNumber } from '../parsing/numbers';
import { isKind, type Kind } from '../view/kinds';
import type { Thing } from '../view/things';
import { squashed, type Node, type View } from '../view/view';
import { membersOf, numberIn, proofOfPage, sayingOf, shows } from './facts';
import { collections, fields, holders, readable, ticks } from './fits';

interface Subject {
  view: View;
  node?: Node;
  text: string;
  /** The kind of a thing that is not in the view. */
  kind?: Kind;
  /** The words before the thing's value. */
  after?: string;
}

interface ConditionRules {
  /** The things that it can be said of. */
  on?: (thing: Thing) => boolean;
  /** It can be said of the page as a whole. */
  alone?: true;
  /** It takes no value. */
  isState?: true;
  holds: (subject: Subject) => boolean;
}

const counting = (isEnough: (more: number) => boolean): ConditionRules => ({
  on: collections,
  holds: ({ view, node, text }) => isEnough((node ? membersOf(view, node).length : 0) - readNumber(text)),
});

const RULES = {
  /** A text anywhere in a place. */
  shown: { on: holders, alone: true, holds: ({ view, node, text }) => shows(view, text, node) },
  /** The value of one thing. */
  says: {
    on: readable,
    holds({ view, node, text, after }) {
      const actual = node ? sayingOf(view, node, after) : '';
      return squashed(actual).includes(squashed(text)) || numberIn(actual) === numberIn(text);
    },
  },
  visible: {
    on: ({ node }) => !node.hidden,
    alone: true,
    isState: true,
    holds: ({ view, node, kind }) =>
      node
        ? !node.hidden
        : kind !== undefined && view.nodes.some((other) => !other.hidden && other.area && isKind(view, other, kind)),
  },
  checked: { on: ticks, isState: true, holds: ({ node }) => node?.checked === true },
  enabled: {
    on: ({ node }) => node.control !== undefined && !node.hidden,
    isState: true,
    holds: ({ node }) => !node?.disabled,
  },
  empty: {
    on: (thing) => fields(thing) || collections(thing),
    isState: true,
    holds: ({ view, node }) => node !== undefined && (node.control ? !node.filled : membersOf(view, node).length === 0),
  },
  exactly: counting((more) => more === 0),
  atLeast: counting((more) => more >= 0),
  atMost: counting((more) => more <= 0),
  url: { alone: true, holds: ({ view, text }) => squashed(view.url).includes(squashed(text)) },
  title: { alone: true, holds: ({ view, text }) => squashed(view.title).includes(squashed(text)) },
  page: {
    alone: true,
    holds: ({ view, text }) =>
      proofOfPage(view, text) !== undefined ||
      squashed(view.title + view.url.replaceAll('-', '')).includes(squashed(text)),
  },
} satisfies Record<string, ConditionRules>;

export type ConditionKind = keyof typeof RULES;

export const CONDITION_RULES: Record<ConditionKind, ConditionRules> = RULES;
export const CONDITION_KINDS = Object.keys(RULES) as ConditionKind[];
