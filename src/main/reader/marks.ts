// The page first: which words of a sentence resemble which texts of the view.
import { isSlip } from '../../languages/vocabulary/likeness';
import { FILLERS, isHan, nearMeanings, wordsOf } from '../../languages/vocabulary/terms';
import { patternsOf } from '../../languages/words';
import { meaningsIn } from '../parsing/meanings';
import type { Range } from '../parsing/tokens';
import type { Label } from '../view/labels';
import { thingsOf, type Thing } from '../view/things';
import { once, type View } from '../view/view';
import type { Sentence } from './sentence';

/** How a word resembles another, the closest first. */
export const LIKENESSES = ['same', 'form', 'synonym', 'slip', 'short', 'near'] as const;
export type Likeness = (typeof LIKENESSES)[number];

/** One text of the page, with all the things that are called so. */
export interface PageText {
  text: string;
  words: string[];
  /** How many of its words are no fillers. */
  size: number;
  keys: Key[];
  uses: { thing: Thing; label: Label }[];
  /** The dropdowns that have it as an option. */
  optionOf: Thing[];
}

/** Words of the sentence, and the words of a page's text that they resemble. */
export interface Hit {
  said: Range;
  shown: Range;
  how: Likeness;
}

export type Marks = Map<PageText, Hit[]>;

interface Key extends Range {
  key: string;
  how: Likeness;
}

const NEGATION = new RegExp(`^${patternsOf('labels').not}$`);
const MOST_WORDS = 40;
const MOST_REMEMBERED = 50_000;

const stemOf = (word: string): string =>
  word.length < 4
    ? word
    : word
        .replace(/(?:ing|ation|ion|ment|ed|al|e)$/, '')
        .replace(/(.)\1$/, '$1')
        .replace(/i$/, 'y');

/** Chinese is compared by pairs of characters, since one alone proves little. */
function keysOf(words: string[], isSaid: boolean): Key[] {
  const keys: Key[] = [];
  const han = words.map(isHan);
  for (const [from, word] of words.entries()) {
    const next = words[from + 1];
    const isAlone = !han[from] || isSaid || words.length <= 2 || (!han[from - 1] && !han[from + 1]);
    if (isAlone && (!FILLERS.has(word) || words.length === 1 || isSaid))
      keys.push({ key: word, from, to: from + 1, how: 'same' });
    if (next && (han[from] ? han[from + 1] : /^[a-z]+$/.test(word + next)))
      keys.push({ key: word + next, from, to: from + 2, how: 'same' });
    if (/^[a-z]{3,}$/.test(word)) keys.push({ key: `~${stemOf(word)}`, from, to: from + 1, how: 'form' });
  }
  for (const { name, from, to } of meaningsIn(words)) {
    keys.push({ key: `=${name}`, from, to, how: 'synonym' });
    if (isSaid) for (const near of nearMeanings(name)) keys.push({ key: `=${near}`, from, to, how: 'near' });
  }
  return keys;
}

/** Most of a page is the same from one step to the next. */
const prepared = new Map<string, { words: string[]; size: number; keys: Key[] }>();

function prepare(text: string): { words: string[]; size: number; keys: Key[] } {
  let known = prepared.get(text);
  if (!known) {
    const words = wordsOf(text).slice(0, MOST_WORDS);
    known = { words, size: words.filter((word) => !FILLERS.has(word)).length || 1, keys: keysOf(words, false) };
    if (prepared.size >= MOST_REMEMBERED) prepared.clear();
    prepared.set(text, known);
  }
  return known;
}

export const pageTextOf = (text: string): PageText => ({ text, ...prepare(text), uses: [], optionOf: [] });

const textsOf = once((view: View): PageText[] => {
  const texts = new Map<string, PageText>();
  const entry = (text: string): PageText => {
    const known = texts.get(text) ?? pageTextOf(text);
    texts.set(text, known);
    return known;
  };
  for (const thing of thingsOf(view).all) {
    for (const label of thing.labels) entry(label.text).uses.push({ thing, label });
    for (const option of thing.node.options ?? []) entry(option).optionOf.push(thing);
  }
  entry(view.title);
  return [...texts.values()];
});

const spellingsIn = once((texts: PageText[]) => {
  const shown = new Set(texts.flatMap((text) => text.words));
  return { shown, candidates: [...shown].filter((word) => /^[a-z]{4,24}$/.test(word)) };
});

/** Mistyped and shortened words are looked for only where the page does not have the word as it was said. */
function looseKeys(words: string[], texts: PageText[], isFrame: (at: number) => boolean): Key[] {
  const { shown, candidates } = spellingsIn(texts);
  return words.flatMap((word, from): Key[] => {
    if (shown.has(word) || !/^[a-z]{3,24}$/.test(word) || isFrame(from)) return [];
    const isShort = (other: string): boolean => other.startsWith(word) && other.length > word.length + 1;
    // "Clone" is a word of its own, and no slip for "close".
    const isWord = meaningsIn([word]).length > 0;
    return candidates
      .filter((other) => isShort(other) || (!isWord && isSlip(word, other)))
      .map((key) => ({ key, from, to: from + 1, how: isShort(key) ? 'short' : 'slip' }));
  });
}

export function hitsIn(texts: PageText[], words: string[], isFrame: (at: number) => boolean = () => false): Marks {
  const wanted = new Map<string, Key[]>();
  for (const key of [...keysOf(words, true), ...looseKeys(words, texts, isFrame)])
    wanted.set(key.key, [...(wanted.get(key.key) ?? []), key]);
  const marks: Marks = new Map();
  for (const text of texts) {
    const hits: Hit[] = [];
    for (const shown of text.keys)
      for (const said of wanted.get(shown.key) ?? []) hits.push({ said, shown, how: said.how });
    if (hits.length > 0)
      marks.set(
        text,
        hits.sort((a, b) => LIKENESSES.indexOf(a.how) - LIKENESSES.indexOf(b.how)),
      );
  }
  return marks;
}

/** `extra` holds texts that the page does not show, such as names that the tester has taught. */
export function marksOf(view: View, { words, classes }: Sentence, extra: PageText[] = []): Marks {
  const isFrame = (at: number): boolean => classes[words[at]?.token ?? 0]?.length !== 0;
  return hitsIn(
    extra.length > 0 ? [...textsOf(view), ...extra] : textsOf(view),
    words.map(({ text }) => text),
    isFrame,
  );
}

/** Some words of the sentence, taken as a name for one text of the page. */
export interface Match {
  text: PageText;
  /** Indexes of the sentence's words. */
  words: number[];
  /** The share of the page's words that were said. */
  cover: number;
  /** The loosest likeness that was needed. */
  how: Likeness;
  /** Which of the page's words were said. */
  shown: Set<number>;
}

/**
 * Matches with the words that `rank` allows: those of rank 0 wherever they fit, and those of rank 1 where they add to
 * what is said of the text.
 */
export function matchOf(text: PageText, hits: Hit[], rank: (word: number) => 0 | 1 | undefined): Match | undefined {
  const [words, shown] = [new Set<number>(), new Set<number>()];
  let loosest = 0;
  for (const pass of [0, 1]) {
    for (const hit of hits) {
      let [worst, isNewWord, isNewShown] = [0, false, false];
      for (let at = hit.said.from; at < hit.said.to; at++) {
        worst = Math.max(worst, rank(at) ?? 2);
        isNewWord ||= !words.has(at);
      }
      for (let at = hit.shown.from; at < hit.shown.to; at++) isNewShown ||= !shown.has(at);
      if (worst !== pass || !(isNewShown || (pass === 0 && isNewWord))) continue;
      for (let at = hit.said.from; at < hit.said.to; at++) words.add(at);
      for (let at = hit.shown.from; at < hit.shown.to; at++) shown.add(at);
      loosest = Math.max(loosest, LIKENESSES.indexOf(hit.how));
    }
  }
  if (words.size === 0) return undefined;
  const count = [...shown].filter((at) => !FILLERS.has(text.words[at] ?? '')).length || 1;
  return {
    text,
    words: [...words].sort((a, b) => a - b),
    cover: Math.min(1, count / text.size),
    how: LIKENESSES[loosest] ?? 'near',
    shown,
  };
}

/** The one text that the words name clearly, such as an option of a list. Every word must have a part in it. */
export function clearestOf<Item>(name: string, items: Item[], textOf: (item: Item) => string): Item | undefined {
  const words = wordsOf(name);
  const texts = items.map((item) => pageTextOf(textOf(item)));
  const literal = texts.filter((text) => text.words.join('') === words.join(''));
  const same = literal.find(({ text }) => text.trim().toLowerCase() === name.trim().toLowerCase()) ?? literal[0];
  if (same) return items[texts.indexOf(same)];
  const fits = [...hitsIn(texts, words)]
    .flatMap(([text, hits]) => matchOf(text, hits, () => 0) ?? [])
    .filter((match) => words.every((word, at) => match.words.includes(at) || FILLERS.has(word)))
    .filter(({ text, shown }) => !text.words.some((word, at) => !shown.has(at) && NEGATION.test(word)));
  const grade = ({ cover, how }: Match): number =>
    (cover === 1 ? 0 : 3) + (how === 'near' ? 5 : how === 'same' ? 0 : 1);
  const [best, ...others] = fits.sort((a, b) => grade(a) - grade(b));
  const isClear = best && others.every((other) => grade(other) > grade(best) || other.text.text === best.text.text);
  return isClear ? items[texts.indexOf(best.text)] : undefined;
}
