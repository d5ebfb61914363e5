// The lenient search: a node is meant when its name and its surroundings account for all that the tester said.
import { idlePositions } from '../../../shared/vocabulary/idle';
import {
  isActionMeaning,
  isHan,
  isIconMeaning,
  nearMeanings,
  termsOf,
  type Terms,
} from '../../../shared/vocabulary/terms';
import { readTraits, type Traits } from '../../language/traits';
import { columnHeadingOf, headingAround, unitOf } from '../view/structure';
import { closest, closestArea, contains, subtree, type Node, type View } from '../view/view';
import { MARGIN, type Candidate, type Want } from './candidate';
import { cover, meaningPositions, type Cover } from './coverage';
import { isKind } from './kinds';
import { indexOf, type Via } from './labels';
import { atPosition, traitFit } from './position';

const SCORES = { whole: 0.8, part: 0.73, kind: 0.72, unsure: 0.5 };
const STEP = MARGIN + 0.01;
const LARGEST_GROUP_NODES = 30;
const LARGEST_UNIT_NODES = 120;
const LONGEST_PHRASE_WORDS = 40;
const CHANGES_MEANING = /^(?:not|no|dont|never|without|all|other|another|except|不|没|别|未|非|除|全|他)$/;

interface Phrase extends Traits {
  terms: Terms;
  idle: Set<number>;
  /** Names, numbers, quotations and verbs, which cannot be a tester's own word for the kind of thing. */
  firm: Set<number>;
  /** These say what to click, so the text around a thing does not account for them. */
  verbs: Set<number>;
}

interface Own extends Cover {
  via?: Via;
  text: string;
}

function readPhrase(phrase: string): Phrase {
  const terms = termsOf(phrase);
  const { words, meanings, spans } = terms;
  const traits = readTraits(phrase);
  const quoted = new Set(traits.quotations.flatMap((text) => termsOf(text).words));
  const named = new Set(traits.names.flatMap((text) => termsOf(text).words));
  const acting = spans
    .filter((_, at) => [isActionMeaning, isIconMeaning].some((test) => test(meanings[at] ?? '')))
    .flat();
  const idle = idlePositions(words);
  const isFirm = (word: string, at: number): boolean =>
    quoted.has(word) || CHANGES_MEANING.test(word) || (!idle.has(at) && (named.has(word) || acting.includes(at)));
  const firm = new Set([...words.keys()].filter((at) => isFirm(words[at] ?? '', at)));
  for (const at of firm) idle.delete(at);
  return { ...traits, terms, idle, firm, verbs: new Set(acting) };
}

/** The best of the names that the node has itself. */
function ownCover(view: View, { terms, idle, nouns }: Phrase, node: Node): Own | undefined {
  const { labels = [], icons = [] } = indexOf(view).entries.get(node) ?? {};
  const isWordless = !/\p{L}/u.test(node.text);
  // A cross that takes something away is as often called Close as Delete.
  const shown = icons.includes('close') ? [...icons, 'cross'] : icons;
  const drawn = shown
    .filter(
      (icon) => isIconMeaning(icon) || (isWordless && (isActionMeaning(icon) || icon === 'cart' || icon === 'menu')),
    )
    .flatMap((icon) => meaningPositions(terms, icon, isWordless));
  const covers: Own[] = [
    ...labels.map(({ text, via }) => ({ ...cover(terms, text), text, via })),
    { positions: drawn, whole: true, text: '', via: 'icon' },
  ];
  const weight = ({ positions, whole }: Own): number =>
    positions.filter((at) => !idle.has(at)).length * 2 + (whole && positions.length > 0 ? 1 : 0);
  const [best] = covers.sort((a, b) => weight(b) - weight(a));
  if (best && weight(best) > 0) return { ...best, positions: [...best.positions, ...drawn] };
  return nouns.some((noun) => isKind(view, node, noun)) ? { positions: [], whole: false, text: '' } : undefined;
}

/** The texts that a person could point a node out by: those of its row, card or small group, and the titles over it. */
function surroundings(view: View, node: Node): { near: Node[]; titles: Node[] } {
  const size = (outer: Node): number => outer.end - outer.index;
  const around =
    closestArea(node, 'row') ?? closest(node.parent, (outer) => unitOf(outer) === outer && outer.text !== node.text);
  const group =
    around && size(around) <= LARGEST_UNIT_NODES
      ? around
      : closest(node, ({ parent }) => !parent || size(parent) > LARGEST_GROUP_NODES);
  // In a row a link is the row's name. Elsewhere it is another thing to click.
  const isRival = (other: Node | undefined): boolean =>
    other?.control === 'button' || (other?.control === 'link' && group !== around);
  const near = subtree(view, group ?? node).filter(
    (other) => other.worded && !contains(other, node) && !isRival(closest(other, ({ control }) => control)),
  );
  const title = headingAround(view, node);
  const titles = [title, title && headingAround(view, title), columnHeadingOf(view, node)];
  return { near, titles: titles.filter((other) => other !== undefined) };
}

interface Account extends Candidate {
  /** How many words are left unexplained. */
  left: number;
  /** The positions of its own name in the phrase. */
  own: number[];
  counts: boolean;
}

function account(view: View, phrase: Phrase, inner: Node, want: Want): Account | undefined {
  const wanted = want(inner);
  const own = wanted && ownCover(view, phrase, inner);
  if (!wanted || !own) return undefined;
  const { terms, idle, firm } = phrase;
  const { node } = wanted;
  const said = new Set([...own.positions, ...idle]);
  const left = (): number[] => terms.spans.flat().filter((at) => !said.has(at));
  const explain = (text: string | undefined): boolean => {
    const added = cover(terms, text ?? '').positions.filter((at) => !said.has(at));
    for (const at of added) said.add(at);
    return added.length > 0;
  };
  const counts = phrase.ordinal !== undefined && explain(phrase.ordinal.words);
  const { near, titles } = left().length > 0 ? surroundings(view, node) : { near: [], titles: [] };
  const anchors = near.filter(
    ({ text }) => cover(terms, text).positions.some((at) => !phrase.verbs.has(at) && !said.has(at)) && explain(text),
  );
  for (const title of [...titles, ...anchors.map((anchor) => columnHeadingOf(view, anchor))]) explain(title?.text);
  for (const { text } of node.names ?? []) explain(text);
  // "Add, with the plus" names the same thing twice.
  for (const icon of termsOf(own.text).meanings.flatMap(nearMeanings).filter(isIconMeaning)) explain(icon);
  if (closestArea(node, 'dialog', 'popup')) explain(phrase.dialog);
  if (!own.via && anchors.length === 0 && !counts && phrase.sides.length === 0) return undefined;

  const unexplained = left();
  // A number, or English words in a Chinese sentence, are copied from the page.
  const isCopied = /\d/.test(own.text) || (!isHan(own.text) && terms.words.some(isHan));
  const isIdentified = anchors.length > 0 || counts || (own.whole && isCopied);
  const isCategory =
    unexplained.length <= (isHan(terms.words[unexplained[0] ?? 0] ?? '') ? 3 : 1) &&
    !unexplained.some((at) => firm.has(at) || (phrase.dialog && cover(terms, phrase.dialog).positions.includes(at)));
  const isIdleName = own.via !== undefined && own.positions.every((at) => idle.has(at));
  if (isIdleName && !own.whole) return undefined;
  const isSure = unexplained.length === 0 || (isIdentified && isCategory && (own.whole || !own.via));
  if (!isSure && (unexplained.length > own.positions.length || isIdleName)) return undefined;
  const base = own.via ? SCORES[own.whole ? 'whole' : 'part'] : SCORES.kind;
  const score = isSure
    ? base - (isIdleName ? STEP * 1.5 : 0) + wanted.fit + traitFit(view, node, phrase)
    : SCORES.unsure + Math.min(0, wanted.fit);
  return {
    node,
    score,
    via: own.via,
    matched: own.text || undefined,
    said: terms.words.filter((_, at) => own.positions.includes(at)).join(' '),
    anchors: anchors.map(({ text }) => text),
    left: unexplained.length,
    own: [...new Set(own.positions)].filter((at) => !idle.has(at)),
    counts,
  };
}

export function findMentioned(view: View, words: string, want: Want): Candidate[] {
  const phrase = readPhrase(words);
  const { terms, nouns, ordinal } = phrase;
  if (terms.words.length > LONGEST_PHRASE_WORDS) return [];
  const { byWord } = indexOf(view);
  const stems = terms.words.flatMap((word) => /^(.{3,})(?:ing|ed)$/.exec(word)?.slice(1) ?? []);
  const keys = [
    ...terms.words,
    ...terms.meanings,
    ...terms.meanings.flatMap(nearMeanings),
    ...stems,
    ...stems.map((stem) => `${stem}e`),
  ];
  const nodes = new Set([
    ...[...keys, ...(keys.includes('delete') ? ['close'] : [])].flatMap((key) => byWord.get(key) ?? []),
    ...view.nodes.filter((node) => nouns.some((noun) => isKind(view, node, noun))),
  ]);
  const accounts = [...nodes].flatMap((node) => (node.hidden ? [] : (account(view, phrase, node, want) ?? [])));
  const fewest = accounts.reduce((least, { left }) => Math.min(least, left), Infinity);
  const complete = accounts.filter(({ left }) => left === fewest);
  // What one thing has in its own name is no mere background for another.
  const isOutnamed = ({ own }: Account): boolean =>
    longest.some((other) => other.length > own.length && own.every((at) => other.includes(at)) && own.length > 0);
  const longest = [...new Map(complete.map(({ own }) => [own.join(), own])).values()];
  const best = complete.filter((one) => !isOutnamed(one)).map((one) => ({ ...one, at: Math.max(-1, ...one.own) }));
  // Of two things that explain each other, Chinese names the meant one last, and English first.
  const places = [...new Set(best.filter(({ at }) => at >= 0).map(({ at }) => at))];
  const head = isHan(words) ? Math.max(...places) : Math.min(...places);
  const ranked = best.map((one) => ({ ...one, score: one.score - (one.at === head || one.at < 0 ? 0 : STEP) }));
  const counted = ranked.filter(({ counts }) => counts);
  const inRows = counted.filter(({ node }) => !closestArea(node, 'columnHeading'));
  return [...ranked.filter(({ counts }) => !counts), ...(ordinal ? atPosition(inRows, ordinal.index) : [])];
}
