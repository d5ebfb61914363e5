import type { Difference, DifferenceKind } from '../../shared/difference';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeStep } from '../../languages/describe';
import type { Outcome } from '../../shared/outcome';
import type { RecordMessage } from '../../shared/record';
import type { Variable } from '../../shared/recording';
import type { Evidence } from '../../shared/state';
import type { Step } from '../../shared/step';
import { showText } from '../../shared/text';
import { explainFailure, StepFailure } from '../page/driver/failure';
import { compareOutcomes, swapper, withValues, type Replayed } from './compare/compare';
import { pageChanged } from './compare/comparison';
import { compareWithReply } from './compare/reply';
import { filesNamedIn } from './consent';
import { evidenceOf } from './evidence';
import type { ReplayHost } from './host';
import { NotWebAddress, performOrRepair } from './perform';
import type { Attempt, Expectation, Finding } from './row';
import { TEXTS, type Texts } from '../../languages/texts';

/** How long a page gets to arrive at the recorded outcome, after it has settled. */
const PATIENCE_MS = 5000;
/** Each look takes a picture, so the pauses between looks grow. */
const POLL_MS = { first: 100, longest: 1000 };
/** A failed step differs in many ways that all say the same. */
const MOST_REASONS = 2;
const MOST_PAGE_TEXT = 50_000;
/** Waiting does not take these back. */
const FINAL = new Set<DifferenceKind>(['error', 'otherMessage', 'otherDownload']);
/** These may be nothing but new wording. */
const UNCLEAR = new Set<DifferenceKind>(['heading', 'wrongPage', 'otherMessage', 'textMissing', 'dataShape']);

type Expected = Exclude<Expectation, { kind: 'added' }>;

/** Takes one row's step and holds what follows against the record. */
export class Judge {
  readonly #host: ReplayHost;
  readonly #variables: Variable[];
  /** All that the tester said in the recording. */
  readonly #said: string;

  constructor(host: ReplayHost, variables: Variable[], messages: RecordMessage[]) {
    this.#host = host;
    this.#variables = variables;
    this.#said = messages.flatMap(({ role, content }) => (role === 'user' ? content : [])).join('\n');
  }

  /** Nothing when the tester stopped the step before it was taken. */
  async attempt(expected: Expected, before: Outcome, signal: AbortSignal): Promise<Attempt | undefined> {
    if (expected.kind === 'line') {
      const { steps, problem } = await this.#instruct(expected.line);
      if (signal.aborted && steps.length === 0) return undefined;
      if (problem === undefined) return this.weigh(expected, { steps, repairs: [] }, before, signal);
      return { ...(await this.#failed(expected, problem, before)), steps, leftTraces: steps.length > 0 };
    }
    try {
      const { step, repairs } = await performOrRepair(expected.step, this.#host, signal);
      return await this.weigh(expected, { steps: [step], repairs }, before, signal);
    } catch (error) {
      if (signal.aborted) return undefined;
      if (error instanceof NotWebAddress)
        return this.#failed(expected, this.#texts.notWebAddress(error.message), before);
      if (!(error instanceof StepFailure)) throw error;
      return this.#failed(expected, explainFailure(error, expected.step, this.#host.language()), before);
    }
  }

  /** Compares steps that have been performed, and keeps looking while the recorded outcome may still come. */
  async weigh(
    expected: Expected,
    performed: Pick<Attempt, 'steps' | 'repairs' | 'isOwn'>,
    before: Outcome,
    signal: AbortSignal,
  ): Promise<Attempt> {
    const step = performed.steps.at(-1);
    if (!step) return { ...performed, seen: before, leftTraces: false };
    let seen = step.outcome ?? (await this.#host.outcome());
    const compare = (): Promise<Difference[]> =>
      this.#compare(expected, { step, change: { before, after: seen }, swaps: this.#swaps(), isOwn: performed.isOwn });

    const deadline = Date.now() + PATIENCE_MS;
    let differences = await compare();
    let pause = POLL_MS.first;
    while (differences.length > 0 && !differences.some(({ kind }) => FINAL.has(kind))) {
      if (signal.aborted || Date.now() > deadline) break;
      await sleep(pause);
      pause = Math.min(1.5 * pause, POLL_MS.longest);
      seen = await this.#lookAgain(step, seen, signal);
      differences = await compare();
    }
    const steps = [...performed.steps.slice(0, -1), { ...step, outcome: seen }];
    const attempt = { ...performed, steps, seen, leftTraces: pageChanged({ before, after: seen }) };
    if (differences.length === 0) return attempt;

    const reasons = differences
      .slice(0, MOST_REASONS)
      .map(({ kind, expected = '', actual = '' }) => this.#texts.differences[kind](expected, actual));
    const finding = this.#finding(expected, reasons, seen);
    const isUnclear = differences.every(({ kind }) => UNCLEAR.has(kind));
    return {
      ...attempt,
      finding: { ...finding, opinion: isUnclear ? await this.#opinion(step, finding, signal) : undefined },
    };
  }

  /** What the record has for a row, as evidence. */
  evidence(expected: Expected): Evidence {
    if (expected.kind === 'line') return { lines: [expected.reply || expected.line] };
    const { step } = expected;
    return step.outcome ? evidenceOf(withValues(step.outcome, this.#swaps()), this.#texts) : { lines: [] };
  }

  get #texts(): Texts['replay'] {
    return TEXTS[this.#host.language()].replay;
  }

  #swaps(): Replayed['swaps'] {
    const values = this.#host.values();
    return this.#variables.flatMap(({ name, sample }) => {
      const value = values[name];
      return sample && value !== undefined && value !== sample ? [[sample, value] as [string, string]] : [];
    });
  }

  /** The tester has agreed to the files that a line names. "Set Photo to…" names none, yet the page may make it an upload. */
  #instruct(line: string): ReturnType<ReplayHost['instruct']> {
    const message = swapper(this.#swaps())(line);
    const agreed = filesNamedIn(message);
    return this.#host.instruct(message, (action) => {
      const unasked =
        action.type === 'upload' ? action.files.map(showText).filter((file) => !agreed.includes(file)) : [];
      return unasked.length > 0 ? this.#texts.unaskedUpload(unasked) : undefined;
    });
  }

  async #compare(expected: Expected, replayed: Replayed): Promise<Difference[]> {
    if (expected.kind === 'step') return compareOutcomes(expected, replayed);
    const read = (limit: number): string => document.body.innerText.slice(0, limit);
    const pageText = await this.#host
      .page()
      .evaluate(read, MOST_PAGE_TEXT)
      .catch(() => '');
    const reply = swapper(replayed.swaps)(expected.reply);
    return compareWithReply(reply, {
      action: replayed.step.action,
      change: replayed.change,
      pageText,
      said: this.#said,
    });
  }

  /** Reading data changes nothing, so it is simply done again. No other step is ever repeated. */
  async #lookAgain(step: Step, earlier: Outcome, signal: AbortSignal): Promise<Outcome> {
    const looking =
      step.action.type === 'extract'
        ? this.#host.perform(step, signal).then(({ outcome }) => outcome)
        : this.#host.outcome();
    const now = await looking.catch(() => undefined);
    if (!now) return earlier;
    const notices = new Map([...earlier.notices, ...now.notices].map((notice) => [notice.text, notice]));
    const { field = earlier.field, data = earlier.data, download = earlier.download, picture = earlier.picture } = now;
    return { ...now, notices: [...notices.values()], field, data, download, picture, skipped: earlier.skipped };
  }

  async #failed(expected: Expected, reason: string, before: Outcome): Promise<Attempt> {
    // A closed or crashed tab has nothing to show.
    const seen = await this.#host.outcome().catch(() => ({ ...before, picture: undefined }));
    return { steps: [], repairs: [], seen, leftTraces: false, finding: this.#finding(expected, [reason], seen) };
  }

  #finding(expected: Expected, reasons: string[], seen: Outcome): Finding {
    return { reasons, expected: this.evidence(expected), actual: evidenceOf(seen, this.#texts) };
  }

  /** Advice only. The page writes what Claude reads, so the verdict stays with the tester. */
  async #opinion(step: Step, { expected, actual }: Finding, signal: AbortSignal): Promise<string | undefined> {
    const claude = await this.#host.claude();
    const unclear = { step: describeStep(step), expected: expected.lines, actual: actual.lines };
    const opinion = await claude?.secondOpinion(
      { ...unclear, language: this.#host.language(), secrets: this.#host.secrets() },
      signal,
    );
    if (!opinion || signal.aborted) return undefined;
    return 'problem' in opinion ? opinion.problem : this.#texts.opinion(opinion.same, opinion.reason);
  }
}
