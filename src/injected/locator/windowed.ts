// In a list that draws only the rows in view, a row's rivals may not be drawn, as "Anna" is not while "Ann" is located.
import { windowedLists } from '../../runtime/dom/windowed';
import { ancestorsOf, type Query } from './engine';
import type { PlainLink } from './part';
import { includes, normalized } from './wording';

export const isInWindowedList = (element: Element): boolean =>
  windowedLists().some(({ holder }) => holder !== element && holder.contains(element));

/** The whole of the nearest text that the tester has named a part of. */
export function wholeText(element: Element, anchor: string): string {
  const says = (one: Element): boolean => includes(normalized(one.textContent), anchor);
  const row = [element, ...ancestorsOf(element)].find(says);
  const leaf = row && [row, ...row.querySelectorAll('*')].find((one) => !one.firstElementChild && says(one));
  return leaf ? normalized(leaf.textContent) : anchor;
}

/** The same locator, with each text matched whole if it can be. */
export function strictest(query: Query, element: Element, links: PlainLink[]): PlainLink[] {
  return links.reduce((chain, link, index) => {
    if (link.text === undefined && link.name === undefined) return chain;
    const stricter = chain.with(index, { ...link, exact: true } as PlainLink);
    const [match, another] = query(stricter);
    return match === element && !another ? stricter : chain;
  }, links);
}
