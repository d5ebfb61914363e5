import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator } from 'playwright-core';
import { nothing, TIMEOUT_MS } from './timing';

/** Where the page listens for what is done to an element: on the element, on a box around it, or on the document. */
export type Listening = 'element' | 'container' | 'document';

/** An action is lost until the page listens to its element, no further out than `where`. Only Chromium tells. */
export async function untilListening(element: Locator, where: Listening, timeout = TIMEOUT_MS): Promise<void> {
  const isField = `heardAt[0].matches('textarea, select, input:not([type=submit], [type=button], [type=checkbox])')`;
  const types = `${isField} ? /^(input|change|key|submit)/ : /^(click|change|submit|(mouse|pointer)(down|up))/`;
  const expression = `heardAt.flatMap((at) => Object.keys(getEventListeners(at))).some((it) => (${types}).test(it))`;
  const notePath = (one: Element, end: number): void => {
    one.addEventListener('path', (event) => Object.assign(window, { heardAt: event.composedPath().slice(0, end) }));
    one.dispatchEvent(new Event('path', { composed: true }));
  };
  const [page, deadline] = [element.page(), Date.now() + timeout];
  const session = await page.context().newCDPSession(page).catch(nothing);
  for (; session && Date.now() < deadline; await sleep(100)) {
    await element.evaluate(notePath, { element: 1, container: -4, document: -1 }[where]);
    if ((await session.send('Runtime.evaluate', { expression, includeCommandLineAPI: true })).result.value) return;
  }
}
