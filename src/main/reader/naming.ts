// Which words of a clause are a thing's own name, and which name its place.
import { isActionMeaning, termsOf } from '../../languages/vocabulary/terms';
import { gap, isOneOf, type Node } from '../view/view';
import type { Candidate, Candidates, Setting } from './candidates';
import type { Clause } from './clause';
import { directionsIn } from './describing';
import { shareName, type Features } from './features';
import type { Match } from './marks';
import { bearing } from './position';
import { wordsWithin } from './sentence';
import { RELATIONS } from './surroundings';

/** A text of the page that answers for some words. */
interface Source {
  match: Match;
  /** `own` and the label's `Via`, or the text's `Relation` to the thing. */
  from: string;
  node?: Node;
  /** It is the name of another control. */
  isControl?: boolean;
}

export interface Naming {
  /** Features whose worth depends on the kind of step. */
  traits: string[];
  /** The words that the thing or its place answers for. */
  covered: Set<number>;
  /** Those of them that are in the thing's own name. */
  own: Set<number>;
  /** Those that are a name for sure, and so are not also a verb, a kind or a colour. */
  taken: Set<number>;
  /** The words of names that were found only in part. */
  halfNamed: Set<number>;
  /** Numbers that differ from the page's, as tokens. */
  mismatched: number[];
  anchors: string[];
}

const MOST_TWINS_COMPARED = 50;
const ANCHORING = /^(?:inside|row|near|unit|heading|group|far)$/;

function sourcesOf({ around }: Setting, { matchWith }: Candidates, candidate: Candidate | undefined): Source[] {
  const own = (candidate?.own ?? []).map(({ match, label }) => ({ match, from: `own ${label.via}` }));
  const near = around(candidate?.thing.node)
    .toSorted((a, b) => RELATIONS.indexOf(a.relation) - RELATIONS.indexOf(b.relation))
    .flatMap(({ text, relation, node }) => {
      const match = matchWith(text);
      const isControl = node?.control !== undefined && relation !== 'inside' && !isOneOf(node, ['link', 'clickable']);
      return match && (match.how !== 'near' || isControl) ? [{ match, from: relation, node, isControl }] : [];
    });
  return [...own, ...near];
}

/** The source that says most of a span, and how fully the two agree. */
function spanFit(span: number[], sources: Source[], covered: Set<number>): { status: string; source?: Source } {
  const shared = ({ match }: Source): number => span.filter((word) => match.words.includes(word)).length;
  const grade = (source: Source): number =>
    shared(source) / span.length +
    (source.match.cover === 1 ? 0.3 : 0) +
    (source.from.startsWith('own') && source.from !== 'own hint' ? 0.35 : 0) -
    (/^(?:far|page|table)$/.test(source.from) ? 0.35 : 0);
  const [source] = sources.filter(shared).sort((a, b) => grade(b) - grade(a));
  if (!source) return { status: 'unmatched' };
  if (shared(source) === span.length) return { status: source.match.cover === 1 ? 'exact' : 'part', source };
  return { status: span.every((word) => covered.has(word)) ? 'pieced' : 'short', source };
}

function ownFeatures(
  { own: [best], twins, distance, placeCover }: Candidate,
  { all, roles }: Candidates,
  features: Features,
): string[] {
  const lead =
    Math.max(...all.slice(0, 8).map(({ own, thing }) => (thing.node.behind ? 0 : (own[0]?.grade ?? 0)))) -
    (best?.grade ?? 0);
  const rivals = twins
    .slice(0, MOST_TWINS_COMPARED)
    .filter((twin) => twin.placeCover >= placeCover && (twin.own[0]?.grade ?? 0) > (best?.grade ?? 0) - 0.05);
  const closer = rivals.filter((twin) => twin.placeCover > placeCover || twin.distance < distance - 0.002).length;
  const tied = rivals.filter((twin) => Math.abs(twin.distance - distance) <= 0.002).length;
  features.add('outnamed', Math.min(lead, 2));
  features.add(`closer twins ${Math.min(closer, 2)}`);
  if (!best) return ['unnamed', `unnamed twins ${Math.min(tied, 4)}`, `outnamed ${lead > 0.05}`];
  const { match, label } = best;
  const by = [...new Set(match.words.map((word) => roles[word]))].sort().join('+');
  const cover = label.via === 'icon' || label.via === 'hint' ? label.via : shareName(match.cover);
  const unsaid = match.text.words.filter((_, at) => !match.shown.has(at));
  features.add(`own ${match.how} ${cover}`).add(`own ${by} ${match.how}`);
  if (label.via !== 'icon' && label.via !== 'hint') {
    features.add('own cover', match.cover).add(`unsaid ${Math.min(unsaid.length, 6)} ${match.shown.has(0)}`);
    if (termsOf(unsaid.join(' ')).meanings.some(isActionMeaning)) features.add('unsaid action');
  }
  return [`own ${label.via}`, `own ${by} ${cover}`, `twins ${Math.min(tied, 3)}`, `outnamed ${lead > 0.05}`];
}

export function namingOf(
  setting: Setting,
  { sentence, spans }: Clause,
  candidates: Candidates,
  candidate: Candidate | undefined,
  features: Features,
): Naming {
  const { words } = sentence;
  const { roles, phrases } = candidates;
  const all = sourcesOf(setting, candidates, candidate);
  const sources = all.filter(({ match, from }) => match.how !== 'near' || from.startsWith('own'));
  const isWholeName = ({ match, from }: Source): boolean =>
    from.startsWith('own') && from !== 'own hint' && match.cover === 1;
  const naming: Naming = {
    traits: candidate ? [`a ${candidate.thing.type}`, ...ownFeatures(candidate, candidates, features)] : ['no thing'],
    covered: new Set(sources.flatMap(({ match }) => match.words)),
    own: new Set(candidate?.own.flatMap(({ match, label }) => (label.via === 'hint' ? [] : match.words))),
    taken: new Set(
      sources.flatMap((source) => source.match.words.filter((word) => roles[word] !== 'frame' || isWholeName(source))),
    ),
    halfNamed: new Set(),
    mismatched: [],
    anchors: [],
  };

  // "Delete Bob" is no click on Bob while his row has a Delete.
  const passedOver = all
    .filter(({ match, node, from }) => node?.control && from !== 'far' && (match.cover === 1 || node.text === ''))
    .filter(({ match }) => !match.words.some((word) => naming.own.has(word)))
    .map(({ match, node }) => `passes over ${node?.control} ${roles[match.words[0] ?? 0]} ${match.how === 'near'}`);
  for (const name of new Set(passedOver)) features.add(name);

  for (const span of spans.filter(({ role }) => role === 'thing' || role === 'place' || role === 'old')) {
    const { role } = span;
    // The "it" of "mark it done" is no part of the name.
    const spanWords = wordsWithin(sentence, span).filter(
      (word, at, all) => at === 0 || at === all.length - 1 || naming.covered.has(word) || words[word]?.text !== 'it',
    );
    const { status, source } = spanFit(spanWords, sources, naming.covered);
    features.add(`${role} ${status} ${source?.from ?? ''}`).add(`${role} ${status} ${source?.match.how ?? ''}`);
    naming.traits.push(`${role} ${status} ${source?.from.split(' ')[0] ?? ''}`);
    if (!source) continue;
    const { match, from, node } = source;
    if (source.isControl) features.add(`${role} is another control`);
    if (from === 'inside' && node?.control === 'button') naming.traits.push(`${role} is a button inside`);
    if (status === 'short') for (const word of spanWords) naming.halfNamed.add(word);
    if (ANCHORING.test(from)) naming.anchors.push(match.text.text);
    // "Line 2" is not "Line 1", wherever else a 2 may be.
    if (match.text.words.some((word, at) => /^\d/.test(word) && !match.shown.has(at)))
      for (const word of spanWords)
        if (/^\d/.test(words[word]?.text ?? '') && !match.words.includes(word))
          naming.mismatched.push(words[word]?.token ?? 0);
    if (!node || !candidate) continue;
    const lies = bearing(candidate.thing.node, node);
    features.add(`${role} lies ${lies} ${from} ${Math.round(Math.log1p(gap(candidate.thing.node, node) / 20))}`);
    for (const name of directionsIn(phrases)) features.add(`${name} lies ${lies}`);
  }
  return naming;
}
