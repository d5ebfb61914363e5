import { activity, ownClock } from './activity';

/**
 * A careful wait also allows for work that does not show, and lasts until the page is drawn, as a picture follows. The
 * others are for a step whose outcome is known, and is waited for anyway if it is late.
 */
export type Pace = 'careful' | 'brisk' | 'typing';

const TICK_MS = 10;
/** The page counts as calm after this long without a change. */
const QUIET_MS: Record<Pace, number> = { careful: 30, brisk: 18, typing: 5 };
/** A page that changes all the time, as a clock or a ticker does, gets no longer than this. */
const RESTLESS_MS = 150;
/** A timer this short only puts work off, and needs no more than a brisk quiet after it. */
const BRIEF_TIMER_MS = 16;
/** A change has reached the screen when the second frame after it begins. */
const FRAMES_TO_DRAW = 2;
const MAX_ANIMATION_MS = 500;
const MAX_WAIT_MS = 800;
const MAX_LOADING_MS = 5000;

/** Smaller things that move are ripples, ticks and knobs, which hide nothing. In square pixels. */
const SMALLEST_AREA = 4000;

let hasCalmedBefore = false;

/** Waits for what the last input set off in the page: short timers, answers, changes, and panels on their way in or out. */
export async function calm(roots: (Document | ShadowRoot)[], pace: Pace): Promise<void> {
  const start = performance.now();
  // A document that is whole when it is first seen has had its quiet moment while these tools were put into it.
  const isNew = !hasCalmedBefore && document.readyState === 'complete';
  const quietMs = QUIET_MS[pace === 'brisk' && isNew ? 'typing' : pace];
  hasCalmedBefore = true;
  let changedAt = start;
  // A frame that is out of sight is not drawn.
  const framesToDraw = pace === 'careful' && window === top ? FRAMES_TO_DRAW : 0;
  let framesLeft = framesToDraw;
  const observer = new MutationObserver(() => {
    changedAt = performance.now();
    framesLeft = framesToDraw;
  });
  for (const root of roots)
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  // The page may be about to draw an answer, or to make its next request.
  const loaded: PerformanceEntry[] = [];
  const loads = new PerformanceObserver((list) => loaded.push(...list.getEntries()));
  loads.observe({ type: 'resource' });

  let wake = (): void => {};
  const countFrame = (): void => {
    if (--framesLeft === 0) wake();
    frame = ownClock().requestAnimationFrame(countFrame);
  };
  let frame = framesToDraw && ownClock().requestAnimationFrame(countFrame);

  let busyAt = start;
  let quietAt = start;
  for (let now = start; ; now = performance.now()) {
    const delays = now - start < MAX_WAIT_MS ? [...(activity()?.timers.values() ?? [])] : [];
    const isLoading = document.readyState === 'loading' && now - start < MAX_LOADING_MS;
    const wasAnswered = [...loaded.splice(0), ...loads.takeRecords()].some(isAnswer) && now - start < MAX_WAIT_MS;
    const isWaiting = wasAnswered || delays.some((delay) => delay > BRIEF_TIMER_MS);
    const isMoving = now - start < MAX_ANIMATION_MS && roots.some((root) => root.getAnimations().some(movesPanel));
    if (isLoading || isWaiting || isMoving) busyAt = changedAt = now;
    else if (delays.length > 0) [busyAt, quietAt] = [now, now + Math.min(quietMs, QUIET_MS.brisk)];
    const worksUntil = pace === 'careful' ? (activity()?.worksUntil() ?? 0) : 0;
    const left = Math.max(quietAt, changedAt + quietMs, worksUntil + quietMs) - now;
    if ((left <= 0 && framesLeft <= 0) || now - busyAt >= RESTLESS_MS) break;
    await new Promise<void>((resolve) => {
      wake = resolve;
      ownClock().setTimeout(resolve, left > 0 ? Math.min(TICK_MS, Math.ceil(left)) : TICK_MS);
    });
  }
  cancelAnimationFrame(frame);
  observer.disconnect();
  loads.disconnect();
}

const isAnswer = (entry: PerformanceEntry): boolean =>
  entry instanceof PerformanceResourceTiming && ['fetch', 'xmlhttprequest'].includes(entry.initiatorType);

/** A dropdown's list is no part of an outcome, and the choice shows before the list has faded. */
const isOptionList = (panel: Element): boolean =>
  panel.querySelector('[role=option]') !== null && !panel.querySelector('button, [role=combobox], h1, h2, h3');

function movesPanel({ effect, playState }: Animation): boolean {
  if (playState !== 'running' || !(effect instanceof KeyframeEffect) || effect.pseudoElement || !effect.target)
    return false;
  const { endTime = Infinity, localTime } = effect.getComputedTiming();
  if (Number(endTime) - Number(localTime) > MAX_ANIMATION_MS) return false;
  const properties = effect.getKeyframes().flatMap((frame) => Object.keys(frame));
  if (
    !properties.some((name) => /^(opacity|transform|translate|scale|height|maxHeight|width|left|right|top)$/.test(name))
  )
    return false;
  if (isOptionList(effect.target)) return false;
  const { width, height } = effect.target.getBoundingClientRect();
  return (
    width * height >= SMALLEST_AREA && (effect.target.textContent.trim() !== '' || effect.target.children.length > 0)
  );
}
