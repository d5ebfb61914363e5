import type { ElementHandle, Frame, JSHandle, Page } from 'playwright-core';
import type * as Observer from '../../injected/observe';
import type { Interest } from '../../injected/observe/animations';
import source from '../../injected/observe/index.ts?injected';
import type { SeenFrame, SeenNode } from '../../injected/observe/seen';
import { injector, noteOwner } from '../page/inject';
import { viewOf, type Node, type View } from '../view/view';

type ObserverHandle = JSHandle<typeof Observer>;

/** A view, and the way from its nodes back to the page. */
export interface Observation extends View {
  element: (node: Node) => Promise<ElementHandle<Element>>;
  /** What takes a click that is aimed at the node. */
  surface: (node: Node) => Promise<ElementHandle<Element>>;
  /** What may bring a hidden node out under the mouse. */
  opener: (node: Node) => Promise<ElementHandle<Element> | undefined>;
  nodeOf: (element: ElementHandle<Element>) => Promise<Node | undefined>;
  /** Tells the page that a step begins, so that the next view knows what is fresh. */
  beginStep: (node: Node | undefined) => Promise<void>;
}

interface ObservedFrame {
  frame: Frame;
  observer: ObserverHandle;
  listed: SeenFrame;
  /** The observations of its frames, by the index of their `iframe`. */
  inner: Map<number, ObservedFrame>;
}

/** A frame that hangs, as adverts do, must not hold up the rest. */
const FRAME_PATIENCE_MS = 1500;

export const observerIn = injector<typeof Observer>(source);
let lastObservationId = 0;

async function observeFrame(frame: Frame, id: number, interest: Interest): Promise<ObservedFrame> {
  const observer = await observerIn(frame);
  const listed = JSON.parse(
    await observer.evaluate((page, asked) => page.observeFrame(...asked), [id, interest] as const),
  ) as SeenFrame;
  const inner = new Map<number, ObservedFrame>();
  const observeInside = async (child: Frame): Promise<void> => {
    const holder = (await child.frameElement()) as ElementHandle<Element>;
    const index = await observer.evaluate(
      (page, [observationId, element]) => page.indexAround(observationId, element),
      [id, holder] as const,
    );
    if (listed.nodes[index]?.area === 'frame') inner.set(index, await observeFrame(child, id, interest));
  };
  if (frame.childFrames().length > 0) {
    const patience = new Promise((resolve) => setTimeout(resolve, FRAME_PATIENCE_MS).unref());
    await Promise.race([Promise.allSettled(frame.childFrames().map(observeInside)), patience]);
  }
  return { frame, observer, listed, inner };
}

export async function observe(page: Page, interest: Interest = 'everything'): Promise<Observation> {
  const id = ++lastObservationId;
  const top = await observeFrame(page.mainFrame(), id, interest);
  const seen: SeenNode[] = [];
  const origins: { from: ObservedFrame; index: number }[] = [];
  /** For each frame, where its nodes stand in the whole view. */
  const frames = new Map<ObservedFrame, number[]>();

  const add = (from: ObservedFrame, holderIndex: number): void => {
    const holder = seen[holderIndex];
    const own: number[] = [];
    frames.set(from, own);
    for (const [index, node] of from.listed.nodes.entries()) {
      node.parent = own[node.parent] ?? holderIndex;
      if (holder) {
        node.box = { ...node.box, x: node.box.x + holder.box.x, y: node.box.y + holder.box.y };
        node.behind ||= holder.behind;
        node.focused &&= holder.focused;
      }
      own.push(seen.push(node) - 1);
      origins.push({ from, index });
      const inner = from.inner.get(index);
      if (inner) add(inner, seen.length - 1);
    }
  };
  add(top, -1);
  const view = viewOf({ ...top.listed, nodes: seen });

  const ask = async (
    node: Node,
    what: 'itself' | 'surface' | 'opener',
  ): Promise<ElementHandle<Element> | undefined> => {
    const { from, index } = origins[node.index] ?? { from: top, index: -1 };
    const handle = await from.observer.evaluateHandle(
      (inPage, [observationId, at, wanted]) => {
        const element = inPage.elementAt(observationId, at);
        if (!element?.isConnected) return undefined;
        return wanted === 'itself'
          ? element
          : wanted === 'surface'
            ? inPage.surfaceOf(element)
            : inPage.openerOf(element);
      },
      [id, index, what] as const,
    );
    const element = handle.asElement() ?? undefined;
    if (element) noteOwner(element, from.frame);
    return element;
  };
  const demand = async (node: Node, what: 'itself' | 'surface'): Promise<ElementHandle<Element>> => {
    const element = await ask(node, what);
    if (!element) throw new Error('The element left the page.');
    return element;
  };

  return {
    ...view,
    element: (node) => demand(node, 'itself'),
    surface: (node) => demand(node, 'surface'),
    opener: (node) => ask(node, 'opener'),
    async nodeOf(element) {
      const owner = await element.ownerFrame();
      const [from, own] = [...frames].find(([{ frame }]) => frame === owner) ?? [];
      const index = await from?.observer.evaluate(
        (inPage, [observationId, wanted]) => inPage.indexAround(observationId, wanted),
        [id, element] as const,
      );
      return view.nodes[own?.[index ?? -1] ?? -1];
    },
    async beginStep(node) {
      const used = node && origins[node.index];
      const begin = (from: ObservedFrame): Promise<void> =>
        from.observer.evaluate(
          (inPage, [observationId, at]) => {
            inPage.beginStep(inPage.elementAt(observationId, at));
          },
          [id, used?.from === from ? used.index : -1] as const,
        );
      await Promise.allSettled([...frames.keys()].map(begin));
    },
  };
}
