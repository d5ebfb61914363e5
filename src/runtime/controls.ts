import type { Locator, Page } from 'playwright-core';
import { isShown } from './read';
import { until } from './timing';

/** Chooses from a dropdown that the site draws itself. `search` narrows the list first, and `reveal` scrolls it. */
export async function pick(
  dropdown: Locator,
  option: Locator,
  search?: string,
  reveal?: () => Promise<void>,
): Promise<void> {
  const open = async (): Promise<void> => {
    // A field is often overlaid by the text of its current value, and a person clicks on whichever is on top.
    const isOverlaid = await dropdown.evaluate((element) => {
      element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      const { x, y, width, height } = element.getBoundingClientRect();
      const top = (element.getRootNode() as Document).elementFromPoint(x + width / 2, y + height / 2);
      let box: Element | null = element;
      while (box && !box.contains(top)) box = box.parentElement;
      return box !== null && box !== element && box.getBoundingClientRect().height < 80;
    });
    await dropdown.click({ force: isOverlaid });
    if (search === undefined) return;
    const box = dropdown.page().locator('input:focus:not([readonly])');
    if (await until(() => isShown(box), 500)) await box.clear();
    await dropdown.page().keyboard.type(search);
  };

  if (!(await isShown(option))) {
    await dropdown.waitFor();
    await open();
    await reveal?.();
    // If the list was open already, that click closed it.
    const isClosed = (): Promise<boolean> =>
      dropdown.evaluateAll(
        (all) => !all.some((one) => one.matches('[aria-expanded=true], :has([aria-expanded=true])')),
      );
    if (!(await until(() => isShown(option), 2000)) && (await isClosed()) && (await isShown(dropdown))) {
      await open();
      await reveal?.();
    }
  }
  await option.click();
}

/** Leaves a field as a press on the empty form around it would, which also closes its calendar. */
export async function leave(field: Locator): Promise<void> {
  await field.evaluate((element: HTMLElement) => {
    element.blur();
    let form = element;
    while (form.parentElement && form.clientHeight < 150) form = form.parentElement;
    for (const type of ['pointerdown', 'mousedown', 'mouseup']) {
      form.dispatchEvent(new MouseEvent(type, { bubbles: true, composed: true }));
    }
  });
}

/** Scrolls the page, or its largest scrolling part when the page itself is fixed. */
export async function scroll(page: Page, direction: 'up' | 'down' | 'top' | 'bottom'): Promise<void> {
  await page.evaluate((where) => {
    const root = document.scrollingElement ?? document.documentElement;
    const overflows = (element: Element): boolean => element.scrollHeight > element.clientHeight + 1;
    const panes = overflows(root)
      ? []
      : [...document.querySelectorAll('*')].filter(
          (one) => overflows(one) && /auto|scroll/.test(getComputedStyle(one).overflowY),
        );
    const [pane = root] = panes.sort((a, b) => b.clientWidth * b.clientHeight - a.clientWidth * a.clientHeight);
    const distance = where === 'up' || where === 'down' ? pane.clientHeight * 0.8 : pane.scrollHeight;
    pane.scrollBy({ top: where === 'up' || where === 'top' ? -distance : distance, behavior: 'instant' });
  }, direction);
}

/** Whether something that is only sometimes there turns up within a moment. */
export function appears(element: Locator, timeout = 1000): Promise<boolean> {
  return until(() => isShown(element).catch(() => false), timeout);
}
