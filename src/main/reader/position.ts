// Things that are told by where they are: the third row, the last Delete, the arrow on the right.
import { patternsOf } from '../../languages/words';
import { isOpenList } from '../view/kinds';
import { columnHeadingOf, isUnit, itemsOf, placeAmongItems, tableOf } from '../view/structure';
import { centre, closest, fullText, once, sizeOf, subtree, type Node, type View } from '../view/view';

export const isAt = (ordinal: number, place: number, count: number): boolean =>
  place >= 0 && place === (ordinal < 0 ? count + ordinal : ordinal);

const rowPlaces = once((rows: Node[]) => new Map(rows.map((row, at) => [row, at])));

const { beforeQuestionNumber, afterQuestionNumber } = patternsOf('labels');
/** "3. How often…", as a questionnaire numbers its questions. */
const NUMBERED = new RegExp(
  String.raw`^\W{0,2}${beforeQuestionNumber}?(\d+)\s?(?:[.、):：]|${afterQuestionNumber})(?!\d)`,
);
const LARGEST_QUESTION = 60;

const ancestorsOf = ({ parent }: Node): Node[] =>
  parent && sizeOf(parent) < LARGEST_QUESTION ? [parent, ...ancestorsOf(parent)] : [];

/** What around the node is at that position among its like. */
export function countedAs(
  view: View,
  node: Node,
  ordinal: number,
): ('row' | 'item' | 'outerItem' | 'column' | 'numbered' | 'option')[] {
  const ways: ReturnType<typeof countedAs> = [];
  const numberOf = (text: string): number => Number(NUMBERED.exec(text)?.[1]);
  const texts = [...(node.names ?? []).map(({ text }) => text), ...ancestorsOf(node).map(fullText)];
  if (texts.map(numberOf).find(Boolean) === ordinal + 1) ways.push('numbered');
  const list = node.control && closest(node.parent, isOpenList);
  const options = list ? subtree(view, list).filter((one) => one.control === node.control && one.text !== '') : [];
  if (isAt(ordinal, options.indexOf(node), options.length)) ways.push('option');
  let hasPassedItem = false;
  for (let outer: Node | undefined = node; outer?.parent; outer = outer.parent) {
    if (outer.area === 'row') {
      const { rows = [], headings = [] } = tableOf(view, outer) ?? {};
      const heading = columnHeadingOf(view, node) ?? headings.find((own) => own === node);
      if (isAt(ordinal, rowPlaces(rows).get(outer) ?? -1, rows.length)) ways.push('row');
      if (heading && isAt(ordinal, headings.indexOf(heading), headings.length)) ways.push('column');
      break;
    }
    const place = isUnit(outer) && outer.area !== 'cell' ? placeAmongItems(outer) : undefined;
    if (place === undefined) continue;
    if (isAt(ordinal, place, itemsOf(outer.parent).length)) ways.push(hasPassedItem ? 'outerItem' : 'item');
    hasPassedItem = true;
  }
  return ways;
}

const SLACK_PX = 8;

/** How far a node is towards a side. */
function towards(side: string, { box }: Node): number {
  const { x, y } = centre(box);
  return { top: -y, bottom: y, left: -x, right: x }[side] ?? 0;
}

/** Where a node lies as seen from another. */
export function bearing({ box: own }: Node, { box: other }: Node): string {
  if (own.y >= other.y + other.height - SLACK_PX) return 'below';
  if (other.y >= own.y + own.height - SLACK_PX) return 'above';
  return own.x >= other.x + other.width - SLACK_PX
    ? 'right'
    : other.x >= own.x + own.width - SLACK_PX
      ? 'left'
      : 'over';
}

export function standingTo(view: View, side: string, node: Node, twins: Node[]): string {
  const reach = twins.map((twin) => towards(side, twin));
  const [most, least, own] = [Math.max(...reach), Math.min(...reach), towards(side, node)];
  const { width, height } = view.viewport;
  const middle = towards(side, { ...node, box: { x: 0, y: 0, width, height } });
  const among = most - least < SLACK_PX ? 'alone' : own > most - SLACK_PX ? 'farthest' : 'short';
  return `${among} ${own > middle + height / 4 ? 'there' : own > middle ? 'nearly' : 'opposite'}`;
}
