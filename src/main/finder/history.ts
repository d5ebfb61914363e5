import { onlyObserves } from '../../shared/action';
import type { Step } from '../../shared/step';
import type { EarlierView } from '../claims/claim';
import type { View } from '../view/view';

const MOST_VIEWS = 10;

/** How the page looked after each of the last few steps, which is what "before" and "opens" are held against. */
export class ViewHistory {
  readonly #byStep = new Map<string | undefined, View>();

  note(view: View, after: Step | undefined): void {
    this.#byStep.delete(after?.id);
    this.#byStep.set(after?.id, view);
    if (this.#byStep.size > MOST_VIEWS) this.#byStep.delete([...this.#byStep.keys()][0]);
  }

  /** The page before each action, from the last one back, for as far as it is known. */
  beforeActions(steps: Step[]): EarlierView[] {
    const found: EarlierView[] = [];
    let isWanted = false;
    for (let at = steps.length - 1; at >= -1; at--) {
      const after = steps[at];
      const view: View | undefined = isWanted ? this.#byStep.get(after?.id) : undefined;
      if (view) found.push({ view, after });
      const isAction = after !== undefined && !onlyObserves(after.action);
      if (isAction && isWanted && !view) break;
      isWanted = isAction || (isWanted && !view);
    }
    return found;
  }
}
