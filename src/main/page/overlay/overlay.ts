import type { ElementHandle, JSHandle, Locator } from 'playwright-core';
import type * as Marks from '../../../injected/overlay';
import source from '../../../injected/overlay/index?injected';
import { injector, ownerOf } from '../inject';

type Painter = JSHandle<typeof Marks>;
type LastingKind = 'number' | 'outline';

const MOST_OUTLINED = 50;
const painterIn = injector<typeof Marks>(source);

async function handlesOf(subject: Locator): Promise<ElementHandle<Element>[]> {
  return (await subject.elementHandles()).slice(0, MOST_OUTLINED) as ElementHandle<Element>[];
}

/** Marks elements in the page. Marks are only a courtesy, so nothing here fails when the page has moved on. */
export class Overlay {
  /** The frames that show each kind of mark. A drawing whose set has been replaced was overtaken, and stops. */
  private readonly shown: Record<LastingKind, Set<Painter>> = { number: new Set(), outline: new Set() };

  /** A locator must be of the main frame. It is marked without a handle, which would hold up the step. */
  async flash(subject: Locator | ElementHandle<Element>): Promise<void> {
    const drawAt = async (locator: Locator): Promise<void> =>
      locator.evaluateAll(
        ([element], marks) => element && marks.draw('flash', element),
        await painterIn(locator.page().mainFrame()),
      );
    await ('elementHandles' in subject ? drawAt(subject) : this.draw('flash', subject, () => true)).catch(() => {});
  }

  /** Numbers the elements from 1. A gap keeps its number. Without `isCounted` they are only marked. */
  async number(elements: (ElementHandle<Element> | undefined)[], isCounted = true): Promise<void> {
    const isWanted = this.restart('number');
    await Promise.allSettled([
      elements.find(Boolean)?.evaluate((first) => first.scrollIntoView({ block: 'nearest', inline: 'nearest' })),
      ...elements.map(
        async (element, index) => element && this.draw('number', element, isWanted, isCounted ? index + 1 : undefined),
      ),
    ]);
  }

  /** Outlines what the locator matches, in place of the last outline. With none, only removes that. */
  async outline(locator?: Locator): Promise<void> {
    const isWanted = this.restart('outline');
    const elements = locator ? await handlesOf(locator).catch(() => []) : [];
    await Promise.allSettled(elements.map((element) => this.draw('outline', element, isWanted)));
  }

  /** Removes numbers and outlines. It does not wait, as the page may be hung or showing a dialog. */
  clear(): void {
    this.restart('number');
    this.restart('outline');
  }

  private restart(kind: LastingKind): (painter: Painter) => boolean {
    for (const painter of this.shown[kind]) painter.evaluate((marks, old) => marks.erase(old), kind).catch(() => {});
    const painters = (this.shown[kind] = new Set());
    return (painter) => painters.add(painter) === this.shown[kind];
  }

  private async draw(
    kind: Marks.MarkKind,
    element: ElementHandle<Element>,
    isWanted: (painter: Painter) => boolean,
    number?: number,
  ): Promise<void> {
    const frame = await ownerOf(element);
    const painter = frame && (await painterIn(frame));
    if (!painter || !isWanted(painter)) return;
    await painter.evaluate((marks, mark) => marks.draw(mark.kind, mark.element, mark.number), {
      kind,
      element,
      number,
    });
  }
}
