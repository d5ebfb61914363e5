// Two texts that a statement says something of together, and the check that holds them together.
import type { Condition } from '../../shared/condition';
import type { ObservedPage } from '../finder/resolution';
import { locateNode } from '../finder/targets';
import { shows } from '../reader/facts';
import { columnHeadingOf, ruledBy, tableOf, unitOf } from '../view/structure';
import { closestArea, contains, firstLine, fullText, sizeOf, squashed, type Node, type View } from '../view/view';

/** In nodes. The parts of a whole page may repeat too. */
const LARGEST_ITEM = 60;

/** The smallest parts of the page that show the text. */
export const placesOf = (view: View, text: string): Node[] =>
  view.nodes.filter(
    (node) =>
      !node.hidden &&
      shows(view, text, node) &&
      !node.children.some((child) => !child.hidden && shows(view, text, child)),
  );

const isCalled = (node: Node | undefined, name: string): node is Node =>
  node !== undefined && squashed(fullText(node)).startsWith(squashed(name));

export const headingCalled = (view: View, name: string): Node | undefined =>
  placesOf(view, name)
    .flatMap((node) => closestArea(node, 'heading') ?? [])
    .filter((heading) => !closestArea(heading, 'nav', 'sidebar', 'footer'))
    .sort((a, b) => fullText(a).length - fullText(b).length)[0];

/** The label and its value, as they follow each other in the page. */
export const sideBySide = (view: View, label: string, value: string): string | undefined =>
  [' ', ': '].map((gap) => label + gap + value).find((text) => shows(view, text));

async function underColumn(observed: ObservedPage, text: string, column: string): Promise<Condition | undefined> {
  const { view } = observed;
  const heading = placesOf(view, text)
    .map((node) => columnHeadingOf(view, node))
    .find((one) => isCalled(one, column));
  const table = heading && tableOf(view, heading);
  if (!heading || !table) return undefined;
  const target = await locateNode(observed, { node: table.node }, 'read');
  return {
    is: 'eachText',
    which: 'some',
    match: 'contains',
    text,
    source: { of: 'column', target, column: firstLine(heading.text) },
  };
}

async function underHeading(observed: ObservedPage, text: string, title: string): Promise<Condition | undefined> {
  const { view } = observed;
  const heading = headingCalled(view, title);
  const node =
    heading && ruledBy(view, heading).find((part) => placesOf(view, text).some((place) => contains(part, place)));
  return (
    node && {
      is: 'shown',
      text,
      target: await locateNode(observed, { node, anchors: contains(node, heading) ? [title] : [] }, 'read', title),
    }
  );
}

async function inSameItem(observed: ObservedPage, text: string, item: string): Promise<Condition | undefined> {
  const { view } = observed;
  const units = placesOf(view, item).flatMap((place) =>
    closestArea(place, 'columnHeading') ? [] : (unitOf(place) ?? []),
  );
  const node = units.find(
    (unit) => shows(view, text, unit) && sizeOf(unit) <= LARGEST_ITEM && !closestArea(unit, 'notice'),
  );
  return node && { is: 'shown', text, target: await locateNode(observed, { node, anchors: [item] }, 'read', item) };
}

/** Nothing when the page does not have them in one row, column or section, or has several that cannot be told apart. */
export async function related(observed: ObservedPage, first: string, second: string): Promise<Condition | undefined> {
  for (const [relation, text, other] of [
    [underColumn, first, second],
    [underColumn, second, first],
    [inSameItem, second, first],
    [underHeading, second, first],
    [underHeading, first, second],
  ] as const) {
    const condition = await relation(observed, text, other).catch(() => undefined);
    if (condition) return condition;
  }
  return undefined;
}

/** "Carol's Team is Sales" names a column only to say what the value is. */
export const isColumnOver = (view: View, name: string, value: string): boolean =>
  placesOf(view, value).some((node) => isCalled(columnHeadingOf(view, node), name));
