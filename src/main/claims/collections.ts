// The tables and lists of a view, their columns, and which of them some words name.
import { identifierWords } from '../../languages/vocabulary/identifiers';
import { momentIn } from '../../runtime';
import type { Items } from '../../shared/source';
import { isCategoryMeaning, meaningsIn } from '../parsing/meanings';
import { membersOf } from '../reader/facts';
import { isKind } from '../view/kinds';
import { columnHeadingOf, headingAround, partsLike, tablesOf } from '../view/structure';
import { thingsOf } from '../view/things';
import { closestArea, contains, firstLine, fullText, once, sizeOf, subtree, type Node, type View } from '../view/view';
import { spot, type Scene, type Spot } from './claim';
import type { Words } from './words';

export interface Collection {
  node: Node;
  items: Node[];
  /** Only a table has them. */
  headings: Node[];
  /** What stands over it, or names it. */
  title: string;
}

/** A column of a table, or the same part of each card. */
export interface Key {
  collection: Collection;
  node: Node;
  texts: string[];
  names: string[];
}

/** A list this much smaller than the largest is not what "the list" means. */
const RIVAL_SHARE = 0.5;

/** The one that "the list" most likely means comes first. */
export const collectionsIn = once((view: View): Collection[] => {
  const titleOf = (node: Node): string => {
    const heading =
      node.children.find(({ area }) => area === 'heading') ?? headingAround(view, { ...node, end: node.index + 1 });
    return node.names?.[0]?.text ?? (heading ? firstLine(fullText(heading)) : '');
  };
  const tables = tablesOf(view).map(({ node, rows, headings }) => ({ node, items: rows, headings }));
  const lists = view.nodes
    .filter((node) => node.children.length > 0 && !closestArea(node, 'table', 'popup') && isKind(view, node, 'list'))
    .filter((node) => !tables.some((table) => contains(node, table.node)))
    .map((node) => ({ node, items: membersOf(view, node), headings: [] }))
    // Paragraphs and the rows of a form repeat too.
    .filter(
      ({ node, items }) =>
        node.area === 'list' ||
        items.every((item) => item.tag !== 'p' && (item.children.length > 1 || item.shape !== item.tag)),
    );
  const outermost = lists.filter(
    ({ node }) => !lists.some((outer) => outer.items.length > 2 && outer.items.some((item) => contains(item, node))),
  );
  const inner = outermost.filter(
    ({ node }) => !outermost.some((other) => other.node !== node && contains(node, other.node)),
  );
  return [...tables, ...inner]
    .filter(({ node }) => !node.hidden)
    .map((found) => ({ ...found, title: titleOf(found.node) }))
    .sort((a, b) => Number(a.node.behind ?? false) - Number(b.node.behind ?? false) || sizeOf(b.node) - sizeOf(a.node));
});

const isPlural = (word: string): boolean =>
  meaningsIn([word.replace(/s$/, '')]).some(({ name }) => isCategoryMeaning(name));

/** The collections that the words may mean, and the words that are then left. `isNamed` if any spoke of one. */
export function collectionsNamed(
  { view, pointed }: Pick<Scene, 'view' | 'pointed'>,
  words: Words,
  among = collectionsIn(view),
): { found: Collection[]; rest: Words; isNamed: boolean } {
  const bare = words.without('list', 'row');
  const [best, ...others] = bare.naming(among, ({ node, title }) => [
    title,
    identifierWords(node.hints ?? '').join(' '),
  ]);
  // The page's name or a column's tells what the items are, as a common noun does.
  const pageNames = [
    view.title,
    ...view.nodes.filter(({ area, current }) => area === 'heading' || current).map(fullText),
  ];
  const named = bare.without(...(best?.tokens ?? []));
  const ofPage = named.naming(
    [...pageNames, ...among.flatMap(({ headings }) => headings.slice(0, 2).map(fullText))],
    (text) => [text],
  );
  const { sentence } = words;
  const nouns = [
    ...sentence.words.flatMap(({ text, token }) => (isPlural(text) ? { from: token, to: token + 1 } : [])),
    ...meaningsIn(sentence.words.map(({ text }) => text))
      .filter(({ name }) => isCategoryMeaning(name))
      .map(({ from, to }) => ({
        from: sentence.words[from]?.token ?? 0,
        to: (sentence.words[to - 1]?.token ?? 0) + 1,
      })),
  ];
  const rest = named.without(...(ofPage[0]?.tokens ?? []), ...nouns);
  const isNamed = rest.tokens.length < words.tokens.length;

  const under = among.filter(({ node }) => pointed && (contains(node, pointed) || contains(pointed, node)));
  const fitting = best ? [best, ...others.filter(({ grade }) => grade === best.grade)].map(({ item }) => item) : among;
  const wantsTable = words.all('list').some(({ from }) => sentence.classes[from]?.includes('kind.table'));
  const tables = fitting.filter(({ headings }) => wantsTable && headings.length > 0);
  const [first, ...rivals] = under.length > 0 ? under : tables.length > 0 ? tables : fitting;
  const isRival = ({ node }: Collection): boolean =>
    first !== undefined && node.behind === first.node.behind && sizeOf(node) > sizeOf(first.node) * RIVAL_SHARE;
  return { found: first ? [first, ...rivals.filter(isRival)] : [], rest, isNamed };
}

/** A list with no title is left without a label, and gets the common noun of the tester's language. */
export const itemsOfCollection = ({ node, title }: Collection): Spot => spot({ node: node.index }, 'items', title);

export const tableSpot = ({ node, title }: Collection): Spot =>
  spot({ node: node.index, anchors: title ? [title] : [] }, 'table', title);

export function keysOf(view: View, collection: Collection): Key[] {
  const { headings, items } = collection;
  if (headings.length > 0)
    return headings
      .filter((heading) => heading.text !== '')
      .map((node) => ({
        collection,
        node,
        names: [firstLine(node.text).replace(/\s*[▲▼↑↓⇅↕]+$/, '')],
        texts: items.flatMap((row) =>
          row.children.filter((cell) => columnHeadingOf(view, cell) === node).map(fullText),
        ),
      }));
  const [first] = items;
  const parts = first
    ? subtree(view, first).filter((node) => node.worded && node.tag !== '#text' && node.control !== 'button')
    : [];
  return parts.flatMap((node, at) => {
    const texts = (node === first ? items : partsLike(view, node)).map(fullText);
    const labels =
      thingsOf(view)
        .of(node)
        ?.labels.filter(({ via }) => via !== 'text') ?? [];
    const isDate = texts.every((text) => momentIn(text, 'en') > 1);
    // Words that stand before or after the value in each card are its caption.
    const shared = node.text
      .split(/[\d.,:：\s]+/)
      .filter((word) => texts.length > 1 && texts.every((text) => text.includes(word)));
    const implied = isDate ? ['date', 'time'] : at === 0 ? ['name', 'title'] : [];
    const names = [...shared.filter((word) => /\p{L}{2}/u.test(word)), ...labels.map(({ text }) => text), ...implied];
    return texts.length > 0 ? [{ collection, node, texts, names }] : [];
  });
}

/** `called` is the tester's word for a part of a card, which has no heading to go by. */
export function sourceOfKey({ collection, node, names }: Key, called?: string): Items {
  const [name = ''] = names;
  if (collection.headings.length === 0) {
    const items = itemsOfCollection(collection);
    return {
      of: 'list',
      target: collection.items.includes(node) ? items : spot({ node: node.index }, 'parts', called ?? name),
    };
  }
  return { of: 'column', column: name, target: tableSpot(collection) };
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
  const [best, ...others] = words.without('column').naming(all, ({ names }) => names);
  const heading = pointed && (closestArea(pointed, 'columnHeading') ?? columnHeadingOf(view, pointed));
  const under = all.filter(
    ({ node }) => node === heading || (pointed && !heading && partsLike(view, node).includes(pointed)),
  );
  if (!best) return { found: under, rest: words.without('column') };
  const fitting = [best, ...others.filter(({ grade }) => grade === best.grade)].map(({ item }) => item);
  const unused = words.without('column', ...best.tokens);
  const { found } = collectionsNamed(scene, unused, [...new Set(fitting.map(({ collection }) => collection))]);
  const called = words.said({ from: best.tokens[0]?.from ?? 0, to: best.tokens.at(-1)?.to ?? 0 });
  return { found: fitting.filter(({ collection }) => found.includes(collection)), rest: unused, called };
}
