import type { Action } from '../../../shared/action';
import type { Difference } from '../../../shared/difference';
import type { Outcome } from '../../../shared/outcome';

/** What the page was like before a step and after it. */
export interface Change {
  before: Outcome;
  after: Outcome;
}

export interface Comparison {
  /** What was performed in this run. */
  action: Action;
  /** With this run's values in place of the recorded samples. */
  recorded: Change;
  actual: Change;
  /** Some variable has another value than when it was recorded, so the site's data may differ too. */
  otherValues: boolean;
}

export type Rule = (comparison: Comparison) => Difference | undefined;

/** Whether anything that an outcome shows of the page itself changed. Notices do not count. */
export function pageChanged({ before, after }: Change): boolean {
  const state = ({ url, title, headings, dialogs, fields, lists }: Outcome): string =>
    JSON.stringify([url, title, headings, dialogs, fields, lists]);
  return state(before) !== state(after);
}
