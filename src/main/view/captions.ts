// Values that are named by a text beside them: "Total" and 42.
import { pageWords } from '../../languages/page-words';
import { columnHeadingOf, ruledBy } from './structure';
import {
  closestArea,
  contains,
  controlAround,
  fullText,
  onOneLine,
  sizeOf,
  subtree,
  visibleChildren,
  type Node,
  type View,
} from './view';

export interface Caption {
  text: string;
  label: Node;
  /** Where the value is shown. */
  node: Node;
  /** The words that come before the value inside the node. */
  after?: string;
}

const LONGEST_CAPTION = 50;
const LARGEST_VALUE = 12;
const LARGEST_BODY = 60;
const INLINE = new RegExp(String.raw`^(.{1,40}?)(\s*[:：#]\s*|${pageWords('copula')}|\s*(?=[$€£¥￥]\d)|\s+(?=\d))\S`);

/** The node itself, or the one inside it that has all its text. */
function core(node: Node): Node {
  const worded = visibleChildren(node).filter((child) => fullText(child) !== '' && child.control !== 'button');
  const [only] = worded;
  return only && worded.length === 1 && only.tag !== '#text' ? core(only) : node;
}

/** The texts beside a label or under it, and a figure above it, as on a dashboard. */
function valuesBy(view: View, label: Node): Node[] {
  let from = label;
  while (from.parent && sizeOf(from.parent) < LARGEST_VALUE && from.parent.text === label.text) from = from.parent;
  let next = view.nodes[from.end];
  while (next && next.parent === from.parent && (next.hidden || !/[\p{L}\p{N}]/u.test(next.text)))
    next = view.nodes[next.end];
  const isNear = (node: Node): boolean => onOneLine(label, node) || node.box.y < label.box.y + label.box.height + 80;
  const siblings = from.parent?.children ?? [];
  const opening = siblings.length <= 4 && !/[:：]$/.test(label.text) ? siblings.find(({ text }) => text) : undefined;
  const figure = opening && opening !== from && /^\W*\d/.test(opening.text) ? opening : undefined;
  const beside =
    next?.parent === from.parent && next && sizeOf(next) < LARGEST_VALUE && isNear(next) ? next : undefined;
  return [beside, figure].filter((node) => node !== undefined);
}

/** The main text of a card or a section, without its title, date and buttons. */
function bodyUnder(view: View, heading: Node): Node[] {
  const parts = ruledBy(view, heading);
  const next = view.nodes[heading.end];
  if (parts.some((part) => sizeOf(part) > LARGEST_BODY))
    return next && next.parent === heading.parent && !next.control ? [next] : [];
  const weight = ({ hints = '', tag }: Node): number =>
    /subtitle|meta|date|footer/i.test(hints) ? 0.01 : /body|content/i.test(hints) ? 100 : tag === 'p' ? 3 : 1;
  const size = (node: Node): number => fullText(node).length * weight(node);
  return parts
    .flatMap((part) => subtree(view, part))
    .filter((node) => node.index >= heading.end && !node.control && fullText(node) !== '')
    .filter((node) => node.parent && (contains(node.parent, heading) || parts.includes(node)))
    .sort((a, b) => size(b) - size(a))
    .slice(0, 1);
}

function captionsFrom(view: View, label: Node): Caption[] {
  const holder = label.tag === '#text' ? (label.parent ?? label) : label;
  const inline = label.text.split('\n').flatMap((line): Caption[] => {
    const [, text, separator = ''] = INLINE.exec(line) ?? [];
    return text && /\p{L}/u.test(text) ? [{ text, label, node: holder, after: (text + separator).trim() }] : [];
  });
  if (label.text.length > LONGEST_CAPTION || label.children.some(({ text }) => text)) return inline;
  const heading = closestArea(label, 'heading');
  const body = heading ? bodyUnder(view, heading) : [];
  const values = [
    ...body,
    ...valuesBy(view, label).filter((value) => body.length === 0 || /^\W*\d\S*$/.test(value.text)),
  ];
  const { text } = label;
  return [
    ...inline,
    ...values.map((value) =>
      value.tag === '#text'
        ? { text, label, node: value.parent ?? value, after: text }
        : { text, label, node: core(value) },
    ),
  ];
}

export function captionsOf(view: View): Caption[] {
  // The name of a control is no label of what follows it, and nor is a cell under a column's heading.
  const mayLabel = (node: Node): boolean =>
    node.worded === true &&
    !node.hidden &&
    /\p{L}/u.test(node.text) &&
    (controlAround(node)?.control ?? 'clickable') === 'clickable' &&
    !closestArea(node, 'columnHeading') &&
    (node.area === 'heading' || !columnHeadingOf(view, node));
  return view.nodes.filter(mayLabel).flatMap((label) => captionsFrom(view, label));
}
