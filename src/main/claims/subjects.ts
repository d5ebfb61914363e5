// The value or the field that some words name. Every word must be answered for by its label or by its place.
import type { Source } from '../../shared/source';
import { hasValue, sayingOf } from '../reader/facts';
import type { Pick } from '../reader/step';
import { takesDates } from '../view/dates';
import { spokenName } from '../view/labels';
import { columnHeadingOf, headingAround, unitOf } from '../view/structure';
import { thingsOf } from '../view/things';
import { previousIn } from '../view/traits';
import { closestArea, firstLine, fullText, INPUTS, isOneOf, once, subtree, type Node, type View } from '../view/view';
import { spot, type Scene } from './claim';
import {
  collectionsIn,
  collectionsNamed,
  footLabelOf,
  isDate,
  itemsOfCollection,
  keysNamed,
  keysOf,
  withoutNouns,
  type Collection,
} from './collections';
import { bestOf, type Mention, type Words } from './words';

export interface Subject {
  source: Source;
  node: Node;
  pick: Pick;
  label: string;
  /** What it says now. */
  text: string;
}

/** A node under one of its names. Among several rows or cards it has a position. */
interface Labelled {
  node: Node;
  label: string;
  after?: string;
  place?: { at: number; of: number };
}

const LONGEST_VALUE = 120;

const isOwnName = (via: string): boolean => /^(?:own|beside|tip)$/.test(via);

/** What a value is called in the page: by its caption, or else by its column. */
export function captioned(view: View, node: Node): Pick {
  const caption = thingsOf(view)
    .of(node)
    ?.labels.find(({ via }) => via === 'caption');
  const label = caption?.text ?? footLabelOf(view, node) ?? columnHeadingOf(view, node)?.text;
  return { node: node.index, label, after: caption?.after };
}

const valuesIn = once((view: View): Labelled[] => {
  const own = thingsOf(view).all.flatMap(({ node, labels }): Labelled[] => {
    const foot = node.area === 'cell' ? footLabelOf(view, node) : undefined;
    const names = labels.filter(({ via }) => (hasValue(node) ? isOwnName(via) : via === 'caption'));
    return [
      ...names.map(({ text, after }) => ({ node, label: text, after })),
      ...(foot ? [{ node, label: foot }] : []),
    ];
  });
  const ofItems = collectionsIn(view).flatMap((collection): Labelled[] =>
    keysOf(view, collection).flatMap(({ parts, names }) =>
      parts.flatMap((node, at) => names.map((label) => ({ node, label, place: { at, of: parts.length } }))),
    ),
  );
  return [...own, ...ofItems].filter(
    ({ node, after }) => !node.hidden && sayingOf(view, node, after).length <= LONGEST_VALUE,
  );
});

/** The texts that tell a node from its like: those of its row or card, and the heading over it. */
function placesOf(view: View, node: Node): string[] {
  const [unit, heading] = [unitOf(node), headingAround(view, node)];
  const beside = unit
    ? subtree(view, unit).filter((other) => other.worded && other !== node && other.text.length < 60)
    : [];
  return [...beside, ...(heading ? [heading] : [])].map((one) => firstLine(fullText(one)));
}

/** The candidates that the words name, with nothing left over, as picks that know how they were told from the others. */
function picksNamed(view: View, words: Words, candidates: Labelled[]): Pick[] {
  const ordinal = words.sentence.phrases.find(
    (phrase) => phrase.class === 'ordinal' && words.tokens.includes(phrase.from) && !words.isName(phrase),
  );
  const mentions = words
    .naming(candidates, ({ label }) => [label])
    .flatMap((mention): Mention<Pick>[] => {
      const { node, label, after, place } = mention.item;
      const isAtPlace = place && ordinal?.number !== undefined && (ordinal.number + place.of) % place.of === place.at;
      // "The visit date" is a Visit that is a date.
      const sort = isDate(sayingOf(view, node, after)) || takesDates(node) ? 'date' : undefined;
      const rest = words.without(...mention.tokens, isAtPlace ? ordinal : undefined, sort);
      const anchors = rest.isSpent ? [] : bestOf(rest.naming(placesOf(view, node), (text) => [text])).slice(0, 1);
      // An id may be called a number or a code.
      const left = rest
        .withoutNamesOf(anchors)
        .without(/\d/.test(sayingOf(view, node, after)) && !hasValue(node) ? 'anyValue' : undefined);
      if (!left.isSpent && ((hasValue(node) && mention.cover < 1) || !withoutNouns(view, left).isSpent)) return [];
      // A value that stands alone is likelier than one of a column, and one in front than one behind a dialog.
      const doubt =
        (place && !isAtPlace && anchors.length === 0 ? 2.5 : 0) + (node.behind ? 0.5 : 0) + (left.isSpent ? 0 : 3);
      const item = { node: node.index, label, after, anchors, ordinal: isAtPlace ? ordinal.number : undefined };
      return [{ ...mention, item, grade: mention.grade + (rest.tokens.length - left.tokens.length) - doubt }];
    });
  const picks = bestOf(mentions.sort((a, b) => b.grade - a.grade));
  // A line and the bold part of it are the same value, and the part has the better locator.
  const isAround = (outer: Pick, inner: Pick): boolean =>
    outer.node < inner.node && inner.node < (view.nodes[outer.node]?.end ?? 0);
  return picks.filter(
    (pick, at) =>
      picks.findIndex(({ node }) => node === pick.node) === at && !picks.some((other) => isAround(pick, other)),
  );
}

export function subjectAt(view: View, pick: Pick, called = ''): Subject | undefined {
  const node = view.nodes[pick.node];
  if (!node) return undefined;
  const label = ((hasValue(node) && spokenName(view, node)) || pick.label || called).replace(/\s*[:：]$/, '');
  const target = { ...spot(pick, 'read', label), within: pick.anchors?.[0] };
  const source: Source = hasValue(node) ? { of: 'value', target } : { of: 'text', target, after: pick.after };
  return { source, node, pick, label, text: sayingOf(view, node, pick.after) };
}

function countOf(collection: Collection): Subject {
  const { node, title, items } = collection;
  return {
    source: { of: 'count', target: itemsOfCollection(collection) },
    node,
    pick: { node: node.index },
    label: title,
    text: String(items.length),
  };
}

/** A counter that is named by what it stands in or next to, as the 2 of "Cart 2" is. */
function countersIn(view: View): Labelled[] {
  return view.nodes.flatMap((node): Labelled[] => {
    const words =
      node.worded && !node.hidden && node.text.length < 40 && /\d/.test(node.text)
        ? node.text.replace(/[\d.,]+/g, ' ').trim()
        : undefined;
    const owner =
      words === ''
        ? view.nodes.slice(Math.max(0, node.index - 3), node.index).findLast((other) => /\p{L}/u.test(other.text))
        : undefined;
    const label = words || owner?.text.replace(/[\d\s]+$/, '');
    return label && !closestArea(node, 'table') && !label.includes('\n') ? [{ node, label }] : [];
  });
}

/** The values that the words may mean, of those that `fits`. The number of a list's items is one too. */
export function valuesNamed(scene: Scene, words: Words, fits: (subject: Subject) => boolean): Subject[] {
  const { view, pointed } = scene;
  const bare = words.without('howMany', 'lies');
  const among = (candidates: Labelled[], some: Words): Subject[] => {
    const fitting = candidates.filter(({ node, label, after }) => {
      const subject = subjectAt(view, { node: node.index, label, after });
      return subject && fits(subject);
    });
    return picksNamed(view, some, fitting).flatMap((pick) => subjectAt(view, pick) ?? []);
  };
  const byLabel = (): Subject[] =>
    [words, bare].map((some) => among(valuesIn(view), some)).find(({ length }) => length > 0) ?? [];
  const byCounter = (): Subject[] => among(countersIn(view), bare);
  const counts = (): Subject[] => {
    const { found, rest, isNamed } = collectionsNamed(scene, bare);
    // "A score below 60" is about a column.
    const isOfColumn = keysNamed(scene, bare.without('row', 'list')).found.some((key) =>
      key.texts.every((text) => /^\W*\d[\d.,]*\W*$/.test(text)),
    );
    return (isNamed || words.has('howMany')) && rest.isSpent && !isOfColumn ? found.map(countOf).filter(fits) : [];
  };
  const atHand =
    bare.without('it').name === '' ? (pointed ?? (words.has('it') ? previousIn(view) : undefined)) : undefined;
  if (atHand) return [subjectAt(view, captioned(view, atHand), spokenName(view, atHand)) ?? []].flat().filter(fits);
  const alone = (): Subject[] => [byLabel()].find(({ length }) => length === 1) ?? [];
  const ways = words.has('row', 'list') ? [counts, byLabel, byCounter] : [alone, byCounter, counts, byLabel];
  return ways.reduce<Subject[]>((found, way) => (found.length > 0 ? found : way()), []);
}

const headingsIn = once(
  (view: View) =>
    new Set(view.nodes.filter((node) => node.area === 'heading' || closestArea(node, 'list')).map(({ text }) => text)),
);

/** The value under exactly this caption, which is no field's. */
export function shownAs(view: View, words: Words): Subject | undefined {
  const candidates = valuesIn(view).filter(
    ({ node, place, label }) => !node.control && !place && node.area !== 'heading' && !headingsIn(view).has(label),
  );
  const whole = words.naming(candidates, ({ label }) => [label]).filter(({ cover }) => cover === 1);
  const [pick, other] = picksNamed(
    view,
    words,
    whole.map(({ item }) => item),
  );
  const subject = pick && !other ? subjectAt(view, pick) : undefined;
  return subject?.text && !subtree(view, subject.node).some(({ control }) => control) ? subject : undefined;
}

/** The fields that the words may mean. With no name it is the one that was pointed at, or is in use. */
export function fieldsNamed({ view, pointed }: Scene, words: Words): Pick[] {
  const fields = thingsOf(view).all.filter(({ node }) => !node.hidden && !node.behind && isOneOf(node, INPUTS));
  const candidates = fields.flatMap(({ node, labels }) =>
    labels
      .filter(({ via }) => isOwnName(via) || via === 'purpose' || via === 'column')
      .map(({ text }) => ({ node, label: text })),
  );
  const picks = picksNamed(view, words, candidates);
  if (picks.length > 0 || !words.isSpent) return picks.map(({ node, anchors }) => ({ node, anchors }));
  const atHand = pointed ? subtree(view, pointed) : [view.nodes.find(({ focused }) => focused), previousIn(view)];
  const node = atHand.find((one) => one && isOneOf(one, INPUTS));
  return node ? [{ node: node.index }] : [];
}
