// What a planned step would come to, as far as the view alone can tell.
import { readNumber } from '../parsing/numbers';
import { isKind, isOpenList } from '../view/kinds';
import { itemsOf, partsLike, tableOf } from '../view/structure';
import { thingsOf } from '../view/things';
import { addressOf, purposesOf } from '../view/traits';
import {
  closest,
  closestArea,
  fullText,
  isOneOf,
  once,
  squashed,
  subtree,
  TICKS,
  visibleChildren,
  type Node,
  type View,
} from '../view/view';
import { clearestOf } from './marks';
import type { PlannedStep } from './step';

export const nodeOf = (view: View, { on }: PlannedStep): Node | undefined => on && view.nodes[on.node];

const pageText = once((view: View): string =>
  squashed(
    view.nodes
      .filter(({ parent, hidden }) => !parent && !hidden)
      .map(fullText)
      .join(''),
  ),
);

const shows = (view: View, text: string, within?: Node): boolean =>
  (within ? squashed(fullText(within)) : pageText(view)).includes(squashed(text));

export const holdsValue = (node: Node): boolean =>
  isOneOf(node, ['field', 'select', 'slider']) || (node.control === 'dropdown' && node.inputType !== undefined);

/** What a thing says: a field's value, or its text without the label before it. */
export function sayingOf(view: View, node: Node, after?: string): string {
  const whole = holdsValue(node)
    ? (node.value ?? '')
    : fullText(node) || (subtree(view, node).find(({ value }) => value)?.value ?? '');
  return after
    ? (whole
        .slice(whole.indexOf(after) + after.length)
        .trim()
        .split('\n')[0] ?? '')
    : whole;
}

export const numberIn = (text: string): number =>
  Number(/^\D{0,3}?(-?\d[\d,]*(?:\.\d+)?)\D{0,3}$/.exec(text.trim())?.[1]?.replaceAll(',', ''));

/** The rows of a table, or the items of a list. */
export function membersOf(view: View, node: Node): Node[] {
  if (isKind(view, node, 'table')) return tableOf(view, node)?.rows ?? [];
  const [only, second] = visibleChildren(node).filter((child) => fullText(child) !== '');
  return only && !second && only.children.length > 1 && node.area !== 'list' ? membersOf(view, only) : itemsOf(node);
}

/** What shows that this is the page of that name: its heading, the end of its breadcrumb, or the button that sends its form. A menu's link does not. */
export function proofOfPage(view: View, name: string): Node | undefined {
  const headings = view.nodes.filter(
    (node) => node.area === 'heading' && !node.hidden && !closestArea(node, 'nav', 'sidebar'),
  );
  const senders = view.nodes.filter(({ submits, hidden }) => submits && !hidden);
  const crumbs = view.nodes
    .filter((node) => node.children.length > 1 && !node.hidden && isKind(view, node, 'breadcrumb') && node.text !== '')
    .flatMap((trail) => subtree(view, trail).findLast(({ text }) => /\p{L}/u.test(text)) ?? []);
  const named = (node: Node): boolean =>
    clearestOf(name, [fullText(node) || (node.names?.[0]?.text ?? '')], String) !== undefined;
  return clearestOf(name, headings, fullText) ?? [...headings, ...crumbs, ...senders].find(named);
}

function isSo(view: View, step: PlannedStep): boolean {
  const node = nodeOf(view, step);
  const [text = ''] = step.values;
  switch (step.claim) {
    case 'says': {
      const actual = node ? sayingOf(view, node, step.on?.after) : '';
      return squashed(actual).includes(squashed(text)) || numberIn(actual) === numberIn(text);
    }
    case 'visible': {
      const { kind } = step;
      return node
        ? !node.hidden
        : kind !== undefined && view.nodes.some((other) => !other.hidden && other.area && isKind(view, other, kind));
    }
    case 'checked':
      return node?.checked === true;
    case 'enabled':
      return !node?.disabled;
    case 'empty':
      return node !== undefined && (node.control ? !node.filled : membersOf(view, node).length === 0);
    case 'exactly':
    case 'atLeast':
    case 'atMost': {
      const more = (node ? membersOf(view, node).length : 0) - readNumber(text);
      return more === 0 || (step.claim === 'atLeast' ? more > 0 : step.claim === 'atMost' && more < 0);
    }
    case 'url':
    case 'title':
      return squashed(view[step.claim]).includes(squashed(text));
    case 'page':
      return (
        proofOfPage(view, text) !== undefined ||
        squashed(view.title + view.url.replaceAll('-', '')).includes(squashed(text))
      );
    default:
      return shows(view, text, node);
  }
}

/** Whether a check is true of the view. */
export const holds = (view: View, step: PlannedStep): boolean => isSo(view, step) !== (step.not ?? false);

const openOptions = once((view: View): Node[] =>
  thingsOf(view)
    .all.map(({ node }) => node)
    .filter(
      (node) =>
        node.text &&
        !node.hidden &&
        !node.behind &&
        node.control &&
        (node.control === 'option' || closest(node, isOpenList)),
    ),
);

/** The mouse comes to the same place on a link and on the cell that holds nothing else. */
const wrapperOf = (node: Node): Node => (node.parent?.children.length === 1 ? wrapperOf(node.parent) : node);

function clickEffect(view: View, node: Node): string {
  if (isOneOf(node, TICKS)) return `${node.checked && node.control !== 'radio' ? 'untick' : 'tick'} ${node.index}`;
  const thing = thingsOf(view).of(node);
  const dialog = closestArea(node, 'dialog');
  if (
    dialog &&
    thing &&
    node.text.length < 8 &&
    purposesOf(thing).some((purpose) => /^(?:close|cross|cancel)$/.test(purpose)) &&
    !closest(node, (outer) => isKind(view, outer, 'chip'))
  )
    return `close ${dialog.index}`;
  return addressOf(node) ? `follow ${addressOf(node)}` : `click ${node.index}`;
}

/**
 * A text that is the same for steps that do the same, such as a click on an empty checkbox and ticking it.
 * `quotedNotice` is the text of a notice that was called by all of it, which is that text being shown.
 */
export function effectOf(view: View, step: PlannedStep, quotedNotice?: string): string {
  if (quotedNotice !== undefined && step.claim === 'visible' && !step.not)
    return effectOf(view, { ...step, claim: 'shown', values: [quotedNotice] });
  const node = nodeOf(view, step);
  const { verb, claim, source, direction, values, not, kind, keys, seconds, optional, variable, destination, tab } =
    step;
  const option =
    verb === 'set' &&
    node &&
    node.control !== 'select' &&
    (node.suggests ?? node.control !== 'field') &&
    values.length === 1;
  const open =
    option && (node.control !== 'field' || node.suggests) && !variable
      ? clearestOf(values[0] ?? '', openOptions(view), fullText)
      : undefined;
  if (open) return clickEffect(view, open);
  if (node && verb === 'click') return clickEffect(view, node) + (optional ? '?' : '');
  if (node && /^(?:hover|doubleClick|rightClick|scrollTo)$/.test(verb)) return `${verb} ${wrapperOf(node).index}`;
  if (keys && node?.focused) return effectOf(view, { ...step, on: undefined });
  if (keys === 'F5') return effectOf(view, { verb: 'reload', values: [] });
  if (node && (verb === 'tick' || verb === 'untick')) return `${verb} ${node.index}`;
  const place = source === 'list' && node && thingsOf(view).of(node)?.type !== 'list' ? partsLike(view, node)[0] : node;
  const texts = node?.options ? values.map((value) => clearestOf(value, node.options ?? [], String) ?? value) : values;
  // A text that is expected is found wherever it is said to be.
  const noticed =
    claim === 'visible' &&
    (node ? (['error', 'notice', 'spinner', 'dialog'] as const).find((one) => isKind(view, node, one)) : kind);
  if (noticed && (!step.on?.anchors?.length || not)) return JSON.stringify([verb, not, noticed]);
  const isText = claim === 'shown' || claim === 'says' || (claim === 'visible' && node?.worded === true);
  if (isText) return JSON.stringify([verb, not, squashed(values[0] ?? node?.text ?? ''), holds(view, step)]);
  if (node && source === 'text')
    return JSON.stringify([
      verb,
      sayingOf(view, node, step.on?.after),
      closestArea(node, 'row')?.index,
      node.control && node.index,
    ]);
  return JSON.stringify([
    verb,
    claim,
    source,
    direction,
    not,
    kind ?? place?.index,
    texts,
    keys,
    verb === 'pause' && seconds,
    optional,
    variable !== undefined,
    destination?.node,
    tab,
  ]);
}
