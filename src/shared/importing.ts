// An import of test cases, as the window and the command line show it. No text here holds a password.
import { z } from 'zod';
import type { Layout, TestCase } from './test-case';

export const CASE_STATUSES = ['needsHelp', 'failed', 'saved', 'running', 'waiting'] as const;
export type CaseStatus = (typeof CASE_STATUSES)[number];

/** A `note` is a precondition that no page can show, and that the tester may confirm. */
const roleSchema = z.enum(['before', 'note', 'step', 'expected']);
export type LineRole = z.infer<typeof roleSchema>;

/** Where a case stopped. `part` is the piece of its line that was in hand, and `key` is the same for like pieces. */
const stopSchema = z.object({ line: z.string(), part: z.string(), key: z.string(), role: roleSchema });

export const caseStateSchema = z.object({
  status: z.enum(CASE_STATUSES),
  /** The name of its test. */
  name: z.string().optional(),
  stop: stopSchema.optional(),
  reason: z.string().optional(),
  /** When it was tried, in milliseconds since the epoch. */
  at: z.number().optional(),
});
export type CaseState = z.infer<typeof caseStateSchema>;

export interface CaseView extends TestCase, CaseState {
  index: number;
}

/** A line that needs help, and the cases that wait for it. */
export interface HelpItem {
  key: string;
  text: string;
  role: LineRole;
  reason: string;
  cases: number[];
}

export interface ImportView {
  /** Changes whenever a case does, so that the window reads its page of cases again. */
  revision: number;
  /** Changes with each file that is opened. */
  openedAt: number;
  file: string;
  phase: 'review' | 'running' | 'stopped' | 'finished';
  /** The address that the cases were last tried on. */
  url: string;
  layouts: Layout[];
  problem?: string;
  total: number;
  counts: Record<CaseStatus, number>;
  /** The case that is being tried. */
  current?: string;
  /** The first lines of the queue, how many it has, and how many of those are notes. */
  queue: HelpItem[];
  queued: number;
  notes: number;
  /** Passwords were found, and the system can keep them. */
  canRemember: boolean;
}
