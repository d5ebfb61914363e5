// Layers that float over the page. Libraries draw them at the end of the body, far from what opens them.
import type { Link } from '../../shared/target';
import { composedContains, lineage } from '../dom/tree';
import { withQuery } from '../locator/engine';
import { leavesOf } from '../locator/leaves';
import { traitsOf } from '../locator/traits';

const NEAR_PX = 40;
/** Less than a row, and more than a menu slides as it opens. */
const SHORTEST_MOVE_PX = 12;

export interface Corner {
  x: number;
  y: number;
}

const isOutOfFlow = (element: Element): boolean => /absolute|fixed/.test(getComputedStyle(element).position);

export const floats = (root: Element): boolean =>
  [root, root.firstElementChild, root.parentElement].some((layer) => layer !== null && isOutOfFlow(layer));

/** A wrapper of no height around one popup. Its own place says nothing of where the popup is. */
export function isMount(element: Element): boolean {
  const child = element.childElementCount === 1 ? element.firstElementChild : null;
  return child !== null && element.getBoundingClientRect().height === 0 && (isOutOfFlow(child) || isMount(child));
}

export function areAdjacent(a: Element, b: Element): boolean {
  const [one, other] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  return (
    Math.max(one.left - other.right, other.left - one.right, one.top - other.bottom, other.top - one.bottom) < NEAR_PX
  );
}

/** Where its top left corner is once it has grown to its full size. */
export function cornerOf(popup: Element): Corner {
  const { x, y, width, height } = popup.getBoundingClientRect();
  if (!(popup instanceof HTMLElement) || popup.offsetWidth * popup.offsetHeight === 0) return { x, y };
  const [originX = 0, originY = 0] = getComputedStyle(popup).transformOrigin.split(' ').map(parseFloat);
  return { x: x + originX * (width / popup.offsetWidth - 1), y: y + originY * (height / popup.offsetHeight - 1) };
}

export const areApart = (a: Corner, b: Corner): boolean => Math.hypot(a.x - b.x, a.y - b.y) > SHORTEST_MOVE_PX;

export const rowAround = (element: Element): Element | undefined =>
  [...lineage(element)].find((around) => around.matches('tr, [role=row]'));

/**
 * The chain to an item of whichever menu is open. Its twins in the menus that the pointer opened on its way may still
 * be fading, and a script meets none of them.
 */
export function chainInOpenPopup(item: Element, popup: Element, others: WeakSet<Element>): Link[] | undefined {
  const isInOther = (twin: Element): boolean =>
    !composedContains(popup, twin) && [...lineage(twin)].some((around) => others.has(around));
  return withQuery((query) => {
    for (const { links } of leavesOf(item, traitsOf(item), {})) {
      const [link, second] = links;
      if (second || !(link?.by === 'text' || (link?.by === 'role' && link.name !== undefined))) continue;
      const chain = link.by === 'role' ? links : [link, { by: 'visible' as const }];
      const [match, rival] = query(chain).filter((found) => !isInOther(found));
      if (match === item && !rival) return chain;
    }
    return undefined;
  });
}
