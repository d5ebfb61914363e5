import type { Locator } from 'playwright-core';
import { until } from './timing';

interface Track {
  isVertical: boolean;
  /** How far the thumb goes along the axis for one unit, in pixels. */
  scale: number;
  /** Where the present value is, from the top left corner of the thumb. */
  x: number;
  y: number;
}

/** Sets a slider that the site draws itself: with the mouse as near as it goes, and then with the arrow keys. */
export async function slideTo(slider: Locator, value: string): Promise<void> {
  const wanted = parseFloat(value);
  // Its name may hold its value, so it is found only once.
  const [thumb, { mouse }] = [await slider.elementHandle(), slider.page()];
  const read = async (): Promise<number> => Number(await thumb.getAttribute('aria-valuenow'));
  let now = await read();
  const isThere = (): boolean => Math.abs(now - wanted) < 1e-9;
  const moves = async (input: Promise<void>): Promise<boolean> => {
    const before = now;
    await input;
    return until(async () => (now = await read()) !== before, 250, 10);
  };
  const [least = 0, most = 100] = await thumb.evaluate(({ ariaValueMin, ariaValueMax }) => [
    Number(ariaValueMin ?? 0),
    Number(ariaValueMax ?? 100),
  ]);
  const refusal = (): Error =>
    Object.assign(new Error(`The slider does not stop at ${value}.`), { unchanged: true, holds: String(now) });
  if (!(wanted >= least && wanted <= most)) throw refusal();
  if (isThere()) return;

  await thumb.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }));
  const { isVertical, scale, ...position } = await thumb.evaluate(measureTrack);
  // Playwright waits here until the thumb is at rest and nothing lies over it.
  await thumb.hover({ position });
  const { x = 0, y = 0 } = (await thumb.boundingBox()) ?? {};
  const pointAt = (offset: number): [number, number] => [
    x + position.x + (isVertical ? 0 : offset),
    y + position.y + (isVertical ? offset : 0),
  ];
  const [start, guess] = [now, (wanted - now) * scale];
  await mouse.down();
  for (let offset = guess, tries = 0; tries < 6 && !isThere(); tries++) {
    if (!(await moves(mouse.move(...pointAt(offset), { steps: 3 })))) break;
    // What the thumb has done so far says more about the scale than the track's length does.
    offset *= now === start ? 2 : (wanted - start) / (now - start);
  }
  await (now === start ? moves(mouse.up()) : mouse.up());
  if (now === start) await moves(mouse.click(...pointAt(guess)));
  now = await read();

  let [up, down] = isVertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowRight', 'ArrowLeft'];
  for (let presses = 0; presses < 500 && !isThere(); presses++) {
    const before = now;
    // Having passed the value means that the slider has no such stop.
    if (!(await moves(thumb.press(now < wanted ? up : down))) || (before - wanted) * (now - wanted) < 0) break;
    if (Math.abs(now - wanted) > Math.abs(before - wanted)) [up, down] = [down, up];
  }
  if (!isThere()) throw refusal();
}

/** Runs in the page. The element with the role is mostly the thumb, and sometimes the whole track. */
function measureTrack(thumb: Element): Track {
  const own = thumb.getBoundingClientRect();
  let track = thumb;
  const lengthOf = ({ width, height }: DOMRect): number => Math.max(width, height);
  while (track.parentElement && lengthOf(track.getBoundingClientRect()) < 60) track = track.parentElement;
  const box = track.getBoundingClientRect();
  const isVertical = thumb.ariaOrientation ? thumb.ariaOrientation === 'vertical' : box.height > box.width;
  const least = Number(thumb.ariaValueMin ?? 0);
  const range = Number(thumb.ariaValueMax ?? 100) - least;
  const length = isVertical ? box.height : box.width;
  const isReversed = isVertical || getComputedStyle(track).direction === 'rtl';
  const share = (Number(thumb.ariaValueNow) - least) / range;
  const along = Math.min(length - 2, Math.max(2, length * (isReversed ? 1 - share : share)));
  return {
    isVertical,
    scale: ((isReversed ? -1 : 1) * length) / range,
    x: track === thumb && !isVertical ? along : own.width / 2,
    y: track === thumb && isVertical ? along : own.height / 2,
  };
}
