import type { ElementHandle, Frame } from 'playwright-core';
import type { ElementPath } from '../../../injected/capture/address';
import type { Link } from '../../../shared/target';
import { chainInto } from '../locate/locate';
import type { World } from './worlds';

const ways = new WeakMap<World, Promise<Link[] | undefined>>();

/** Playwright's frame for a world. It shows no frame ids, so the two are matched by the birth of their document. */
export async function frameOfWorld({ page, isMainFrame }: World, birth: number): Promise<Frame> {
  if (isMainFrame) return page.mainFrame();
  return Promise.any(
    page
      .frames()
      .filter((frame) => frame !== page.mainFrame())
      .map(async (frame) => {
        if ((await frame.evaluate(() => performance.timeOrigin)) === birth) return frame;
        throw new Error('This is another frame.');
      }),
  );
}

/** Works out the way into a frame ahead of a gesture, which may well remove the frame. */
export function scoutWay(world: World, birth: number): Promise<Link[] | undefined> {
  const known = ways.get(world);
  const way = frameOfWorld(world, birth)
    .then(chainInto)
    .catch(() => known);
  ways.set(world, way);
  return way;
}

export function wayInto(world: World, birth: number): Promise<Link[] | undefined> {
  return ways.get(world) ?? scoutWay(world, birth);
}

export async function elementAtPath(frame: Frame, address: ElementPath): Promise<ElementHandle<Element> | undefined> {
  const handle = await frame.evaluateHandle(
    (steps) =>
      steps.reduce<ParentNode | null | undefined>(
        (node, step) => (step === 'shadow' ? (node as Element | undefined)?.shadowRoot : node?.children[step]),
        document,
      ),
    address,
  );
  return (handle.asElement() as ElementHandle<Element> | null) ?? undefined;
}
