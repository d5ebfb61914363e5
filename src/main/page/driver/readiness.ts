import { closePopupOver, expectPopup, scrollUntilDrawn, untilListening } from '../../../runtime';
import { definitionOf, onlyObserves } from '../../../shared/action';
import type { Step } from '../../../shared/step';
import { targetOf } from '../../../shared/step-parts';
import { patiently } from '../patience';
import { locatorOf, type Attempt } from './attempt';
import { listeningTo } from './listeners';

const ASKING_MS = 3000;
const SCROLLING_MS = 30_000;

type Scene = Pick<Attempt, 'watcher' | 'values'>;
export type Needs = Pick<Step, 'listening' | 'afterPopup'>;

/** Gets a step's element ready as its script will, and works out what that script has to wait for. */
export class Readiness {
  private hasMetPopup = false;
  /** The documents, by the time of their loading, in which a step of some nature has found its handler. */
  private readonly awake = new Set<string>();

  /** An optional click is mostly for a popup. If that has not come, it may yet get in the way of a later step. */
  noteOptional({ action }: Step, attempt: Scene, wasThere: boolean): void {
    if (action.type !== 'click') return;
    this.hasMetPopup = true;
    if (!wasThere) expectPopup(locatorOf(attempt, action.target));
  }

  async bringOut(step: Step, attempt: Attempt): Promise<void> {
    const { watcher, signal } = attempt;
    const target = targetOf(step.action);
    if (!target) return;
    const element = locatorOf(attempt, target);
    if (target.drawnOnScroll) await watcher.unlessStuck(scrollUntilDrawn(element, SCROLLING_MS), signal, SCROLLING_MS);
    if (this.isAfterPopup(step)) await watcher.unlessStuck(closePopupOver(element), signal);
  }

  /** Waits for the handler that the step had when it was recorded. */
  async awaitListening({ action, listening }: Step, attempt: Attempt): Promise<void> {
    const { watcher, signal, patience } = attempt;
    const target = targetOf(action);
    if (!target || !listening) return;
    // The step itself says what is wrong with an element that is missing.
    const element = locatorOf(attempt, target);
    const waiting = untilListening(element, listening, patience.element).catch(() => undefined);
    await watcher.unlessStuck(waiting, signal, patience.element);
  }

  async needsOf(step: Step, attempt: Scene): Promise<Needs> {
    const listening = await patiently(this.listeningOf(step, attempt), ASKING_MS);
    return { ...(listening && { listening }), ...(this.isAfterPopup(step) && { afterPopup: true }) };
  }

  private isAfterPopup({ action, optional }: Step): boolean {
    return this.hasMetPopup && !optional && !onlyObserves(action) && targetOf(action) !== undefined;
  }

  /**
   * In each document, the first field and the first button wait for their handlers. After them, the page's scripts are
   * known to be at work.
   */
  private async listeningOf({ action, optional }: Step, attempt: Scene): Promise<Step['listening']> {
    const target = targetOf(action);
    const { nature, expectsAnswer, setsField } = definitionOf(action);
    const { loading, dialogs } = attempt.watcher;
    if (!target || optional || !(expectsAnswer ?? setsField) || loading || dialogs.isOpen) return undefined;
    if (target.chain.some(({ by }) => by === 'frame')) return undefined;
    const { loadedAt, hasHandlerInMarkup } = await locatorOf(attempt, target).evaluateAll(([element]) => ({
      loadedAt: performance.timeOrigin,
      hasHandlerInMarkup: element?.matches('[onclick]:not(input, textarea, select)'),
    }));
    const key = `${nature} ${loadedAt}`;
    if (this.awake.has(key) || hasHandlerInMarkup) return undefined;
    const listening = await listeningTo(locatorOf(attempt, target));
    // Fields and links work with no script, and what listens to the whole document then mostly counts visits.
    const needsScript = action.type === 'click' && target.fingerprint?.role !== 'link';
    if (!listening || (listening === 'document' && !needsScript)) return undefined;
    this.awake.add(key);
    return listening;
  }
}
