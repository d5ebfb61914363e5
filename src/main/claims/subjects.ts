// The value or the field that some words name. What a caption does not settle is left to the fitted reader.
import { WORDS } from '../../languages/words';
import type { Source } from '../../shared/source';
import { decide } from '../reader/decide';
import { hasValue, sayingOf } from '../reader/facts';
import type { Pick, PlannedStep } from '../reader/step';
import { contextOf, spokenName } from '../view/labels';
import { columnHeadingOf } from '../view/structure';
import { thingsOf, type Thing } from '../view/things';
import { previousIn } from '../view/traits';
import { closestArea, INPUTS, isOneOf, subtree, type Node, type View } from '../view/view';
import { spot, type Scene } from './claim';
import { collectionsNamed, itemsOfCollection, type Collection } from './collections';
import type { Words } from './words';

export interface Subject {
  source: Source;
  node: Node;
  label: string;
  /** What it says now. */
  text: string;
}

/** What a value is called in the page: by its caption, its column or its own name. */
export function captioned(view: View, node: Node): Pick {
  const caption = thingsOf(view)
    .of(node)
    ?.labels.find(({ via }) => via === 'caption');
  const label = caption?.text ?? columnHeadingOf(view, node)?.text;
  return { node: node.index, label, after: caption?.after };
}

export function subjectAt(view: View, pick: Pick, called = ''): Subject | undefined {
  const node = view.nodes[pick.node];
  if (!node) return undefined;
  const label = ((hasValue(node) && spokenName(view, node)) || pick.label || called).replace(/\s*[:：]$/, '');
  const within = closestArea(node, 'row') && contextOf(view, node);
  const target = { ...spot(pick, 'read', label), ...(within && { within }) };
  const source: Source = hasValue(node) ? { of: 'value', target } : { of: 'text', target, after: pick.after };
  return { source, node, label, text: sayingOf(view, node, pick.after) };
}

export function countOf(collection: Collection): Subject {
  const target = itemsOfCollection(collection);
  return {
    source: { of: 'count', target },
    node: collection.node,
    label: collection.title,
    text: String(collection.items.length),
  };
}

/** The steps that the reader would take or offer for a sentence of ours. */
function probe({ view, knowledge }: Scene, words: Words, kind: 'value' | 'field'): PlannedStep[] {
  const line = WORDS[words.isChinese ? 'zh' : 'en'].probes[kind](words.name);
  const decision = decide(view, { line, offset: 0 }, knowledge);
  const plans =
    decision.kind === 'act'
      ? [decision.plan]
      : decision.kind === 'ask' && decision.leftover.length === 0
        ? decision.plans
        : [];
  return plans.filter(({ rest, remarks }) => !rest && remarks.length === 0).flatMap(({ steps }) => steps.slice(0, 1));
}

/** The things that a label of these sorts names, with no word left over. */
function labelled<Item>(words: Words, items: Item[], textsOf: (item: Item) => string[]): Item[] {
  const whole = words.naming(items, textsOf).filter(({ tokens }) => words.without(...tokens).leftover.length === 0);
  return whole.filter(({ grade }) => grade === whole[0]?.grade).map(({ item }) => item);
}

const inFront = ({ node }: Thing): boolean => !node.hidden && !node.behind;

/** Values that have a caption, or are held by a field. */
export function captionedValues(view: View, words: Words, withFields = true): Subject[] {
  const options = thingsOf(view)
    .all.filter(({ node }) => !node.hidden)
    .flatMap(({ node, labels }) =>
      labels
        .filter(({ via }) => (hasValue(node) ? withFields && /^(?:own|beside|tip)$/.test(via) : via === 'caption'))
        .map(({ text, after }) => ({ node: node.index, label: text, after })),
    );
  const subjects = labelled(words, options, ({ label }) => [label]).flatMap((pick) => subjectAt(view, pick) ?? []);
  return subjects.filter(({ text }, at) => subjects.findIndex((other) => other.text === text) === at);
}

/** The values that the words may mean, of those that `fits`. The number of a list's items is one too. */
export function valuesNamed(scene: Scene, words: Words, fits: (subject: Subject) => boolean = () => true): Subject[] {
  const { view, pointed } = scene;
  const named = words.without('howMany', 'it', 'shown');
  const counts = (): Subject[] => {
    const { found, rest, isNamed } = collectionsNamed(scene, named);
    return isNamed && rest.leftover.length === 0 ? found.map((collection) => countOf(collection)) : [];
  };
  const implied = (): Subject[] => {
    const node = named.name === '' ? (pointed ?? (words.has('it') ? previousIn(view) : undefined)) : undefined;
    return (
      (node && [subjectAt(view, captioned(view, node), spokenName(view, node))].filter((one) => one !== undefined)) ??
      []
    );
  };
  const read = (): Subject[] =>
    named.name === ''
      ? []
      : probe(scene, named, 'value').flatMap(({ verb, source, on }) =>
          verb === 'read' && source === 'text' && on ? (subjectAt(view, on, named.name) ?? []) : [],
        );
  // "Cart 2" holds its own name.
  const selfNamed = (): Subject[] =>
    labelled(
      named,
      thingsOf(view)
        .all.filter(inFront)
        .filter(({ node }) => /\d/.test(node.text)),
      ({ node, labels }) => (node.text.length < 40 ? labels.map(({ text }) => text) : []),
    ).flatMap(({ node }) => subjectAt(view, { node: node.index }, named.name) ?? []);
  const byCaption = (): Subject[] =>
    [words.without('it', 'shown'), named].map((some) => captionedValues(view, some)).find(({ length }) => length > 0) ??
    [];
  const isCounting = named.has('row', 'list');
  for (const find of isCounting
    ? [byCaption, counts, read, selfNamed]
    : [implied, byCaption, read, selfNamed, counts]) {
    const found = find().filter(fits);
    if (found.length > 0) return found;
  }
  return [];
}

/** The fields that the words may mean. With no words it is the one that was pointed at, or is in use. */
export function fieldsNamed(scene: Scene, words: Words): Pick[] {
  const { view, pointed } = scene;
  const fields = thingsOf(view).all.filter((thing) => inFront(thing) && isOneOf(thing.node, INPUTS));
  const named = words.without('it', 'shown');
  const own = labelled(named, fields, ({ labels }) =>
    labels.flatMap(({ text, via }) => (/^(?:own|beside|tip)$/.test(via) ? text : [])),
  );
  if (own.length === 1) return own.map(({ node }) => ({ node: node.index }));
  if (named.leftover.length === 0 && own.length === 0) {
    const atHand = pointed ? subtree(view, pointed) : [view.nodes.find(({ focused }) => focused), previousIn(view)];
    const node = atHand.find((one) => one && isOneOf(one, INPUTS));
    if (node ?? named.name === '') return node ? [{ node: node.index }] : [];
  }
  return probe(scene, named, 'field').flatMap(({ verb, on, values }) =>
    verb === 'set' && on && values[0] === 'x' ? on : [],
  );
}
