import { takesRoom } from '../../runtime/dom/visibility';
import { composedContains, composedParent, deepElementAt, lineage, referredTo } from '../dom/tree';

const TALLEST_WIDGET_PX = 90;

/**
 * What takes the click that a person aims at the element. That is the element itself, unless it is drawn under a
 * part of its own widget, as the input of a dropdown is, or under its copy in a table's fixed column.
 */
export function surfaceOf(element: Element): Element {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  const hit = deepElementAt(x + width / 2, y + height / 2);
  if (!hit || composedContains(element, hit)) return element;
  const above = [...lineage(hit)];
  const copy = above.slice(0, 4).find((other) => other.outerHTML === element.outerHTML);
  if (copy) return copy;
  const shared = above.find((other) => composedContains(other, element));
  // Slotted text is reported as its host, and a click on the element inside still lands.
  if (!shared || shared.shadowRoot) return element;
  return shared.getBoundingClientRect().height <= Math.max(TALLEST_WIDGET_PX, height) ? shared : element;
}

/** The element that may bring a hidden one out when the mouse is over it. */
export function openerOf(hidden: Element): Element | undefined {
  for (const ancestor of lineage(hidden)) {
    if (takesRoom(ancestor) && ancestor !== hidden) {
      const isPageWide =
        ancestor.getBoundingClientRect().height > 400 || composedParent(ancestor) === document.documentElement;
      if (isPageWide) return undefined;
      const trigger = ancestor.querySelector(':scope > a, :scope > button, :scope > label');
      return trigger && takesRoom(trigger) ? trigger : ancestor;
    }
    const controllers = ancestor.id ? document.querySelectorAll(`[aria-controls="${CSS.escape(ancestor.id)}"]`) : [];
    const opener = [...controllers, ...referredTo(ancestor, 'aria-labelledby')].find(takesRoom);
    if (opener) return opener;
  }
  return undefined;
}
