// The checks that would best catch a failure of the last action, going by what it changed.
import { onlyObserves } from '../../shared/action';
import type { Condition } from '../../shared/condition';
import type { Step } from '../../shared/step';
import { targetOf, valueOf } from '../../shared/step-parts';
import { resolveText, type Values } from '../../shared/text';
import { sayingOf, shows } from '../reader/facts';
import { isKind } from '../view/kinds';
import { thingsOf } from '../view/things';
import { closestArea, contains, type Node, type View } from '../view/view';
import { isLasting, LONGEST_TEXT, mayDiffer, type Change } from './change';
import { checking, spot, type Draft, type Scene } from './claim';
import { collectionsIn } from './collections';
import { dialogsIn } from './dialogs';
import { lastingNameOf } from './downloads';
import { lists } from './list-offers';

const MOST_OFFERED = 5;

const headingsOf = (view: View): Node[] =>
  view.nodes
    .filter((node) => /^h[1-3]$/.test(node.tag) && node.text && !node.hidden)
    .filter((node) => !closestArea(node, 'nav', 'sidebar', 'footer', 'dialog', 'list', 'table'))
    .sort((a, b) => a.tag.localeCompare(b.tag))
    .slice(0, 2);

function newHeading(view: View, before?: View): Node | undefined {
  const known = before ? headingsOf(before).map(({ text }) => text) : [];
  return headingsOf(view).find(({ text }) => !known.includes(text));
}

function arrival({ view, before }: Change): Condition[] {
  const text = newHeading(view, before)?.text.replace(/\s*\S*\d.*/s, '');
  return text ? [{ is: 'heading', text, match: 'contains' }] : [];
}

function messages(change: Change): Condition[] {
  const { notices = [], download } = change.step.outcome ?? {};
  const texts = notices
    .toSorted((a, b) => Number(b.isError) - Number(a.isError))
    .flatMap(({ text }) => {
      const [lasting = ''] = isLasting(text, change)
        ? [text]
        : text.split(/\S*\d\S*/).sort((a, b) => b.length - a.length);
      return lasting.trim().length > 3 ? lasting.trim().slice(0, LONGEST_TEXT) : [];
    });
  return [
    ...(download ? [lastingNameOf(download)] : []),
    ...texts.slice(0, 1).map((text): Condition => ({ is: 'shown', text })),
  ];
}

function dialogs({ view, before }: Change): Condition[] {
  const [now = [], earlier = []] = [view, before].map((one) => (one ? dialogsIn(one).map(({ title }) => title) : []));
  const text = now.find((title) => !earlier.includes(title));
  if (text !== undefined) return [{ is: 'dialog', text: mayDiffer(text) ? undefined : text }];
  return now.length === 0 && earlier.length > 0 ? [{ is: 'dialog', not: true }] : [];
}

interface Figure {
  node: Node;
  label: string;
  after?: string;
  text: string;
  /** The label and the value as they follow each other in the page, if they do. */
  phrase?: string;
}

const isInFrame = ({ node }: Figure): boolean => closestArea(node, 'header', 'nav', 'sidebar') !== undefined;

/** Values with a caption, and counters such as a badge. */
function figuresIn(view: View): Figure[] {
  const lists = collectionsIn(view);
  const all = thingsOf(view).all.flatMap(({ node, labels }): Figure[] => {
    const caption = labels.find(
      ({ via, text }) => via === 'caption' && !headingsOf(view).some((one) => one.text === text),
    );
    const text = sayingOf(view, node, caption?.after);
    const isBadge =
      /^\d+$/.test(node.text) && (isKind(view, node, 'chip') || closestArea(node, 'header', 'nav') !== undefined);
    const owner = isBadge
      ? view.nodes.findLast((other) => other.index < node.index && other.control && /\p{L}/u.test(other.text))
      : undefined;
    const said = caption?.after ?? caption?.text ?? owner?.text.replace(/\s*\d+$/, '');
    const isAway =
      node.hidden ||
      node.behind ||
      closestArea(node, 'footer', 'notice') ||
      lists.some((list) => contains(list.node, node));
    if (!said || isAway || node.control || text.includes('\n')) return [];
    const phrase = `${said} ${text}`;
    return [
      {
        node,
        label: said.replace(/\s*[:：]$/, ''),
        after: caption?.after,
        text,
        phrase: shows(view, phrase) ? phrase : undefined,
      },
    ];
  });
  return all.filter(
    (one, at) => all.findLastIndex(({ label, text }) => label === one.label && text === one.text) === at,
  );
}

function newFigures(change: Change): Figure[] {
  const { view, before, given, isElsewhere } = change;
  const [now, known] = [figuresIn(view), before ? figuresIn(before) : []];
  const isTelling = ({ text, node }: Figure): boolean =>
    /\d/.test(text) || given.some((one) => text.includes(one)) || (!isElsewhere && !node.fresh);
  const isNews = (one: Figure): boolean =>
    (isElsewhere && !isInFrame(one)) || !known.some(({ label, text }) => label === one.label && text === one.text);
  return now.filter((one) => isLasting(one.text, change) && isTelling(one) && isNews(one));
}

/** A value is checked together with its caption where it can be, since words outlast markup. */
function figures(change: Change): Condition[] {
  const came = newFigures(change).slice(0, 3);
  return came.map(({ node, label, after, text, phrase }): Condition => {
    if (phrase ?? after) return { is: 'shown', text: phrase ?? `${after ?? ''} ${text}` };
    return { is: 'text', target: spot({ node: node.index }, 'read', label), text, match: 'equals' };
  });
}

/** The count on a cart goes when the cart is empty. */
function goneCounters({ view, before }: Change): Condition[] {
  const now = figuresIn(view);
  return (before ? figuresIn(before) : [])
    .filter((one) => isInFrame(one) && shows(view, one.label) && !now.some(({ label }) => label === one.label))
    .flatMap(({ phrase }): Condition[] =>
      phrase && !shows(view, phrase) ? [{ is: 'shown', text: phrase, not: true }] : [],
    );
}

/** Any other words that came with the step. On another page, only those that echo the tester. */
function newTexts(change: Change): Condition[] {
  const { view, before, given, isElsewhere } = change;
  const known = new Set(before?.nodes.map(({ text, hidden }) => (hidden ? '' : text)));
  const taken = [...collectionsIn(view), ...newFigures(change)].map(({ node }) => node);
  return view.nodes
    .filter(
      (node) =>
        before && node.worded && node.children.length === 0 && !node.hidden && !node.control && !known.has(node.text),
    )
    .filter(
      (node) =>
        /\p{L}/u.test(node.text) &&
        isLasting(node.text, change) &&
        !closestArea(node, 'notice', 'heading', 'dialog', 'footer'),
    )
    .filter((node) => !taken.some((outer) => contains(outer, node)) && (!isElsewhere || given.includes(node.text)))
    .slice(0, 1)
    .map(({ text }): Condition => ({ is: 'shown', text }));
}

function givenIn(steps: Step[], values: Values): string[] {
  const texts = steps.toReversed().flatMap(({ action }) => {
    const target = targetOf(action);
    const text =
      onlyObserves(action) || target?.fingerprint?.attributes.type === 'password'
        ? undefined
        : (valueOf({ action }) ?? target?.within);
    const isKnown =
      typeof text === 'string' || text?.every((part) => typeof part === 'string' || part.variable in values);
    return text !== undefined && isKnown && action.type !== 'goto' ? resolveText(text, values) : [];
  });
  return [...new Set(texts.filter((text) => text.length > 1))];
}

/** The best come first. With `always`, a step that changed nothing gets checks of the page as it is. */
export function offeredChecks({ view, earlier, steps }: Scene, values: Values, always: boolean): Draft[] {
  const step = steps.findLast(({ action }) => !onlyObserves(action));
  const before = earlier[0]?.view;
  const change = step && {
    view,
    before,
    step,
    given: givenIn(steps, values),
    isElsewhere: newHeading(view, before) !== undefined,
  };
  const found = change
    ? [messages, dialogs, arrival, figures, lists, newTexts, goneCounters].flatMap((kind) => kind(change))
    : [];
  const hasError = step?.outcome?.notices.some(({ isError }) => isError);
  const [heading] = headingsOf(view);
  const general: Condition[] = [
    ...(heading && found.length === 0 ? [{ is: 'heading', text: heading.text, match: 'contains' } as const] : []),
    ...(hasError ? [] : [{ is: 'errors', not: true } as const]),
  ];
  const isWorthIt = always || (found.length > 0 && found.length < MOST_OFFERED);
  return [...found.slice(0, MOST_OFFERED), ...(isWorthIt ? general : [])].map((condition) => checking(condition));
}
