import { afterAll, beforeAll } from 'vitest';
import { locatorCode } from '../../src/shared/code/locator-code';
import { printExpression } from '../../src/main/script/print-code';
import { launchChromium } from '../support/chromium';
import { serveSite } from '../support/site';

/** One browser, one site and one tab for a whole test file. */
export function useBrowser() {
  const shared = {
    /** Shows `html` at a real address and returns the tab. */
    async show(html) {
      shared.site.routes['/'] = html;
      await shared.page.goto(shared.site.origin);
      return shared.page;
    },
    /** Like `show`, but plain markup goes into the open document, which spares injecting Playwright again. */
    async draw(html) {
      const isPlain = !/<(script|iframe|template|title)/.test(html) && shared.page.url() !== 'about:blank';
      if (!isPlain) return shared.show(html);
      await shared.page.evaluate((markup) => void (document.documentElement.innerHTML = markup), html);
      return shared.page;
    },
  };
  beforeAll(async () => {
    [shared.browser, shared.site] = await Promise.all([launchChromium(), serveSite()]);
    shared.page = await shared.browser.newPage();
  });
  afterAll(() => Promise.all([shared.browser.close(), shared.site.close()]));
  return shared;
}

export const codeOf = (target) => printExpression(locatorCode(target.chain).expression).replace(/^page\./, '');

/** A table with one row for each list of cells. */
export const table = (...rows) =>
  `<table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('')}</table>`;
