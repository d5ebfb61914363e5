// Which nodes are of the kind that a noun names.
import type { ControlKind } from '../../injected/observe/seen';
import { pageWords } from '../../languages/page-words';
import { isUnit, itemsOf, placeAmongItems, tablesOf } from './structure';
import { closest, closestArea, fullText, isOneOf, once, sizeOf, subtree, type Node, type View } from './view';

type NodeRule = (node: Node, view: View) => unknown;

const PAGINATION = new RegExp(pageWords('pagination'), 'i');

const control =
  (...controls: ControlKind[]): NodeRule =>
  (node) =>
    isOneOf(node, controls);
const hinted = (node: Node | undefined, words: RegExp): boolean =>
  node !== undefined && words.test(`${node.hints ?? ''} ${node.names?.[0]?.text ?? ''}`);
const dataRows = once((view: View) => new Set(tablesOf(view).flatMap(({ rows }) => rows)));

export const isOpenList = ({ area, fresh, hints = '' }: Node): boolean =>
  area === 'popup' && (fresh === true || /result|suggest|drop-?down|autocomplete/i.test(hints));

/** A list of content, as opposed to a menu or a row of buttons. */
const isContentList = once((node: Node): boolean => {
  const items = node.children.length > 0 && !closestArea(node, 'table') ? itemsOf(node) : [];
  if (items.length === 0 || !items.every((item) => fullText(item) !== '')) return false;
  const [first, second] = items;
  const isOneLine = first && second && first.box.y === second.box.y && first.box.height < 60;
  return (
    !isOneLine &&
    !closestArea(node, 'nav', 'header', 'footer', 'sidebar') &&
    !/pagin|breadcrumb|tabs|toolbar/i.test(node.hints ?? '') &&
    (node.area === 'list' || node.area === 'popup' || !closestArea(node, 'form'))
  );
});

const isNotice: NodeRule = (node) =>
  (node.area === 'notice' || (node.area === 'popup' && /tip/i.test(node.hints ?? ''))) && fullText(node) !== '';

const isTable: NodeRule = (node, view) => tablesOf(view).some((table) => table.node === node);
const isItem: NodeRule = (node, view) =>
  dataRows(view).has(node) ||
  node.control === 'option' ||
  (node.control === 'link' && closest(node, isOpenList)) ||
  (node.parent && isContentList(node.parent) && (isUnit(node) || placeAmongItems(node) !== undefined));

const KINDS = {
  button: (node) =>
    isOneOf(node, ['button', 'clickable']) || (node.control === 'link' && (!node.href || hinted(node, /btn|button/i))),
  link: control('link'),
  field: control('field', 'select', 'dropdown', 'file'),
  textarea: ({ inputType }) => inputType === 'textarea' || inputType === 'editor',
  box: control('field', 'checkbox', 'switch', 'select', 'dropdown'),
  dropdown: (node) => isOneOf(node, ['select', 'dropdown']) || node.suggests || node.expanded !== undefined,
  checkbox: control('checkbox'),
  switch: control('switch'),
  radio: control('radio'),
  slider: control('slider'),
  stepper: (node) => node.control === 'field' && (node.inputType === 'number' || /^\d+$/.test(node.value ?? '')),
  tab: (node) =>
    node.control === 'tab' || (node.control && [node, node.parent].some((own) => hinted(own, /\btab(?!le)/i))),
  option: (node) => isOneOf(node, ['option', 'menuitem', 'radio']) || (node.control && closestArea(node, 'popup')),
  icon: (node, view) =>
    sizeOf(node) < 8 &&
    !/\p{L}{2}/u.test(node.text) &&
    (node.text !== '' || subtree(view, node).some(({ icon }) => icon)),
  image: (node, view) =>
    node.area === 'image' || (node.control && subtree(view, node).some(({ area }) => area === 'image')),
  menu: (node) =>
    node.area === 'nav' ||
    node.area === 'sidebar' ||
    node.area === 'popup' ||
    /menu( |$)/i.test(node.hints ?? '') ||
    node.expanded !== undefined,
  row: isItem,
  item: isItem,
  cell: ({ area }) => area === 'cell',
  column: ({ area }) => area === 'columnHeading',
  heading: (node) => node.area === 'heading' && !closestArea(node.parent, 'heading'),
  table: isTable,
  list: (node, view) =>
    isTable(node, view) || isContentList(node) || (node.area === 'popup' && node.children.length > 0),
  form: ({ area }) => area === 'form',
  section: (node) =>
    node.children.length > 1 &&
    (/^(section|fieldset|article)$/.test(node.tag) || /(card|panel|box)( |$)/i.test(node.hints ?? '')),
  dialog: (node) =>
    node.area === 'dialog' ||
    (node.area === 'popup' && (node.fresh === true || hinted(node, /modal|dialog|drawer|pop/i))),
  notice: isNotice,
  error: (node, view) =>
    (isNotice(node, view) || (node.worded && !node.control && node.text.length > 3 && !closestArea(node, 'cell'))) &&
    (node.colour === 'red' || hinted(node, /error|danger|invalid|fail|negative/i)),
  sidebar: ({ area }) => area === 'sidebar',
  header: (node) => node.area === 'header' || hinted(node, /toolbar|app-?bar/i),
  footer: (node) => node.area === 'footer' || hinted(node, /footer( |$)/i),
  pagination: (node) => node.children.length > 1 && node.box.height < 120 && hinted(node, PAGINATION),
  calendar: (node, view) =>
    sizeOf(node) > 28 &&
    (node.area === 'popup' || node.area === 'dialog' || hinted(node, /calendar|date/i)) &&
    daysIn(view, node).length >= 28,
  spinner: ({ area }) => area === 'spinner',
  chip: (node) => sizeOf(node) < 8 && node.text !== '' && hinted(node, /chip|tag|badge|pill|selection-item|token/i),
  breadcrumb: (node) => hinted(node, /breadcrumb/i),
  page: ({ parent }) => !parent,
  text: ({ worded, value }) => worded ?? value,
} satisfies Record<string, NodeRule>;

export type Kind = keyof typeof KINDS;

export function isKind(view: View, node: Node, kind: Kind): boolean {
  return Boolean(KINDS[kind](node, view));
}

/** The days of the month that a calendar shows, without those of the months before and after. */
export function daysIn(view: View, calendar: Node): Node[] {
  const numbers = subtree(view, calendar).filter(
    ({ worded, text, children }) => worded && children.length === 0 && /^\d\d?$/.test(text),
  );
  const days: Node[] = [];
  for (const node of numbers) if (Number(node.text) === days.length + 1) days.push(node);
  return days;
}
