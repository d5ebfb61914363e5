import type { Frame } from 'playwright-core';
import { restoreLogin } from '../../../runtime/login';
import type { BrowserStorage, Stage } from '../stage';

type OriginStorage = BrowserStorage['origins'][number];

/** Nothing for a frame that may not use storage, as a sandboxed one. */
function storageOf(frame: Frame): Promise<OriginStorage | undefined> {
  const read = frame.evaluate(() => {
    const entriesOf = (storage: Storage): Record<string, string> => {
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
      return Object.fromEntries(keys.map((key) => [key, storage.getItem(key) ?? '']));
    };
    return {
      origin: location.origin,
      localStorage: entriesOf(localStorage),
      sessionStorage: entriesOf(sessionStorage),
    };
  });
  return read.catch(() => undefined);
}

/** All cookies, and the web storage of the sites that are open. */
export async function readStorage({ context }: Stage): Promise<BrowserStorage> {
  const frames = context.pages().flatMap((page) => page.frames().filter((frame) => /^https?:/.test(frame.url())));
  const origins = new Map<string, OriginStorage>();
  for (const found of await Promise.all(frames.map(storageOf))) {
    if (!found || Object.keys({ ...found.localStorage, ...found.sessionStorage }).length === 0) continue;
    // Each tab has a session storage of its own.
    const sessionStorage = { ...origins.get(found.origin)?.sessionStorage, ...found.sessionStorage };
    origins.set(found.origin, { ...found, sessionStorage });
  }
  return { cookies: await context.cookies(), origins: [...origins.values()] };
}

/** Puts a saved login into a stage that has not opened a site yet, as its script will. */
export async function applyStorage({ context }: Stage, { cookies, origins }: BrowserStorage): Promise<void> {
  const [page] = context.pages();
  if (page) await restoreLogin(page, { cookies, origins: origins.filter(({ origin }) => /^https?:\/\//.test(origin)) });
}
