import { sumInto, type Weights } from './model';

export const HIDDEN_UNITS = 16;

/** Named numbers that describe a reading. Readings that share a part share the object, which is then scored once. */
export class Features {
  readonly names: string[] = [];
  readonly values: number[] = [];
  #sums: Float64Array | undefined;

  constructor(names: string[] = []) {
    for (const name of names) this.add(name);
  }

  add(name: string, value = 1): this {
    this.names.push(name);
    this.values.push(value);
    return this;
  }

  /** Scaled and cut off, so that a very unlikely part counts as no worse than an unlikely one. */
  addChance(name: string, probability: number): this {
    return this.add(name, Math.log(probability + 0.001) / 2);
  }

  sums(weights: Weights): Float64Array {
    return (this.#sums ??= sumInto(new Float64Array(1 + HIDDEN_UNITS), weights, this.names, this.values));
  }
}

/** The first sum is a log-linear score. The others are hidden units, which let features count in combination. */
export function scoreOf(parts: Features[], weights: Weights): number {
  const output = sumInto(new Float64Array(1 + HIDDEN_UNITS), weights, ['output']);
  const units = output.map((_, unit) => parts.reduce((sum, part) => sum + (part.sums(weights)[unit] ?? 0), 0));
  return units.reduce((score, sum, unit) => score + Math.max(0, sum) * (output[unit] ?? 0));
}

export const shareName = (share: number): string =>
  share >= 1 ? 'all' : share >= 0.66 ? 'most' : share >= 0.4 ? 'half' : share > 0 ? 'little' : 'none';
