// How a thing fits the words that describe it without naming it: its kind, colour, side and position.
import type { Range } from '../parsing/tokens';
import type { Phrase } from '../parsing/word-classes';
import { isKind, isOpenList, type Kind } from '../view/kinds';
import { closest, gap, once, sizeOf, subtree, type Node, type View } from '../view/view';
import { kindIn, type Candidate } from './candidates';
import type { Features } from './features';
import { bearing, countedAs, isAt, standingTo } from './position';

const LANDMARKS: Kind[] = ['table', 'list', 'form', 'textarea', 'dialog'];
const NEAR_LANDMARK_PX = 200;
const LARGEST_WRAPPER = 12;
const MOST_TWINS_MEASURED = 200;

export const directionsIn = (phrases: Phrase[]): string[] => [
  ...new Set(phrases.map((phrase) => phrase.class).filter((name) => /^(?:under|above|near|side\.)/.test(name))),
];

const landmarksIn = once(
  (view: View) =>
    new Map(
      LANDMARKS.map((kind) => [
        kind,
        view.nodes.filter((node) => !node.hidden && node.area !== 'cell' && isKind(view, node, kind)),
      ]),
    ),
);

const isOpenListIn = once((view: View): boolean =>
  view.nodes.some((node) => node.control !== undefined && !node.hidden && closest(node.parent, isOpenList)),
);

const coloursIn = once((view: View) => new Set<string | undefined>(view.nodes.map(({ colour }) => colour)));

function standingOf(
  view: View,
  node: Node | undefined,
  kind: Kind | undefined,
): 'own' | 'around' | 'inside' | 'absent' {
  if (!kind || !node) return 'absent';
  if (isKind(view, node, kind)) return 'own';
  if (closest(node, (outer) => isKind(view, outer, kind))) return 'around';
  return sizeOf(node) < LARGEST_WRAPPER && subtree(view, node).some((inner) => isKind(view, inner, kind))
    ? 'inside'
    : 'absent';
}

function addKinds(view: View, candidate: Candidate | undefined, free: Phrase[], features: Features): void {
  const node = candidate?.thing.node;
  const directions = directionsIn(free);
  const nouns = free.filter(kindIn).map((phrase) => ({ phrase, standing: standingOf(view, node, kindIn(phrase)) }));
  for (const { phrase, standing } of nouns) {
    // A word such as "box" may name several kinds, and one that fits is enough.
    const senses = nouns.filter((other) => other.phrase.to === phrase.to);
    const best = ['own', 'around', 'inside'].find((one) => senses.some((sense) => sense.standing === one)) ?? 'absent';
    if (standing !== best) continue;
    features.add(`${phrase.class} ${best}`, 1 / senses.length);
    features.add(`${phrase.class} is ${candidate?.thing.type ?? 'nothing'}`, 1 / senses.length);
    // "Under the table" is not in it.
    const kind = LANDMARKS.find((one) => one === kindIn(phrase));
    if (!node || !kind || best !== 'absent' || directions.length === 0) continue;
    const [landmark] = (landmarksIn(view).get(kind) ?? []).toSorted((a, b) => gap(a, node) - gap(b, node));
    if (landmark)
      for (const name of directions)
        features.add(`${name} landmark ${bearing(node, landmark)} ${gap(node, landmark) < NEAR_LANDMARK_PX}`);
  }
}

/** Adds the features, and gives the position that fits the thing, and the positions and colours that do not. */
export function describe(
  view: View,
  candidate: Candidate | undefined,
  free: Phrase[],
  features: Features,
): { ordinal?: number; missed: Range[] } {
  const node = candidate?.thing.node;
  const twins = candidate?.twins.map(({ thing }) => thing.node) ?? [];
  const nouns = free.filter(kindIn);
  addKinds(view, candidate, free, features);
  const found: ReturnType<typeof describe> = { missed: [] };
  for (const phrase of free) {
    const [family, detail = ''] = phrase.class.split('.');
    if (family === 'colour') {
      const painted = closest(node, ({ colour }) => colour === detail);
      features.add(`colour ${painted ? (painted === node ? 'own' : 'around') : 'other'}`);
      // With no name to go by, a thing of another colour is another thing.
      if (!painted && candidate?.own.length === 0 && coloursIn(view).has(detail)) found.missed.push(phrase);
    }
    if (family === 'side')
      features.add(`side ${node ? standingTo(view, detail, node, twins.slice(0, MOST_TWINS_MEASURED)) : 'nothing'}`);
    if (family !== 'ordinal') continue;
    const { number = 0 } = phrase;
    const noun = nouns.find(({ from }) => from >= phrase.to - 1 && from <= phrase.to + 1)?.class ?? 'none';
    const ways: string[] = node ? countedAs(view, node, number) : [];
    if (node && isAt(number, twins.indexOf(node), twins.length)) ways.push(twins.length > 1 ? 'twin' : 'only');
    // With a list of results open, "the first one" is none of the things that it covers.
    const isPastList = candidate?.own.length === 0 && isOpenListIn(view) && !closest(node, isOpenList);
    if (isPastList && /^kind\.(?:item|option|list)$/.test(noun)) ways.length = 0;
    for (const way of ways.length > 0 ? ways : ['missed']) features.add(`ordinal ${way}`).add(`ordinal ${way} ${noun}`);
    if (ways.length > 0) found.ordinal = number;
    // "First, click Save" counts nothing.
    else if (noun !== 'none' || number > 0) found.missed.push(phrase);
  }
  return found;
}
