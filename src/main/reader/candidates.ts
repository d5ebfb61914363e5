// A first, cheap pass over every thing in the view: which of a clause's words it answers for.
import type { Phrase } from '../parsing/word-classes';
import { isKind, isOpenList, type Kind } from '../view/kinds';
import type { Label } from '../view/labels';
import { thingsOf, type Thing } from '../view/things';
import { previousIn } from '../view/traits';
import { closest, gap, INPUTS, isOneOf, once, type Node, type View } from '../view/view';
import { phrasesIn, roleAt, type Clause, type WordRole } from './clause';
import { LIKENESSES, matchOf, type Marks, type Match, type PageText } from './marks';
import type { Model } from './model';
import { countedAs, isAt } from './position';
import { wordsWithin } from './sentence';
import type { Neighbour } from './surroundings';
import type { Labelling } from './tagger';
import type { TokenMark } from './token-features';

/** All that is known before a clause is looked at. */
export interface Setting {
  model: Model;
  view: View;
  marks: Marks;
  marked: (TokenMark | undefined)[];
  labellings: Labelling[];
  /** The words that the page has somewhere, as a noun such as "task" is on a page of tasks. */
  onPage: Set<number>;
  /** For each token, how likely the tagger holds it to be a name and a value, over all its labellings. */
  chances: { name: number; value: number }[];
  /** For each thing, those of its labels that the sentence resembles. */
  named: Map<Thing, { text: PageText; label: Label }[]>;
  around: (node?: Node) => Neighbour[];
}

export interface Candidate {
  thing: Thing;
  /** Its own labels that were said, the best first. */
  own: { match: Match & { mask: number }; label: Label; grade: number }[];
  /** Those that answer for the same words and look alike, in reading order, itself included. */
  twins: Candidate[];
  /** How far off the text is that tells its place. */
  distance: number;
  /** How much of that text was said. */
  placeCover: number;
  /** Only orders the candidates, so that the ranker need not see them all. */
  promise: number;
  /** Some word of the clause speaks of it or its place. */
  isSpokenOf: boolean;
  /** The words of names that it or its place answers for, as bits. */
  answersFor: number;
}

export interface Candidates {
  /** The most promising first. */
  all: Candidate[];
  roles: WordRole[];
  phrases: Phrase[];
  matchWith: (text: PageText) => Match | undefined;
}

const NAMING: WordRole[] = ['thing', 'place', 'old'];
/** What only stands for a name is tried after a name itself. */
const INDIRECT: Partial<Record<Label['via'], number>> = {
  hint: 0.7,
  purpose: 0.3,
  value: 0.1,
  tip: 0.06,
  caption: 0.06,
};
const TICK = /^(?:checkbox|switch)$/;
const MOST_NAME_WORDS = 30;

const countBits = (bits: number): number => (bits === 0 ? 0 : (bits & 1) + countBits(bits >>> 1));

/** For each node, the dialog or else the open list that it is in. */
const layersIn = once(({ nodes }: View): (Node | undefined)[] => {
  const layers: (Node | undefined)[] = [];
  for (const node of nodes) {
    const outer = layers[node.parent?.index ?? -1];
    layers.push(node.area === 'dialog' || (outer?.area !== 'dialog' && isOpenList(node)) ? node : outer);
  }
  return layers;
});

export const kindIn = ({ class: name }: Phrase): Kind | undefined =>
  name.startsWith('kind.') ? (name.slice(5) as Kind) : undefined;

/** A field is not meant by its neighbour's name, while the neighbour answers for all the same words. */
export function isOutnamedBy(candidate: Candidate, other: Candidate): boolean {
  const { thing, own, answersFor } = candidate;
  const isCalled = other.own.some(
    ({ match, label }) => match.cover === 1 && match.mask !== 0 && /^(?:own|beside|value)$/.test(label.via),
  );
  return (
    isCalled &&
    isOneOf(thing.node, INPUTS) &&
    thing.type === other.thing.type &&
    own.every(({ label }) => label.via === 'hint') &&
    answersFor !== 0 &&
    (answersFor & ~other.answersFor) === 0 &&
    !other.thing.node.behind
  );
}

export function candidatesOf({ view, marks, named, around }: Setting, clause: Clause): Candidates {
  const { words, classes } = clause.sentence;
  const roles = words.map(({ token }) => roleAt(clause, token));
  const phrases = phrasesIn(clause);
  const names = clause.spans
    .flatMap((span) => (NAMING.includes(span.role) ? wordsWithin(clause.sentence, span) : []))
    .slice(0, MOST_NAME_WORDS);
  const maskOf = (some: number[]): number =>
    some.reduce((mask, word) => mask | (names.includes(word) ? 1 << names.indexOf(word) : 0), 0);
  const thingMask = maskOf(names.filter((at) => roles[at] === 'thing'));
  const hasClass = (at: number, pattern: RegExp): boolean =>
    classes[words[at]?.token ?? 0]?.some((name) => pattern.test(name)) === true;
  const isListed = (at: number): boolean => hasClass(at, /./);
  const isGrammar = (at: number): boolean =>
    words[at]?.isOptional === true || hasClass(at, /^(?:preposition|article|subject|and|be)$/);

  const isSpelledOrdinal = (at: number): boolean =>
    hasClass(at, /^ordinal/) && /^\d/.test(words[at]?.text ?? '') && words[at + 1]?.token === words[at]?.token;

  const matches = new Map<PageText, (Match & { mask: number }) | undefined>();
  const matchWith = (text: PageText): (Match & { mask: number }) | undefined => {
    if (matches.has(text)) return matches.get(text);
    const match = matchOf(text, marks.get(text) ?? [], (at) =>
      NAMING.includes(roles[at] ?? 'frame') ? 0 : roles[at] === 'frame' ? 1 : undefined,
    );
    // Words that any sentence has name a thing only where they are all of its name, or its verb.
    const isChance = match?.words.every(
      (at) => roles[at] === 'frame' && (isGrammar(at) || (isListed(at) && match.cover < 1 && !hasClass(at, /^do\./))),
    );
    // "The 2nd row" is not "2 rows".
    const isCount = match?.words.some((at) => isSpelledOrdinal(at) && text.size > 1 && !match.words.includes(at + 1));
    matches.set(text, match && !isChance && !isCount ? { ...match, mask: maskOf(match.words) } : undefined);
    return matches.get(text);
  };

  const kinds = [...new Set(phrases.flatMap((phrase) => kindIn(phrase) ?? []))];
  const colours = phrases.filter((phrase) => phrase.class.startsWith('colour.')).map((phrase) => phrase.class.slice(7));
  const ordinals = phrases.filter((phrase) => phrase.class === 'ordinal').map(({ number = 0 }) => number);
  const places = kinds.filter((kind) =>
    /^(?:dialog|sidebar|header|footer|pagination|menu|notice|table|breadcrumb|calendar)$/.test(kind),
  );
  // In "tick all of them", a member whose label happens to share a word with the sentence is still one of them.
  const isMany = phrases.some((phrase) => /^(?:all|both|except|leading)$/.test(phrase.class));
  // "Next to it" names the place by the thing that was last used.
  const isBeside = phrases.some((phrase) => phrase.class === 'near') && !roles.includes('place');
  const lastUsed = isBeside ? previousIn(view) : undefined;
  const layers = layersIn(view);
  const groups = new Map<string, Candidate[]>();
  const all = thingsOf(view).all.map((thing): Candidate => {
    const { node, type } = thing;
    const own: Candidate['own'] = [];
    let [ownMask, mask, distance, placeCover] = [0, 0, 0, 0];
    for (const { text, label } of named.get(thing) ?? []) {
      const match = matchWith(text);
      if (!match || (label.via === 'hint' && match.words.every((at) => roles[at] === 'frame' && isListed(at))))
        continue;
      const isLoose = label.via === 'hint' || label.via === 'icon';
      const share = countBits(match.mask & thingMask) / (countBits(thingMask) || 1);
      const grade =
        2 * share +
        (match.mask ? 0.5 : 0) +
        (isLoose ? 0.5 : match.cover) -
        LIKENESSES.indexOf(match.how) / 12 -
        (INDIRECT[label.via] ?? 0);
      own.push({ match, label, grade });
      ownMask |= match.mask;
    }
    for (const neighbour of names.length > 0 ? around(node) : []) {
      const match = matchWith(neighbour.text);
      const added = (match?.mask ?? 0) & ~ownMask & ~mask;
      if (match && match.mask & ~ownMask && !/^(?:far|page|table)$/.test(neighbour.relation))
        placeCover = Math.max(placeCover, match.cover);
      if (added) distance = Math.max(distance, neighbour.distance);
      mask |= added;
    }
    if (lastUsed && mask === 0) distance = gap(node, lastUsed) / 10;
    const [best] = own.sort((a, b) => b.grade - a.grade);
    const fits = kinds.filter((kind) => isKind(view, node, kind)).length + Number(colours.includes(node.colour ?? ''));
    const isPlaced = places.some((kind) => closest(node, (outer) => isKind(view, outer, kind)));
    const isCounted = ordinals.some((ordinal) => countedAs(view, node, ordinal).length > 0);
    const isOnTop = layers[node.index];
    const promise =
      (best?.grade ?? 0) +
      (3 * countBits(ownMask | mask)) / (names.length || 1) -
      Math.log1p(distance) / 8 +
      placeCover / 3 +
      0.7 * (Math.min(fits, 2) + Number(isPlaced) + Number(isCounted)) +
      ((node.previous ?? node.focused) ? 0.8 : 0) +
      (isOnTop ? 0.4 : 0) +
      (node.submits ? 0.4 : 0) +
      (node.control === 'button' ? 0.3 : node.control ? 0.2 : 0) -
      (node.hidden ? 0.3 : 0) -
      (node.behind ? 2 : 0);
    const said =
      best && (best.match.mask || (best.match.cover === 1 && !isMany))
        ? `${best.match.mask} ${best.match.cover === 1}`
        : '';
    const key = `${type} ${isMany && TICK.test(type) ? '' : said} ${ownMask | mask} ${fits} ${isPlaced} ${isOnTop?.index} ${node.hidden} ${node.behind}`;
    const twins = groups.get(key) ?? [];
    groups.set(key, twins);
    const candidate = {
      thing,
      own,
      twins,
      distance,
      placeCover,
      promise,
      isSpokenOf: (ownMask | mask) !== 0 || fits > 0,
      answersFor: ownMask | mask,
    };
    twins.push(candidate);
    return candidate;
  });
  for (const twins of groups.values())
    for (const [at, twin] of twins.entries())
      if (ordinals.some((ordinal) => isAt(ordinal, at, twins.length))) twin.promise += 0.7;
  return { all: all.sort((a, b) => b.promise - a.promise), roles, phrases, matchWith };
}
