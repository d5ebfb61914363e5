// The checks that are offered after a step, and for an expectation that is too vague to check.
import type { Scene } from '../claims/claim';
import { offeredChecks } from '../claims/offers';
import { carryOutDraft, describeDraft, optionFor } from './claiming';
import type { ObservedPage, Resolution } from './resolution';

export interface Offer {
  /** The step as it would be listed. */
  label: string;
  resolve: () => Promise<Resolution>;
}

export const sceneOf = ({ view, past, context: { steps = [], variables = [] } }: ObservedPage): Scene => ({
  view,
  earlier: past.views,
  steps,
  variables,
});

export const offersOn = (observed: ObservedPage, always: boolean): Offer[] =>
  offeredChecks(sceneOf(observed), observed.context.values, always).map((draft) => ({
    label: describeDraft(observed, draft),
    resolve: () => carryOutDraft(observed, draft),
  }));

export async function offering(observed: ObservedPage, text: string): Promise<Resolution> {
  const drafts = offeredChecks(sceneOf(observed), observed.context.values, true);
  const options = await Promise.all(drafts.map((draft) => optionFor(observed, [draft])));
  return options.length > 0 ? { kind: 'choice', lookedFor: text, doubt: 'vague', options } : { kind: 'beyond' };
}
