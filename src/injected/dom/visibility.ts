/** Sites shrink an element to a pixel or two to keep it for screen readers alone. */
export const SMALLEST_VISIBLE_PX = 3;

/** Whether the element takes up room where a person could see it. A transparent element counts: it can be clicked. */
export function isShown(element: Element): boolean {
  if (!element.checkVisibility({ visibilityProperty: true })) return false;
  const { width, height, right } = element.getBoundingClientRect();
  return Math.min(width, height) >= SMALLEST_VISIBLE_PX && right + scrollX > 0;
}
