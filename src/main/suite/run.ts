import { TEXTS } from '../../languages/texts';
import type { RunProgress, TestProgress, TestResult } from '../../shared/results';
import { worstFirst } from '../../shared/statuses';
import { explainLibraryError } from '../library/errors';
import type { Attempted } from './attempt';
import { repairsAfter, runOneTest } from './one-test';
import type { Plan } from './plan';
import { RunReport } from './report/run-report';
import { labelOf, type Job } from './rows';

/** Opening a profile and its first page takes about as long as this many steps. */
const OPENING_STEPS = 3;

interface Listeners {
  /** `progress` is changed in place. */
  onChange?: (progress: RunProgress) => void;
  /** A test has its verdict, and that is on disk. */
  onResult?: (test: TestProgress, result: TestResult, progress: RunProgress) => Promise<void> | void;
}

export const waiting = ({ entry: { name, title, steps }, row }: Job): TestProgress => ({
  name,
  ...(title && { title }),
  ...(row && { row: row.number }),
  status: 'waiting',
  steps,
  started: 0,
});

/** By the pace so far. It says nothing until a test has ended. */
function secondsLeft({ tests, startedAt }: RunProgress): number | undefined {
  let [done, left] = [0, 0];
  for (const { status, steps, started } of tests) {
    if (status === 'waiting') left += steps + OPENING_STEPS;
    else if (status === 'running') [done, left] = [done + started, left + Math.max(0, steps - started) + OPENING_STEPS];
    else if (status !== 'skipped') done += steps + OPENING_STEPS;
  }
  const hasPace = tests.some(({ status, seconds }) => seconds !== undefined && status !== 'skipped');
  return hasPace ? (((Date.now() - startedAt) / 1000) * left) / done : undefined;
}

/** Runs tests with nobody watching, and keeps each result as it comes. It changes no script or record. */
export async function runTests(jobs: Job[], plan: Plan, { onChange, onResult }: Listeners): Promise<RunProgress> {
  const { library, language, signal, workers = 1 } = plan;
  const environment = plan.environment.label || undefined;
  const tests = jobs.map((job) => ({ ...job, shown: waiting(job) }));
  const progress: RunProgress = {
    phase: 'running',
    startedAt: Date.now(),
    environment,
    tests: tests.map(({ shown }) => shown),
  };
  const report = new RunReport(library, progress, language);
  const show = (test: TestProgress, change: Partial<TestProgress>): void => {
    Object.assign(test, change);
    progress.secondsLeft = secondsLeft(progress);
    onChange?.(progress);
  };
  // The verdicts are still given when they cannot be kept.
  const noteProblem = (error: unknown): void => {
    progress.problem ??= TEXTS[language].runs.notKept(explainLibraryError(error, language));
  };
  // A test's own result is that of its worst row, and is known once all have run.
  const worst = new Map<string, TestResult>();
  const rowsLeft = new Map(jobs.map(({ entry, row }) => [entry.name, row?.number ?? 1]));
  const keep = async ({ entry: { name }, row }: Job, attempted: Attempted, result: TestResult): Promise<void> => {
    const reason = row && result.reason ? TEXTS[language].runs.rows.at(row.number, result.reason) : result.reason;
    const [own = result] = worstFirst([worst.get(name) ?? [], { ...result, reason }].flat());
    rowsLeft.set(name, (rowsLeft.get(name) ?? 1) - 1);
    worst.set(name, own);
    if (rowsLeft.get(name) === 0 && worst.delete(name)) await library.addResult(name, own);
    if (attempted.repairs.length > 0 || (await library.repairs(name)).length > 0)
      await library.changeRepairs(name, (earlier) => repairsAfter(earlier, attempted, environment));
  };

  const queue = tests.values();
  const work = async (): Promise<void> => {
    for (const { entry, row, shown } of queue) {
      if (signal.aborted) return;
      const startedAt = Date.now();
      show(shown, { status: 'running' });
      const attempted = await runOneTest(entry, { ...plan, row }, (started, description) => {
        if (shown.status === 'running') show(shown, { started, description });
      });
      if (!attempted) return show(shown, { status: 'waiting', started: 0, description: undefined });
      const result = { ...attempted.result, environment };
      const { status, step, reason } = result;
      const seconds = (Date.now() - startedAt) / 1000;
      await keep({ entry, row }, attempted, result).catch(noteProblem);
      await report.add(labelOf(shown, language), result, seconds, entry.title).catch(noteProblem);
      const description = step ? result.steps[step - 1]?.text : undefined;
      show(shown, { status, step, reason, seconds, description, ...(row && { values: result.values?.join(', ') }) });
      await report.writeSoon().catch(noteProblem);
      await onResult?.(shown, result, progress);
    }
  };
  await Promise.all(Array.from({ length: workers }, work));
  progress.phase = progress.tests.some(({ status }) => status === 'waiting') ? 'stopped' : 'finished';
  progress.secondsLeft = undefined;
  await report.finish().catch(noteProblem);
  onChange?.(progress);
  return progress;
}
