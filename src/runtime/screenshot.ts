import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BrowserContext, Page } from 'playwright-core';
import type { TestInfo } from 'playwright/test';
import { secretsShown } from './secrets';

const screenshotsByContext = new WeakMap<BrowserContext, number>();

/** Keeps what the tab shows in `screenshots` beside this script, numbered from 1 in each run. */
export async function keepScreenshot(page: Page): Promise<void> {
  const number = (screenshotsByContext.get(page.context()) ?? 0) + 1;
  screenshotsByContext.set(page.context(), number);
  const { dir, name } = parse(fileURLToPath(import.meta.url));
  await page.screenshot({
    path: join(dir, 'screenshots', `${name}-${String(number)}.png`),
    mask: await secretsShown(page),
  });
}

/** Puts what the tab shows into the test's report. */
export async function attachScreenshot(page: Page, info: TestInfo): Promise<void> {
  const body = await page.screenshot({ mask: await secretsShown(page) });
  await info.attach('screenshot', { body, contentType: 'image/png' });
}
