// The shapes that people see in a page: tables, lists, rows and cards, and the section under a heading.
import {
  centre,
  closest,
  closestArea,
  commonAncestor,
  contains,
  fullText,
  once,
  subtree,
  visibleChildren,
  type Node,
  type View,
} from './view';

export interface Table {
  /** Holds both the headings and the rows, which some sites draw as two tables. */
  node: Node;
  headings: Node[];
  rows: Node[];
}

const cellsOf = (row: Node): Node[] =>
  visibleChildren(row).filter(({ area }) => area === 'cell' || area === 'columnHeading');

function tableAt(view: View, node: Node): Table {
  const rows = subtree(view, node).filter((row) => row.area === 'row' && closestArea(row, 'table') === node);
  const headingRows = rows.map(cellsOf).filter((cells) => cells.every(({ area }) => area === 'columnHeading'));
  // A row of filters may stand under the names.
  const headings = headingRows.findLast((cells) => cells.some(({ text }) => text)) ?? [];
  const data = rows.filter((row) => cellsOf(row).some(({ area }) => area === 'cell') && !isFooter(row));
  // A single cell across the table says that it is empty.
  return { node, headings, rows: data.filter((row) => headings.length < 2 || cellsOf(row).length > 1) };
}

const isFooter = (row: Node): boolean => row.parent?.tag === 'tfoot' || cellsOf(row).every(({ tag }) => tag === 'th');

export const tablesOf = once((view: View): Table[] => {
  const tables: Table[] = [];
  for (const table of view.nodes.filter(({ area }) => area === 'table').map((node) => tableAt(view, node))) {
    const before = tables.at(-1);
    const joint =
      before?.rows.length === 0 && table.headings.length === 0 ? commonAncestor(before.node, table.node) : undefined;
    if (before && joint) tables.splice(-1, 1, { node: joint, headings: before.headings, rows: table.rows });
    else tables.push(table);
  }
  // A fixed column is a second copy of cells that the table has already.
  const isCopy = (table: Table): boolean =>
    tables.some(
      (other) =>
        other.headings.length > table.headings.length &&
        table.headings.length > 0 &&
        overlaps(other.node, table.node) &&
        !closestArea(table.node, 'cell', 'dialog', 'popup'),
    );
  return tables.filter((table) => !isCopy(table));
});

const overlaps = ({ box: a }: Node, { box: b }: Node): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const tableOf = (view: View, node: Node): Table | undefined =>
  tablesOf(view).findLast((table) => contains(table.node, node));

const isUnder = (heading: Node, node: Node): boolean =>
  centre(node.box).x >= heading.box.x && centre(node.box).x < heading.box.x + heading.box.width;

export function columnHeadingOf(view: View, node: Node): Node | undefined {
  const cell = closestArea(node, 'cell');
  return cell && tableOf(view, cell)?.headings.find((heading) => isUnder(heading, cell));
}

const structureOf = (node: Node): string => `${node.shape}>${visibleChildren(node)[0]?.shape ?? ''}`;

/** The children that repeat: the items of a list, whatever tags the site made it of. */
export const itemsOf = once((node: Node): Node[] => {
  const children = visibleChildren(node).filter(({ tag }) => tag !== '#text');
  if (node.area === 'list') return children;
  if (node.area === 'row') return [];
  const kinds = new Map<string, Node[]>();
  for (const child of children) {
    const kind = kinds.get(structureOf(child)) ?? [];
    kinds.set(structureOf(child), kind);
    kind.push(child);
  }
  const [commonest = []] = [...kinds.values()].sort((a, b) => b.length - a.length);
  return commonest.length > 1 && commonest.length >= children.length / 2 ? commonest : [];
});

const placesOf = once((node: Node): Map<Node, number> => new Map(itemsOf(node).map((item, at) => [item, at])));

/** Where a node stands among the items of its parent, if it is one. */
export const placeAmongItems = (node: Node): number | undefined => node.parent && placesOf(node.parent).get(node);

/** A row, a list item, or one of several cards. */
export const isUnit = (node: Node): boolean =>
  node.area === 'row' || node.tag === 'li' || (node.children.length > 1 && placeAmongItems(node) !== undefined);

/** The same part of every item of a list, such as each card's price. */
export function partsLike(view: View, part: Node): Node[] {
  const item = closest(part, (node) => node !== part && isUnit(node) && placeAmongItems(node) !== undefined);
  const alike = (within: Node): Node[] =>
    subtree(view, within).filter(({ shape, text }) => shape === part.shape && text);
  const place = item ? alike(item).indexOf(part) : -1;
  return item?.parent ? itemsOf(item.parent).flatMap((other) => alike(other)[place] ?? []) : [];
}

export const unitOf = (node: Node): Node | undefined => closestArea(node, 'row') ?? closest(node, isUnit);

const headingsOf = once((view: View): Node[] => view.nodes.filter(({ area, hidden }) => area === 'heading' && !hidden));

/** The first node in reading order that a heading no longer rules. */
function nextPeer(view: View, heading: Node): Node | undefined {
  const outranks = (other: Node): boolean =>
    /^h\d$/.test(heading.tag) ? /^h\d$/.test(other.tag) && other.tag <= heading.tag : other.shape === heading.shape;
  return headingsOf(view).find((other) => other.index >= heading.end && outranks(other));
}

/** The card or section that a heading is the title of, or the heading itself where nothing wraps the two. */
function sectionOf(view: View, heading: Node): Node {
  const peer = nextPeer(view, heading);
  const earlier = headingsOf(view).findLast((other) => other.end <= heading.index);
  let section = heading;
  for (let outer = heading.parent; outer; outer = outer.parent) {
    if ((peer && contains(outer, peer)) || (earlier && contains(outer, earlier))) break;
    section = outer;
    const hasBody = outer.box.height > heading.box.height * 2.5;
    if (outer.area === 'dialog' || outer.tag === 'fieldset' || (hasBody && isUnit(outer))) break;
  }
  return section;
}

/** Everything that a heading rules, as the topmost nodes of it. */
export function ruledBy(view: View, heading: Node): Node[] {
  const section = sectionOf(view, heading);
  if (section.box.height > heading.box.height * 2.5 || section.tag === 'fieldset') return [section];
  const until = nextPeer(view, heading)?.index ?? Infinity;
  return [
    section,
    ...visibleChildren(section.parent).filter(({ index, end }) => index > section.index && end <= until),
  ];
}

export const headingAround = (view: View, node: Node): Node | undefined =>
  headingsOf(view)
    .filter(({ index }) => index < node.end)
    .slice(-6)
    .findLast(
      (heading) =>
        heading !== node && fullText(heading) !== '' && ruledBy(view, heading).some((part) => contains(part, node)),
    );
