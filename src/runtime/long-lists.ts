import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle, Locator, Page } from 'playwright-core';
import { windowedLists } from './dom/windowed';
import { withTools } from './in-page';
import { isShown } from './read';
import { TIMEOUT_MS, until } from './timing';
import { networkQuiet } from './traffic';

/** Brings out an element of a list that draws only the rows in view. If it is in none, the step after this says so. */
export async function scrollUntilDrawn(element: Locator, timeout = TIMEOUT_MS * 2): Promise<void> {
  // The row may be drawn anew just as it is looked at.
  const isDrawn = async (): Promise<boolean> => (await element.count()) > 0 && until(() => isShown(element), 200);
  let panes: ElementHandle<Element>[] = [];
  const isReady = async (): Promise<boolean> =>
    (await isDrawn()) || (panes = await windowedPanes(element.page())).length > 0;
  await until(isReady, timeout / 10);
  if (!(await scrollThrough(element.page(), panes, isDrawn, timeout))) return;
  // At the edge of the list, a row may be dropped again as soon as anything scrolls.
  await element.evaluateAll(([row]) => row?.scrollIntoView({ block: 'nearest', behavior: 'instant' }));
  await sleep(50);
}

/** The scrolling parts of the lists that draw only the rows in view. Those drawn last, as open dropdowns are, come first. */
export async function windowedPanes(page: Page): Promise<ElementHandle<Element>[]> {
  const find = withTools([windowedLists], ([lists]) => [...new Set(lists().map(({ pane }) => pane))]);
  const frames = page.frames().filter((frame) => frame.url() !== '');
  const found = await Promise.allSettled(frames.map(async (one) => (await one.evaluateHandle(find)).getProperties()));
  const panes = found.flatMap((result) => (result.status === 'fulfilled' ? [...result.value.values()] : []));
  return panes.reverse() as ElementHandle<Element>[];
}

/** Scrolls each pane from its top until `isFound`. One in which nothing is found is put back as it was. */
export async function scrollThrough(
  page: Page,
  panes: ElementHandle<Element>[],
  isFound: (pane: ElementHandle<Element>) => Promise<boolean>,
  timeout: number,
): Promise<boolean> {
  for (const pane of panes) {
    const deadline = Date.now() + timeout / panes.length;
    const [start = 0, stride = 0] = await pane.evaluate((one) => [one.scrollTop, one.clientHeight * 0.9]);
    for (let top = 0, hasMore = true; hasMore && Date.now() < deadline; top += stride) {
      hasMore = await pane.evaluate(scrollAndDraw, top);
      // The rows may have to be fetched.
      await networkQuiet(page.context(), 2000);
      if (await isFound(pane)) return true;
    }
    await pane.evaluate(scrollAndDraw, start);
  }
  return false;
}

/** Runs in the page. Waits for the rows at `top` to be drawn, and says whether there is more below them. */
async function scrollAndDraw(pane: Element, top: number): Promise<boolean> {
  // Some lists draw a few rows in each frame.
  const isFilled = (): boolean => {
    const start = pane === document.scrollingElement ? 0 : pane.getBoundingClientRect().top;
    const worded = [...pane.querySelectorAll('*')].filter((one) => !one.firstElementChild && one.textContent !== '');
    const places = worded.map((one) => (one.getBoundingClientRect().top - start) / pane.clientHeight);
    return [0, 1, 2, 3].every((quarter) => places.some((place) => Math.floor(place * 4) === quarter));
  };
  await new Promise((resolve) => {
    const finish = (): void => {
      observer.disconnect();
      setTimeout(resolve);
    };
    const observer = new MutationObserver(() => {
      if (isFilled()) finish();
    });
    observer.observe(pane, { subtree: true, childList: true, characterData: true });
    setTimeout(finish, 250);
    pane.scrollTo({ top, behavior: 'instant' });
    // The browser's own event comes only with the next frame, which adds up over a thousand screens.
    if (pane !== document.scrollingElement) pane.dispatchEvent(new Event('scroll'));
  });
  return top + pane.clientHeight < pane.scrollHeight;
}
