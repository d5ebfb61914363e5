import type { ElementHandle, Frame, JSHandle, Page } from 'playwright-core';

const navigations = new WeakMap<Frame, number>();
const watched = new WeakSet<Page>();
const owners = new WeakMap<ElementHandle, Promise<Frame | null>>();

/** How often the frame has navigated since its tab was first asked about. */
function navigationsOf(frame: Frame): number {
  const page = frame.page();
  if (!watched.has(page)) page.on('framenavigated', (moved) => navigations.set(moved, navigationsOf(moved) + 1));
  watched.add(page);
  return navigations.get(frame) ?? 0;
}

/** The frame of an element. The page is asked only once, since every question delays the reply. */
export function ownerOf(element: ElementHandle): Promise<Frame | null> {
  const owner = owners.get(element) ?? element.ownerFrame();
  owners.set(element, owner);
  return owner;
}

/** Saves that question for an element whose frame is known. */
export function noteOwner(element: ElementHandle, frame: Frame): void {
  owners.set(element, Promise.resolve(frame));
}

/**
 * Makes a function that gives the exports of an `?injected` bundle in a frame, evaluating it once for each document.
 * Only the handle refers to them, so the page cannot call them.
 */
export function injector<Exports>(source: string): (frame: Frame) => Promise<JSHandle<Exports>> {
  // Promises, so that callers who come at the same moment share one copy of the bundle and its state.
  const copies = new WeakMap<Frame, { handle: Promise<JSHandle<Exports>>; navigations: number }>();
  const ifAlive = async (known: Promise<JSHandle<Exports>>): Promise<JSHandle<Exports>> => {
    await (await known).evaluate(() => true);
    return known;
  };
  return (frame) => {
    const inject = (): Promise<JSHandle<Exports>> => frame.evaluateHandle(source);
    const known = copies.get(frame);
    const now = navigationsOf(frame);
    // A navigation may stay within the document, and then the copy lives on.
    const kept = known && (known.navigations === now ? known.handle : ifAlive(known.handle));
    const handle = kept ? kept.catch(inject) : inject();
    copies.set(frame, { handle, navigations: now });
    return handle;
  };
}
