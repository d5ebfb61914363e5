import { describeStep } from '../../languages/describe';
import type { Outcome } from '../../shared/outcome';
import type { Variable } from '../../shared/recording';
import type { Step } from '../../shared/step';
import type { Claude } from '../claude/claude';
import { basicVariables } from '../library/basic-steps';
import type { SavedRecord } from '../library/library';
import type { Instructor } from '../live/instructor';
import type { LiveTest, TestStart } from '../live/live-test';
import { withheld } from '../live/variables/withheld';
import { checkToKeep, failsCheck, isCheck } from './checks';
import { swapper, type Swaps } from './compare/compare';
import { accessOf, filesNeedingConsent } from './consent';
import { evidenceOf, recordedEvidence } from './evidence';
import { isUnclear, Judge } from './judge';
import { areAlike, repeatsCheck, takesPlaceOf } from './own-steps';
import { passwordsIn } from './passwords';
import { takeLine, takeStep, type MayRepair } from './perform';
import { Progress } from './progress';
import {
  candidatesOf,
  rowsOf,
  statusOf,
  stepOf,
  type Recorded,
  type ReplayResult,
  type Row,
  type RowResult,
} from './row';

const BLANK: Outcome = { url: '', title: '', headings: [], dialogs: [], notices: [], fields: [], lists: [] };

/** Why a replay has come to rest. After `advanced`, its current row may be a mismatch, or there may be none left. */
export type Halt = { is: 'advanced' } | { is: 'interrupted' } | { is: 'needsConsent'; files: string[]; url: string };

const ADVANCED: Halt = { is: 'advanced' };

interface ReplayOptions {
  claude?: () => Promise<Pick<Claude, 'secondOpinion'> | undefined>;
  /** The position or a verdict has changed. */
  onChange?: () => void;
  mayRepair?: MayRepair;
  /** The record has no outcomes to compare with, so only a step that cannot be done is a mismatch. */
  comparesNothing?: boolean;
}

const variablesOf = ({ recording, messages }: SavedRecord): Variable[] =>
  recording?.variables ?? basicVariables(messages);

/** What the live test of a replay begins with. */
export const replayStart = (record: SavedRecord): TestStart => ({
  url: record.targetUrl,
  variables: variablesOf(record),
  access: accessOf(record),
  device: record.recording?.device,
  testCase: record.recording?.testCase,
  dataRows: record.recording?.dataRows,
});

/** One run through a record. The live test's list holds the steps that have run, and then any of the tester's own. */
export class Replay {
  readonly #judge: Judge;
  readonly #progress: Progress;
  readonly #variables: Variable[];
  /** Those in the messages of a record that has no steps. */
  readonly #passwords: string[];
  /** The page as the last step left it. */
  #seen: Outcome | undefined;
  /** `run all` was said, and goes on after `continue`. */
  #runsAll = false;
  /** The id of the row whose upload the tester is being asked about. */
  #awaitsConsent: string | undefined;
  /** The id of the row that the tester has asked to adjust, until it is tried again. */
  #adjusting: string | undefined;

  constructor(
    readonly record: SavedRecord,
    private readonly live: LiveTest,
    private readonly instructor: Instructor,
    private readonly options: ReplayOptions = {},
  ) {
    this.#variables = variablesOf(record);
    live.list.reserve(record.recording?.variables.map(({ name }) => name) ?? []);
    this.#judge = new Judge(live, record.messages, () => this.#swaps, options.comparesNothing);
    this.#progress = new Progress(rowsOf(record));
    this.#passwords = this.#progress.rows.flatMap(({ recorded }) =>
      recorded?.kind === 'line' ? passwordsIn(recorded.line) : [],
    );
  }

  get result(): ReplayResult {
    const { rows, position } = this.#progress;
    return {
      name: this.record.name,
      url: this.record.targetUrl,
      rows,
      position,
      status: statusOf(rows),
      swaps: this.#swaps,
    };
  }

  /** Continue, Adjust or Stop is awaited. */
  get isPaused(): boolean {
    return this.#progress.current?.verdict === 'mismatch' || this.#awaitsConsent !== undefined;
  }

  /** What the tester has done by chat or by hand, and no row has taken in yet. */
  get ownSteps(): Step[] {
    const performed = new Set(this.#progress.performed.map(({ id }) => id));
    return this.live.list.steps.filter(({ id }) => !performed.has(id));
  }

  /** What neither Claude nor the report is shown. */
  get secrets(): string[] {
    const steps = [...this.#progress.rows.flatMap((row) => stepOf(row) ?? []), ...this.ownSteps];
    return [
      ...withheld(this.live.list, steps),
      ...this.#passwords.flatMap((said) => [said, swapper(this.#swaps)(said)]),
    ];
  }

  /** Takes the next row, or all that are left, up to the first mismatch. */
  run(howFar: 'next' | 'all', signal: AbortSignal): Promise<Halt> {
    this.#runsAll = howFar === 'all';
    return this.#run(signal);
  }

  /** `continue`: keeps the failed check, accepts the difference, or allows the upload. Otherwise it just goes on. */
  accept(signal: AbortSignal): Promise<Halt> {
    if (this.keepFailedCheck()) return this.#goOn(signal);
    if (this.#progress.current?.verdict === 'mismatch') {
      this.#change((progress) => progress.accept());
      return this.#goOn(signal);
    }
    const allowed = this.#awaitsConsent;
    this.#awaitsConsent = undefined;
    return this.#run(signal, allowed);
  }

  /** Performs the current row on one of its candidates, which is a repair. */
  async choose(index: number, signal: AbortSignal): Promise<Halt> {
    const row = this.#progress.current;
    const chosen = candidatesOf(row)[index];
    if (!chosen || row?.recorded?.kind !== 'step') return ADVANCED;
    const { recorded } = row;
    await this.#lookAgain();
    const taken = await takeStep(this.live, recorded.step, signal, { chosen });
    if (signal.aborted && taken.steps.length === 0) return { is: 'interrupted' };
    await this.#conclude(recorded, await this.#judge.weigh(recorded, taken, this.#before, signal), signal);
    return this.#goOn(signal);
  }

  /** Moves past the current row without another try. A check goes, even one that held on a page that differs. */
  skip(signal: AbortSignal): Promise<Halt> {
    this.#change((progress) => progress.accept(({ action }) => !isCheck(action)));
    return this.#goOn(signal);
  }

  /** Moves past a check that has failed, which stays in the script and fails the test. False when there is none. */
  keepFailedCheck(): boolean {
    const row = this.#progress.current;
    if (row?.verdict !== 'mismatch' || !failsCheck(row)) return false;
    this.#change((progress) => progress.fail(checkToKeep(row, this.#swaps, this.live.list.samples)));
    return true;
  }

  /** `adjust`: only now may a check of the tester's own take the place of the expected one. */
  adjust(): void {
    this.reopen();
    this.#adjusting = this.#progress.current?.id;
  }

  /** Opens a mismatched row for another try. */
  reopen(): void {
    this.#change((progress) => progress.reopen());
  }

  /** False when no row has run. */
  undo(): boolean {
    this.#adjusting = undefined;
    return this.#change((progress) => progress.stepBack());
  }

  /** Takes in the tester's own steps, in place of the recorded one or before it. */
  async takeOwnSteps(signal: AbortSignal): Promise<void> {
    const steps = this.ownSteps;
    const last = steps.at(-1);
    if (!last) return;
    this.reopen();
    const { id, recorded } = this.#progress.current ?? {};
    const isAsRecorded = recorded && steps.length === 1 && (await this.#repeats(last, recorded, signal));
    if (!recorded || !(isAsRecorded || takesPlaceOf(recorded, last.action, id === this.#adjusting))) {
      const seen = (this.#seen = last.outcome ?? this.#before);
      return this.#change((progress) => progress.insert({ steps, repairs: [], isOwn: true, seen, leftTraces: true }));
    }
    const own = { steps, repairs: [], isOwn: !isAsRecorded };
    await this.#conclude(recorded, await this.#judge.weigh(recorded, own, this.#before, signal), signal);
  }

  async #repeats(own: Step, recorded: Recorded, signal: AbortSignal): Promise<boolean> {
    if (recorded.kind === 'step') return areAlike(recorded.step.action, own.action);
    const { instructor, live } = this;
    return repeatsCheck(own, swapper(this.#swaps)(recorded.line), { instructor, samples: live.list.samples, signal });
  }

  get #before(): Outcome {
    return this.#seen ?? this.live.opening ?? BLANK;
  }

  get #swaps(): Swaps {
    const { values } = this.live.list;
    return this.#variables.flatMap(({ name, sample }): Swaps => {
      const value = values[name];
      return sample && value !== undefined && value !== sample ? [[sample, value]] : [];
    });
  }

  /** Time has passed since the last message, and the tester may have put the page right by hand. */
  async #lookAgain(): Promise<void> {
    this.#seen = await this.live.outcome().catch(() => this.#seen);
  }

  async #goOn(signal: AbortSignal): Promise<Halt> {
    return this.#runsAll ? this.#run(signal) : ADVANCED;
  }

  async #run(signal: AbortSignal, allowed?: string): Promise<Halt> {
    const { live } = this;
    if (!this.isPaused) await this.#lookAgain();
    for (let row: Row | undefined = this.#progress.current; row?.recorded; row = this.#progress.current) {
      const { id, recorded, verdict } = row;
      if (verdict === 'mismatch') break;
      const files = id === allowed ? [] : filesNeedingConsent(recorded, this.record, live.list.values);
      if (files.length > 0) {
        this.#awaitsConsent = id;
        return { is: 'needsConsent', files, url: this.#before.url };
      }
      if (signal.aborted) return { is: 'interrupted' };
      const taken = await (recorded.kind === 'step'
        ? takeStep(live, recorded.step, signal, this.options)
        : takeLine(live, this.instructor, swapper(this.#swaps)(recorded.line), signal));
      if (signal.aborted && taken.steps.length === 0) return { is: 'interrupted' };
      await this.#conclude(recorded, await this.#judge.weigh(recorded, taken, this.#before, signal), signal);
      if (!this.#runsAll) break;
    }
    return ADVANCED;
  }

  async #conclude(recorded: Recorded, result: RowResult, signal: AbortSignal): Promise<void> {
    const { mismatch, seen, steps } = result;
    const step = steps.at(-1);
    // Advice only. The page writes what Claude reads, so the verdict stays with the tester.
    const claude = mismatch && isUnclear(mismatch) ? await this.options.claude?.() : undefined;
    if (claude && mismatch && step) {
      const { language } = this.live;
      const expected = recordedEvidence(recorded, this.#swaps, language).lines;
      const unclear = { step: describeStep(step), expected, actual: evidenceOf(seen, language).lines };
      const opinion = await claude.secondOpinion({ ...unclear, language, secrets: this.secrets }, signal);
      if (!signal.aborted) mismatch.opinion = opinion;
    }
    this.#seen = seen;
    this.#adjusting = undefined;
    this.#change((progress) => progress.conclude(result));
  }

  /** Changes the rows, and brings the list into line with them. */
  #change<Result>(change: (progress: Progress) => Result): Result {
    const { list } = this.live;
    const own = this.ownSteps;
    this.#awaitsConsent = undefined;
    const result = change(this.#progress);
    // A step in the list may have gained a variable since it ran.
    const listed = new Map(list.steps.map((step) => [step.id, step]));
    const performed = this.#progress.performed.map((step) => ({
      ...(listed.get(step.id) ?? step),
      outcome: step.outcome,
    }));
    const taken = new Set(performed.map(({ id }) => id));
    list.rewrite(() => [...performed, ...own.filter(({ id }) => !taken.has(id))]);
    this.options.onChange?.();
    return result;
  }
}
