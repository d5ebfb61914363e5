// The checks that are offered for the lists and tables that an action brought or changed.
import type { Condition } from '../../shared/condition';
import { shows } from '../reader/facts';
import { firstLine, fullText, squashed, subtree, type Node } from '../view/view';
import { isLasting, type Change } from './change';
import { spot } from './claim';
import { collectionsIn, itemsOfCollection, keysOf, tableSpot, type Collection } from './collections';

const has = (item: Node, text: string): boolean => squashed(fullText(item)).includes(squashed(text));
const gistOf = ({ node, headings }: Collection): string => `${node.shape} ${headings.map(({ text }) => text).join()}`;

const each = (list: Collection, which: 'every' | 'some', text: string): Condition => ({
  is: 'eachText',
  source: { of: 'list', target: itemsOfCollection(list) },
  which,
  text,
  match: 'contains',
});

const counting = (list: Collection, compare: 'exactly' | 'atLeast', count: number): Condition => ({
  is: 'count',
  target: itemsOfCollection(list),
  compare,
  count,
});

/** The cells of a row that are data and will be the same next time. */
function rowCheck(change: Change, list: Collection, item: Node): Condition[] {
  const { view } = change;
  const cells = keysOf(view, list).flatMap(({ names: [column = ''], parts }) => {
    const cell = list.headings.length > 0 ? parts.find(({ parent }) => parent === item) : undefined;
    const isData = cell && !subtree(view, cell).some(({ control }) => control && control !== 'link');
    const text = isData ? fullText(cell).replaceAll('\n', ' ') : '';
    return isLasting(text, change) ? { column, text } : [];
  });
  return cells.length > 0 ? [{ is: 'row', target: tableSpot(list), cells }] : [];
}

function checksOf(change: Change, list: Collection, old: Collection | undefined): Condition[] {
  const { given } = change;
  const { items, node, title, headings } = list;
  const oldTexts = old?.items.map(fullText) ?? [];
  if (old && oldTexts.join() === items.map(fullText).join()) return [];
  if (items.length === 0) return old ? [counting(list, 'exactly', 0)] : [];
  const [latest = ''] = given;
  const isLost =
    latest !== '' && old?.items.some((item) => has(item, latest)) && !items.some((item) => has(item, latest));
  if (latest !== '' && items.length < oldTexts.length && items.every((item) => has(item, latest)))
    return [each(list, 'every', latest)];

  // A catalogue holds what was picked from it whatever happens, so new cards echo nothing.
  const echoes = items
    .map((item) => ({ item, at: given.findIndex((text) => has(item, text)) }))
    .filter(
      ({ item, at }) =>
        at >= 0 &&
        (isLost === true || !oldTexts.includes(fullText(item))) &&
        (old !== undefined || headings.length > 0),
    )
    .sort((a, b) => a.at - b.at);
  const echoed = echoes
    .slice(0, 2)
    .flatMap(({ item, at }) => rowCheck(change, list, item)[0] ?? each(list, 'some', given[at] ?? ''));
  const lost: Condition[] = isLost
    ? [{ is: 'shown', text: latest, not: true, target: spot({ node: node.index }, 'read', title) }]
    : [];
  if (echoes.length === items.length) return [...lost, ...echoed, counting(list, 'exactly', items.length)];
  // What is done to one row must leave the others alone.
  const untouched =
    old && (isLost === true || items.length === oldTexts.length)
      ? items.find((item) => oldTexts.includes(fullText(item)))
      : undefined;
  if (lost.length + echoed.length > 0)
    return [...lost, ...echoed, ...(untouched ? rowCheck(change, list, untouched) : [])];
  const currency = /\p{Sc}/u.exec(items.map(fullText).join())?.[0];
  return [
    currency && items.every((item) => has(item, currency))
      ? each(list, 'every', currency)
      : counting(list, 'atLeast', 1),
  ];
}

export function lists(change: Change): Condition[] {
  const { view, before, given, isElsewhere } = change;
  const [now, earlier] = [collectionsIn(view), before && !isElsewhere ? collectionsIn(before) : []];
  // A list that is gone has no locator, so one of its items is checked to be gone.
  const gone = earlier
    .filter((old) => !now.some((list) => gistOf(list) === gistOf(old)))
    .flatMap(({ items }) => [
      given.find((text) => items.some((item) => has(item, text))),
      items[0] && firstLine(fullText(items[0])),
    ])
    .find((text) => text && isLasting(text, change) && !shows(view, text));
  const inFront = now.filter(({ node }) => !node.behind).slice(0, 2);
  return [
    ...inFront.flatMap((list) =>
      checksOf(
        change,
        list,
        earlier.find((old) => gistOf(old) === gistOf(list)),
      ),
    ),
    ...(gone ? [{ is: 'shown', text: gone, not: true } as const] : []),
  ];
}
