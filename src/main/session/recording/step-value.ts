import type { Action } from '../../../shared/action';
import type { Step } from '../../../shared/step';
import { mapTexts } from '../../../shared/step-texts';
import type { Target } from '../../../shared/target';
import { showText, type Text } from '../../../shared/text';

const only = (texts: Text[]): Text | undefined => (texts.length === 1 ? texts[0] : undefined);

/** An option that is found by position has no text to change. */
const isFoundByLabel = ({ chain, label }: Target): boolean =>
  chain.some((link) => {
    const text = 'text' in link ? link.text : 'name' in link ? link.name : undefined;
    return text !== undefined && showText(text) === showText(label);
  });

/** What a step types, chooses, opens or expects. */
export function valueOf({ action }: Pick<Step, 'action'>): Text | undefined {
  switch (action.type) {
    case 'fill':
      return action.value;
    case 'select':
      return only(action.options);
    case 'pick':
      return isFoundByLabel(action.option) ? action.option.label : undefined;
    case 'upload':
      return only(action.files);
    case 'goto':
      return action.url;
    case 'check':
    case 'wait':
      return 'text' in action.condition ? action.condition.text : undefined;
    default:
      return undefined;
  }
}

function relabel(step: Step, option: Target, value: Text): Target {
  const swap = (text: Text): Text => (showText(text) === showText(option.label) ? value : text);
  const { action } = mapTexts({ ...step, action: { type: 'click', target: option } }, swap);
  return action.type === 'click' ? action.target : option;
}

function actionWithValue(step: Step, value: Text): Action {
  const { action } = step;
  switch (action.type) {
    case 'fill':
      return { ...action, value };
    case 'select':
      return { ...action, options: [value] };
    case 'pick':
      return { ...action, option: relabel(step, action.option, value), ...(action.search && { search: value }) };
    case 'upload':
      return { ...action, files: [value] };
    case 'goto':
      return { ...action, url: value };
    case 'check':
    case 'wait':
      return 'text' in action.condition ? { ...action, condition: { ...action.condition, text: value } } : action;
    default:
      return action;
  }
}

export const withValue = (step: Step, value: Text): Step => ({ ...step, action: actionWithValue(step, value) });

/** The name of the variable that supplies the step's whole value. */
export function valueVariable(step: Step): string | undefined {
  const value = valueOf(step);
  const part = Array.isArray(value) && value.length === 1 ? value[0] : undefined;
  return typeof part === 'object' ? part.variable : undefined;
}

export const fillsPassword = ({ action }: Step): boolean =>
  action.type === 'fill' && action.target.fingerprint?.attributes.type === 'password';
