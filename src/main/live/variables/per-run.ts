// The variables whose values are made up or read from the page in each run.
import type { Step } from '../../../shared/step';
import { targetOf, variablesIn } from '../../../shared/step-parts';
import { showText } from '../../../shared/text';
import { makeUp } from '../../page/driver/run-code';
import type { StepList } from '../step-list';

export function renewMadeUp(list: StepList, timeZone?: string): void {
  for (const variable of list.variables)
    if (typeof variable.perRun === 'object')
      list.setVariable({ ...variable, sample: makeUp(variable.perRun, timeZone) });
}

/** Gives the variable of a step that remembers the value which it has just read. */
export function keepRemembered(list: StepList, { action, outcome }: Step): void {
  if (action.type !== 'remember' || typeof outcome?.data !== 'string') return;
  const description = showText(targetOf(action)?.label ?? action.name);
  list.setVariable({ name: action.name, description, sample: outcome.data, perRun: 'remembered' });
}

/** A single value that an earlier step returns is remembered too, once a line names it as `{name}`. */
export function rememberReturned(list: StepList, line: string): void {
  for (const step of list.steps) {
    const { action, outcome } = step;
    if (action.type !== 'extract' || !line.includes(`{${action.name}}`) || list.variable(action.name)) continue;
    if (typeof outcome?.data !== 'string' && typeof outcome?.data !== 'number') continue;
    const remembering: Step = {
      ...step,
      action: { ...action, type: 'remember', returns: true },
      outcome: { ...outcome, data: String(outcome.data) },
    };
    list.replace(remembering);
    keepRemembered(list, remembering);
  }
}

/** The first step that names a remembered value before any step has remembered it, as after a deletion or a move. */
export function usedTooEarly({
  steps,
  variables,
}: Pick<StepList, 'steps' | 'variables'>): { number: number; name: string } | undefined {
  const missing = new Set(variables.filter(({ perRun }) => perRun === 'remembered').map(({ name }) => name));
  for (const [index, step] of steps.entries()) {
    if (step.action.type === 'remember') missing.delete(step.action.name);
    const name = [...variablesIn(step)].find((one) => missing.has(one));
    if (name !== undefined) return { number: index + 1, name };
  }
  return undefined;
}
