import { setTimeout as sleep } from 'node:timers/promises';
import type { Difference, DifferenceKind } from '../../shared/difference';
import type { Outcome } from '../../shared/outcome';
import type { RecordMessage } from '../../shared/record';
import type { Step } from '../../shared/step';
import type { LiveTest } from '../live/live-test';
import { compareOutcomes, swapper, type Replayed, type Swaps } from './compare/compare';
import { pageChanged } from './compare/comparison';
import { compareWithReply } from './compare/reply';
import type { Taken } from './perform';
import type { Cause, Mismatch, Recorded, RowResult } from './row';

/** How long a page gets to arrive at the recorded outcome, after it has settled. */
const PATIENCE_MS = 5000;
/** Each reading takes a picture, so the pauses between them grow. */
const POLL_MS = { first: 100, longest: 1000 };
const MOST_PAGE_TEXT = 50_000;
/** Waiting does not take these back. */
const FINAL = new Set<DifferenceKind>(['error', 'otherMessage', 'otherDownload']);
/** These may be nothing but new wording. */
const UNCLEAR = new Set<DifferenceKind>(['heading', 'wrongPage', 'otherMessage', 'textMissing', 'dataShape']);

export const isUnclear = ({ causes }: Mismatch): boolean =>
  causes.every((cause) => cause.is === 'difference' && UNCLEAR.has(cause.kind));

/** Holds what came of a row against the record. */
export class Judge {
  /** All that the tester said in the recording. */
  readonly #said: string;

  constructor(
    private readonly live: LiveTest,
    messages: RecordMessage[],
    private readonly swaps: () => Swaps,
    private readonly comparesNothing = false,
  ) {
    this.#said = messages.flatMap(({ role, content }) => (role === 'user' ? content : [])).join('\n');
  }

  /** Keeps reading the page while the recorded outcome may still come. */
  async weigh(
    recorded: Recorded,
    { cause, ...taken }: Taken & Pick<RowResult, 'isOwn'>,
    before: Outcome,
    signal: AbortSignal,
  ): Promise<RowResult> {
    const step = taken.steps.at(-1);
    if (cause) {
      // A closed or crashed tab has nothing to show.
      const seen = await this.live.outcome().catch(() => ({ ...before, picture: undefined }));
      return { ...taken, seen, leftTraces: step !== undefined, mismatch: { causes: [cause], seen } };
    }
    if (!step) return { ...taken, seen: before, leftTraces: false };
    let seen = step.outcome ?? (await this.live.outcome());
    const compare = (): Promise<Difference[]> =>
      this.#compare(recorded, { step, change: { before, after: seen }, swaps: this.swaps(), isOwn: taken.isOwn });
    const deadline = Date.now() + PATIENCE_MS;
    let differences = await compare();
    let pause = POLL_MS.first;
    while (differences.length > 0 && !differences.some(({ kind }) => FINAL.has(kind))) {
      if (signal.aborted || Date.now() > deadline) break;
      await sleep(pause);
      pause = Math.min(1.5 * pause, POLL_MS.longest);
      seen = await this.#readAgain(step, seen, signal);
      differences = await compare();
    }

    const steps = taken.steps.with(-1, { ...step, outcome: seen });
    const causes = differences.map((difference): Cause => ({ is: 'difference', ...difference }));
    const mismatch = causes.length > 0 ? { causes, seen } : undefined;
    return { ...taken, steps, seen, leftTraces: pageChanged({ before, after: seen }), mismatch };
  }

  async #compare(recorded: Recorded, replayed: Replayed): Promise<Difference[]> {
    if (this.comparesNothing) return [];
    if (recorded.kind === 'step') return compareOutcomes(recorded, replayed);
    const read = (limit: number): string => document.body.innerText.slice(0, limit);
    const pageText = await this.live.openSite.driver.page.evaluate(read, MOST_PAGE_TEXT).catch(() => '');
    const { step, change, swaps } = replayed;
    return compareWithReply(swapper(swaps)(recorded.reply), {
      action: step.action,
      change,
      pageText,
      said: this.#said,
    });
  }

  /** Reading data changes nothing, so it is simply done again. No other step is ever repeated. */
  async #readAgain(step: Step, earlier: Outcome, signal: AbortSignal): Promise<Outcome> {
    const reading =
      'source' in step.action
        ? this.live.perform(step, { signal, patient: true }).then(({ outcome }) => outcome)
        : this.live.outcome();
    const now = await reading.catch(() => undefined);
    if (!now) return earlier;
    const notices = new Map([...earlier.notices, ...now.notices].map((notice) => [notice.text, notice]));
    const { field = earlier.field, data = earlier.data, download = earlier.download, picture = earlier.picture } = now;
    return { ...now, notices: [...notices.values()], field, data, download, picture, skipped: earlier.skipped };
  }
}
