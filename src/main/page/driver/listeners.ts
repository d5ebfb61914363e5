import type { Locator } from 'playwright-core';
import type { Listening } from '../../../runtime';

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
    if (node === element) return 'element';
    return node.contains(document.body) ? 'document' : 'container';
  }
  return undefined;
}
