import type { StepView } from '../../shared/state';
import type { App } from './app.svelte';

/** Which step is open, focused or being dragged, and the edits that change the order of the list. */
export class StepEditor {
  openId = $state<string>();
  /** The one step that Tab stops at. Arrow keys reach the others. */
  focusId = $state<string>();
  dragged = $state.raw<{ id: string; from: number; to: number }>();
  /** For screen readers, which do not see a step move. */
  announcement = $state('');
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get editable(): boolean {
    return this.#app.session.mode === 'record';
  }

  toggle(id: string): void {
    this.openId = this.openId === id ? undefined : id;
  }

  async move(id: string, toIndex: number): Promise<void> {
    if (!this.editable || !(toIndex in this.#app.steps)) return;
    const { ok } = await this.#app.ask('edit', { change: 'move', stepId: id, toIndex });
    if (ok) this.announcement = this.#app.t.steps.moved(toIndex + 1);
    focusStep(id);
  }

  async remove(index: number): Promise<void> {
    const { steps } = this.#app;
    const step = steps[index];
    if (!this.editable || !step) return;
    const { ok } = await this.#app.ask('edit', { change: 'delete', stepId: step.id });
    if (ok) focusStep((steps[index + 1] ?? steps[index - 1])?.id);
  }

  /** Returns whether the key was used. */
  useKey({ key, altKey }: KeyboardEvent, step: StepView, index: number): boolean {
    const { steps } = this.#app;
    const places: Record<string, number> = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: steps.length - 1 };
    const place = places[key];
    if (key === 'Delete') void this.remove(index);
    else if (place === undefined) return false;
    else if (altKey) void this.move(step.id, place);
    else focusStep(steps[place]?.id);
    return true;
  }
}

function focusStep(id: string | undefined): void {
  if (id !== undefined) document.getElementById(`step-${id}`)?.focus();
}
