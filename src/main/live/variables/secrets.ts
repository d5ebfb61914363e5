import { maskSecrets } from '../../../shared/mask';
import type { Outcome } from '../../../shared/outcome';

/** The values of secret variables. They live here, in memory, and nowhere else. */
export class Secrets {
  private readonly byName = new Map<string, string>();

  #changes = 0;

  /** How often a secret was set. What was written before the last time may hold it in the clear. */
  get changes(): number {
    return this.#changes;
  }

  get values(): string[] {
    return [...this.byName.values()].filter(Boolean);
  }

  get(name: string): string | undefined {
    return this.byName.get(name);
  }

  set(name: string, value: string): void {
    this.byName.set(name, value);
    this.#changes++;
  }

  forget(name: string): void {
    this.byName.delete(name);
  }

  readonly hide = (text: string): string => maskSecrets(text, this.values);

  /** The outcome with no secret in its words. */
  scrub(outcome: Outcome): Outcome {
    if (this.byName.size === 0) return outcome;
    const { picture, ...words } = outcome;
    const hideStrings = (_key: string, value: unknown): unknown =>
      typeof value === 'string' ? this.hide(value) : value;
    return { ...(JSON.parse(JSON.stringify(words, hideStrings)) as typeof words), ...(picture && { picture }) };
  }
}
