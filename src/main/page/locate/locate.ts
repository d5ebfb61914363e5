import type { ElementHandle, Frame, JSHandle } from 'playwright-core';
import type * as Builder from '../../../injected/locator';
import source from '../../../injected/locator/index?injected';
import type { Built } from '../../../injected/locator/build';
import type { LocateOptions } from '../../../injected/locator/part';
import type { Link, Target } from '../../../shared/target';
import { toLocator } from '../driver/locator';
import { injector, ownerOf } from '../inject';

export type { LocateOptions };

/** The element left the page, or no locator matches it and nothing else. */
export class LocateFailure extends Error {}

const MOST_ATTEMPTS = 8;

const builderIn = injector<typeof Builder>(source);

/** Loads the builder, and Playwright's own scripts, which it needs in two worlds to give a handle. */
export async function prepareLocating(frame: Frame): Promise<void> {
  const [root] = await Promise.all([frame.$(':root'), builderIn(frame)]);
  await root?.dispose();
}

/** The links that lead from the page into a frame. */
export async function chainInto(frame: Frame): Promise<Link[]> {
  if (!frame.parentFrame()) return [];
  const owner = (await frame.frameElement()) as ElementHandle<Element>;
  const { chain } = await locate(owner, {});
  return [...chain, { by: 'frame' }];
}

function matchesExactly(frame: Frame, chain: Link[], elements: ElementHandle<Element>[]): Promise<boolean> {
  return toLocator(frame.page(), chain, {}).evaluateAll((found, wanted) => {
    const matches = new Set<Element>(found);
    return matches.size === wanted.length && wanted.every((element) => matches.has(element));
  }, elements);
}

/** Builds in the page, and goes on to the next best locator for as long as Playwright reads the best differently. */
async function confirmed(
  elements: ElementHandle<Element>[],
  build: (builder: JSHandle<typeof Builder>, rejected: string[]) => Promise<Built | undefined>,
): Promise<Target> {
  const frame = elements[0] && (await ownerOf(elements[0]));
  if (!frame) throw new LocateFailure('The element is no longer in the page.');
  const [way, builder] = await Promise.all([chainInto(frame), builderIn(frame)]);
  const rejected: string[] = [];
  while (rejected.length < MOST_ATTEMPTS) {
    const built = await build(builder, rejected);
    if (!built) break;
    const chain = [...way, ...built.target.chain];
    if (await matchesExactly(frame, chain, elements)) return { ...built.target, chain };
    rejected.push(built.leaf);
  }
  throw new LocateFailure('The element is no longer in the page, or cannot be told from the others.');
}

/** A target that Playwright has shown to match this element and no other. */
export function locate(element: ElementHandle<Element>, options: LocateOptions): Promise<Target> {
  return confirmed([element], (builder, rejected) =>
    builder.evaluate((exports, [subject, asked]) => (subject.isConnected ? exports.build(subject, asked) : undefined), [
      element,
      { ...options, rejected },
    ] as const),
  );
}

async function partOf(
  widget: ElementHandle<Element>,
  part: 'labelledPart' | 'tickedPart' | 'linesOf',
): Promise<ElementHandle<Element>> {
  const frame = await ownerOf(widget);
  if (!frame) return widget;
  return (await builderIn(frame)).evaluateHandle((exports, [box, name]) => exports[name](box), [widget, part] as const);
}

/** What shows the text of a field. In a code editor, that leaves out the line numbers. */
export const textPartOf = (field: ElementHandle<Element>): Promise<ElementHandle<Element>> => partOf(field, 'linesOf');

/** The target of a dropdown that is to be chosen from. It may be a part that cannot be clicked, which `pick` allows for. */
export async function locateDropdown(dropdown: ElementHandle<Element>, options: LocateOptions): Promise<Target> {
  return locate(await partOf(dropdown, 'labelledPart'), { ...options, volatile: true });
}

/** The target of a tick box, radio button or switch. It may be an input that is drawn over, which `setChecked` allows for. */
export async function locateToggle(toggle: ElementHandle<Element>, options: LocateOptions): Promise<Target> {
  return locate(await partOf(toggle, 'tickedPart'), options);
}

/** A target that matches exactly these items now, and whatever items other data puts in their place. */
export function locateAll(
  items: ElementHandle<Element>[],
  options: Pick<LocateOptions, 'anchors' | 'avoid'> & { label: string },
): Promise<Target> {
  return confirmed(items, (builder, rejected) =>
    builder.evaluate((exports, [subjects, asked]) => exports.buildList([...subjects], asked), [
      items,
      { ...options, rejected },
    ] as const),
  );
}
