// The shared steps of a workspace, and how they get into the steps of a test.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Recording, Variable } from '../../shared/recording';
import { relocateStep } from '../../shared/relocate';
import { sharedStepSchema, usesIn, withGiven, type Given, type SharedStep } from '../../shared/shared-step';
import type { Step } from '../../shared/step';
import { variablesIn } from '../../shared/step-parts';
import { isSameLine } from '../parsing/lines';
import { freeName } from '../parsing/names';
import { readStored, writeStored } from './stored';
import type { Workspace } from './workspace';

const fileSchema = z.object({ formatVersion: z.literal(1), sharedSteps: z.array(sharedStepSchema) });

type Steps = Pick<Recording, 'url' | 'steps' | 'variables'>;

export const readSharedSteps = async (workspace: Workspace): Promise<SharedStep[]> =>
  (await readStored(workspace.sharedSteps, fileSchema))?.sharedSteps ?? [];

/** Puts `shared` in the place of the one called `name`, or only takes that out. */
export async function changeSharedStep(workspace: Workspace, name: string, shared?: SharedStep): Promise<void> {
  const all = await readSharedSteps(workspace);
  const others = all.filter((other) => !isSameLine(other.name, name));
  if (others.length < all.length) await workspace.archive(workspace.sharedSteps);
  await writeStored(workspace.sharedSteps, { sharedSteps: shared ? [...others, shared] : others });
}

/** Some steps of a recording as they are kept: with the variables that they read, and nothing of that day's page. */
export function extract({ url, variables }: Steps, steps: Step[]): Steps {
  const read = new Set(steps.flatMap((step) => [...variablesIn(step)]));
  return {
    url,
    steps: steps.map(({ outcome, afterUndo, untried, ...step }) => step),
    variables: variables.filter(({ name }) => read.has(name)),
  };
}

/** The steps of `source` for another test, with the variables that the test gains by them. */
export function adopt(source: Steps, test: Omit<Steps, 'steps'>, said: Given = {}): Omit<Steps, 'url'> {
  const given = { ...said };
  const variables: Variable[] = [];
  for (const variable of source.variables.filter(({ name }) => !Object.hasOwn(said, name))) {
    const taken = [...test.variables, ...variables];
    const namesake = taken.find(({ name }) => name === variable.name);
    // A value that is made up is a new one for each use. One that is remembered is named by its step.
    const isSame =
      variable.perRun === 'remembered' ||
      (!variable.perRun && !namesake?.perRun && !variable.secret === !namesake?.secret);
    const name = isSame
      ? variable.name
      : freeName(
          variable.name,
          taken.map((one) => one.name),
        );
    if (!namesake || !isSame) variables.push({ ...variable, name });
    given[variable.name] = [{ variable: name, ...(variable.perRun && { perRun: true as const }) }];
  }
  const [from, to] = [new URL(source.url).origin, new URL(test.url).origin];
  const steps = source.steps.map((step) => ({ ...withGiven(relocateStep(step, from, to), given), id: randomUUID() }));
  return { steps, variables };
}

/** The steps as one use of the shared step `name`, each of whose variables stands for itself. */
export function marked(name: string, { steps, variables }: Omit<Steps, 'url'>): Step[] {
  const use = randomUUID();
  return steps.map(({ shared, ...step }) => {
    const read = variables.filter((variable) => variablesIn(step).has(variable.name));
    const given = read.map(({ name: variable, perRun }) => [variable, [{ variable, ...(perRun && { perRun: true }) }]]);
    return { ...step, shared: { name, use, size: steps.length, given: Object.fromEntries(given) as Given } };
  });
}

export const stepsFor = (shared: SharedStep, test: Omit<Steps, 'steps'>, given?: Given): Omit<Steps, 'url'> =>
  adopt({ ...shared, steps: marked(shared.name, shared) }, test, given);

/** The test with each use of `shared` as that is now. Nothing when it has none. */
export function withSharedStep<Test extends Steps>(test: Test, shared: SharedStep): Test | undefined {
  const uses = usesIn(test.steps).filter(({ name }) => isSameLine(name, shared.name));
  let { steps, variables } = test;
  for (const { from, to, given } of uses.toReversed()) {
    const fresh = stepsFor(shared, { url: test.url, variables }, given);
    // What was seen after a step is no measure once that step, or one before it, is another.
    const changedAt = fresh.steps.findIndex(
      ({ action }, at) => from + at >= to || JSON.stringify(action) !== JSON.stringify(steps[from + at]?.action),
    );
    const own = fresh.steps.map((step, at): Step => {
      const { id = step.id, outcome } = steps[from + at] ?? {};
      return changedAt < 0 || at < changedAt ? { ...step, id, outcome } : { ...step, untried: true };
    });
    steps = steps.toSpliced(from, to - from, ...own);
    variables = [...variables, ...fresh.variables];
  }
  const isRead = (among: Step[], name: string): boolean => among.some((step) => variablesIn(step).has(name));
  const kept = variables.filter(({ name }) => isRead(steps, name) || !isRead(test.steps, name));
  return uses.length > 0 ? { ...test, steps, variables: kept } : undefined;
}
