import type { Action } from './action';
import { en } from './descriptions/en';
import { zh } from './descriptions/zh';
import type { Language } from './language';
import type { Step } from './step';
import type { Target } from './target';

/** How one language puts steps into words. */
const WORDINGS: Record<Language, typeof en> = { en, zh };

/** The step in one line, such as "Click Delete in the Alice row". A variable shows as `{name}`. */
export function describeStep(step: Step, language: Language = step.language): string {
  const wording = WORDINGS[language];
  const answers = (step.signals?.dialogs ?? []).map(wording.answer);
  const sentence = wording.sequence([describeAction(step.action, language), ...answers]);
  return step.optional ? wording.optional(sentence) : sentence;
}

export function describeAction(action: Action, language: Language): string {
  return WORDINGS[language].action(action);
}

export function describeTarget(target: Target, language: Language): string {
  return WORDINGS[language].target(target);
}
