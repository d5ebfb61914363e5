// Finds the cues of claims in a sentence. Their patterns are in each language's words/claims.ts.
import { isSureSlip } from '../../languages/vocabulary/likeness';
import { patternsOf } from '../../languages/words';
import { meaningsIn } from '../parsing/meanings';
import type { Range } from '../parsing/tokens';
import { isWithin, said, type Sentence } from '../reader/sentence';
import { thingsOf } from '../view/things';
import { once, squashed, type View } from '../view/view';

const PATTERNS = { ...patternsOf('claimFrame'), ...patternsOf('claims'), ...patternsOf('runValues') };

export type CueName = keyof typeof PATTERNS;

export interface Cue extends Range {
  name: CueName;
  /** It lies inside a longer cue, as the "is" of "is still on" does. */
  isPart: boolean;
}

const FINDERS = Object.entries(PATTERNS).map(([name, pattern]) => ({
  name: name as CueName,
  whole: new RegExp(`^${pattern}$`, 'u'),
}));
const SPELLINGS = new Set(Object.values(PATTERNS).flatMap((pattern) => pattern.match(/(?<![\\a-z])[a-z]{5,}/g) ?? []));
/** These only say something more of their words, which keep their own meaning. */
const SPANNING: CueName[] = ['occasion', 'seenEarlier', 'tells', 'trend', 'supposing', 'sortsNow', 'weaklyAsserts'];
const LONGEST_CUE = 9;
const LONGEST_NAME = 14;

const pageTexts = once(
  (view: View) =>
    new Set(
      thingsOf(view).all.flatMap(({ labels }) =>
        labels.flatMap(({ text, via }) =>
          via === 'hint' || via === 'purpose' ? [] : squashed(text).replace(/[:.。!*]+$/, ''),
        ),
      ),
    ),
);

/** The runs of tokens that spell a whole text of the page. */
export function namesIn(view: View, sentence: Sentence): Range[] {
  const names: Range[] = [];
  for (let from = sentence.first; from < sentence.tokens.length; from++)
    for (let to = from + 1; to <= Math.min(sentence.tokens.length, from + LONGEST_NAME); to++)
      if (pageTexts(view).has(squashed(said(sentence, { from, to })))) names.push({ from, to });
  return names;
}

/** Each token as cues are spelled, with slips of the finger put right. */
function spelled({ tokens, bases, classes }: Sentence, names: Range[]): string[] {
  return tokens.map(({ kind, key }, at) => {
    const isKnown = names.some(({ from, to }) => from <= at && at < to) || SPELLINGS.has(key);
    if (kind !== 'word' || isKnown || key.length < 5 || meaningsIn([key]).length > 0) return key;
    const base = bases[at] ?? key;
    if (classes[at]?.length) return key.startsWith(base.slice(0, -1)) ? key : base;
    return [...SPELLINGS].find((word) => isSureSlip(key, word)) ?? key;
  });
}

export function cuesIn(sentence: Sentence, names: Range[]): Cue[] {
  const { tokens, first } = sentence;
  const keys = spelled(sentence, names);
  const found: Omit<Cue, 'isPart'>[] = [];
  for (let from = first; from < tokens.length; from++) {
    let text = '';
    for (let to = from + 1; to <= Math.min(tokens.length, from + LONGEST_CUE); to++) {
      const isGlued = to === from + 1 || tokens[to - 1]?.kind === 'han' || tokens[to - 2]?.kind === 'han';
      text += (isGlued ? '' : ' ') + (keys[to - 1] ?? '');
      for (const { name, whole } of FINDERS) if (whole.test(text)) found.push({ name, from, to });
    }
  }
  const isInside = (inner: Range, outer: Range): boolean =>
    isWithin(inner, outer) && outer.to - outer.from > inner.to - inner.from;
  // The "only" of a box called "Paid only" is no cue. An order still is one in an option such as "Price, low to high".
  const free = found.filter((cue) => /scending$/.test(cue.name) || !names.some((name) => isInside(cue, name)));
  return free
    .filter((cue) => !free.some((other) => other.name === cue.name && isInside(cue, other)))
    .map((cue) => ({ ...cue, isPart: free.some((other) => isInside(cue, other) && !SPANNING.includes(other.name)) }));
}
