import { describeAction } from '../../languages/describe';
import type { Outcome } from '../../shared/outcome';
import type { Recording } from '../../shared/recording';
import type { Verdict } from '../../shared/state';
import type { Step } from '../../shared/step';
import { basicVariables } from '../library/basic-steps';
import type { SavedRecord } from '../library/library';
import type { Utterance } from '../library/print-record';
import { Closing, type Finished, type ScriptOfRun, type Stopped } from './closing';
import { natureOf } from './compare/comparison';
import { accessOf, filesNeedingConsent } from './consent';
import type { ReplayHost, ReplayReply } from './host';
import { Judge } from './judge';
import { Progress } from './progress';
import { Replies } from './replies';
import { describeRow, rowsOf, type Attempt, type Row } from './row';

export type { ReplayHost, ReplayReply };

const BLANK: Outcome = { url: '', title: '', headings: [], dialogs: [], notices: [], fields: [], lists: [] };

/** One run through a record: where it stands, and what each of the tester's answers does. */
export class Replay {
  readonly name: string;
  /** What to begin the session with. */
  readonly start: Pick<Recording, 'url' | 'variables' | 'access'>;
  readonly #record: SavedRecord;
  readonly #host: ReplayHost;
  readonly #judge: Judge;
  readonly #progress: Progress;
  readonly #closing: Closing;
  /** The page as the last step left it. */
  #seen = BLANK;
  /** `run all` was said, and goes on after `continue`. */
  #runsAll = false;
  /** The row whose upload the tester is being asked about. */
  #awaitsConsent?: Row;

  constructor(record: SavedRecord, host: ReplayHost) {
    const variables = record.recording?.variables ?? basicVariables(record.messages);
    this.name = record.name;
    this.start = { url: record.targetUrl, variables: structuredClone(variables), access: accessOf(record) };
    this.#record = record;
    this.#host = host;
    this.#judge = new Judge(host, structuredClone(variables), record.messages);
    this.#progress = new Progress(rowsOf(record));
    this.#closing = new Closing(record, this.#progress, this.#judge, host);
  }

  get position(): number {
    return this.#progress.position;
  }

  /** Continue, Adjust or Stop is awaited. */
  get paused(): boolean {
    return this.#progress.current?.verdict === 'mismatch' || this.#awaitsConsent !== undefined;
  }

  performed(): Step[] {
    return this.#progress.performed;
  }

  rows(): { id: string; step?: Step; text: string; verdict: Verdict }[] {
    return this.#progress.rows.map((row) => {
      const { id, expected, attempt, verdict } = row;
      const step = attempt?.steps.at(-1) ?? (expected.kind === 'step' ? expected.step : undefined);
      return { id, step, text: describeRow(row, this.#host.language()), verdict };
    });
  }

  opened(outcome: Outcome | undefined): ReplayReply {
    this.#seen = outcome ?? BLANK;
    return this.#replies.opened(this.name, this.start.url, this.start.variables);
  }

  next(signal: AbortSignal): Promise<ReplayReply> {
    this.#runsAll = false;
    return this.#run(signal);
  }

  runAll(signal: AbortSignal): Promise<ReplayReply> {
    this.#runsAll = true;
    return this.#run(signal);
  }

  /** `continue`: accepts the difference, or allows the upload. With no question open, it just goes on. */
  async accept(signal: AbortSignal): Promise<ReplayReply> {
    if (this.#progress.current?.verdict === 'mismatch') return this.skip(signal);
    const allowed = this.#awaitsConsent;
    this.#awaitsConsent = undefined;
    return this.#run(signal, allowed);
  }

  /** Moves past the expected step without another try. */
  async skip(signal: AbortSignal): Promise<ReplayReply> {
    this.#awaitsConsent = undefined;
    this.#progress.accept();
    this.#host.changed();
    return this.#runsAll ? this.#run(signal) : this.#replies.advanced();
  }

  adjust(): ReplayReply {
    this.#reopen();
    return this.#progress.current ? this.#replies.adjusting() : this.#replies.advanced();
  }

  undo(): ReplayReply {
    this.#awaitsConsent = undefined;
    const undone = this.#progress.stepBack();
    this.#host.changed();
    return this.#replies.note(undone ? 'undone' : 'nothingToUndo');
  }

  /**
   * Takes steps that the tester had performed in their own words or by hand. They replace the expected step when they
   * are of its kind; a field filled before a click, or a check thrown in, is an addition.
   */
  async instead(steps: Step[], signal: AbortSignal): Promise<ReplayReply> {
    const last = steps.at(-1);
    if (!last) return this.#question() ?? this.#replies.advanced();
    this.#reopen();
    const expected = this.#progress.current?.expected;
    const own = { steps, repairs: [], isOwn: true };
    const recorded = expected?.kind === 'step' ? expected.step.action : undefined;
    if (!expected || expected.kind === 'added' || (recorded && natureOf(recorded) !== natureOf(last.action))) {
      this.#seen = last.outcome ?? this.#seen;
      this.#progress.insert({ ...own, seen: this.#seen, leftTraces: true });
      this.#host.changed();
      return this.#replies.advanced();
    }
    const isAsRecorded =
      recorded && steps.length === 1 && describeAction(recorded, 'en') === describeAction(last.action, 'en');
    this.#settle(await this.#judge.weigh(expected, { ...own, isOwn: !isAsRecorded }, this.#seen, signal));
    return this.#question() ?? this.#replies.advanced();
  }

  /** Saves the script of this run, and writes the report. */
  finish(run: ScriptOfRun): Promise<Finished> {
    return this.#closing.finish(run);
  }

  stop(): Promise<Stopped> {
    return this.#closing.stop();
  }

  /** Makes this run the baseline. Only after `finish`. */
  updateRecord(version: string, messages: Utterance[]): Promise<string> {
    return this.#closing.updateRecord(version, messages);
  }

  get #replies(): Replies {
    return new Replies(this.#host.language(), this.#progress.rows, this.#progress.position);
  }

  #question(): ReplayReply | undefined {
    const row = this.#progress.current;
    return row?.verdict === 'mismatch' && row.attempt?.finding
      ? this.#replies.mismatch(row.attempt.finding)
      : undefined;
  }

  async #run(signal: AbortSignal, allowed?: Row): Promise<ReplayReply> {
    // Time has passed since the last message, and the tester may have put the page right by hand.
    if (!this.paused) this.#seen = await this.#host.outcome().catch(() => this.#seen);
    for (let row = this.#progress.current; row && row.expected.kind !== 'added'; row = this.#progress.current) {
      if (row.verdict === 'mismatch') break;
      const files = row === allowed ? [] : filesNeedingConsent(row.expected, this.#record, this.#host.values());
      if (files.length > 0) {
        this.#awaitsConsent = row;
        return this.#replies.consent(files, this.#seen.url);
      }
      const attempt = signal.aborted ? undefined : await this.#judge.attempt(row.expected, this.#seen, signal);
      if (!attempt) return this.#replies.note('interrupted');
      this.#settle(attempt);
      if (!this.#runsAll) break;
    }
    return this.#question() ?? this.#replies.advanced();
  }

  #settle(attempt: Attempt): void {
    this.#seen = attempt.seen;
    this.#progress.settle(attempt);
    this.#host.changed();
  }

  #reopen(): void {
    this.#awaitsConsent = undefined;
    this.#progress.reopen();
    this.#host.changed();
  }
}
