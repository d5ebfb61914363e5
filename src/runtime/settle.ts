import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserContext, Page, Request, Response } from 'playwright-core';
import { nothing } from './timing';

type Wait = (page: Page) => Promise<unknown>;

/** Gives `settle`, which waits until no request is in flight, then for `pause`, then for requests that began in it. */
export function settler(context: BrowserContext, pause: Wait): Wait {
  const [pending, polls, moments] = [new Set<Request>(), new Set<string>(), new Map<string, Set<number>>()];
  let latest: Request | undefined;
  const keyOf = (one: Request, changing = /(?<=\?.*)\d/gs): string =>
    `${one.method()} ${one.url()}?${one.postData() ?? ''}`.slice(0, 999).replace(changing, '');
  const begin = (one: Request, key = keyOf(one, /(?<=\?.*)[\d.]{5,}/gs)): void => {
    // What is asked at three moments of a step, or has outlasted a wait, is a poll and is not waited for.
    moments.set(key, new Set(moments.get(key)).add(Math.round(Date.now() / 100)));
    if (moments.get(key)?.size === 3) polls.add(key);
    const isEndless = polls.has(key) || polls.has(keyOf(one)) || /eventsource|media|ping/.test(one.resourceType());
    if (one.isNavigationRequest() || !isEndless) pending.add((latest = one));
  };
  const end = (one: Request): boolean => pending.delete(one);
  const answer = (response: Response, one = response.request()): void => {
    // A replaced page never reports the end of its requests, and a body that takes two seconds is a stream.
    for (const old of pending) if (one.isNavigationRequest() && old !== one && old.frame() === one.frame()) end(old);
    setTimeout(end, 2000, one).unref();
  };
  context.on('requestfinished', end).on('requestfailed', end);
  context.on('page', (tab) => tab.on('request', begin).on('response', answer));
  const isLive = (one: Request): boolean => !one.frame().isDetached() && !one.frame().page().isClosed();
  const quiet = async (page: Page, deadline: number): Promise<unknown> => {
    while ([...pending].some(isLive) && Date.now() < deadline) await sleep(10);
    if (Date.now() >= deadline) for (const one of pending) if (end(one)) polls.add(keyOf(one));
    // The page gets a moment of its own time, to draw an answer or to make its next request.
    const before = latest;
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 30))).catch(nothing);
    return latest !== before && Date.now() < deadline ? quiet(page, deadline) : undefined;
  };
  return async (page) => {
    await quiet(page, Date.now() + 8000);
    await pause(page);
    await quiet(page, Date.now() + 3000);
    moments.clear();
  };
}
