import { takesRoom } from '../../runtime/dom/visibility';
import { ancestorsOf, type Query } from './engine';
import type { LocateOptions, Part } from './part';
import { Search, type FoundLocator } from './search';
import { normalized } from './wording';

const MOST_LEVELS = 5;
const SHORTEST_MONTH = 28;
const MOST_ELEMENTS = 400;
/** A calendar of six weeks also shows the next month up to this day, and the last month from that one. */
const SHOWN_TWICE = { until: 14, from: 23 };

const dayOf = (element: Element): number => Number(/^\d\d?$/.exec(normalized(element.textContent))?.[0]);

function isMonth(box: Element): boolean {
  const inner = box.querySelectorAll('*');
  const days = new Set(inner.length > MOST_ELEMENTS ? [] : Array.from(inner, dayOf));
  return Array.from({ length: SHORTEST_MONTH }, (_, index) => index + 1).every((day) => days.has(day));
}

/** A day in a calendar. Its week and column differ in another month, and so may the days of other months around it. */
export function searchDay(
  query: Query,
  element: Element,
  leaves: Part[],
  options: LocateOptions,
): FoundLocator | undefined {
  const day = dayOf(element);
  const month = day >= 1 && day <= 31 ? ancestorsOf(element).slice(0, MOST_LEVELS).find(isMonth) : undefined;
  if (!month) return undefined;
  const depth = ancestorsOf(element).length;
  const isTwin = (other: Element): boolean =>
    dayOf(other) === day && ancestorsOf(other).length === depth && takesRoom(other);
  const subjects = [...month.querySelectorAll(element.localName)].filter(isTwin);
  const byNumber = leaves.filter(({ links: [link] }) => Number(link?.name ?? link?.text) === day);
  const found = new Search({ query, subjects, data: [...month.children], options, isList: true }).run(byNumber);
  if (!found || (subjects.length === 1 && day > SHOWN_TWICE.until && day < SHOWN_TWICE.from)) return found;
  const isFirst = subjects.length === 1 ? day <= SHOWN_TWICE.until : subjects[0] === element;
  return { ...found, links: [...found.links, { by: 'nth', index: isFirst ? 0 : -1 }] };
}
