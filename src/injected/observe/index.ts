// Runs in the page: lists what a person sees there. The elements stay here, and are asked for by their index.
import { composedContains, deepActiveElement } from '../dom/tree';
import { animationsEnded, type Interest } from './animations';
import { markLayers } from './layers';
import type { SeenFrame } from './seen';
import { walkPage, type Branch } from './walk';

export { openerOf, surfaceOf } from './surface';

const OBSERVATIONS_KEPT = 6;

const observations = new Map<number, Element[]>();
let lastSeen: Element[] = [];
let seenBeforeStep: WeakSet<Element> | undefined;
let previous: Element | undefined;

function flatten(branches: Branch[], parent: number, list: Branch[]): Branch[] {
  for (const branch of branches) {
    branch.node.parent = parent;
    flatten(branch.children, list.push(branch) - 1, list);
  }
  return list;
}

/** Returns a `SeenFrame` as JSON, which crosses to the app far faster than objects do. */
export async function observeFrame(id: number, interest: Interest = 'everything'): Promise<string> {
  await animationsEnded(interest);
  const branches = flatten(walkPage(), -1, []);
  markLayers(branches);
  const active = deepActiveElement();
  for (const { element, node } of branches) {
    if (node.hidden) continue;
    if (element === active) node.focused = true;
    if (element === previous) node.previous = true;
    if (seenBeforeStep && !seenBeforeStep.has(element)) node.fresh = true;
  }
  const used = previous;
  const around = used && !branches.some(({ node }) => node.previous);
  const holder = around
    ? branches.findLast(({ element, node }) => !node.hidden && composedContains(element, used))
    : undefined;
  if (holder) holder.node.previous = true;

  lastSeen = branches.filter(({ node }) => !node.hidden).map(({ element }) => element);
  observations.set(
    id,
    branches.map(({ element }) => element),
  );
  for (const old of [...observations.keys()].slice(0, -OBSERVATIONS_KEPT)) observations.delete(old);
  const viewport = { width: innerWidth, height: innerHeight };
  const seen: SeenFrame = {
    nodes: branches.map(({ node }) => node),
    title: document.title,
    url: location.href,
    viewport,
  };
  return JSON.stringify(seen);
}

export const elementAt = (id: number, index: number): Element | undefined => observations.get(id)?.[index];

/** The index of the element, or of the nearest listed one around it. */
export const indexAround = (id: number, element: Element): number =>
  observations.get(id)?.findLastIndex((listed) => composedContains(listed, element)) ?? -1;

/** From now on, whatever the last observation did not see is fresh. */
export function beginStep(element: Element | undefined): void {
  seenBeforeStep = new WeakSet(lastSeen);
  previous = element;
}
