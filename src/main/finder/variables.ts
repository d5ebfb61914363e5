import type { Action } from '../../shared/action';
import { resolveText, type Values } from '../../shared/text';
import type { Instruction, VariableRequest } from '../language/instruction';
import { mapAction, type Plan, type Scene } from './plans/plan';
import type { Resolution } from './resolution';

function valueOf(action: Action | undefined, values: Values): string | undefined {
  const text =
    action?.type === 'fill'
      ? action.value
      : action?.type === 'select'
        ? action.options[0]
        : action?.type === 'pick'
          ? action.option.label
          : undefined;
  return text === undefined ? undefined : resolveText(text, values);
}

/** A request that is about a value already entered needs no new step. */
export function variableOfEarlierStep(
  { context }: Scene,
  { variable, readings }: Instruction,
  best: Plan | undefined,
): Resolution | undefined {
  const isRequestAlone =
    readings.length === (variable?.isAtHand && variable.field ? 2 : 1) &&
    readings.every((reading) => reading.verb === 'set' && reading.value === variable?.sample);
  if (!variable || !isRequestAlone) return undefined;
  const named = variable.field === undefined ? undefined : best?.node;
  if (variable.sample === undefined)
    return named && !named.filled && !named.options && !named.text
      ? undefined
      : { kind: 'variable', variable: { ...variable, sample: named?.value } };
  const wasJustEntered = valueOf(context.previous, context.values) === variable.sample && (!named || named.previous);
  return wasJustEntered ? { kind: 'variable', variable } : undefined;
}

/** Ties a request to the action that enters its sample, as the page spells it. */
export const withVariable = (resolution: Resolution, variable: VariableRequest, values: Values): Resolution =>
  mapAction(resolution, (found) => {
    const label = 'target' in found.action ? found.action.target?.label : undefined;
    const field = variable.field ?? (typeof label === 'string' ? label : undefined);
    return { ...found, variable: { ...variable, field, sample: valueOf(found.action, values) ?? variable.sample } };
  });
