import type { Outcome } from '../../../shared/outcome';
import { splitAddress, splitAtWords } from './occurrences';

export const MASK = '••••••';
/** A shorter secret is hidden only where it stands alone, or "1" would riddle every text. */
const DISTINCTIVE_LENGTH = 6;

function hideOne(text: string, secret: string): string {
  if (secret.length < DISTINCTIVE_LENGTH) return splitAtWords(text, secret).join(MASK);
  const spellings = [
    secret,
    encodeURIComponent(Buffer.from(secret).toString()),
    new URLSearchParams({ s: secret }).toString().slice(2),
  ];
  return spellings.reduce((hidden, spelling) => hidden.replaceAll(spelling, MASK), text);
}

/** The values of secret variables. They live here, in memory, and nowhere else. */
export class Secrets {
  private readonly byName = new Map<string, string>();

  get values(): string[] {
    return [...this.byName.values()].filter(Boolean).sort((a, b) => b.length - a.length);
  }

  get(name: string): string | undefined {
    return this.byName.get(name);
  }

  set(name: string, value: string): void {
    this.byName.set(name, value);
  }

  forget(name: string): void {
    this.byName.delete(name);
  }

  readonly hide = (text: string): string => this.values.reduce(hideOne, text);

  /** The outcome with no secret in its words. */
  scrub(outcome: Outcome): Outcome {
    if (this.byName.size === 0) return outcome;
    const { picture, url, ...words } = outcome;
    const hideStrings = (_key: string, value: unknown): unknown =>
      typeof value === 'string' ? this.hide(value) : value;
    const scrubbed = JSON.parse(JSON.stringify(words, hideStrings)) as typeof words;
    const hideInAddress = (address: string, secret: string): string =>
      secret.length < DISTINCTIVE_LENGTH ? splitAddress(address, secret).join(MASK) : hideOne(address, secret);
    return { ...scrubbed, url: this.values.reduce(hideInAddress, url), ...(picture && { picture }) };
  }
}
