import type { Variable } from '../../shared/recording';
import type { Step } from '../../shared/step';
import { variablesIn } from '../../shared/step-parts';
import type { Text, Values } from '../../shared/text';
import type { Sample } from './variables/follow';
import { Secrets } from './variables/secrets';

export interface Removal {
  step: Step;
  index: number;
  /** The variables that only this step read. */
  variables: Variable[];
}

/**
 * The steps and variables of a recording. Both lists are replaced on each change and their items are never altered,
 * so views and drafts tell what changed by identity.
 */
export class StepList {
  readonly secrets = new Secrets();
  #steps: Step[];
  #variables: Variable[];
  #removals: Removal[] = [];
  #reserved = new Set<string>();
  /** The page is no longer as the last step left it. */
  #hasPageMoved = false;

  constructor(steps: Step[] = [], variables: Variable[] = []) {
    this.#steps = steps;
    this.#variables = variables;
  }

  get steps(): Step[] {
    return this.#steps;
  }

  get variables(): Variable[] {
    return this.#variables;
  }

  get canRedo(): boolean {
    return this.#removals.length > 0;
  }

  /** The variables that have a value now. */
  get samples(): Sample[] {
    return this.#variables.flatMap(({ name, sample, secret, perRun, default: fallback }) => {
      const value = secret ? this.secrets.get(name) : (sample ?? fallback);
      return value === undefined ? [] : [{ name, value, secret, ...(perRun && { perRun: true as const }) }];
    });
  }

  get values(): Values {
    return Object.fromEntries(this.samples.map(({ name, value }) => [name, value]));
  }

  get variableNames(): string[] {
    return this.#variables.map(({ name }) => name);
  }

  step(id: string): Step | undefined {
    return this.#steps.findLast((step) => step.id === id);
  }

  variable(name: string | undefined): Variable | undefined {
    return this.#variables.find((variable) => variable.name === name);
  }

  /** Reads `{name}` as that variable, which is how the step list shows one. */
  textOf(typed: string): Text {
    const parts = typed.split(/\{(\w+)\}/).map((piece, index) => {
      if (index % 2 === 0) return piece;
      const variable = this.variable(piece);
      return variable ? { variable: piece, ...(variable.perRun && { perRun: true as const }) } : `{${piece}}`;
    });
    return parts.every((part) => typeof part === 'string') ? typed : parts.filter((part) => part !== '');
  }

  add(step: Step): void {
    this.#steps = [...this.#steps, this.#hasPageMoved ? { ...step, afterUndo: true } : step];
    this.#hasPageMoved = false;
    this.forgetRemovals();
  }

  /** Puts a step that has not been performed after an earlier one, or first. */
  insert(step: Step, after: Step | undefined): void {
    this.#steps = this.#steps.toSpliced(this.#steps.findIndex(({ id }) => id === after?.id) + 1, 0, step);
  }

  /** Puts `step` in the place of the one with its id, and drops the variables that nothing reads any more. */
  replace(step: Step): void {
    const index = this.#steps.findLastIndex(({ id }) => id === step.id);
    const earlier = this.#steps[index];
    if (!earlier) return;
    this.#steps = this.#steps.with(index, step);
    this.dropVariablesOf(earlier);
  }

  /** Changes the steps all at once, and leaves the variables alone. */
  rewrite(change: (steps: Step[]) => Step[]): void {
    this.#steps = change(this.#steps);
  }

  /** The next step will say that the page was not as the last one had left it. */
  notePageMoved(hasMoved = true): void {
    this.#hasPageMoved = hasMoved;
  }

  /** Takes out a step that turned out to be the first half of another. It cannot be brought back. */
  supersede(step: Step): void {
    this.#steps = this.#steps.filter(({ id }) => id !== step.id);
    this.#hasPageMoved = step.afterUndo ?? false;
    for (const { name } of this.dropVariablesOf(step)) this.secrets.forget(name);
  }

  move(id: string, toIndex: number): void {
    const step = this.step(id);
    if (step) this.#steps = this.#steps.filter((other) => other !== step).toSpliced(toIndex, 0, step);
    this.#hasPageMoved = true;
  }

  remove(id: string): Removal | undefined {
    const index = this.#steps.findLastIndex((step) => step.id === id);
    const step = this.#steps[index];
    if (!step) return undefined;
    this.#steps = this.#steps.toSpliced(index, 1);
    const removal = { step, index, variables: this.dropVariablesOf(step) };
    this.#removals.push(removal);
    this.#hasPageMoved = true;
    return removal;
  }

  /** Brings back the step that was removed last. */
  restore(): Removal | undefined {
    const removal = this.#removals.pop();
    if (!removal) return undefined;
    this.#steps = this.#steps.toSpliced(removal.index, 0, removal.step);
    for (const variable of removal.variables) this.setVariable(variable);
    return removal;
  }

  /** Gives a way back to the list as it is now. */
  checkpoint(): () => void {
    const [steps, variables, removals, hasMoved] = [
      this.#steps,
      this.#variables,
      [...this.#removals],
      this.#hasPageMoved,
    ];
    return () => {
      [this.#steps, this.#variables, this.#removals, this.#hasPageMoved] = [steps, variables, [...removals], hasMoved];
    };
  }

  /** Removed steps no longer fit once a step is added or the variables mean something else. */
  forgetRemovals(): void {
    this.#removals = [];
  }

  /** Adds the variable, or puts it in the place of the one called `name`. */
  setVariable(variable: Variable, name = variable.name): void {
    const index = this.variableNames.indexOf(name);
    this.#variables = index < 0 ? [...this.#variables, variable] : this.#variables.with(index, variable);
  }

  /** Steps that are yet to join the list read these variables, so they are neither dropped nor renamed. */
  reserve(names: string[]): void {
    this.#reserved = new Set(names);
  }

  isReserved(name: string): boolean {
    return this.#reserved.has(name);
  }

  isRead(name: string): boolean {
    return this.#steps.findLast((step) => variablesIn(step).has(name)) !== undefined;
  }

  private dropVariablesOf(step: Step): Variable[] {
    const names = variablesIn(step);
    const unread = this.#variables.filter(
      ({ name }) => names.has(name) && !this.isReserved(name) && !this.isRead(name),
    );
    if (unread.length > 0) this.#variables = this.#variables.filter((variable) => !unread.includes(variable));
    return unread;
  }
}
