import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BrowserContext, Page } from 'playwright-core';
import type { TestInfo } from 'playwright/test';

const screenshotsByContext = new WeakMap<BrowserContext, number>();

/** Keeps what the tab shows in `screenshots` beside this script, numbered from 1 in each run. */
export async function keepScreenshot(page: Page): Promise<void> {
  const number = (screenshotsByContext.get(page.context()) ?? 0) + 1;
  screenshotsByContext.set(page.context(), number);
  const { dir, name } = parse(fileURLToPath(import.meta.url));
  await page.screenshot({ path: join(dir, 'screenshots', `${name}-${String(number)}.png`) });
}

/** Puts what the tab shows into the test's report. */
export async function attachScreenshot(page: Page, info: TestInfo): Promise<void> {
  await info.attach('screenshot', { body: await page.screenshot(), contentType: 'image/png' });
}
