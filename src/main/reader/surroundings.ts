// How a thing stands to the texts of the page that a sentence mentions: in their row, under their heading, beside them.
import { columnHeadingOf, isUnit, placeAmongItems, ruledBy, tableOf } from '../view/structure';
import { closestArea, gap, sizeOf, type Node, type View } from '../view/view';
import type { Marks, PageText } from './marks';

/** The closest first. `table` is another column's heading, and `page` is a title or a heading somewhere else. */
export const RELATIONS = [
  'inside',
  'row',
  'column',
  'near',
  'unit',
  'holder',
  'heading',
  'group',
  'table',
  'far',
  'page',
] as const;
export type Relation = (typeof RELATIONS)[number];

export interface Neighbour {
  text: PageText;
  relation: Relation;
  node?: Node;
  /** Smaller is closer: the size of what holds them both, and then the gap between them. */
  distance: number;
}

interface Placed {
  text: PageText;
  node: Node;
  /** The child of the holder that it is in. */
  branch?: Node;
  /** It is in a row or card of the holder, and so does not name the holder itself. */
  isInItem: boolean;
}

const SIZES = { part: 4, near: 12, group: 45, far: 150 };
const MOST_OF_ONE_TEXT = 3;
const FARTHEST_PX = 5000;

const isItem = (node: Node | undefined): boolean =>
  node !== undefined && (node.area === 'row' || (sizeOf(node) > 2 && placeAmongItems(node) !== undefined));

function relationWithin(holder: Node): Relation {
  const size = sizeOf(holder);
  if (holder.area === 'row') return 'row';
  return size <= SIZES.near ? 'near' : isUnit(holder) ? 'unit' : size <= SIZES.group ? 'group' : 'far';
}

function push<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Gives the function that lists the mentioned texts around a node. With no node, it lists those of the whole page. */
export function surroundingsIn(view: View, marks: Marks): (node?: Node) => Neighbour[] {
  const within = new Map<Node, Placed[]>();
  const over = new Map<Node, Neighbour[]>();
  const columns = new Map<Node, PageText[]>();
  const ofPage: Neighbour[] = [];

  for (const text of marks.keys()) {
    let isOfPage = text.text === view.title;
    for (const { thing, label } of text.uses) {
      const { node } = thing;
      if (node.hidden === true || /^(?:column|caption|purpose)$/.test(label.via)) continue;
      if (node.children.length > 0) push(over, node, { text, relation: 'holder', distance: sizeOf(node) });
      if (label.via === 'hint') continue;
      const [heading, column] = [closestArea(node, 'heading'), closestArea(node, 'columnHeading')];
      isOfPage ||= heading !== undefined || node.current === true;
      for (const part of heading ? ruledBy(view, heading) : [])
        push(over, part, { text, relation: 'heading', distance: sizeOf(part) });
      const table = column && tableOf(view, column)?.node;
      if (column) push(columns, column, text);
      if (table) push(over, table, { text, relation: 'table', distance: sizeOf(table) });
      for (
        let branch = node, isInItem = false, holder = node.parent;
        holder && (sizeOf(holder) <= SIZES.far || holder.area === 'row');
        holder = holder.parent
      ) {
        isInItem ||= isItem(branch) && sizeOf(branch) > SIZES.part;
        if (within.get(holder)?.at(-MOST_OF_ONE_TEXT)?.text !== text)
          push(within, holder, { text, node, branch, isInItem });
        branch = holder;
      }
    }
    if (isOfPage) ofPage.push({ text, relation: 'page', distance: FARTHEST_PX });
  }

  const known = new Map<Node, Neighbour[]>();
  const around = (node: Node): Neighbour[] => {
    const column = columns.size > 0 ? columnHeadingOf(view, node) : undefined;
    const found = ((column && columns.get(column)) ?? []).map((text): Neighbour => ({
      text,
      relation: 'column',
      distance: 0,
    }));
    for (
      let holder: Node | undefined = node, branch: Node | undefined;
      holder;
      branch = holder, holder = holder.parent
    ) {
      for (const other of within.get(holder) ?? []) {
        // What another row or card says is no place of this one.
        if (branch ? other.branch === branch || (isItem(branch) && isItem(other.branch)) : other.isInItem) continue;
        if (Boolean(other.node.behind) !== Boolean(node.behind)) continue;
        const distance = sizeOf(holder) + Math.min(gap(node, other.node), FARTHEST_PX) / FARTHEST_PX;
        found.push({
          text: other.text,
          node: other.node,
          relation: branch ? relationWithin(holder) : 'inside',
          distance,
        });
      }
      for (const neighbour of over.get(holder) ?? [])
        if (holder !== node || neighbour.relation !== 'holder') found.push(neighbour);
    }
    return [...found, ...ofPage];
  };
  return (node) => {
    if (!node) return ofPage;
    const neighbours = known.get(node) ?? around(node);
    known.set(node, neighbours);
    return neighbours;
  };
}
