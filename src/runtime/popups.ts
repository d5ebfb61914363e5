import type { Locator, Page } from 'playwright-core';
import { isShown } from './read';
import { until } from './timing';

const awaitedPopups = new WeakMap<Page, Set<Locator>>();

/** Notes the button of a popup that has not come yet, for `pastPopups`. */
export function expectPopup(button: Locator): void {
  awaitedPopups.set(button.page(), (awaitedPopups.get(button.page()) ?? new Set<Locator>()).add(button));
}

/** Does something to an element, after closing an expected popup that has come late and is in its way. */
export async function pastPopups<Result>(element: Locator, action: () => Promise<Result>): Promise<Result> {
  await closePopupOver(element);
  try {
    return await action();
  } catch (error) {
    // The popup may have come just now. Only an action that is known not to have landed is tried again.
    const { message } = error as Error;
    const wasHeldBack = /intercepts pointer events|waiting for \S*(getBy|locator).*\s*$/.test(message);
    if (!wasHeldBack || message.includes('action done') || !(await closePopupOver(element))) throw error;
    return action();
  }
}

/** Each popup is closed once at most. A dialog that holds the element is the test's own, whatever its buttons say. */
export async function closePopupOver(element: Locator): Promise<boolean> {
  const buttons = awaitedPopups.get(element.page()) ?? new Set<Locator>();
  for (const button of buttons) {
    if (!(await isShown(button))) continue;
    // A popup may hide the rest of the page from locators that go by role.
    const isThere = await until(async () => (await element.count()) > 0, 3000);
    const layer = await button.evaluateHandle(findLayer);
    if (!layer.asElement() || (isThere && !(await element.evaluateAll(isCovered)))) continue;
    const holdsIt = element.evaluateAll((all, popup) => all.some((one) => popup?.contains(one)), layer);
    // Elements of two frames cannot be compared, and neither holds the other.
    if (await holdsIt.catch(() => false)) continue;
    buttons.delete(button);
    await button.click();
    await until(async () => !(await isShown(button)), 2000);
    return true;
  }
  return false;
}

/** Runs in the page. The box around a button that floats over the page. */
function findLayer(button: Element): Element | undefined {
  let layer: Element | undefined = window.parent === window ? undefined : document.body;
  for (let box: Element | null = button; box; box = box.parentElement ?? (box.getRootNode() as ShadowRoot).host) {
    if (box.matches('dialog, [role$=dialog]')) return box;
    const { position } = getComputedStyle(box);
    if (position === 'fixed') return box;
    if (position === 'absolute') layer = box;
  }
  return layer;
}

/** Runs in the page. */
function isCovered([element]: Element[]): boolean {
  if (!element) return false;
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return !element.contains((element.getRootNode() as Document).elementFromPoint(x + width / 2, y + height / 2));
}
