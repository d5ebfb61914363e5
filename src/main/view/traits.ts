// What a thing is for and what state it is in, whatever is said of it.
import { isActionMeaning, isIconMeaning, termsOf } from '../../languages/vocabulary/terms';
import { isKind, isOpenList } from './kinds';
import { unitOf } from './structure';
import { thingsOf, type Thing } from './things';
import { closest, closestArea, contains, INPUTS, isOneOf, once, type Node, type View } from './view';

const MOST_MEANINGS = 4;

/** What a control is for, as far as its name and place say. */
export const purposesOf = once(({ node, labels, type }: Thing): string[] => {
  const said = labels.filter(({ via }) => /^(?:text|own|tip|icon|purpose)$/.test(via));
  const meanings = said.flatMap(({ text }) => termsOf(text).meanings.slice(0, MOST_MEANINGS));
  const known =
    node.control && !isOneOf(node, INPUTS)
      ? meanings.filter((meaning) => isActionMeaning(meaning) || isIconMeaning(meaning))
      : [];
  const isStriking = node.control === 'button' && node.colour !== 'grey' && /\p{L}/u.test(node.text);
  const isMain = isStriking && closestArea(node, 'dialog', 'popup', 'form') !== undefined;
  return [...new Set(known), `a ${type}`, ...(isMain ? ['main button'] : [])];
});

export const isForSearching = ({ type, labels }: Thing): boolean =>
  type === 'field' && labels.some(({ text, via }) => via !== 'hint' && termsOf(text).meanings[0] === 'search');

export const previousIn = once((view: View): Node | undefined => view.nodes.findLast(({ previous }) => previous));

function statesIn(view: View, node: Node): string[] {
  const previous = previousIn(view);
  const form = previous && closestArea(previous, 'form', 'dialog');
  const unit = previous && unitOf(previous);
  const flags = {
    hidden: node.hidden,
    behind: node.behind,
    disabled: node.disabled,
    focused: node.focused,
    previous: previous && (contains(node, previous) ? (node.control ?? node === previous) : contains(previous, node)),
    fresh: node.fresh,
    current: node.current,
    submits: node.submits,
    inOpenList: closest(node, isOpenList),
    inDialog: closestArea(node, 'dialog'),
    inMenu: closestArea(node, 'nav', 'sidebar', 'header'),
    inRow: closestArea(node, 'row'),
    inBreadcrumb: closest(node, (outer) => isKind(view, outer, 'breadcrumb')),
    inFormInUse: form && contains(form, node),
    inRowInUse: unit && contains(unit, node),
  };
  return Object.entries(flags).flatMap(([name, is]) => (is ? name : []));
}

const atHandIn = once((view: View): Record<string, Node[]> => {
  const inFront = thingsOf(view).all.filter(({ node }) => !node.hidden && !node.behind);
  return {
    'open list': view.nodes.filter((node) => isOpenList(node) && !node.hidden),
    'focused field': inFront.flatMap(({ node }) => (node.focused && node.control === 'field' ? node : [])),
  };
});

/** What the tester would more likely mean without naming it, as long as the node is not that. */
export const passedOverFor = (view: View, node: Node): string[] =>
  Object.entries(atHandIn(view)).flatMap(([name, others]) =>
    others.length > 0 && !others.some((other) => contains(other, node)) ? `not the ${name}` : [],
  );

const knownStates = new WeakMap<Node, string[]>();

export function statesOf(view: View, node: Node): string[] {
  const states = knownStates.get(node) ?? statesIn(view, node);
  knownStates.set(node, states);
  return states;
}

/** Where a link leads, if that is all that it does. The links of cards and rows often share an address, and differ. */
export function addressOf(node: Node): string | undefined {
  const isPlain =
    node.href && !/#$|^javascript/.test(node.href) && (closestArea(node, 'nav', 'sidebar', 'header') ?? !unitOf(node));
  return isPlain ? node.href : undefined;
}
