import type { Page } from 'playwright-core';
import { TIMEOUT_MS, until } from './timing';

/** The tab at `index`, counted from 0 in the order of opening. With `of`, waits until that many tabs are open. */
export async function switchTab(page: Page, index: number, { of = 0, timeout = TIMEOUT_MS } = {}): Promise<Page> {
  const tabs = (): Page[] => page.context().pages();
  await until(() => (of > 0 ? tabs().length === of : tabs().length > index), timeout);
  const tab = tabs()[index];
  if (!tab) throw Object.assign(new Error(`There is no tab ${String(index + 1)}.`), { tabs: tabs().length });
  await tab.bringToFront();
  return tab;
}

/** Closes the tab, and gives the one to go on in. */
export async function closeTab(page: Page): Promise<Page> {
  const next = await tabBehind(page);
  await page.close();
  return next;
}

/** The tab that comes to the front when this one closes: the one that opened it, or else the newest. */
export async function tabBehind(page: Page): Promise<Page> {
  const tab =
    (await page.opener()) ??
    page
      .context()
      .pages()
      .findLast((other) => other !== page);
  if (!tab) throw Object.assign(new Error('There is no other tab.'), { tabs: 1 });
  return tab;
}
