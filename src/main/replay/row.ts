// A replay as plain data. The chat, the report and a command line each put it into words.
import { randomUUID } from 'node:crypto';
import type { Difference } from '../../shared/difference';
import type { Reason } from '../../shared/failure';
import type { Outcome } from '../../shared/outcome';
import type { Verdict } from '../../shared/results';
import type { Status } from '../../shared/statuses';
import type { Step } from '../../shared/step';
import type { Target } from '../../shared/target';
import type { Opinion } from '../claude/claude';
import { basicSteps, type BasicStep } from '../library/basic-steps';
import type { SavedRecord } from '../library/library';

import type { Baseline, Swaps } from './compare/compare';

export interface Repair {
  from: Target;
  to: Target;
}

/** Why a row does not match the record. */
export type Cause =
  | ({ is: 'difference' } & Difference)
  | { is: 'failure'; reason: Reason; step: Step }
  /** The step's element is lost, and none of these may be taken for it unasked. */
  | { is: 'lost'; step: Step; candidates: Target[]; reason: Reason }
  /** A message of a basic record came to no step. */
  | { is: 'notCarriedOut'; text: string }
  | { is: 'notWebAddress'; url: string }
  | { is: 'unaskedUpload'; files: string[] };

export interface Mismatch {
  causes: Cause[];
  seen: Outcome;
  /** Claude's view of an unclear case, or why there is none. */
  opinion?: Opinion;
}

/** What the record has for a row: a step, or only a message and its reply. */
export type Recorded = ({ kind: 'step' } & Baseline) | ({ kind: 'line' } & BasicStep);

/** What came of a row in this run. */
export interface RowResult {
  /** The steps for the script: those that really ran, and a failed check that was kept. */
  steps: Step[];
  repairs: Repair[];
  seen: Outcome;
  /** The page is not as it was before. */
  leftTraces: boolean;
  /** The tester's own instruction took the place of the recorded one. */
  isOwn?: boolean;
  mismatch?: Mismatch;
}

export interface Row {
  id: string;
  /** Missing in a row that the tester added in this run. */
  recorded?: Recorded;
  verdict: Verdict;
  result?: RowResult;
  /** The mismatch that the tester answered with Adjust. */
  adjustedAfter?: Mismatch;
}

type ReplayStatus = Extract<Status, 'passed' | 'differed' | 'failed'>;

export interface ReplayResult {
  name: string;
  url: string;
  rows: readonly Row[];
  /** The index of the next row. Every row before it has its verdict. */
  position: number;
  /** Missing while the replay cannot tell yet. */
  status?: ReplayStatus;
  swaps: Swaps;
}

export const newRow = (recorded?: Recorded): Row => ({ id: randomUUID(), recorded, verdict: 'pending' });

export function rowsOf({ recording, messages }: SavedRecord): Row[] {
  if (!recording) return basicSteps(messages).map((line) => newRow({ kind: 'line', ...line }));
  // Steps are told apart by their ids, and anyone can write a record.
  const hasDistinctIds = new Set(recording.steps.map(({ id }) => id)).size === recording.steps.length;
  const steps = recording.steps.map((step) => (hasDistinctIds ? step : { ...step, id: randomUUID() }));
  const undoneAt = steps.findIndex(({ afterUndo }) => afterUndo);
  return steps.map((step, at) => {
    const before = at === 0 ? recording.opening : steps[at - 1]?.outcome;
    return newRow({
      kind: 'step',
      step,
      before,
      following: steps[at + 1],
      hasLeftovers: undoneAt >= 0 && at >= undoneAt,
    });
  });
}

/** The step that the row stands for now. */
export const stepOf = ({ recorded, result }: Row): Step | undefined =>
  result?.steps.at(-1) ?? (recorded?.kind === 'step' ? recorded.step : undefined);

/** The elements that the tester may choose from, in place of the one that the row has lost. */
export function candidatesOf(row: Row | undefined): Target[] {
  const cause = row?.verdict === 'mismatch' ? row.result?.mismatch?.causes[0] : undefined;
  return cause?.is === 'lost' ? cause.candidates : [];
}

export const differs = ({ verdict }: Row): boolean => verdict === 'accepted' || verdict === 'adjusted';

export function statusOf(rows: readonly Row[]): ReplayStatus | undefined {
  const fails = ({ verdict, adjustedAfter }: Row): boolean =>
    verdict === 'mismatch' || verdict === 'failed' || (verdict === 'pending' && adjustedAfter !== undefined);
  if (rows.some(fails)) return 'failed';
  if (rows.some(differs)) return 'differed';
  return rows.length > 0 && rows.every(({ verdict }) => verdict !== 'pending') ? 'passed' : undefined;
}
