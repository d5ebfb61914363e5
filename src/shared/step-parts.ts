// The elements, texts and value of a step, whatever its action.
import { actionSchema, definitionOf, type Action } from './action';
import { conditionDefinitionOf } from './condition';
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
  const holder = 'condition' in action ? action.condition : 'source' in action ? action.source : action;
  return 'target' in holder ? holder.target : undefined;
}

/** The same action on another element. An action that has no target stays as it is. */
export function withTarget(action: Action, target: Target): Action {
  const retarget = <Holder extends object>(holder: Holder): Holder =>
    'target' in holder && holder.target ? { ...holder, target } : holder;
  if ('condition' in action) return { ...action, condition: retarget(action.condition) };
  if ('source' in action) return { ...action, source: retarget(action.source) };
  return retarget(action);
}

/** A copy of the step with every text that may hold a variable passed through `map`. The outcome is left alone. */
export function mapTexts(step: Step, map: TextMapper): Step {
  const signals = step.signals && mapTextsIn(signalsSchema, step.signals, map);
  return { ...step, action: mapTextsIn(actionSchema, step.action, map), ...(signals && { signals }) };
}

/** Steps are never altered, and a long recording is asked about often. */
const variablesByStep = new WeakMap<Step, Set<string>>();

/** The names of the variables that a step reads. */
export function variablesIn(step: Step): ReadonlySet<string> {
  const known = variablesByStep.get(step);
  if (known) return known;
  const names = new Set<string>();
  mapTexts(step, (text) => {
    for (const part of partsOf(text)) if (typeof part !== 'string') names.add(part.variable);
    return text;
  });
  variablesByStep.set(step, names);
  return names;
}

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

/** It is a check or a wait, whose value is expected of the page and not put into it. */
export const hasCondition = ({ action }: Step): boolean => 'condition' in action;

export const fillsPassword = ({ action }: Step): boolean =>
  action.type === 'fill' && action.target.fingerprint?.attributes.type === 'password';

/** The newest version of the formats that hold steps: records, drafts and notes. */
export const NEWEST_FORMAT = 3;

/** The oldest version that can hold these steps. A file is written in that one, so that older releases can open it. */
export function formatFor(steps: Step[]): number {
  const needed = ({ action }: Step): number =>
    Math.max(
      definitionOf(action).sinceFormat ?? 1,
      'condition' in action ? (conditionDefinitionOf(action.condition).sinceFormat ?? 1) : 1,
    );
  return steps.reduce((version, step) => Math.max(version, needed(step)), 1);
}
