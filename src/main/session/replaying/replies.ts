// What the chat says of a replay, given its data at that moment.
import { TEXTS, type Texts } from '../../../languages/texts';
import type { Variable } from '../../../shared/recording';
import type { ReplyStatus } from '../../../shared/state';
import { failsCheck, holdsCheck, isRemovedCheck, losesCheck } from '../../replay/checks';
import { evidenceOf, recordedEvidence, sideBySide } from '../../replay/evidence';
import type { Halt } from '../../replay/replay';
import { candidatesOf, type ReplayResult, type Row } from '../../replay/row';
import { describeOpinion, describeRepair, describeRow, explainMismatch } from '../../replay/describe';
import type { Chat } from '../chat/chat';

const isUnmetCheck = (row: Row): boolean => row.verdict === 'failed' || isRemovedCheck(row);

export class ReplayReplies {
  readonly #texts: Texts['replay'];

  constructor(
    private readonly chat: Chat,
    private readonly result: ReplayResult,
  ) {
    this.#texts = TEXTS[chat.language].replay;
  }

  opened(variables: Variable[]): void {
    const texts = this.#texts;
    const { name, url, rows } = this.result;
    if (rows.length === 0) return this.#say('info', [texts.nothingToReplay(name)]);
    const samples = variables
      .filter((variable) => !('perRun' in variable))
      .flatMap(({ name, sample }) => (sample === undefined ? [] : [`${name} = ${sample}`]));
    const listed = samples.length > 0 ? [texts.variables(samples)] : [];
    this.#say('info', [texts.opened(name, url, rows.length), ...listed, this.#next, texts.howTo]);
  }

  offerToBegin(): void {
    if (this.result.rows.length === 0) this.#offer('stop');
    else this.#offer('next', 'runAll');
  }

  halted(halt: Halt): void {
    if (halt.is === 'interrupted') return this.note('interrupted');
    if (halt.is === 'advanced') return this.#upcomingRow?.verdict === 'mismatch' ? this.#mismatch() : this.#advanced();
    const host = URL.canParse(halt.url) ? new URL(halt.url).host : halt.url;
    this.#say('question', [this.#texts.consent(this.result.position + 1, halt.files, host)]);
    this.#offer('continue', 'adjust', 'stop');
  }

  adjusting(): void {
    const say = holdsCheck(this.#upcomingRow?.recorded) ? this.#texts.checks.adjusting : this.#texts.adjusting;
    this.#say('info', [say(this.result.position + 1, this.#upcoming)]);
    this.#offer('retry', 'skip', 'stop');
  }

  /** What became of the check that the tester has just gone past, however far the replay ran on. Its end lists them all. */
  passedCheck(index: number): void {
    const { rows, position } = this.result;
    const row = rows[index];
    if (!row || position === rows.length || !isUnmetCheck(row)) return;
    const said = isRemovedCheck(row) ? 'removed' : losesCheck(row) ? 'lost' : 'kept';
    this.#say('info', [this.#texts.checks[said](index + 1, describeRow(row, this.chat.language))]);
  }

  note(key: 'interrupted' | 'undone' | 'nothingToUndo'): void {
    this.#onward('info', [this.#texts[key]]);
  }

  /** What the latest row returned. */
  attachData(): void {
    const { steps = [], seen } = this.result.rows[this.result.position - 1]?.result ?? {};
    if (steps.length > 0 && seen?.data !== undefined)
      this.chat.reply.attach({ data: JSON.stringify(seen.data, null, 2) });
  }

  /** After the row before the position has been dealt with. */
  #advanced(): void {
    const { rows, position } = this.result;
    const { language } = this.chat;
    const row = rows[position - 1];
    if (!row || isUnmetCheck(row)) return this.#onward('info', []);
    const { steps = [], repairs = [] } = row.result ?? {};
    const accepted = steps.length > 0 ? 'accepted' : 'leftOut';
    const said = row.verdict === 'accepted' ? accepted : row.recorded ? 'matched' : 'added';
    this.#onward(steps.length > 0 ? 'done' : 'info', [
      this.#texts.rows[said](position, describeRow(row, language)),
      ...repairs.map((repair) => this.#texts.repaired(describeRepair(repair, language))),
    ]);
    this.attachData();
  }

  #mismatch(): void {
    const { language, reply } = this.chat;
    const row = this.#upcomingRow;
    const { recorded, result: { mismatch } = {} } = row ?? {};
    if (!row || !recorded || !mismatch) return;
    const { checks, question } = this.#texts;
    const hasCandidates = candidatesOf(row).length > 0;
    const answers = failsCheck(row)
      ? [losesCheck(row) ? checks.questionIfLost : checks.question]
      : hasCandidates
        ? []
        : [question];
    const lines = [...explainMismatch(mismatch, language), ...describeOpinion(mismatch, language)];
    this.#say('question', [this.#texts.mismatch(this.result.position + 1, this.#upcoming), ...lines, ...answers]);
    const expected = recordedEvidence(recorded, this.result.swaps, language);
    reply.attach({ mismatch: sideBySide(expected, evidenceOf(mismatch.seen, language)) });
    if (mismatch.opinion) reply.attach({ usedClaude: true });
    // The question about the candidates has these buttons after its own.
    if (!hasCandidates) this.#offer('continue', 'adjust', 'stop');
  }

  get #upcomingRow(): Row | undefined {
    return this.result.rows[this.result.position];
  }

  get #upcoming(): string {
    return this.#upcomingRow ? describeRow(this.#upcomingRow, this.chat.language) : '';
  }

  get #next(): string {
    return this.#texts.next(this.result.position + 1, this.result.rows.length, this.#upcoming);
  }

  #onward(status: ReplyStatus, lines: string[]): void {
    this.#say(status, [...lines, this.#next]);
    this.#offer('next', 'runAll');
  }

  #say(status: ReplyStatus, lines: string[]): void {
    this.chat.reply.say(lines.join('\n'), status);
  }

  #offer(...names: (keyof Texts['replay']['buttons'])[]): void {
    this.chat.reply.offer(...names.map((name) => this.#texts.buttons[name]));
  }
}
