import { randomUUID } from 'node:crypto';
import { describeStep } from '../../languages/describe';
import type { Language } from '../../shared/language';
import type { Outcome } from '../../shared/outcome';
import type { Evidence, Verdict } from '../../shared/state';
import type { Step } from '../../shared/step';
import type { Target } from '../../shared/target';
import { basicSteps, type BasicStep } from '../library/basic-steps';
import type { SavedRecord } from '../library/library';
import type { Baseline } from './compare/compare';

export interface Repair {
  from: Target;
  to: Target;
}

/** Why a replay paused, in the tester's words. */
export interface Finding {
  reasons: string[];
  expected: Evidence;
  actual: Evidence;
  /** Claude's view of an unclear case, or why there is none. */
  opinion?: string;
}

/** What a row stands for: a recorded step, a message of a basic record, or a step that the tester added in this run. */
export type Expectation = ({ kind: 'step' } & Baseline) | ({ kind: 'line' } & BasicStep) | { kind: 'added' };

/** What came of a row in this run. */
export interface Attempt {
  /** The steps that really ran. None when the step failed. */
  steps: Step[];
  repairs: Repair[];
  seen: Outcome;
  /** The page is not as it was before the attempt. */
  leftTraces: boolean;
  /** The tester's own instruction took the place of the expected one. */
  isOwn?: boolean;
  finding?: Finding;
}

export interface Row {
  id: string;
  expected: Expectation;
  verdict: Verdict;
  attempt?: Attempt;
  /** The mismatch that the tester answered with Adjust. */
  adjustedAfter?: Finding;
}

export const newRow = (expected: Expectation): Row => ({ id: randomUUID(), expected, verdict: 'pending' });

export function rowsOf({ recording, messages }: SavedRecord): Row[] {
  if (!recording) return basicSteps(messages).map((line) => newRow({ kind: 'line', ...line }));
  const { steps, opening } = recording;
  const undoneAt = steps.findIndex(({ afterUndo }) => afterUndo);
  return steps.map((step, at) => {
    const before = at === 0 ? opening : steps[at - 1]?.outcome;
    return newRow({
      kind: 'step',
      step,
      before,
      following: steps[at + 1],
      hasLeftovers: undoneAt >= 0 && at >= undoneAt,
    });
  });
}

export function describeRow({ expected, attempt }: Row, language: Language): string {
  if (attempt && attempt.steps.length > 0) return attempt.steps.map((step) => describeStep(step, language)).join('; ');
  if (expected.kind === 'added') return '';
  return expected.kind === 'step' ? describeStep(expected.step, language) : expected.line;
}
