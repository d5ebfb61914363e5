// How well the words of a clause point at one thing, whatever is to be done with it.
import { termsOf } from '../../languages/vocabulary/terms';
import { patternsOf } from '../../languages/words';
import { indexesOf } from '../parsing/tokens';
import type { Phrase } from '../parsing/word-classes';
import { unitOf } from '../view/structure';
import { addressOf, isForSearching, passedOverFor, purposesOf, statesOf } from '../view/traits';
import { sizeOf, type Node, type View } from '../view/view';
import type { Candidate, Candidates, Setting } from './candidates';
import { type Clause } from './clause';
import { describe, directionsIn } from './describing';
import { Features } from './features';
import { leftoverOf } from './leftover';
import { namingOf } from './naming';
import { meaningsOf, wordsWithin, type Sentence } from './sentence';
import type { Pick } from './step';

export interface Mention {
  candidate?: Candidate;
  pick?: Pick;
  features: Features;
  /** Features whose worth depends on the kind of step. */
  traits: string[];
  /** The words that the thing or its place answers for. */
  covered: Set<number>;
  /** The tokens that nothing answers for. */
  leftover: number[];
  /** The listed phrases that are no part of a name. */
  free: Phrase[];
  /** Its name has an "all" that was not said. */
  widens: boolean;
  /** Another thing fits the same words just as well. */
  hasDouble: boolean;
}

const WIDENING = new RegExp(`^${patternsOf('labels').all}$`);
const LONGEST_WIDENED_NAME = 6;
const MOST_TWINS_COMPARED = 20;
const ROW_SLACK = 0.2;
const IN_USE = /^(?:focused|previous|inRowInUse|inFormInUse)$/;
/** The grade of a name that was said whole, and as the thing. */
const WELL_NAMED = 2.4;

function hasUnsaidAll({ thing, own }: Candidate): boolean {
  const shown = thing.labels.find(({ via }) => via === 'text' || via === 'own')?.text ?? '';
  const { words } = termsOf(shown);
  const wasSaid = (at: number): boolean => own.some(({ match }) => match.text.text === shown && match.shown.has(at));
  return words.length <= LONGEST_WIDENED_NAME && words.some((word, at) => WIDENING.test(word) && !wasSaid(at));
}

/** Two names that were both said only in part fit alike, however long they are. */
const fitsAlike = (one = 0, other = 0): boolean => one === other || (one > 0 && other > 0 && one < 1 && other < 1);

/** A place's distance is the size of what holds both it and the thing, and a fraction. */
const isInUnit = (node: Node, distance: number): boolean => distance < sizeOf(unitOf(node) ?? node) + 1;

function hasDoubleIn(view: View, candidate: Candidate): boolean {
  const {
    thing: { node },
    own: [best],
    placeCover,
    distance,
  } = candidate;
  const isDouble = ({ thing: { node: other }, own: [rival], ...twin }: Candidate): boolean => {
    const lead = Math.abs(twin.distance - distance);
    // Two rows that both have the place fit alike, however much else they hold.
    const isInBoth = (isInUnit(node, distance) && isInUnit(other, twin.distance)) || lead <= distance * ROW_SLACK;
    const isAsNear =
      lead < 0.004 || (twin.placeCover > 0 && unitOf(other) !== unitOf(node) && (twin.placeCover < 1 || isInBoth));
    const [states, otherStates] = [statesOf(view, node), statesOf(view, other)];
    const isAsHandy =
      states.every((state) => otherStates.includes(state)) &&
      otherStates.every((state) => states.includes(state) || IN_USE.test(state));
    const isAsNamed =
      Math.abs((rival?.grade ?? 0) - (best?.grade ?? 0)) < 0.05 ||
      (rival?.label.via === best?.label.via &&
        rival?.match.how === best?.match.how &&
        fitsAlike(rival?.match.cover, best?.match.cover));
    const doesTheSame = other === node || (addressOf(node) !== undefined && addressOf(node) === addressOf(other));
    return !doesTheSame && isAsNear && isAsNamed && fitsAlike(twin.placeCover, placeCover) && isAsHandy;
  };
  return (
    ((best?.match.mask ?? 0) !== 0 || placeCover > 0) && candidate.twins.slice(0, MOST_TWINS_COMPARED).some(isDouble)
  );
}

/** The 2 of "line 2" is no position while the thing's own name has a number. */
function otherNumbers({ tokens }: Sentence, { own }: Candidate, free: Phrase[]): number[] {
  const hasNumber = own.some(
    ({ label, match }) =>
      label.via === own[0]?.label.via &&
      label.via !== 'value' &&
      match.text.words.some((word, at) => at > 0 && /^\d$/.test(word) && !match.shown.has(at)),
  );
  return hasNumber
    ? free
        .filter((phrase) => phrase.class === 'ordinal' && tokens[phrase.from]?.kind === 'number')
        .map(({ from }) => from)
    : [];
}

function pickOf({ thing, own: [best] }: Candidate, anchors: string[], ordinal?: number): Pick {
  const label = best?.label.via === 'caption' || best?.label.via === 'column' ? best.label : undefined;
  const caption = label?.via === 'caption' && !label.after ? [label.text] : [];
  return {
    node: thing.node.index,
    anchors: [...caption, ...anchors],
    ordinal,
    label: label?.text,
    after: label?.after,
  };
}

export function mentionOf(setting: Setting, clause: Clause, candidates: Candidates, candidate?: Candidate): Mention {
  const { view } = setting;
  const { sentence } = clause;
  const { roles, phrases } = candidates;
  const classesOf = (word: number): string[] => sentence.classes[sentence.words[word]?.token ?? 0] ?? [];
  const features = new Features();
  const naming = namingOf(setting, clause, candidates, candidate, features);
  const { traits, covered } = naming;
  const free = phrases.filter((phrase) => !wordsWithin(sentence, phrase).some((word) => naming.taken.has(word)));
  const { ordinal, missed } = describe(view, candidate, free, features);
  const left = leftoverOf(setting, clause, candidates, { thing: candidate?.thing, naming, features });
  const uncounted = missed.filter(({ from }) => !sentence.classes[from]?.includes('numbering')).flatMap(indexesOf);
  const leftover = [
    ...new Set([
      ...naming.mismatched,
      ...(candidate ? otherNumbers(sentence, candidate, free) : []),
      ...uncounted,
      ...left.tokens,
    ]),
  ];
  if (leftover.length > 0) features.add('leftover');
  const content = [...sentence.words.keys()].filter(
    (at) =>
      /^(?:frame|thing|place)$/.test(roles[at] ?? '') && !sentence.words[at]?.isOptional && classesOf(at).length === 0,
  );
  if (content.length > 0)
    features.add('content in name', content.filter((at) => naming.own.has(at)).length / content.length);
  const mention: Mention = { candidate, features, traits, covered, leftover, free, widens: false, hasDouble: false };

  if (candidate) {
    const {
      thing,
      own: [best],
    } = candidate;
    const isNamed = (best?.grade ?? 0) > WELL_NAMED;
    const isSpoken = clause.spans.some(({ role }) => /^(?:thing|place|old)$/.test(role));
    for (const state of statesOf(view, thing.node)) {
      traits.push(`${state} ${isNamed ? 'named' : isSpoken ? 'described' : 'unsaid'}`);
      if (!isNamed && clause.intent.variable.no < 0.5) features.add(`variable ${state}`);
      if (!isNamed && free.some((phrase) => phrase.class === 'pronoun')) features.add(`pronoun ${state}`);
    }
    // With no name to go by, the other words say what the thing is for: "get rid of" and a cross, "confirm" and OK.
    const verbs = free.map((phrase) => phrase.class).filter((name) => name.startsWith('do.'));
    const meanings = meaningsOf(sentence).filter(
      ({ from }) => !covered.has(from) && /^(?:frame|thing)$/.test(roles[from] ?? ''),
    );
    for (const cue of isNamed ? [] : new Set([...verbs, ...left.knownWords, ...meanings.map(({ name }) => `=${name}`)]))
      for (const purpose of purposesOf(thing)) features.add(`says ${cue} for ${purpose}`);

    mention.pick = pickOf(candidate, naming.anchors, ordinal);
    mention.widens = !phrases.some((phrase) => phrase.class === 'all') && hasUnsaidAll(candidate);
    mention.hasDouble = ordinal === undefined && directionsIn(phrases).length === 0 && hasDoubleIn(view, candidate);
    if (mention.widens) traits.push('widens');
    if (mention.hasDouble) traits.push('has a double');
    if (
      best?.match.cover === 1 &&
      best.match.how !== 'near' &&
      classesOf(best.match.words[0] ?? 0).some((name) => name.startsWith('do.'))
    )
      traits.push(`named by its verb ${best.match.words.length > 1}`);
    if (isForSearching(thing)) traits.push('search box');
    if (!isNamed) traits.push(...passedOverFor(view, thing.node));
  }
  for (const trait of traits) features.add(trait);
  return mention;
}
