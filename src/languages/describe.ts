import type { Action } from '../shared/action';
import type { Language } from '../shared/language';
import type { Step } from '../shared/step';
import type { Target } from '../shared/target';
import { TEXTS } from './texts';

/** The step in one line, such as "Click Delete in the Alice row". A variable shows as `{name}`. */
export function describeStep(step: Step, language: Language = step.language): string {
  const wording = TEXTS[language].steps;
  const answers = (step.signals?.dialogs ?? []).map(wording.answer);
  const sentence = wording.sequence([describeAction(step.action, language), ...answers]);
  return step.optional ? wording.optional(sentence) : sentence;
}

export function describeAction(action: Action, language: Language): string {
  return TEXTS[language].steps.action(action);
}

export function describeTarget(target: Target, language: Language): string {
  return TEXTS[language].steps.target(target);
}
