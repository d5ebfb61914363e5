import type { Action } from '../../shared/action';
import { resolveText, type Values } from '../../shared/text';
import type { VariableRequest } from '../reader/step';
import type { Node } from '../view/view';
import { mapConclusion, type ObservedPage, type Resolution } from './resolution';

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
  { context }: ObservedPage,
  variable: VariableRequest,
  field?: Node,
): Resolution | undefined {
  if (variable.sample === undefined) {
    const isEmpty = field && !field.filled && !field.options && !field.text;
    return isEmpty
      ? undefined
      : { kind: 'variable', variable: { ...variable, sample: variable.field && field?.value } };
  }
  const wasJustEntered = valueOf(context.previous, context.values) === variable.sample && field?.previous;
  return wasJustEntered || !field ? { kind: 'variable', variable } : undefined;
}

/** Ties a request to the action that enters its sample, as the page spells it. */
export const withVariable = (resolution: Resolution, variable: VariableRequest, values: Values): Resolution =>
  mapConclusion(resolution, (found) => {
    if (found.kind !== 'action') return found;
    const label = 'target' in found.action ? found.action.target?.label : undefined;
    const field = variable.field ?? (typeof label === 'string' ? label : undefined);
    return { ...found, variable: { ...variable, field, sample: valueOf(found.action, values) ?? variable.sample } };
  });
