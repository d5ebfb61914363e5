import type { BrowserContext, Page } from 'playwright-core';

/**
 * Gives a wait for the timers of up to a second that the page has running, such as the delay of a search as you type,
 * and for what fades out that soon, which a locator would still find. It takes no time where there are none.
 */
export async function watchTimers(context: BrowserContext): Promise<(page: Page) => Promise<unknown>> {
  await context.addInitScript(() => {
    const start = window.setTimeout.bind(window);
    const stop = window.clearTimeout.bind(window);
    const running = new Map<unknown, { over: Promise<void>; end: () => void }>();
    const end = (id: unknown): void => {
      running.get(id)?.end();
      running.delete(id);
    };
    const watched =
      (set: (handler: TimerHandler, delay: number, ...args: unknown[]) => number) =>
      (handler: TimerHandler, delay = 0, ...args: unknown[]): number => {
        const id = set(handler, delay, ...args);
        if (delay > 1000) return id;
        let resolve = (): void => undefined;
        running.set(id, { over: new Promise<void>((done) => (resolve = done)), end: resolve });
        start(end, delay, id);
        return id;
      };
    const clear = (id: number): void => {
      stop(id);
      end(id);
    };
    const fadesOut = ({ effect, playState }: Animation): boolean =>
      playState === 'running' &&
      Number(effect?.getComputedTiming().endTime) <= 1000 &&
      (effect as KeyframeEffect).getKeyframes().at(-1)?.opacity === '0';
    // The page may pause a fade.
    const faded = ({ finished }: Animation): Promise<unknown> =>
      Promise.race([finished, new Promise((done) => start(done, 1000))]);
    Object.assign(window, {
      setTimeout: watched(start),
      // Some libraries make a delay of an interval's first tick.
      setInterval: watched(window.setInterval.bind(window)),
      clearTimeout: clear,
      clearInterval: clear,
      [Symbol.for('timers')]: () =>
        Promise.allSettled([
          ...[...running.values()].map(({ over }) => over),
          ...document.getAnimations().filter(fadesOut).map(faded),
        ]),
    });
  });
  const timersEnd = (): unknown => (Reflect.get(window, Symbol.for('timers')) as (() => unknown) | undefined)?.();
  // A frame that is left meanwhile has no timers any more, and one that has not loaded would never answer.
  return (page) =>
    Promise.allSettled(page.frames().flatMap((frame) => (frame.url() ? [frame.evaluate(timersEnd)] : [])));
}
