import { isCell as isTableCell } from '../../runtime/dom/tables';
import { takesRoom } from '../../runtime/dom/visibility';
import { ancestorsOf, isInside, parentOf, roleOf } from './engine';
import { stableClasses } from './markup';
import { normalized } from './wording';

const ROW_ROLES = ['row', 'listitem', 'option', 'treeitem', 'article'];
const NEIGHBOURS_COMPARED = 3;

/** A component that is named like a cell counts too. */
export const isCell = (element: Element): boolean =>
  isTableCell(element) || (element.localName.endsWith('cell') && !roleOf(element));

export const isRow = (element: Element): boolean =>
  element.matches('tr, li') || ROW_ROLES.includes(roleOf(element) ?? '');

const kindOf = (element: Element): string => `${element.localName}.${stableClasses(element)[0] ?? ''}`;

/** Whether the element is one of a run, as a row, a card or a form item is. */
export function isRepeated(element: Element): boolean {
  if (isRow(element)) return true;
  if (isCell(element)) return false;
  const kind = kindOf(element);
  const isAlike = (other: Element): boolean =>
    kindOf(other) === kind && (!kind.endsWith('.') || other.childElementCount === element.childElementCount);
  return (['previousElementSibling', 'nextElementSibling'] as const).some((side) => {
    for (let other = element[side], count = 0; other && count < NEIGHBOURS_COMPARED; other = other[side], count++) {
      if (isAlike(other)) return true;
    }
    return false;
  });
}

export function commonAncestor([first, ...others]: Element[]): Element | undefined {
  return first && ancestorsOf(first).find((ancestor) => others.every((other) => isInside(other, ancestor)));
}

const childrenOf = (element: Element): Element[] => [...element.children, ...(element.shadowRoot?.children ?? [])];

/** What stands in each of `item`'s siblings where `element` stands in `item`. */
function counterparts(element: Element, item: Element): Element[] {
  const line = [element, ...ancestorsOf(element)];
  const path = line.slice(0, line.indexOf(item) + 1).reverse();
  const column = (cell: Element): number => [...(cell.parentElement?.children ?? [])].indexOf(cell);
  let found = [parentOf(item) ?? item];
  for (const model of path) {
    const kind = kindOf(model);
    found = found.flatMap((parent) => {
      const alike = childrenOf(parent).filter((child) => child.localName === model.localName && kindOf(child) === kind);
      if (model === item || alike.length < 2) return alike;
      const place = childrenOf(parentOf(model) ?? model)
        .filter((child) => kindOf(child) === kind)
        .indexOf(model);
      return isCell(model) ? alike.filter((cell) => column(cell) === column(model)) : alike.slice(place, place + 1);
    });
  }
  return found.filter((peer) => peer === element || takesRoom(peer));
}

/** The elements among which a tester counted to call this one "the second": the same control in each row or card. */
export function peersOf(element: Element): Element[] {
  const line = [element, ...ancestorsOf(element)];
  const row = line.find(isRow);
  if (row) return counterparts(element, row);
  const runs = line
    .filter(isRepeated)
    .map((item) => counterparts(element, item))
    .filter((peers) => peers.length > 1);
  const text = normalized(element.textContent);
  return runs.find((peers) => peers.every((peer) => normalized(peer.textContent) === text)) ?? runs[0] ?? [element];
}
