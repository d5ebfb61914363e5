const typingPauseMs = 160;
const mostShown = 6;

/** Ways to finish the message that is being typed. None is picked until an arrow key is pressed. */
export class Completions {
  items = $state.raw<string[]>([]);
  pickedIndex = $state<number>();
  #timer: number | undefined;
  #latestRequest = 0;
  readonly #suggest: (text: string) => Promise<string[]>;

  constructor(suggest: (text: string) => Promise<string[]>) {
    this.#suggest = suggest;
  }

  get picked(): string | undefined {
    return this.pickedIndex === undefined ? undefined : this.items[this.pickedIndex];
  }

  update(typed: string): void {
    if (!typed.trim() || typed.includes('\n')) {
      this.close();
      return;
    }
    this.#forgetRequest();
    this.#timer = window.setTimeout(() => void this.#fetch(typed), typingPauseMs);
  }

  /** Moving past either end returns to the typed text. */
  move(by: 1 | -1): void {
    const next = this.pickedIndex === undefined ? (by > 0 ? 0 : this.items.length - 1) : this.pickedIndex + by;
    this.#forgetRequest();
    this.pickedIndex = next in this.items ? next : undefined;
  }

  close(): void {
    this.#forgetRequest();
    this.items = [];
  }

  #forgetRequest(): void {
    clearTimeout(this.#timer);
    this.#latestRequest++;
    this.pickedIndex = undefined;
  }

  async #fetch(typed: string): Promise<void> {
    const request = this.#latestRequest;
    const items = await this.#suggest(typed);
    if (request === this.#latestRequest) this.items = items.filter((item) => item !== typed).slice(0, mostShown);
  }
}
