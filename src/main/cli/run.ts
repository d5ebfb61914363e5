// auto-e2e run
import { fork } from 'node:child_process';
import fs from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { TEXTS } from '../../languages/texts';

import type { Language } from '../../shared/language';
import type { RunProgress, TestProgress } from '../../shared/results';
import { isWell } from '../../shared/statuses';
import { DemoServer } from '../demo/server';
import { writeAtomically } from '../library/atomic';

import { basicVariables } from '../library/basic-steps';
import { explainDefect, inFolder } from '../library/errors';
import type { Library } from '../library/library';
import type { Fork } from '../runner/launcher';
import { installedBrowser } from '../suite/browser';
import { findPlace } from '../suite/plan';
import { printBugReport } from '../suite/report/bug-report';
import { runTests, waiting } from '../suite/run';
import { Refusal, selectTests } from '../suite/selection';
import { describeProblem, describeRun } from '../suite/summary';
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
  allowUploads?: boolean;
  trustCertificate?: boolean;
  json?: boolean;
}

/** The exit code after each, as shells give it. */
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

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
  for (const { entry, defect } of tests) {
    const record = unknown.size > 0 && entry.hasRecord && !defect ? await library.read(entry.name) : undefined;
    for (const { name } of record && !record.recording ? basicVariables(record.messages) : []) unknown.delete(name);
  }
  const [first] = unknown;
  if (first !== undefined) throw new Refusal(TEXTS[language].runs.unknownVariable(first));
}

/** Outside tools know four statuses. */
function jsonOf({ name, status, step, description, reason, seconds }: TestProgress, language: Language): object {
  const isUnrun = status === 'waiting' || status === 'running';
  return {
    name,
    status: isUnrun ? 'skipped' : status === 'unsteady' ? 'passed' : status,
    step: step ?? null,
    reason: isUnrun ? TEXTS[language].runs.skipped.stopped : (reason ?? null),
    description: description ?? null,
    unsteady: status === 'unsteady',
    seconds: seconds ?? null,
  };
}

function tellResult(test: TestProgress, { tests }: RunProgress, language: Language): void {
  const { statuses, duration } = TEXTS[language].runs;
  const done = tests.filter(({ seconds }) => seconds !== undefined).length;
  tell(
    `[${done}/${tests.length}] ${coloured(test.status, statuses[test.status])} ${plain(test.name)} (${duration(test.seconds ?? 0)})`,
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
  const entries = (await selectTests(library, selection, language)).map(({ entry }) => entry);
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

  await writeJunit?.({ phase: 'running', startedAt: Date.now(), tests: entries.map(waiting) });

  const stopper = new AbortController();
  for (const [signal, code] of Object.entries(SIGNALS)) {
    // Playwright kills its browser on exit, so a second signal need not wait.
    process.on(signal, () => (stopper.signal.aborted ? process.exit(code) : stopper.abort(code)));
  }
  const browser = await installedBrowser();
  if (!browser) throw new Refusal(texts.noBrowser);
  const demo = new DemoServer(
    fileURLToPath(new URL(/* @vite-ignore */ '../../../resources/demo-shop', import.meta.url)),
  );
  tell(plain(texts.starting(entries.length, environment.label)));
  const progress = await runTests(
    entries,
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
      signal: stopper.signal,
    },
    {
      async onResult(test, result, soFar) {
        const bugReport = printBugReport(test.name, result, language);
        if (bugReport) details.set(test.name, bugReport);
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
  if (stopper.signal.aborted) return stopper.signal.reason as number;
  return tests.every(isWell) ? 0 : 1;
}
