// Scores every node against every reading of the tester's words for an element.
import { isActionMeaning, isHan, isThingMeaning, termsOf } from '../../../shared/vocabulary/terms';
import { splitNoun, type Noun } from '../../language/nouns';
import { readReferences, type Reference, type Scope } from '../../language/reference';
import { areNested, closestArea, gap, once, onOneLine, type Node, type View } from '../view/view';
import { anything, HELPS, leaders, POSSIBLE, SURE, type Candidate, type Want } from './candidate';
import { holderOf, isKind, isOpenList, namesHolder } from './kinds';
import { findMentioned } from './mentions';
import { nodesNamed } from './naming';
import { atPosition, distinct, traitFit } from './position';
import { withinScope } from './scope';
import { LIKENESS } from './similarity';

const UNNAMED = 0.8;
const GUESS_DOUBT = 0.1;
const ASK = 0.55;
/** Nouns that people use loosely, so that a thing of another kind is hardly less likely. */
const LOOSE_NOUNS = new Set<Noun>(['text', 'item', 'section', 'page', 'menu', 'option', 'image', 'form']);
/** "The table" is the table, even on a page with the heading "Tables". */
const LANDMARKS = new Set<Noun | undefined>(['table', 'dialog', 'sidebar']);
/** While a list is open, these mean that list. */
const OPENING_NOUNS = new Set<Noun | undefined>(['dropdown', 'menu', 'list']);
const CLICKED_NOUNS = new Set<Noun>(['button', 'link', 'icon', 'tab']);
const VAGUE_PLACES = new Set<Noun | undefined>([
  'page',
  'form',
  'header',
  'footer',
  'sidebar',
  'menu',
  'section',
  'list',
  'pagination',
]);
/** Objects that add nothing to a verb: "save the changes", 重置查询条件. */
const EMPTY_OBJECT =
  /^(?:the |my |this |all )?(?:it|them|changes?|edits?|form|data|details|filters?|now|again|button)$|^(?:一下|(?:查询|搜索|筛选)?条件|表单|修改|更改|操作|数据|内容|信息|它)$/i;

function nounFit(view: View, node: Node, noun: Noun): number {
  if (isKind(view, node, noun)) return 0.03;
  if (noun === 'section' || noun === 'page') return closestArea(node, 'heading') ? HELPS : -0.02;
  if (LOOSE_NOUNS.has(noun)) return -0.05;
  const isKin = CLICKED_NOUNS.has(noun)
    ? node.control !== 'field'
    : ['checkbox', 'switch', 'textarea', 'textbox'].includes(noun)
      ? node.control
      : !node.control;
  return isKin ? -0.08 : -0.22;
}

function named(view: View, reference: Reference): Candidate[] {
  const { name, noun, pronoun, ordinal, quoted } = reference;
  if (pronoun)
    return view.nodes
      .filter(({ previous }) => previous)
      .slice(-1)
      .map((node) => ({ node, score: LIKENESS.synonym }));
  if (name === '') {
    const kind =
      (noun === 'item' && reference.scope) || (noun === 'section' && ordinal !== undefined) ? undefined : noun;
    const of = (wanted: Noun): Node[] => view.nodes.filter((node) => !node.hidden && isKind(view, node, wanted));
    const nodes = of(kind ?? 'item');
    const open = OPENING_NOUNS.has(noun) && ordinal === undefined ? view.nodes.filter(isOpenList) : [];
    return [
      ...(nodes.length === 0 && noun === 'row' ? of('item') : nodes).map((node) => ({ node, score: UNNAMED, noun })),
      ...open.map((node) => ({ node, score: UNNAMED + HELPS, noun })),
    ];
  }
  if (noun === 'row' && /^\d\d?$/.test(name)) return [];
  // Class names are full of words such as "row" and "table".
  const isKindWord = splitNoun(name.replace(/^(?:the|an?) /i, '')).some(
    (split) => split.name === '' && split.noun !== 'menu',
  );
  return [...nodesNamed(view, name)].flatMap(([node, { score, via, text }]): Candidate[] => {
    if (isKindWord && (via === 'icon' || via === 'hint')) return [];
    const holder = noun && namesHolder(noun) ? holderOf(view, node, noun) : node;
    if (!holder || (via === 'column' && noun !== undefined && holder !== node && noun !== 'cell')) return [];
    // Quotation marks promise the page's own words. And "first" before a name is usually part of it.
    const doubt = (quoted && score < LIKENESS.part ? 0.08 : 0) + (ordinal === undefined ? 0 : 0.03);
    return [{ node: holder, score: score - doubt, via, matched: text, noun }];
  });
}

function described(view: View, reference: Reference, want: Want): Candidate[] {
  const { noun, alias, name } = reference;
  const aliased = alias === undefined ? undefined : nodesNamed(view, alias);
  // 执行（Execute） gives the name twice, and either may be the page's.
  const glossed =
    alias !== undefined && isHan(alias) !== isHan(name) && !isHan(alias)
      ? named(view, { ...reference, name: alias })
      : [];
  const best = new Map<Node, Candidate>();
  for (const candidate of [...named(view, reference), ...glossed]) {
    const wanted = want(candidate.node);
    if (!wanted) continue;
    const { node } = wanted;
    const score =
      candidate.score +
      wanted.fit +
      (noun && name !== '' && !namesHolder(noun) ? nounFit(view, node, noun) : 0) +
      traitFit(view, node, reference) +
      (aliased ? ((aliased.get(node)?.score ?? 0) >= SURE ? 0.02 : -0.06) : 0);
    if (score > (best.get(node)?.score ?? 0)) best.set(node, { ...candidate, node, score });
  }
  return [...best.values()];
}

const weakened = (candidates: Candidate[], most: number): Candidate[] =>
  candidates.map((candidate) => ({ ...candidate, score: Math.min(most, candidate.score * most) }));
const lowered = (candidates: Candidate[], by: number): Candidate[] =>
  candidates.map((candidate) => ({ ...candidate, score: candidate.score - by }));

function scoped(view: View, reference: Reference, scope: Scope, candidates: Candidate[]): Candidate[] {
  const { meanings } = termsOf(reference.name);
  const isVerb = isActionMeaning(meanings[0] ?? '');
  const plausible = candidates.filter(
    ({ score, node }) =>
      score >= (scope.guessed && !isVerb ? LIKENESS.nearMeaning : POSSIBLE + 0.05) &&
      // A tab called Open is no verb.
      !(scope.guessed && isVerb && node.control === 'tab'),
  );
  if (plausible.length === 0 || (scope.guessed && reference.pronoun)) return [];
  // In "remove the Urgent chip" the first word says what to click, and not where.
  if (scope.guessed && !isVerb && termsOf(scope.phrase).meanings.every(isActionMeaning)) return [];
  if (scope.guessed && isVerb && EMPTY_OBJECT.test(scope.phrase)) return lowered(plausible, GUESS_DOUBT);
  const places = findPlace(view, scope.phrase).filter(
    ({ score, via, node }) =>
      score >= SURE &&
      !(scope.guessed && (via === 'hint' || (via !== 'text' && node.control === 'button'))) &&
      !(scope.guessed && !isVerb && node.control === 'link' && closestArea(node, 'nav', 'sidebar')),
  );
  const landmarks = referencesOf(view, scope.phrase)
    .filter(
      ({ name, noun, scope: inner, ordinal }) => name === '' && !inner && ordinal === undefined && LANDMARKS.has(noun),
    )
    .flatMap((landmark) => named(view, landmark))
    .filter(({ node }) => !node.behind);
  const anchors = leaders(landmarks.length > 0 ? distinct(landmarks) : places);
  // "The Help link" is that link, and not another beside it.
  const { noun, name } = reference;
  if (scope.guessed && noun && name === '' && anchors.some(({ node }) => node.control && isKind(view, node, noun)))
    return [];
  const inside = withinScope(view, plausible, anchors, scope.relation, reference.ordinal !== undefined);
  if (inside.length > 0) return lowered(inside, scope.guessed ? GUESS_DOUBT : 0);
  if (scope.guessed) return isVerb && termsOf(scope.phrase).meanings.length <= 2 ? weakened(plausible, ASK) : [];
  if (reference.name === '' && reference.ordinal === undefined) return [];

  // A place that was only roughly described is no reason to doubt a name that fits one thing.
  const isVague = readReferences(scope.phrase).some(
    ({ name, noun, scope: inner, ordinal }) =>
      !inner &&
      ordinal === undefined &&
      VAGUE_PLACES.has(noun) &&
      (name === '' || noun === 'page' || (noun === 'form' && anchors.length === 0)),
  );
  return isVague && reference.name !== '' ? lowered(plausible, 0.1) : weakened(plausible, ASK);
}

function largest(candidates: Candidate[]): Candidate[] {
  const area = ({ node: { box } }: Candidate): number => box.width * box.height;
  const most = Math.max(...candidates.map(area));
  return candidates.map((candidate) => ({
    ...candidate,
    score: candidate.score + (area(candidate) === most ? HELPS : 0),
  }));
}

/** "The Fire Drill note" and 订单 1002 name a thing and say what it is. The page shows only the name. */
function withoutCategory(view: View, reference: Reference): Reference[] {
  const { name } = reference;
  if (reference.quoted || reference.scope?.guessed) return [];
  const possessed = /^(.+?)(?:['’]s \w+|(?:[这那][个条位篇]|的)\p{Script=Han}{1,3})$/u.exec(name)?.[1];
  const cuts = [
    /^(.+) (\w+)$/,
    /^(\w+) (.+)$/,
    /^(.+?) ?(\p{Script=Han}{2})$/u,
    /^(\p{Script=Han}{2}) ?(.+)$/u,
  ].flatMap((expression, index) => {
    const [, first = '', second = ''] = expression.exec(name) ?? [];
    const [rest, category] = index % 2 === 0 ? [first, second] : [second, first];
    const isWord = (test: (meaning: string) => boolean, text: string): boolean =>
      termsOf(text).meanings.length === 1 && test(termsOf(text).meanings[0] ?? '');
    const isTitle = ([node, { score }]: [Node, { score: number }]): unknown =>
      score >= LIKENESS.synonym && (node.tag === 'h1' || closestArea(node, 'columnHeading'));
    const isCategory =
      isWord(isThingMeaning, category) || (index % 2 === 0 && [...nodesNamed(view, category)].some(isTitle));
    return isCategory && !isWord(isThingMeaning, rest) && !isWord(isActionMeaning, rest) ? [rest] : [];
  });
  return [...(possessed ? [possessed] : []), ...cuts].map((rest) => ({
    ...reference,
    name: rest.replace(/^.{1,5}[为是](?=.)/, ''),
    noun: reference.noun ?? 'section',
  }));
}

function evaluate(view: View, reference: Reference, want: Want, within: Scope | undefined): Candidate[] {
  let candidates = described(view, reference, want);
  for (const scope of [reference.scope, within]) if (scope) candidates = scoped(view, reference, scope, candidates);
  if (reference.big) candidates = largest(candidates);
  return reference.ordinal === undefined ? candidates : atPosition(candidates, reference.ordinal);
}

/** Where the page says "Order number", that is meant, and not a number called Order. */
function preferringWholeNames(found: Candidate[]): Candidate[] {
  const isWhole = found.some(({ noun, score, via }) => !noun && via === 'text' && score >= LIKENESS.sameButFillers);
  return found.map((one) =>
    isWhole && one.noun && LOOSE_NOUNS.has(one.noun) ? { ...one, score: one.score - 2 * HELPS } : one,
  );
}

/** What the words may mean, the likeliest first. `within` is a scope that the sentence gave apart from them. */
export function find(view: View, phrase: string, want: Want, within?: Scope): Candidate[] {
  const references = referencesOf(view, phrase);
  const exact = (candidates: Candidate[]): Candidate[] =>
    lowered(
      candidates.filter(({ score, via }) => score >= LIKENESS.synonym && via === 'text'),
      0.14,
    );
  const found = preferringWholeNames(references.flatMap((reference) => evaluate(view, reference, want, within)));
  const barer = found.some(({ score }) => score > LIKENESS.nearMeaning + 0.05)
    ? []
    : references.flatMap((reference) => withoutCategory(view, reference));
  const strict = [...found, ...barer.flatMap((reference) => exact(evaluate(view, reference, want, within)))];
  const isSettled = leaders(distinct(strict)).filter(({ score }) => score >= SURE).length === 1;
  const mentioned = view.lenient && !within && !isSettled ? findMentioned(view, phrase, want) : [];
  return distinct([...strict, ...mentioned]);
}

const memoryOf = once((_view: View) => ({
  places: new Map<string, Candidate[]>(),
  references: new Map<string, Reference[]>(),
}));

function referencesOf(view: View, phrase: string): Reference[] {
  const { references } = memoryOf(view);
  if (!references.has(phrase)) references.set(phrase, readReferences(phrase));
  return references.get(phrase) ?? [];
}

/** What the words mean as a place or a landmark. */
export function findPlace(view: View, phrase: string): Candidate[] {
  const { places } = memoryOf(view);
  if (!places.has(phrase)) {
    places.set(phrase, []);
    places.set(
      phrase,
      find(view, phrase, anything).filter(({ via }) => via !== 'column'),
    );
  }
  return places.get(phrase) ?? [];
}

/** A styled checkbox is often several elements, drawn over one another under one name. */
function isSameTick(a: Node, b: Node): boolean {
  const nameOf = ({ text, names }: Node): string => text || (names?.[0]?.text ?? '');
  return (
    (a.checked !== undefined || b.checked !== undefined) && gap(a, b) < 12 && onOneLine(a, b) && nameOf(a) === nameOf(b)
  );
}

export const isSameThing = (a: Node, b: Node): boolean =>
  areNested(a, b) ||
  isSameTick(a, b) ||
  (a.href !== undefined && a.href === b.href && !/#!?$|^javascript:/.test(a.href));
