// auto-e2e run
import { fork } from 'node:child_process';
import fs from 'node:fs/promises';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { TEXTS } from '../../languages/texts';

import type { Language } from '../../shared/language';
import type { RunProgress, TestProgress } from '../../shared/results';
import { isWell } from '../../shared/statuses';
import { readDataRows } from '../cases/data-rows';
import { readCaseBytes } from '../cases/read';
import { writeAtomically } from '../library/atomic';

import { basicVariables } from '../library/basic-steps';
import { explainDefect, inFolder } from '../library/errors';
import type { Library } from '../library/library';
import type { Fork } from '../runner/launcher';
import { findPlace } from '../suite/plan';
import { printBugReport } from '../suite/report/bug-report';
import { jobsOf, labelOf, secretsOf, withSheet, type Sheet } from '../suite/rows';
import { runTests, waiting } from '../suite/run';
import { Refusal, selectTests } from '../suite/selection';
import { describeProblem, describeRun } from '../suite/summary';
import { browserOrRefusal, demoServer, stopOnSignals } from './browsing';
import { printJunit } from './junit';
import { coloured, plain, print, printJson, tell } from './terminal';

export interface RunFlags {
  tag?: string[];
  failed?: boolean;
  env?: string;
  baseUrl?: string;
  workers: number;
  retry?: boolean;
  junit?: string;
  data?: string;
  allowUploads?: boolean;
  trustCertificate?: boolean;
  json?: boolean;
}

/** The packaged app cannot be started again as Node, so there a script gets a thread. */
const forkScript: Fork = (file, options) => {
  if (!process.versions.electron) return fork(file, [], { ...options, execArgv: [], stdio: 'pipe' });
  const worker = new Worker(file, { env: options.env, stdout: true, stderr: true });
  return Object.assign(worker, { kill: () => worker.terminate() }).on('error', () => undefined);
};

/** A misspelt name would leave the recorded sample in place. Any test of the workspace may be the one that has it. */
async function requireVariables(names: string[], library: Library, language: Language): Promise<void> {
  const unknown = new Set(names);
  const tests = await library.all();
  for (const { name } of tests.flatMap(({ parameters }) => parameters)) unknown.delete(name);
  for (const name of tests.flatMap(secretsOf)) unknown.delete(name);
  for (const { entry, defect } of tests) {
    const record = unknown.size > 0 && entry.hasRecord && !defect ? await library.read(entry.name) : undefined;
    for (const { name } of record && !record.recording ? basicVariables(record.messages) : []) unknown.delete(name);
  }
  const [first] = unknown;
  if (first !== undefined) throw new Refusal(TEXTS[language].runs.unknownVariable(first));
}

const readSheet = async (file: string, language: Language): Promise<Sheet> =>
  readDataRows(path.basename(file), await readCaseBytes(file, language), { language });

/** Outside tools know four statuses. */
function jsonOf({ name, row, status, step, description, reason, seconds }: TestProgress, language: Language): object {
  const isUnrun = status === 'waiting' || status === 'running';
  return {
    name,
    status: isUnrun ? 'skipped' : status === 'unsteady' ? 'passed' : status,
    step: step ?? null,
    reason: isUnrun ? TEXTS[language].runs.skipped.stopped : (reason ?? null),
    description: description ?? null,
    unsteady: status === 'unsteady',
    seconds: seconds ?? null,
    ...(row && { row }),
  };
}

function tellResult(test: TestProgress, { tests }: RunProgress, language: Language): void {
  const { statuses, duration } = TEXTS[language].runs;
  const done = tests.filter(({ seconds }) => seconds !== undefined).length;
  tell(
    `[${done}/${tests.length}] ${coloured(test.status, statuses[test.status])} ${plain(labelOf(test, language))} (${duration(test.seconds ?? 0)})`,
  );
  if (test.reason) tell(`    - ${plain(describeProblem(test, language))}`);
}

/** Writes the file at once, so that a wrong path is found before any test, and no earlier run's file is left. */
async function junitWriter(
  file: string,
  details: Map<string, string>,
  language: Language,
): Promise<(progress: RunProgress) => Promise<void>> {
  const write = (progress: RunProgress): Promise<void> =>
    inFolder(file, () => writeAtomically(file, printJunit(progress, details, language)));
  await inFolder(path.dirname(file), () => fs.mkdir(path.dirname(file), { recursive: true }));
  let queue = Promise.resolve();
  return (progress) => (queue = queue.catch(() => undefined).then(() => write(progress)));
}

/** `words` are the names of tests, and `name=value` pairs. Gives the exit code. */
export async function runCommand(
  words: string[],
  flags: RunFlags,
  library: Library,
  language: Language,
): Promise<number> {
  const texts = TEXTS[language].runs;
  const pairs = words.filter((word) => word.includes('='));
  const values = Object.fromEntries(
    pairs.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]),
  );
  const selection = { names: words.filter((word) => !pairs.includes(word)), tags: flags.tag, onlyFailed: flags.failed };
  const chosen = await selectTests(library, selection, language);
  if (flags.data !== undefined && selection.names.length === 0 && chosen.length > 1)
    throw new Refusal(texts.rows.needsTest);
  const sheet = flags.data === undefined ? undefined : await readSheet(flags.data, language);
  const jobs = jobsOf(sheet ? chosen.map((test) => withSheet(test, sheet, language)) : chosen);
  await requireVariables(Object.keys(values), library, language);
  // A broken record may have lost the tag that would have brought it in.
  for (const { entry, defect } of flags.tag ? await library.all() : [])
    if (defect && entry.tags.length === 0) tell(plain(`${entry.name}: ${explainDefect(defect, language)}`));
  const address = flags.baseUrl ?? ((flags.env === undefined && process.env.AUTO_E2E_BASE_URL) || undefined);
  const environment = await findPlace(library, flags.env, address);
  environment.trustsCertificate ||= flags.trustCertificate;
  // Nothing shows the list, so it need not follow the results.
  library.close();

  const details = new Map<string, string>();
  const writeJunit =
    flags.junit === undefined ? undefined : await junitWriter(path.resolve(flags.junit), details, language);

  await writeJunit?.({ phase: 'running', startedAt: Date.now(), tests: jobs.map(waiting) });

  const signal = stopOnSignals();
  const browser = await browserOrRefusal(language);
  const demo = demoServer();
  tell(plain(texts.starting(jobs.length, environment.label)));
  const progress = await runTests(
    jobs,
    {
      library,
      language,
      environment,
      values,
      secretFor: () => undefined,
      allowsUploads: flags.allowUploads,
      retriesFailed: flags.retry,
      workers: flags.workers,
      openStage: browser.openStage,
      fork: forkScript,
      beforeOpening: (url) => demo.startIfNamedIn(url),
      signal,
    },
    {
      async onResult(test, result, soFar) {
        const bugReport = printBugReport(labelOf(test, language), result, language);
        if (bugReport) details.set(labelOf(test, language), bugReport);
        // The last writing reports a failure.
        await writeJunit?.(soFar).catch(() => undefined);
        tellResult(test, soFar, language);
      },
    },
  ).finally(browser.close);

  const { tests, report, problem } = progress;
  if (problem) tell(plain(problem));
  if (tests.some(({ status }) => status === 'repaired')) tell(texts.repairsWait);
  const summary = [describeRun(progress, language), ...(report ? [texts.reportAt(report)] : [])].map(plain).join('\n');
  if (flags.json) tell(summary);
  await (flags.json
    ? printJson({ tests: tests.map((test) => jsonOf(test, language)), report: report ?? null })
    : print(summary));
  await writeJunit?.(progress);
  if (signal.aborted) return signal.reason as number;
  return tests.every(isWell) ? 0 : 1;
}
