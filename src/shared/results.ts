// What came of a test, in words and pictures. It is stored, shown in the window and printed in reports as it is.
import { z } from 'zod';
import { deviceSchema } from './device';
import { pictureSchema } from './outcome';
import { STATUSES, type Status } from './statuses';

/** In a replay, `failed` is a check that did not hold, and that the tester went on from. */
const verdictSchema = z.enum(['pending', 'matched', 'repaired', 'mismatch', 'accepted', 'adjusted', 'failed']);
export type Verdict = z.infer<typeof verdictSchema>;

/** One side of a comparison. `marked` are the indexes of the lines that the other side lacks. */
const evidenceSchema = z.object({
  lines: z.array(z.string()),
  marked: z.array(z.int()).optional(),
  picture: pictureSchema.optional(),
});
export type Evidence = z.infer<typeof evidenceSchema>;

const stepReportSchema = z.object({
  text: z.string(),
  verdict: verdictSchema,
  notes: z.array(z.string()),
  expected: evidenceSchema.optional(),
  actual: evidenceSchema.optional(),
});
export type StepReport = z.infer<typeof stepReportSchema>;

/** One line of a test's history. */
export const pastResultSchema = z.object({
  status: z.enum(STATUSES),
  /** Milliseconds since the epoch. */
  at: z.number(),
  /** The environment's name, or the address that was given in its place. */
  environment: z.string().optional(),
  /** The number of the step that failed. Opening the site is 0. */
  step: z.int().optional(),
  reason: z.string().optional(),
});
export type PastResult = z.infer<typeof pastResultSchema>;

export const testResultSchema = pastResultSchema.extend({
  url: z.string().optional(),
  device: deviceSchema.optional(),
  /** The run's values as `name = value`, without secrets. */
  values: z.array(z.string()).optional(),
  steps: z.array(stepReportSchema),
  /** The page where no step shows it, as when it did not open. */
  picture: pictureSchema.optional(),
  consoleErrors: z.array(z.string()).optional(),
  failedRequests: z.array(z.string()).optional(),
});
export type TestResult = z.infer<typeof testResultSchema>;

export interface TestProgress extends Omit<PastResult, 'status' | 'at'> {
  name: string;
  title?: string;
  /** The number of its data row, and what that holds without secrets. */
  row?: number;
  values?: string;
  /** A test that was stopped is `waiting` again. */
  status: Status | 'waiting' | 'running';
  steps: number;
  /** How many steps have begun. */
  started: number;
  /** The step in hand, or the one that failed. */
  description?: string;
  seconds?: number;
}

/** Many tests running with nobody watching. */
export interface RunProgress {
  phase: 'running' | 'finished' | 'stopped';
  startedAt: number;
  environment?: string;
  tests: TestProgress[];
  secondsLeft?: number;
  /** The path of the HTML report. */
  report?: string;
  /** Why results or the report could not be written. */
  problem?: string;
}

/** A repaired locator that waits to be accepted or refused. */
export interface RepairView {
  name: string;
  stepId: string;
  step: number;
  description: string;
  environment?: string;
  before: Evidence;
  after: Evidence;
}
