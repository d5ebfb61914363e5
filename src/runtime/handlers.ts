import type { Locator } from 'playwright-core';
import { TIMEOUT_MS, until } from './timing';

/** Where the page listens for what is done to an element: on the element, on a box around it, or on the document. */
export type Listening = 'element' | 'container' | 'document';

/**
 * Waits until the page listens to an element that it has drawn. An action before that is lost, and cannot be repeated
 * safely. If the page never does, the step goes ahead.
 */
export async function untilListening(element: Locator, where: Listening, timeout = TIMEOUT_MS): Promise<void> {
  const nearestFirst = ['element', 'container', 'document'];
  const enough = nearestFirst.slice(0, nearestFirst.indexOf(where) + 1);
  // Only Chromium tells of listeners.
  const listens = async (): Promise<boolean> => enough.includes((await listeningTo(element).catch(() => where)) ?? '');
  await until(listens, timeout, 100);
}

/** The nearest place where a script listens to the element. A handler in the markup is there from the start, and does not count. */
export async function listeningTo(element: Locator): Promise<Listening | undefined> {
  const session = await element.page().context().newCDPSession(element.page());
  try {
    await element.evaluateAll(([one]) => Reflect.set(window, Symbol.for('listened to'), one));
    const expression = `(${String(findListener)})(getEventListeners)`;
    const { result } = await session.send('Runtime.evaluate', { expression, includeCommandLineAPI: true });
    return result.value as Listening | undefined;
  } finally {
    await session.detach();
  }
}

/** Runs in the page, with the function of the browser's console that lists listeners. */
function findListener(listenersOf: (node: Node) => object): Listening | undefined {
  const element = Reflect.get(window, Symbol.for('listened to')) as Element | undefined;
  Reflect.deleteProperty(window, Symbol.for('listened to'));
  const answers = element?.matches('textarea, select, input:not([type=submit], [type=button], [type=checkbox])')
    ? /^(input|change|keydown|keyup|submit)$/
    : /^(click|change|submit|(mouse|pointer)(down|up))$/;
  for (let node: Node | null | undefined = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    const types = Object.keys(listenersOf(node)).filter((type) => answers.test(type));
    if (types.length === 0) continue;
    if (types.some((type) => (node as Partial<Element>).hasAttribute?.(`on${type}`))) return undefined;
    return node === element ? 'element' : node === document || node === document.body ? 'document' : 'container';
  }
  return undefined;
}
