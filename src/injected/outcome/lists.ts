import { gridOf } from '../../runtime/dom/tables';
import { isRendered, takesRoom } from '../../runtime/dom/visibility';
import type { Outcome } from '../../shared/outcome';
import { renderedText, tidy } from '../dom/text';
import { lineage } from '../dom/tree';

const TABLES = 'table, [role=grid], [role=table], [role=treegrid]';
const LISTS = 'ul, ol, [role=list], [role=feed]';
const NAMED_LIKE_RESULTS = ['result', 'list', 'cards', 'items', 'products'].map(
  (word) => `div[class*=${word}], div[id*=${word}]`,
);
export const LIST_CANDIDATES = [TABLES, LISTS, ...NAMED_LIKE_RESULTS].join(', ');

const NAVIGATION =
  'nav, header, footer, [role=navigation], [role=menu], [role=menubar], [role=tablist], [role=listbox], [class*=pagi], [class*=breadcrumb], [class*=menu], [class*=picker], [class*=calendar]';
const EMPTY_STATE = /empty|no-?(data|results?)|placeholder/i;

const words = (element: Element | null | undefined): string => (element ? tidy(renderedText(element, 80)) : '');

const counts = (row: Element): boolean => takesRoom(row) && !EMPTY_STATE.test(row.getAttribute('class') ?? '');

/** Nothing when it is only named like a list. */
function countRows(list: Element): number | undefined {
  if (list.matches(TABLES)) return gridOf(list, counts).rows.length;
  const children = [...list.children].filter((child) => !child.matches('script, template, style'));
  const kinds = new Set(children.map((child) => `${child.tagName}.${child.classList[0] ?? ''}`));
  const isList = list.matches(LISTS) || (kinds.size <= 1 && !list.querySelector(`${TABLES}, ${LISTS}`));
  return isList ? children.filter(counts).length : undefined;
}

/** A replay finds a list by the name that its record holds, so the same markup must always get the same name. */
function listName(list: Element): string {
  const columns = [...list.querySelectorAll('thead th, [role=columnheader]')].slice(0, 4).map(words).filter(Boolean);
  const own = list.getAttribute('aria-label') ?? (words(list.querySelector(':scope > caption')) || columns.join(', '));
  if (own) return own;
  const before = [...lineage(list)].slice(0, 3).map((element) => element.previousElementSibling);
  const heading = words(before.find((element) => element?.matches('h1, h2, h3, h4, h5, h6')));
  // A heading may quote the search or count the results, and a generated id has digits.
  return (/\d/.test(list.id) ? '' : list.id) || heading || (list.classList[0] ?? 'list');
}

/** The tables and lists of results among `candidates`, with their numbers of rows. */
export function countLists(candidates: Element[]): Outcome['lists'] {
  const lists = candidates.filter(
    (list) => isRendered(list) && !list.closest(NAVIGATION) && !list.parentElement?.closest('li, td'),
  );
  const sizes = new Map<string, number>();
  let headingsOnly: string | undefined;
  for (const list of lists) {
    const rows = countRows(list);
    if (rows === undefined) continue;
    // Tables with a sticky heading keep their rows in a second table.
    const hasHeadings = list.querySelector('thead') !== null;
    const name = list.matches('table') && !hasHeadings && headingsOnly !== undefined ? headingsOnly : listName(list);
    headingsOnly = hasHeadings && rows === 0 ? name : undefined;
    sizes.set(name, Math.max(sizes.get(name) ?? 0, rows));
  }
  return Array.from(sizes, ([name, rows]) => ({ name, rows }));
}
