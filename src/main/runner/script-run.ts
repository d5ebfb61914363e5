import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import { maskSecrets } from '../../shared/mask';
import type { StepReport, TestResult } from '../../shared/results';
import { explainScriptFailure } from './failure';
import { launchScript, type Fork, type Launch } from './launcher';

const PROGRESS_LINE = /^step (\d+)\/(\d+): (.*)$/;
const MOST_KEPT_LINES = 5;
const LONGEST_OUTPUT = 200_000;
const LONGEST_REASON = 2000;

interface ScriptJob extends Omit<Launch, 'onErrorLine'> {
  /** The descriptions, as far as they are known beforehand. */
  steps: string[];
  secrets: string[];
  language: Language;
  /** It is taken to hang when it begins no step for this long. */
  longestStepMs?: number;
  onStep: (started: number, steps: string[]) => void;
}

/** Runs a script file. `output` is the JSON that it returned, or its own words for its failure. Nothing if it was stopped. */
export async function runScript(
  fork: Fork,
  job: ScriptJob,
): Promise<{ result: TestResult; output: string } | undefined> {
  const { language, signal, onStep } = job;
  const hide = (text: string): string => maskSecrets(text, job.secrets);
  let steps = job.steps.map(hide);
  let lastLines: string[] = [];
  const hung = new AbortController();
  const watchdog = job.longestStepMs === undefined ? undefined : setTimeout(() => hung.abort(), job.longestStepMs);
  let started = 0;
  const onErrorLine = (line: string): void => {
    const [, number, total, description] = PROGRESS_LINE.exec(line) ?? [];
    if (description === undefined) return void (lastLines = [...lastLines, line].slice(-MOST_KEPT_LINES));
    started = Number(number);
    watchdog?.refresh();
    steps = steps.slice(0, Number(total));
    // Step 0 opens the site. A script that was edited by hand has steps that the list did not know of.
    if (started > 0 && started <= steps.length + 1) steps[started - 1] = hide(description);
    onStep(started, steps);
  };
  const launch = { ...job, onErrorLine, signal: AbortSignal.any([signal, hung.signal]) };
  const { runner } = TEXTS[language];
  const end = (await launchScript(fork, launch).finally(() => clearTimeout(watchdog))) ?? {
    failure: hung.signal.aborted ? runner.hung : runner.ended(lastLines.join('\n')),
  };
  if (signal.aborted) return undefined;
  const stepsUpTo = (failed: number): StepReport[] =>
    steps.map((text, at) => ({
      text,
      notes: [],
      verdict: at + 1 < failed ? 'matched' : at + 1 > failed ? 'pending' : 'failed',
    }));
  if ('returned' in end) {
    const result: TestResult = { status: 'passed', at: Date.now(), steps: stepsUpTo(Infinity) };
    return { result, output: hide(end.returned).slice(0, LONGEST_OUTPUT) };
  }
  const output = hide(end.failure).slice(0, LONGEST_OUTPUT);
  const { step = started || undefined, reason } = explainScriptFailure(output, language);
  const showsNoSecret = end.text !== undefined && hide(end.text) === end.text;
  const picture = showsNoSecret && end.picture ? `data:image/jpeg;base64,${end.picture}` : undefined;
  const failure = { step, reason: reason.trim().slice(0, LONGEST_REASON) || runner.ended(''), picture };
  return { result: { status: 'failed', at: Date.now(), steps: stepsUpTo(step ?? 0), ...failure }, output };
}
