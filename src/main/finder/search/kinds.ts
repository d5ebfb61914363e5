// Which nodes are of the kind that a noun names.
import type { Control } from '../../../injected/observe/seen';
import type { Noun } from '../../language/nouns';
import { isUnit, itemsOf, ruledBy, tableOf, tablesOf, unitOf } from '../view/structure';
import { closest, closestArea, contains, fullText, once, subtree, type Node, type View } from '../view/view';

type Test = (node: Node, view: View) => unknown;

const control =
  (...controls: Control[]): Test =>
  (node) =>
    node.control && controls.includes(node.control);
const hinted =
  (words: RegExp): Test =>
  (node) =>
    words.test(`${node.hints ?? ''} ${node.names?.[0]?.text ?? ''}`);
const isIcon: Test = (node, view) =>
  !/\p{L}{2}/u.test(node.text) && (node.text !== '' || subtree(view, node).some(({ icon }) => icon));
const isDataRow: Test = (node, view) => node.area === 'row' && dataRows(view).has(node);
const dataRows = once((view: View) => new Set(tablesOf(view).flatMap(({ rows }) => rows)));

export const isOpenList = ({ area, fresh, hints = '' }: Node): boolean =>
  area === 'popup' && (fresh === true || /result|suggest|drop-?down|autocomplete/i.test(hints));

/** A list of content, as opposed to a menu or a row of buttons. */
export function isContentList(node: Node): boolean {
  const items = itemsOf(node);
  if (
    items.length === 0 ||
    !items.every((item) => fullText(item) !== '') ||
    closestArea(node, 'nav', 'header', 'footer', 'sidebar', 'table')
  )
    return false;
  const [first, second] = items;
  const isOneLine = first && second && first.box.y === second.box.y && first.box.height < 60;
  return (
    !isOneLine &&
    !/pagin|breadcrumb|tabs|toolbar/i.test(node.hints ?? '') &&
    (node.area === 'list' || node.area === 'popup' || !closestArea(node, 'form'))
  );
}

const KINDS: Record<Noun, Test> = {
  button: (node, view) =>
    control('button', 'clickable')(node, view) ||
    (node.control === 'link' && (!node.href || /btn|button/i.test(node.hints ?? ''))),
  link: control('link'),
  field: control('field', 'select', 'dropdown', 'file'),
  textbox: control('field'),
  textarea: (node) => node.inputType === 'textarea' || node.inputType === 'editor',
  box: control('field', 'checkbox', 'switch', 'select', 'dropdown'),
  dropdown: (node, view) =>
    control('select', 'dropdown')(node, view) || node.suggests || (node.control && node.expanded !== undefined),
  checkbox: control('checkbox'),
  switch: control('switch'),
  radio: control('radio'),
  tab: (node) =>
    node.control === 'tab' || (node.control && /\btab(?!le)/i.test(`${node.hints ?? ''} ${node.parent?.hints ?? ''}`)),
  option: (node) =>
    node.control === 'option' ||
    node.control === 'menuitem' ||
    node.control === 'radio' ||
    (node.control && closestArea(node, 'popup')),
  suggestion: (node) =>
    node.control === 'option' || (node.control && node.text !== '' && closest(node.parent, isOpenList)),
  icon: isIcon,
  image: (node, view) =>
    node.area === 'image' || (node.control && subtree(view, node).some(({ area }) => area === 'image')),
  menu: (node) =>
    node.area === 'nav' ||
    node.area === 'sidebar' ||
    node.area === 'popup' ||
    /menu( |$)/i.test(node.hints ?? '') ||
    node.expanded !== undefined,
  row: isDataRow,
  item: (node, view) =>
    isDataRow(node, view) ||
    node.control === 'option' ||
    (node.control === 'link' && closest(node, isOpenList)) ||
    (node.parent && isContentList(node.parent) && (isUnit(node) || itemsOf(node.parent).includes(node))),
  cell: ({ area }) => area === 'cell',
  column: ({ area }) => area === 'columnHeading',
  columnHeading: ({ area }) => area === 'columnHeading',
  heading: (node) => node.area === 'heading' && !closestArea(node.parent, 'heading'),
  table: (node, view) => tablesOf(view).some((table) => table.node === node),
  list: (node, view) =>
    KINDS.table(node, view) || isContentList(node) || (node.area === 'popup' && node.children.length > 0),
  form: ({ area }) => area === 'form',
  section: (node) =>
    node.children.length > 1 &&
    (/^(section|fieldset|article)$/.test(node.tag) || /(card|panel)( |$)/i.test(node.hints ?? '')),
  dialog: (node) =>
    node.area === 'dialog' ||
    (node.area === 'popup' && (node.fresh === true || /modal|dialog|drawer|pop/i.test(node.hints ?? ''))),
  notice: (node) =>
    fullText(node) !== '' && (node.area === 'notice' || (node.area === 'popup' && /tip/i.test(node.hints ?? ''))),
  sidebar: ({ area }) => area === 'sidebar',
  header: (node, view) => node.area === 'header' || hinted(/toolbar/i)(node, view),
  footer: ({ area }) => area === 'footer',
  pagination: (node, view) =>
    node.children.length > 1 && hinted(/pagin|pager|page( |$)|分页/i)(node, view) && node.box.height < 120,
  calendar: (node, view) =>
    node.end - node.index > 28 &&
    (node.area === 'popup' || node.area === 'dialog' || hinted(/calendar|date/i)(node, view)) &&
    daysIn(view, node).length >= 28,
  spinner: hinted(/spinner|loader|loading( |$|-mask)|progress/i),
  page: ({ parent }) => !parent,
  text: ({ worded }) => worded,
};

export const isKind = (view: View, node: Node, noun: Noun): boolean => Boolean(KINDS[noun](node, view));

/** The days of the month that a calendar shows, without those of the months before and after. */
export function daysIn(view: View, calendar: Node): Node[] {
  const numbers = subtree(view, calendar).filter(
    ({ worded, text, children }) => worded && children.length === 0 && /^\d\d?$/.test(text),
  );
  const days: Node[] = [];
  for (const node of numbers) if (Number(node.text) === days.length + 1) days.push(node);
  return days;
}

/** Nouns for a thing that is named by a text inside it or above it, and how to get from that text to the thing. */
const HOLDERS: Partial<Record<Noun, (node: Node, view: View) => Node | undefined>> = {
  row: (node) => unitOf(node) ?? node,
  dialog: (node, view) => closest(node, (outer) => isKind(view, outer, 'dialog')),
  form: (node, view) => closestArea(node, 'form') ?? ruled(view, node, 'form'),
  table: (node, view) =>
    ruled(view, node, 'table') ??
    (node.area === 'columnHeading' || node.tag === 'caption' ? tableOf(view, node)?.node : undefined),
  list: (node, view) => (control('select', 'dropdown')(node, view) ? node : ruled(view, node, 'list')),
  notice: (node, view) => closest(node, (outer) => isKind(view, outer, 'notice')) ?? (node.control ? undefined : node),
  cell: (node) => closestArea(node, 'cell'),
  column: (node) => closestArea(node, 'columnHeading'),
  columnHeading: (node) => closestArea(node, 'columnHeading'),
};

function ruled(view: View, node: Node, noun: Noun): Node | undefined {
  const heading = closestArea(node, 'heading');
  const parts = heading ? ruledBy(view, heading) : [view.nodes[node.end]].filter((next) => next !== undefined);
  const found = parts
    .flatMap((part) => subtree(view, part))
    .filter((inner) => isKind(view, inner, noun) && !contains(inner, node));
  return found.find(({ area }) => area !== undefined) ?? found[0];
}

export const namesHolder = (noun: Noun): boolean => noun in HOLDERS;

export function holderOf(view: View, node: Node, noun: Noun): Node | undefined {
  return isKind(view, node, noun) ? node : HOLDERS[noun]?.(node, view);
}
