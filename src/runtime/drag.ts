import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle, Locator } from 'playwright-core';

/**
 * Drags at a person's pace, by the item's handle if it has one. Sortable lists begin only once the mouse has moved a
 * little, and make room only when it has stayed a moment. `position` is a point of the destination.
 */
export async function drag(source: Locator, destination: Locator, position?: { x: number; y: number }): Promise<void> {
  const { mouse } = source.page();
  await destination.scrollIntoViewIfNeeded();
  const grip = await source.evaluateHandle(findGrip);
  await grip.hover();
  const from = await grip.boundingBox();
  const kindOf = (one: Locator): Promise<string> => one.evaluate((element) => element.tagName + element.className);
  // Two titles of one kind are those of two cards.
  const isAsGiven = position !== undefined || (await kindOf(source)) === (await kindOf(destination));
  const column = isAsGiven ? null : (await destination.evaluateHandle(findColumn)).asElement();
  const place: ElementHandle<Element> = column ?? (await destination.elementHandle());
  // The places are taken before the list begins to make room.
  let to = await place.boundingBox();
  if (!from || !to) throw new Error('The element is not visible.');
  let [x, y] = [from.x + from.width / 2, from.y + from.height / 2];
  const isInView = await place.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top + bottom > 0 && (top + bottom) / 2 < innerHeight;
  });
  const glide = async (toX: number, toY: number, steps: number): Promise<void> => {
    for (let left = steps; left > 0; left--) {
      [x, y] = [x + (toX - x) / left, y + (toY - y) / left];
      await mouse.move(x, y);
      await sleep(20);
    }
  };

  const own = (await source.boundingBox()) ?? from;
  await mouse.down();
  try {
    await sleep(150);
    await glide(x, y + (to.y < own.y ? -12 : 12), 3);
    if (!isInView) {
      await place.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }));
      to = (await place.boundingBox()) ?? to;
    }
    // An item takes another's place only once it is past that one's middle.
    const isColumn = Math.abs(to.x - own.x) < 3 && Math.abs(to.height - own.height) < own.height;
    const isRow = Math.abs(to.y - own.y) < 3 && Math.abs(to.width - own.width) < own.width;
    const aim = position ?? {
      // The handle stays in its own column, so that the item ends up over the other.
      x: isColumn ? x - to.x : to.width * (0.5 + (isRow ? Math.sign(to.x - own.x) * 0.2 : 0)),
      y: to.height * (0.5 + (isColumn ? Math.sign(to.y - own.y) * 0.2 : 0)),
    };
    await glide(to.x + aim.x, to.y + aim.y, 15);
    // What is still sliding to its new place does not notice the mouse.
    for (const nudge of [1, -1]) {
      await sleep(200);
      await glide(x + nudge, y, 1);
    }
  } finally {
    await mouse.up();
  }
}

/** Runs in the page. What a heading stands over, which is where a card that is dragged to the heading belongs. */
function findColumn(element: Element): Element | undefined {
  let heading = element.closest('h2, h3, h4, h5, h6, [role=heading], header, [class*=title], [class*=header]');
  for (let depth = 0; heading && heading.clientHeight < 100 && depth < 3; heading = heading.parentElement, depth++) {
    const below = heading.nextElementSibling?.getBoundingClientRect();
    if (below && below.height > 20 && below.top >= heading.getBoundingClientRect().bottom - 1)
      return heading.nextElementSibling ?? undefined;
  }
  return undefined;
}

/** Runs in the page. The only handle of the item that the element is in, or else the element. */
function findGrip(element: Element): Element {
  const invites = (one: Element): boolean => /grab|move/.test(getComputedStyle(one).cursor);
  const isHandle = (one: Element): boolean =>
    one.getClientRects().length > 0 &&
    !/\p{L}{2}/u.test(one.textContent) &&
    (invites(one) || /handle|grip|drag/i.test(`${one.getAttribute('class') ?? ''} ${one.ariaLabel ?? ''}`)) &&
    !/resiz/i.test(`${one.getAttribute('class') ?? ''} ${getComputedStyle(one).cursor}`);
  if (invites(element)) return element;
  for (let item: Element | null = element, depth = 0; item && depth < 3; item = item.parentElement, depth++) {
    const handles = [...item.querySelectorAll('*')].filter(isHandle);
    const [first] = handles;
    if (first) return handles.every((one) => first.contains(one)) ? first : element;
    if (item.matches('li, tr, [draggable=true]') || item.nextElementSibling?.className === (item.className || null))
      break;
  }
  return element;
}
