import type { Frame, JSHandle } from 'playwright-core';

/**
 * Makes a function that gives the exports of an `?injected` bundle in a frame, evaluating it once for each document.
 * Only the handle refers to them, so the page cannot call them.
 */
export function injector<Exports>(source: string): (frame: Frame) => Promise<JSHandle<Exports>> {
  const handles = new WeakMap<Frame, JSHandle<Exports>>();
  const isAlive = (handle: JSHandle<Exports>): Promise<boolean> => handle.evaluate(() => true).catch(() => false);
  return async (frame) => {
    const known = handles.get(frame);
    if (known && (await isAlive(known))) return known;
    const handle = (await frame.evaluateHandle(source)) as JSHandle<Exports>;
    handles.set(frame, handle);
    return handle;
  };
}
