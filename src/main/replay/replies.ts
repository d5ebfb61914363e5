import type { Language } from '../../shared/language';
import type { Variable } from '../../shared/recording';
import type { QuickReply } from '../../shared/state';
import type { ReplayReply } from './host';
import { describeRow, type Finding, type Row } from './row';
import { describeRepair } from './summary';
import { TEXTS, type Texts } from '../../languages/texts';

type Button = keyof Texts['replay']['buttons'];

/** What a replay says, given its rows and its position at that moment. */
export class Replies {
  readonly #texts: Texts['replay'];

  constructor(
    private readonly language: Language,
    private readonly rows: Row[],
    private readonly position: number,
  ) {
    this.#texts = TEXTS[language].replay;
  }

  opened(name: string, url: string, variables: Variable[]): ReplayReply {
    const texts = this.#texts;
    if (this.rows.length === 0)
      return { status: 'info', text: texts.nothingToReplay(name), quickReplies: this.#buttons('stop') };
    const samples = variables.flatMap(({ name, sample }) => (sample === undefined ? [] : [`${name} = ${sample}`]));
    const lines = [texts.opened(name, url, this.rows.length), samples.length > 0 ? texts.variables(samples) : ''];
    return this.#onward('info', lines, texts.howTo);
  }

  /** After the row before the position has been dealt with. */
  advanced(): ReplayReply {
    const row = this.rows[this.position - 1];
    if (!row) return this.#onward('info', []);
    const { steps = [], repairs = [], seen } = row.attempt ?? {};
    const text = describeRow(row, this.language);
    const said =
      row.verdict === 'accepted'
        ? steps.length > 0
          ? 'accepted'
          : 'leftOut'
        : row.expected.kind === 'added'
          ? 'added'
          : 'matched';
    const lines = [
      this.#texts.rows[said](this.position, text),
      ...repairs.map((repair) => this.#texts.repaired(describeRepair(repair, this.language))),
    ];
    const data = steps.length > 0 && seen?.data !== undefined ? JSON.stringify(seen.data, null, 2) : undefined;
    return { ...this.#onward(steps.length > 0 ? 'done' : 'info', lines), ...(data && { data }) };
  }

  mismatch({ reasons, expected, actual, opinion }: Finding): ReplayReply {
    const lines = [this.#texts.mismatch(this.position + 1, this.#upcoming), ...reasons, opinion, this.#texts.question];
    return {
      status: 'question',
      text: lines.filter(Boolean).join('\n'),
      mismatch: { expected, actual },
      quickReplies: this.#buttons('continue', 'adjust', 'stop'),
      ...(opinion && { usedClaude: true }),
    };
  }

  consent(files: string[], url: string): ReplayReply {
    const text = this.#texts.consent(this.position + 1, files, URL.canParse(url) ? new URL(url).host : url);
    return { status: 'question', text, quickReplies: this.#buttons('continue', 'adjust', 'stop') };
  }

  adjusting(): ReplayReply {
    const text = this.#texts.adjusting(this.position + 1, this.#upcoming);
    return { status: 'info', text, quickReplies: this.#buttons('retry', 'skip', 'stop') };
  }

  note(key: 'interrupted' | 'undone' | 'nothingToUndo'): ReplayReply {
    return this.#onward('info', [this.#texts[key]]);
  }

  get #upcoming(): string {
    const row = this.rows[this.position];
    return row ? describeRow(row, this.language) : '';
  }

  #onward(status: ReplayReply['status'], lines: string[], hint = ''): ReplayReply {
    const join = (all: string[]): string => all.filter(Boolean).join('\n');
    if (this.position >= this.rows.length) return { status, text: join(lines), complete: true };
    const next = this.#texts.next(this.position + 1, this.rows.length, this.#upcoming);
    return { status, text: join([...lines, next, hint]), quickReplies: this.#buttons('next', 'runAll') };
  }

  #buttons(...names: Button[]): QuickReply[] {
    return names.map((name) => this.#texts.buttons[name]);
  }
}
