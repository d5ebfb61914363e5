import type { Frame, JSHandle } from 'playwright-core';

/**
 * Makes a function that gives the exports of an `?injected` bundle in a frame, evaluating it once for each document.
 * Only the handle refers to them, so the page cannot call them.
 */
export function injector<Exports>(source: string): (frame: Frame) => Promise<JSHandle<Exports>> {
  // Promises, so that callers who come at the same moment share one copy of the bundle and its state.
  const handles = new WeakMap<Frame, Promise<JSHandle<Exports>>>();
  const ifAlive = async (known: Promise<JSHandle<Exports>>): Promise<JSHandle<Exports>> => {
    await (await known).evaluate(() => true);
    return known;
  };
  return (frame) => {
    const inject = (): Promise<JSHandle<Exports>> => frame.evaluateHandle(source) as Promise<JSHandle<Exports>>;
    const known = handles.get(frame);
    const handle = known ? ifAlive(known).catch(inject) : inject();
    handles.set(frame, handle);
    return handle;
  };
}
