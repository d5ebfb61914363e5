// The tables and lists of a view, their columns, and which of them some words name.
import { identifierWords } from '../../languages/vocabulary/identifiers';
import { termsOf } from '../../languages/vocabulary/terms';
import { momentIn } from '../../runtime';
import type { Items } from '../../shared/source';
import { isCategoryMeaning, meaningsIn } from '../parsing/meanings';
import { membersOf } from '../reader/facts';
import { isKind } from '../view/kinds';
import { columnHeadingOf, headingAround, partsLike, tableOf, tablesOf } from '../view/structure';
import { thingsOf } from '../view/things';
import { closestArea, contains, firstLine, fullText, once, sizeOf, subtree, type Node, type View } from '../view/view';
import { spot, type Scene, type Spot } from './claim';
import { bestOf, type Words } from './words';

export interface Collection {
  node: Node;
  items: Node[];
  /** Only a table has them. */
  headings: Node[];
  /** The headings of a list that is only drawn like a table. */
  labels?: string[];
  /** What stands over it, or names it. */
  title: string;
}

/** A column of a table, or the same part of each card. */
export interface Key {
  collection: Collection;
  /** The column's heading, or that part of the first card. */
  node: Node;
  parts: Node[];
  texts: string[];
  names: string[];
}

/** A list this much smaller than the largest is not what "the list" means. */
const RIVAL_SHARE = 0.5;

export const isDate = (text: string): boolean => momentIn(text, 'en') > 1;

/** The caption of a value in the foot of a table is the first cell of its row. */
export function footLabelOf(view: View, node: Node): string | undefined {
  const row = closestArea(node, 'row');
  const table = row && tableOf(view, row);
  const label = row?.children.find((cell) => cell.end <= node.index && /\p{L}/u.test(cell.text))?.text;
  const isLast = row !== undefined && row === table?.rows.at(-1) && table.rows.length > 1;
  const isSum =
    isLast && (row.children.length < table.headings.length || termsOf(label ?? '').meanings.includes('total'));
  return row && table && (isSum || !table.rows.includes(row)) ? label : undefined;
}

/** In a table that is drawn with plain boxes, the first row has only words, over rows that have figures. */
function withHeadings(view: View, node: Node, [first, ...rest]: Node[]): Omit<Collection, 'title'> {
  const hasFigure = (item: Node): boolean => /\d/.test(fullText(item));
  const isHead =
    first &&
    rest.length > 0 &&
    first.children.length > 1 &&
    (/head/i.test(first.hints ?? '') || (!hasFigure(first) && rest.length > 1 && rest.every(hasFigure)));
  const above = view.nodes.findLast(
    (one) =>
      one.end === (first?.index ?? 0) &&
      /head/i.test(one.hints ?? '') &&
      one.children.length === first?.children.length,
  );
  return {
    node,
    items: isHead || !first ? rest : [first, ...rest],
    headings: [],
    labels: (isHead ? first : above)?.children.map(fullText),
  };
}

function titleOf(view: View, node: Node): string {
  const heading =
    node.children.find(({ area }) => area === 'heading') ?? headingAround(view, { ...node, end: node.index + 1 });
  return node.names?.[0]?.text ?? (heading ? firstLine(fullText(heading)) : '');
}

function listsIn(view: View): Omit<Collection, 'title'>[] {
  // Paragraphs and the rows of a form repeat too.
  const isItem = (item: Node): boolean =>
    item.tag !== 'p' &&
    (item.children.length > 1 || item.shape !== item.tag) &&
    !subtree(view, item).some(({ tag }) => tag === 'label');
  const lists = view.nodes
    .filter((node) => node.children.length > 0 && !closestArea(node, 'table', 'popup') && isKind(view, node, 'list'))
    .filter((node) => !tablesOf(view).some((table) => contains(node, table.node)))
    .map((node) => withHeadings(view, node, membersOf(view, node)))
    .filter(({ node, items }) => node.area === 'list' || items.every(isItem));
  const isInItem = (node: Node): boolean =>
    lists.some(({ items }) => items.length > 2 && items.some((item) => contains(item, node)));
  const outer = lists.filter(({ node }) => !isInItem(node));
  return outer.filter(({ node }) => !outer.some((other) => other.node !== node && contains(node, other.node)));
}

/** The one that "the list" most likely means comes first. */
export const collectionsIn = once((view: View): Collection[] =>
  [
    ...tablesOf(view).map(({ node, rows, headings }) => ({
      node,
      items: rows.filter((row) => !row.children.some((cell) => footLabelOf(view, cell))),
      headings,
    })),
    ...listsIn(view),
  ]
    .filter(({ node }) => !node.hidden)
    .map((found) => ({ ...found, title: titleOf(view, found.node) }))
    .sort((a, b) => Number(a.node.behind ?? false) - Number(b.node.behind ?? false) || sizeOf(b.node) - sizeOf(a.node)),
);

/** Without the words that only say what the items are: a common noun, or a word of the page's own name. */
export function withoutNouns(view: View, words: Words): Words {
  const said = words.sentence.words;
  const nouns = meaningsIn(said.map(({ text }) => text))
    .filter(({ name }) => isCategoryMeaning(name))
    .map(({ from, to }) => ({ from: said[from]?.token ?? 0, to: (said[to - 1]?.token ?? 0) + 1 }));
  const headings = view.nodes.filter((node) => /^h[12]$/.test(node.tag) && !node.hidden && !closestArea(node, 'list'));
  return words
    .without(...nouns)
    .withoutNamesOf([view.title, ...headings.map(fullText)].filter((text) => !/\d/.test(text)));
}

/** The collections that the words may mean, and the words that are then left. `isNamed` if any spoke of one. */
export function collectionsNamed(
  { view, pointed }: Scene,
  words: Words,
  among = collectionsIn(view),
): { found: Collection[]; rest: Words; isNamed: boolean } {
  const bare = words.without('list', 'row');
  const mentions = bare.naming(among, ({ node, title }) => [title, identifierWords(node.hints ?? '').join(' ')]);
  const firstColumns = among.flatMap(({ headings }) =>
    headings
      .filter(({ text }) => text)
      .slice(0, 1)
      .map(fullText),
  );
  const rest = withoutNouns(view, bare.without(...(mentions[0]?.tokens ?? []))).withoutNamesOf(firstColumns);

  const fitting = mentions.length > 0 ? bestOf(mentions) : among;
  const wantsTable = words.all('list').some(({ from }) => words.isOfClass(from, /^kind\.table$/));
  const narrowed = [
    among.filter(({ node }) => pointed && (contains(node, pointed) || contains(pointed, node))),
    fitting.filter(({ headings }) => wantsTable && headings.length > 0),
  ];
  const [first, ...others] = narrowed.find(({ length }) => length > 0) ?? fitting;
  const rivals = others.filter(
    ({ node }) => first && node.behind === first.node.behind && sizeOf(node) > sizeOf(first.node) * RIVAL_SHARE,
  );
  return { found: first ? [first, ...rivals] : [], rest, isNamed: rest.tokens.length < words.tokens.length };
}

/** A list with no title is left without a label, and gets the common noun of the tester's language. */
export const itemsOfCollection = ({ node, title, labels, items }: Collection): Spot => ({
  ...spot({ node: node.index }, 'items', title),
  members: labels && items,
});

export const tableSpot = ({ node, title }: Collection): Spot =>
  spot({ node: node.index, anchors: title ? [title] : [] }, 'table', title);

function columnsOf(view: View, collection: Collection): Key[] {
  const cells = collection.items.flatMap(({ children }) =>
    children.map((cell) => ({ cell, heading: columnHeadingOf(view, cell) })),
  );
  return collection.headings
    .filter(({ text }) => text !== '')
    .map((node) => {
      const parts = cells.filter(({ heading }) => heading === node).map(({ cell }) => cell);
      return {
        collection,
        node,
        parts,
        texts: parts.map(fullText),
        names: [firstLine(node.text).replace(/\s*[▲▼↑↓⇅↕]+$/, '')],
      };
    });
}

function cardPartsOf(view: View, collection: Collection): Key[] {
  const [first] = collection.items;
  const own = first
    ? subtree(view, first).filter(({ worded, tag, control }) => worded && tag !== '#text' && control !== 'button')
    : [];
  return own.map((node, at) => {
    const like =
      node === first
        ? collection.items
        : partsLike(view, node).filter((part) => collection.items.some((item) => contains(item, part)));
    const heading = collection.labels?.[first?.children.findIndex((cell) => contains(cell, node)) ?? -1];
    const parts = like.length > 0 ? like : [node];
    const texts = parts.map(fullText);
    // Words that stand beside the value in each card are its caption.
    const shared = node.text
      .split(/[\d.,:：\s]+/)
      .filter((word) => /\p{L}/u.test(word) && new Set(texts).size > 1 && texts.every((text) => text.includes(word)));
    const labels =
      thingsOf(view)
        .of(node)
        ?.labels.filter(({ via, text }) => via !== 'text' && !fullText(first ?? node).startsWith(text)) ?? [];
    const implied = texts.every(isDate) ? ['date', 'time'] : at === 0 ? ['name', 'title'] : [];
    return {
      collection,
      node,
      parts,
      texts,
      names: heading
        ? [heading]
        : [...(shared.length > 0 ? [shared.join(' ')] : []), ...labels.map(({ text }) => text), ...implied],
    };
  });
}

const knownKeys = new WeakMap<Collection, Key[]>();

export function keysOf(view: View, collection: Collection): Key[] {
  const keys =
    knownKeys.get(collection) ?? (collection.headings.length > 0 ? columnsOf : cardPartsOf)(view, collection);
  knownKeys.set(collection, keys);
  return keys;
}

/** `called` is the tester's word for a part of a card, which has no heading to go by. */
export function sourceOfKey({ collection, node, parts, names: [name = ''] }: Key, called = name): Items {
  if (collection.headings.length > 0) return { of: 'column', column: name, target: tableSpot(collection) };
  const isWhole = collection.items.includes(node);
  const ofParts: Spot = { ...spot({ node: node.index }, 'parts', called), members: parts };
  return { of: 'list', target: isWhole ? itemsOfCollection(collection) : ofParts };
}

/** The keys that the words name best, or that the tester has pointed at, and the words that are then left. */
export function keysNamed(
  scene: Scene,
  words: Words,
  fits: (key: Key) => boolean = () => true,
): { found: Key[]; rest: Words; called?: string } {
  const { view, pointed } = scene;
  const all = collectionsIn(view)
    .flatMap((collection) => keysOf(view, collection))
    .filter(fits);
  const bare = words.without('column');
  // Of two columns that are named, one may only say what the rows are: "the invoices are sorted by amount".
  const mentions = bare
    .naming(all, ({ names }) => names)
    .map((one) => ({
      ...one,
      grade: one.grade + 5 * Number(collectionsNamed(scene, bare.without(...one.tokens)).rest.isSpent),
    }))
    .sort((a, b) => b.grade - a.grade);
  const [best] = mentions;
  if (!best)
    return {
      found: all.filter(({ node, parts }) => pointed && [node, ...parts].some((one) => contains(one, pointed))),
      rest: bare,
    };
  const rest = bare.without(...best.tokens);
  const { found } = collectionsNamed(scene, rest, [...new Set(bestOf(mentions).map(({ collection }) => collection))]);
  const called = words.said({ from: best.tokens[0]?.from ?? 0, to: best.tokens.at(-1)?.to ?? 0 });
  return { found: bestOf(mentions).filter(({ collection }) => found.includes(collection)), rest, called };
}
