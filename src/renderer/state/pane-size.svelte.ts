/** A length in pixels that the tester drags, kept between starts. */
export class PaneSize {
  #wanted: number | undefined;
  readonly #initial: () => number;
  readonly #key: string;
  readonly min: number;
  readonly #max: () => number;

  constructor(name: string, { initial, min, max }: { initial: () => number; min: number; max: () => number }) {
    this.#key = `layout.v1.${name}`;
    this.#initial = initial;
    this.min = min;
    this.#max = max;
    this.#wanted = $state(Number(localStorage.getItem(this.#key)) || undefined);
  }

  /** The tester has dragged it, now or at an earlier start. */
  get isChosen(): boolean {
    return this.#wanted !== undefined;
  }

  get max(): number {
    return Math.max(this.min, this.#max());
  }

  /** A small window narrows the pane without forgetting the size that was chosen. */
  get value(): number {
    return this.#clamp(this.#wanted ?? this.#initial());
  }

  set value(pixels: number) {
    this.#wanted = this.#clamp(pixels);
    localStorage.setItem(this.#key, String(this.#wanted));
  }

  #clamp(pixels: number): number {
    return Math.round(Math.min(Math.max(pixels, this.min), this.max));
  }
}
