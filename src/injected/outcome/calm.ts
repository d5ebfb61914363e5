import { activity } from './activity';

/**
 * A careful wait also outlasts the moment in which a timer counts as an answer to the input. The others are for a step
 * whose outcome is known, and is waited for anyway if it is late.
 */
export type Pace = 'careful' | 'brisk' | 'typing';

const TICK_MS = 10;
/** The page counts as calm after this long without a change. */
const QUIET_MS: Record<Pace, number> = { careful: 30, brisk: 18, typing: 5 };
/** A page that changes all the time, as a clock or a ticker does, gets no longer than this. */
const RESTLESS_MS = 150;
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
  const observer = new MutationObserver(() => (changedAt = performance.now()));
  for (const root of roots)
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  // The page may be about to draw an answer, or to make its next request.
  const loaded: PerformanceEntry[] = [];
  const loads = new PerformanceObserver((list) => loaded.push(...list.getEntries()));
  loads.observe({ type: 'resource' });

  let busyAt = start;
  for (let now = start; ; now = performance.now()) {
    const isLoading = document.readyState === 'loading' && now - start < MAX_LOADING_MS;
    const wasAnswered = [...loaded.splice(0), ...loads.takeRecords()].some(isAnswer);
    const isWaiting = now - start < MAX_WAIT_MS && (wasAnswered || (activity()?.timers.size ?? 0) > 0);
    const isMoving = now - start < MAX_ANIMATION_MS && roots.some((root) => root.getAnimations().some(movesPanel));
    if (isLoading || isWaiting || isMoving) busyAt = changedAt = now;
    else if (now - changedAt >= quietMs || now - busyAt >= RESTLESS_MS) break;
    await new Promise((resolve) => {
      const tick = setTimeout(
        resolve,
        pace === 'careful' ? TICK_MS : Math.min(TICK_MS, Math.ceil(changedAt + quietMs - now)),
      );
      if (pace !== 'careful') activity()?.timers.delete(tick);
    });
  }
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
