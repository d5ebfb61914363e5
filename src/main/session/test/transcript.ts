import type { Secrets } from '../../live/variables/secrets';
import type { TranscriptLine } from '../drafts/format';

/** The conversation that the record keeps. The list is replaced on each change, never altered. */
export class Transcript {
  #lines: TranscriptLine[];

  constructor(
    /** Without this, nothing is added and no record is written. */
    readonly isKept: boolean,
    private readonly secrets: Secrets,
    lines: TranscriptLine[] = [],
  ) {
    this.#lines = lines;
  }

  get lines(): TranscriptLine[] {
    return this.#lines;
  }

  add(role: TranscriptLine['role'], text: string): TranscriptLine {
    const line = { role, content: this.secrets.hide(text) };
    if (this.isKept) this.#lines = [...this.#lines, line];
    return line;
  }

  remove(line: TranscriptLine | undefined): void {
    this.#lines = this.#lines.filter((other) => other !== line);
  }

  /** For a secret that was an ordinary value when it was said. */
  hideSecrets(): void {
    this.#lines = this.#lines.map(({ role, content }) => ({ role, content: this.secrets.hide(content) }));
  }
}
