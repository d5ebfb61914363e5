// What the view says of a thing or a page.
import { isKind } from '../view/kinds';
import { itemsOf, tableOf } from '../view/structure';
import {
  closestArea,
  fullText,
  isOneOf,
  once,
  squashed,
  subtree,
  visibleChildren,
  type Node,
  type View,
} from '../view/view';
import { clearestOf } from './marks';

const pageText = once((view: View): string =>
  squashed(
    view.nodes
      .filter(({ parent, hidden }) => !parent && !hidden)
      .map(fullText)
      .join(''),
  ),
);

export const shows = (view: View, text: string, within?: Node): boolean =>
  (within ? squashed(fullText(within)) : pageText(view)).includes(squashed(text));

export const hasValue = (node: Node): boolean =>
  isOneOf(node, ['field', 'select', 'slider']) || (node.control === 'dropdown' && node.inputType !== undefined);

/** What a thing says: a field's value, or its text without the label before it. */
export function sayingOf(view: View, node: Node, after?: string): string {
  const whole = hasValue(node)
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
