// A test that has lost a check passes on a broken site, so a replay changes or drops one only when asked for just that.
import type { Action } from '../../shared/action';
import type { Step } from '../../shared/step';
import { followSamples, type Sample } from '../live/variables/follow';
import { skimLine } from '../reader/skim';
import { withValues, type Swaps } from './compare/compare';
import type { Recorded, Row } from './row';

/** Later steps depend on a wait and on a remembered value, so those count too. */
export const isCheck = ({ type }: Action): boolean => type === 'check' || type === 'wait' || type === 'remember';

function countChecks(recorded: Recorded | undefined): number {
  if (recorded?.kind !== 'line') return recorded && isCheck(recorded.step.action) ? 1 : 0;
  return skimLine(recorded.line).filter(({ verb }) => verb === 'check' || verb === 'wait').length;
}

export const holdsCheck = (recorded: Recorded | undefined): boolean => countChecks(recorded) > 0;

/** The check that was tried in the row, and did not hold. */
function failedCheckIn({ result }: Row): Step | undefined {
  const cause = result?.mismatch?.causes[0];
  return cause && 'step' in cause && isCheck(cause.step.action) ? cause.step : undefined;
}

/** The row stopped at a check, or short of one. */
export function failsCheck(row: Row): boolean {
  const cause = row.result?.mismatch?.causes[0];
  return failedCheckIn(row) !== undefined || (cause !== undefined && cause.is !== 'difference' && missesCheck(row));
}

function missesCheck({ recorded, result }: Row, kept = 0): boolean {
  return countChecks(recorded) > kept + (result?.steps.filter(({ action }) => isCheck(action)).length ?? 0);
}

/** A message of a basic record asks for a check that came to no step, so no script can have it. */
export function losesCheck(row: Row): boolean {
  if (row.verdict === 'mismatch') return failsCheck(row) && missesCheck(row, failedCheckIn(row) ? 1 : 0);
  return row.verdict === 'failed' && missesCheck(row);
}

/** The tester said to skip it. */
export const isRemovedCheck = (row: Row): boolean => row.verdict === 'accepted' && missesCheck(row);

/** The failed check as the script keeps it. Its outcome stays the recorded one, so the broken page is no baseline. */
export function checkToKeep(row: Row, swaps: Swaps, samples: Sample[]): Step[] {
  const failed = failedCheckIn(row);
  if (!failed) return [];
  if (row.recorded?.kind !== 'step') return [followSamples(failed, samples)];
  const { step } = row.recorded;
  return [{ ...step, id: failed.id, outcome: step.outcome && withValues(step.outcome, swaps) }];
}
