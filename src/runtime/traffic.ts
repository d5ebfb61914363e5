// The requests in flight, for the app and for scrolling a long list. A script's steps wait with `settler`.
import type { BrowserContext, Frame, Request } from 'playwright-core';
import { until } from './timing';

export interface Traffic {
  pending: Set<Request>;
  /** How often, and when last, each request was made since the last step. */
  repeats: Map<string, { count: number; at: number }>;
  /** Polls, which no step waits for. */
  background: Set<string>;
}

const trafficByContext = new WeakMap<BrowserContext, Traffic>();

/** Counts the requests in flight, leaving out streams and polling. Playwright's `networkidle` covers only page loads. */
export function watchRequests(context: BrowserContext): Traffic {
  const traffic: Traffic = { pending: new Set(), repeats: new Map(), background: new Set() };
  const { pending, repeats, background } = traffic;
  trafficByContext.set(context, traffic);

  context.on('request', (request) => {
    if (['eventsource', 'websocket', 'media', 'ping'].includes(request.resourceType())) return;
    if (!request.isNavigationRequest()) {
      const key = requestKey(request, /[\d.]{5,}/g);
      const { count, at } = repeats.get(key) ?? { count: 0, at: 0 };
      if (Date.now() - at > 50) repeats.set(key, { count: count + 1, at: Date.now() });
      if (count >= 2) background.add(key);
      if (background.has(key) || background.has(requestKey(request, /\d+/g))) return;
    }
    pending.add(request);
  });
  context.on('response', (response) => {
    // The requests of a document that is being replaced never report their end.
    const replaced = response.request().isNavigationRequest() && frameOf(response.request());
    for (const old of pending) if (!old.isNavigationRequest() && frameOf(old) === replaced) pending.delete(old);
    // A body that is still arriving two seconds after its headers is a stream.
    const grace = response.headers()['content-type']?.includes('event-stream') ? 0 : 2000;
    setTimeout(() => pending.delete(response.request()), grace).unref();
  });
  const end = (request: Request): boolean => pending.delete(request);
  context.on('requestfinished', end).on('requestfailed', end);
  return traffic;
}

/** A service worker's request has no frame, and neither has the first one of a new tab. */
export function frameOf(request: Request): Frame | undefined {
  try {
    return request.frame();
  } catch {
    return undefined;
  }
}

/** What the repeats of a request have in common, once the `changing` numbers in its query and body are left out. */
function requestKey(request: Request, changing: RegExp): string {
  const [address = '', query = ''] = request.url().split('?');
  return `${request.method()} ${address} ${(query + (request.postData()?.slice(0, 500) ?? '')).replace(changing, '')}`;
}

/** Waits until no request is in flight. What outlasts `timeout` is taken for a long poll and never waited for again. */
export async function networkQuiet(context: BrowserContext, timeout: number): Promise<void> {
  const traffic = trafficByContext.get(context);
  if (!traffic) return;
  const { pending, background } = traffic;
  const isQuiet = (): boolean =>
    [...pending].every((request) => frameOf(request)?.isDetached() || frameOf(request)?.page().isClosed());
  if (!(await until(isQuiet, timeout, 10))) {
    for (const request of pending) if (!request.isNavigationRequest()) background.add(requestKey(request, /\d+/g));
  }
  pending.clear();
}
