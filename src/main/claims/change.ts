// What an action did to the page, and which texts can be expected again in another run.
import type { Step } from '../../shared/step';
import type { View } from '../view/view';

export interface Change {
  view: View;
  /** Missing where nobody looked, and then all counts as new. */
  before?: View;
  step: Step;
  /** What the tester has typed or picked out, the latest first. The page should echo it. */
  given: string[];
  /** The page has another heading now. */
  isElsewhere: boolean;
}

export const LONGEST_TEXT = 80;

/** Ids, dates and times are another in the next run. A price is not. */
export const mayDiffer = (text: string): boolean =>
  /\d{4}|\d[-/:]\d|\d\.\d+\.\d/.test(text.replace(/\p{Sc} ?[\d,.]+|[\d,]+\.\d\d\b(?!\.)/gu, ''));

export const isLasting = (text: string, { given }: Change): boolean =>
  text !== '' && text.length <= LONGEST_TEXT && !mayDiffer(given.reduce((rest, one) => rest.replace(one, ''), text));
