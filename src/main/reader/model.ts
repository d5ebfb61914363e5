// The fitted part of the reader. `npm run corpus -- fit` writes weights.json.
import { readFileSync } from 'node:fs';

/** For each feature, pairs of a column and its weight. */
export type Weights = Pick<Map<string, number[]>, 'get'>;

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

const NEWLINE = 10;
const OPENING_BRACKET = 91;

/**
 * A table whose lines are `["feature",[pairs]],`, from `start` on. A session needs few of them, and parsing all would
 * hold up the window and take several times the memory.
 */
function tableAt(file: Buffer, start: number): Weights {
  const known = new Map<string, number | number[]>();
  for (let line = start; file[line] === OPENING_BRACKET;) {
    const end = file.indexOf(NEWLINE, line);
    const pairsAt = file.lastIndexOf(OPENING_BRACKET, end);
    const name = file.toString('utf8', line + 2, pairsAt - 2);
    known.set(name.includes('\\') ? (JSON.parse(`"${name}"`) as string) : name, pairsAt);
    line = end + 1;
  }
  return {
    get(feature) {
      const found = known.get(feature);
      if (typeof found !== 'number') return found;
      const pairs = JSON.parse(file.toString('latin1', found, file.indexOf(']', found) + 1)) as number[];
      known.set(feature, pairs);
      return pairs;
    },
  };
}

type Head = Pick<Model, 'transitions' | 'threshold'> & { frameWords: string[] };

let shipped: Model | undefined;

/** It is read on first use, so that it does not delay the window. */
export function shippedModel(): Model {
  if (shipped) return shipped;
  const file = readFileSync(new URL('weights.json', import.meta.url));
  const table = (name: string): Weights => tableAt(file, file.indexOf(NEWLINE, file.indexOf(`\n"${name}": [`) + 1) + 1);
  const { frameWords, ...head } = JSON.parse(`${file.toString('utf8', 0, file.indexOf(',\n"tagger": ['))}}`) as Head;
  shipped = {
    ...head,
    tagger: table('tagger'),
    intents: table('intents'),
    ranker: table('ranker'),
    frameWords: new Set(frameWords),
  };
  return shipped;
}
