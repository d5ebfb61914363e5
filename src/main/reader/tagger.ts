// A conditional random field that gives each token a role, and finds where the next instruction begins.
import type { Range } from '../parsing/tokens';
import { once } from '../view/view';
import { sumInto, type Model } from './model';

/** A `frame` word is any other: the verb, a word of kind or position, a joiner, courtesy. */
export const ROLES = ['frame', 'thing', 'place', 'value', 'old', 'except', 'destination', 'name', 'remark'] as const;
export type Role = (typeof ROLES)[number];

export interface Tag {
  role: Role;
  /** The first token of a span. */
  begins: boolean;
  /** The first token of a further instruction. */
  cuts: boolean;
}

export const TAGS: Tag[] = ROLES.flatMap((role): Tag[] => [
  { role, begins: false, cuts: false },
  ...(role === 'frame' ? [] : [{ role, begins: true, cuts: false }]),
  ...(['frame', 'thing', 'place', 'value', 'remark'].includes(role)
    ? [{ role, begins: role !== 'frame', cuts: true }]
    : []),
]);
/** A tag's score is the sum of its columns, so that tags share what they have in common. */
export const COLUMNS = ROLES.length + 2;
export const columnsOf = ({ role, begins, cuts }: Tag): number[] => [
  ROLES.indexOf(role),
  ...(begins ? [ROLES.length] : []),
  ...(cuts ? [ROLES.length + 1] : []),
];
const TAG_COLUMNS = TAGS.map(columnsOf);

export const mayFollow = (before: Tag | undefined, tag: Tag): boolean =>
  tag.role === 'frame' || tag.begins ? before !== undefined || !tag.cuts : before?.role === tag.role;

export interface Span extends Range {
  role: Role;
}

/** One way of reading the instruction in hand, which has the tokens of the range. */
export interface Labelling extends Range {
  spans: Span[];
  probability: number;
  /** What it was made from another labelling by: a menu `path`, a text of the `page`, or a `purpose` at the end. */
  madeBy?: 'path' | 'page' | 'purpose';
}

const MOST_LABELLINGS = 6;
const BEAM = 10;
const LEAST_LIKELY = 0.008;

export function spansOf(tags: Tag[], from: number): Span[] {
  const spans: Span[] = [];
  for (const [at, { role, begins }] of tags.entries()) {
    const last = spans.at(-1);
    if (begins) spans.push({ role, from: from + at, to: from + at + 1 });
    else if (last && role !== 'frame') last.to++;
  }
  return spans;
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, one, at) => sum + one * (b[at] ?? 0), 0);
const normalised = (numbers: number[]): number[] => {
  const total = numbers.reduce((sum, one) => sum + one, 0);
  return numbers.map((one) => one / total);
};

const movesOf = once((transitions: number[]): number[][] =>
  TAGS.map((before, row) =>
    TAGS.map((tag, column) => (mayFollow(before, tag) ? Math.exp(transitions[row * TAGS.length + column] ?? 0) : 0)),
  ),
);

/** The likeliest labellings of the first instruction among the tokens, whatever the labels of those after it. */
export function labellingsOf(model: Model, features: string[][], from: number): Labelling[] {
  const moves = movesOf(model.transitions);
  // For each token and tag, the weight of the tag and of all that can come after it.
  const onwards: number[][] = [];
  for (let at = features.length - 1; at >= 0; at--) {
    const sums = sumInto(new Float64Array(COLUMNS), model.tagger, features[at] ?? []);
    const next = onwards[at + 1];
    const own = TAG_COLUMNS.map((columns) => Math.exp(columns.reduce((sum, column) => sum + (sums[column] ?? 0), 0)));
    onwards[at] = normalised(own.map((weight, tag) => weight * (next ? dot(moves[tag] ?? [], next) : 1)));
  }

  const opening = TAGS.map((tag) => Number(from > 0 ? tag.cuts : mayFollow(undefined, tag)));
  let paths = [{ tags: [] as number[], probability: 1 }];
  const finished: typeof paths = [];
  for (const [at, weights] of onwards.entries()) {
    const longer = paths.flatMap(({ tags, probability }) => {
      const chances = normalised((moves[tags.at(-1) ?? -1] ?? opening).map((move, tag) => move * (weights[tag] ?? 0)));
      const ends = (tag: number): boolean => at > 0 && TAGS[tag]?.cuts === true;
      const ofEnding = chances.reduce((sum, chance, tag) => sum + (ends(tag) ? chance : 0), 0);
      finished.push({ tags, probability: probability * ofEnding });
      return chances.flatMap((chance, tag) =>
        ends(tag) || chance < LEAST_LIKELY / 4 ? [] : [{ tags: [...tags, tag], probability: probability * chance }],
      );
    });
    paths = longer.sort((a, b) => b.probability - a.probability).slice(0, BEAM);
  }
  return [...finished, ...paths]
    .filter(({ probability }) => probability > 0)
    .sort((a, b) => b.probability - a.probability)
    .filter(({ probability }, rank) => rank === 0 || (rank < MOST_LABELLINGS && probability >= LEAST_LIKELY))
    .map(({ tags, probability }) => {
      const spans = spansOf(
        tags.flatMap((tag) => TAGS[tag] ?? []),
        from,
      );
      return { from, to: from + tags.length, spans, probability };
    });
}
