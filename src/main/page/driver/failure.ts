import { describeAction, describeTarget } from '../../../languages/describe';
import { TEXTS } from '../../../languages/texts';
import type { Reason } from '../../../shared/failure';
import type { Language } from '../../../shared/language';
import type { Step } from '../../../shared/step';
import { targetOf } from '../../../shared/step-parts';

/** A step that did not work, for a reason that a tester can be told. */
export class StepFailure extends Error {
  constructor(readonly reason: Reason) {
    super(JSON.stringify(reason));
    this.name = 'StepFailure';
  }
}

/** What was looked for, what is there instead, and what to try. */
export function explainFailure(
  { reason }: { reason: Reason },
  step: Step | undefined,
  language: Language,
  factsOnly = false,
): string {
  const target = ('about' in reason ? reason.about : undefined) ?? (step && targetOf(step.action));
  return TEXTS[language].failures.explain(reason, {
    element: target && describeTarget(target, language),
    step: step ? describeAction(step.action, language) : '',
    factsOnly,
  });
}
