// The fitted part of the reader. `npm run corpus -- fit` writes weights.json.
import stored from './weights.json?raw';

/** For each feature, pairs of a column and its weight. */
export type Weights = Map<string, number[]>;

export interface Model {
  tagger: Weights;
  /** From each tag to each tag. */
  transitions: number[];
  intents: Weights;
  ranker: Weights;
  /** Words, and pairs of Chinese characters, that testers use on many sites without naming anything. */
  frameWords: Set<string>;
  /** The probability from which a reading is acted on. */
  threshold: number;
}

export function sumInto(sums: Float64Array, weights: Weights, features: string[], values?: number[]): Float64Array {
  for (const [place, feature] of features.entries()) {
    const pairs = weights.get(feature);
    if (!pairs) continue;
    for (let at = 0; at < pairs.length; at += 2)
      sums[pairs[at] ?? 0] = (sums[pairs[at] ?? 0] ?? 0) + (pairs[at + 1] ?? 0) * (values?.[place] ?? 1);
  }
  return sums;
}

export function softmax(scores: number[]): number[] {
  const most = Math.max(...scores);
  const raised = scores.map((score) => Math.exp(score - most));
  const total = raised.reduce((sum, one) => sum + one, 0);
  return raised.map((one) => one / total);
}

type Stored = Record<'tagger' | 'intents' | 'ranker', [string, number[]][]> &
  Pick<Model, 'transitions' | 'threshold'> & { frameWords: string[] };

let shipped: Model | undefined;

/** It is parsed on first use, so that it does not delay the window. */
export function shippedModel(): Model {
  if (shipped) return shipped;
  const { tagger, intents, ranker, frameWords, ...rest } = JSON.parse(stored) as Stored;
  shipped = {
    ...rest,
    tagger: new Map(tagger),
    intents: new Map(intents),
    ranker: new Map(ranker),
    frameWords: new Set(frameWords),
  };
  return shipped;
}
