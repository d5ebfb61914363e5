// The elements, texts and value of a step, whatever its action.
import { actionSchema, definitionOf, type Action } from './action';
import { conditionDefinitionOf } from './condition';
import type { Device } from './device';
import { mapParts } from './schema-parts';
import { signalsSchema, type Step } from './step';
import { targetSchema, type Target } from './target';
import { mapTextsIn, partsOf, type Text, type TextMapper } from './text';

export const mapTargets = (action: Action, map: (target: Target) => Target): Action =>
  mapParts(actionSchema, action, (part, schema) =>
    schema === targetSchema ? map(part as Target) : undefined,
  ) as Action;

/** The element that an action is about. For a drag or a dropdown, the one it starts from. */
export function targetOf(action: Action): Target | undefined {
  const outer = 'condition' in action ? action.condition : action;
  const holder = 'source' in outer ? outer.source : outer;
  return 'target' in holder ? holder.target : undefined;
}

export const withoutPlain = <Tried extends { plain?: boolean }>({ plain: _plain, ...careful }: Tried): Tried =>
  careful as Tried;

/** The same action on another element. An action that has no target stays as it is. */
export function withTarget(action: Action, target: Target): Action {
  const retarget = <Holder extends object>(holder: Holder): Holder => {
    if ('condition' in holder) return { ...holder, condition: retarget(holder.condition as object) };
    if ('source' in holder) return { ...holder, source: retarget(holder.source as object) };
    return 'target' in holder && holder.target ? { ...holder, target } : holder;
  };
  // Playwright's own assertions and readers were tried on the old element only.
  return retarget('condition' in action || 'source' in action ? withoutPlain(action) : action);
}

/** A copy of the step with every text that may hold a variable passed through `map`. The outcome is left alone. */
export function mapTexts(step: Step, map: TextMapper): Step {
  const signals = step.signals && mapTextsIn(signalsSchema, step.signals, map);
  return mapGiven({ ...step, action: mapTextsIn(actionSchema, step.action, map), ...(signals && { signals }) }, map);
}

/** The same for what a shared step was given alone. */
export function mapGiven(step: Step, map: TextMapper): Step {
  if (!step.shared) return step;
  const given = Object.entries(step.shared.given).map(([name, text]) => [name, map(text, 'value')] as const);
  return { ...step, shared: { ...step.shared, given: Object.fromEntries(given) } };
}

/** Steps are never altered, and a long recording is asked about often. */
const variablesByStep = new WeakMap<Step, { names: Set<string>; hasPerRun: boolean }>();

function variableUseOf(step: Step): { names: Set<string>; hasPerRun: boolean } {
  const known = variablesByStep.get(step);
  if (known) return known;
  const use = { names: new Set(step.action.type === 'remember' ? [step.action.name] : []), hasPerRun: false };
  mapTexts(step, (text) => {
    for (const part of partsOf(text).filter((one) => typeof one !== 'string')) {
      use.names.add(part.variable);
      use.hasPerRun ||= part.perRun === true;
    }
    return text;
  });
  variablesByStep.set(step, use);
  return use;
}

/** The names of the variables that a step reads or remembers. */
export const variablesIn = (step: Step): ReadonlySet<string> => variableUseOf(step).names;

/** What a step types, chooses, opens or expects. */
export const valueOf = ({ action }: Pick<Step, 'action'>): Text | undefined => definitionOf(action).value?.of(action);

export const withValue = (step: Step, value: Text): Step => ({
  ...step,
  action: definitionOf(step.action).value?.with(step.action, value) ?? step.action,
});

/** The name of the variable that supplies the step's whole value. */
export function valueVariable(step: Step): string | undefined {
  const value = valueOf(step);
  const part = Array.isArray(value) && value.length === 1 ? value[0] : undefined;
  return typeof part === 'object' ? part.variable : undefined;
}

/** The field of the script's result that the step gives. */
export const returnedName = ({ action }: Pick<Step, 'action'>): string | undefined =>
  action.type === 'extract' || (action.type === 'remember' && action.returns) ? action.name : undefined;

/** It is a check or a wait, whose value is expected of the page and not put into it. */
export const hasCondition = ({ action }: Step): boolean => 'condition' in action;

export const fillsPassword = ({ action }: Pick<Step, 'action'>): boolean =>
  action.type === 'fill' && action.target.fingerprint?.attributes.type === 'password';

/** The newest version of the formats that hold steps: records, drafts and notes. */
export const NEWEST_FORMAT = 5;

/** An older release would drop these fields, and do the step in a way that the page does not take. */
function needsNewHelper(action: Action): boolean {
  const option = action.type === 'pick' ? action.option : undefined;
  return (
    ('widget' in action && action.widget !== undefined) ||
    ('paced' in action && action.paced === true) ||
    [targetOf(action), option].some((one) => one?.drawnOnScroll)
  );
}

/** The oldest version that can hold these steps. A file is written in that one, so that older releases can open it. */
export function formatFor({ steps, device, dataRows }: { steps: Step[]; device?: Device; dataRows?: unknown }): number {
  // An older release would run one row, and say that the test had passed.
  if (dataRows) return 5;
  // An older release would lay a phone's test out at desktop size.
  if (device?.screen === 'phone') return 4;
  const needed = (step: Step): number =>
    Math.max(
      definitionOf(step.action).sinceFormat ?? 1,
      'condition' in step.action ? (conditionDefinitionOf(step.action.condition).sinceFormat ?? 1) : 1,
      variableUseOf(step).hasPerRun || needsNewHelper(step.action) ? 3 : 1,
    );
  return steps.reduce((version, step) => Math.max(version, needed(step)), 1);
}
