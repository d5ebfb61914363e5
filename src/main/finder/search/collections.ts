// Finds the table or the list that words such as "the orders" or 查询结果 stand for.
import { strip } from '../../language/patterns';
import { readReferences } from '../../language/reference';
import { itemsOf, tableOf, tablesOf, type Table } from '../view/structure';
import { closestArea, contains, subtree, type Node, type View } from '../view/view';
import { anything, byScore, HELPS, leaders, SURE, type Candidate } from './candidate';
import { find } from './find';
import { isContentList } from './kinds';
import { partsOf } from './region';

export interface Collection extends Candidate {
  items: Node[];
  table?: Table;
}

const ALL_OF =
  /^(?:(?:all|every|each|everything)(?: of)?(?: the)?|the|(?:the )?(?:whole|entire|visible|remaining|current|shown|listed|filtered|displayed|matching|resulting)|what(?:ever)?)(?: |$)|(?: that)?(?: are| is)?(?: currently| still| now)? (?:left|shown|listed|displayed|visible|remaining)(?= in | on |$)|^(?:所有|全部|整个|整张|当前|每一?[个行条]|剩[下余]|(?:筛选?|过滤|查询?|搜索?)(?:出来|出|到|后))的?/i;
const GENERIC =
  /^(?:search |query |matching )?(?:data|rows?|items?|results?|entries|records|lines|bullet(?: point)?s|list|table|grid|contents?|things|everything|)$|^(?:查询|搜索)?(?:结果|数据|行|记录|内容|列表|表格|项)+$/i;
const PARTS_OF =
  /^(?:\w+ )?(?:data|rows?|items?|results?|entries|records|lines|bullet(?: point)?s|list|contents?|everything|things)? ?(?:of|in|from|under|on|inside|below) (?=.)|[里中下]?面?的?(?:所有|全部)?的?(?:数据|行|记录|内容|项)$/i;

function collectionsOf(view: View): Collection[] {
  const tables = tablesOf(view).filter(({ headings, rows }) => headings.length > 0 || rows.length > 1);
  const lists = view.nodes.filter(
    (node) =>
      !node.hidden &&
      isContentList(node) &&
      (node.area === 'list' || !subtree(view, node).some(({ area }) => area === 'table' || area === 'form')),
  );
  return [
    ...tables.map((table): Collection => ({ node: table.node, items: table.rows, table, score: 0 })),
    ...lists.map((node): Collection => ({ node, items: itemsOf(node), score: 0 })),
  ].filter(({ node }) => !node.behind);
}

/** Of several, the one that a person would call "the list": a real table or list, and the biggest. */
function ranked(collections: Collection[], score: number, wantsTable: boolean): Collection[] {
  const isReal = ({ table, node }: Collection): boolean =>
    table !== undefined || (!wantsTable && (node.area === 'list' || closestArea(node, 'popup') !== undefined));
  const weight = (one: Collection): number =>
    one.node.box.width *
    one.node.box.height *
    (isReal(one) ? 8 : 1) *
    (one.node.fresh ? 2 : 1) *
    (one.items.every(({ control }) => control) ? 0.3 : 1) *
    (one.table?.headings.length ? 2 : 1);
  const most = Math.max(...collections.map(weight));
  return collections.map((one) => ({ ...one, score: score - (weight(one) < most / 2 ? 0.1 : 0) }));
}

/** The tables and lists that the words may mean, the likeliest first. */
export function findCollections(view: View, subject: string): Collection[] {
  const all = collectionsOf(view);
  const said = strip(subject, ALL_OF);
  const nouns = readReferences(said)
    .filter(({ scope }) => !scope?.guessed)
    .map(({ noun }) => noun);
  const wantsTable = nouns.includes('table');
  const pool = wantsTable && all.some(({ table }) => table) ? all.filter(({ table }) => table) : all;
  const container = strip(strip(said, PARTS_OF), ALL_OF);
  if (GENERIC.test(said) || GENERIC.test(container))
    return byScore(ranked(/table|grid|表格/i.test(said) ? pool.filter(({ table }) => table) : pool, 0.85, wantsTable));

  const named = [...new Set([said, container, `${container} list`])].flatMap((phrase) =>
    leaders(find(view, phrase, anything))
      .filter(({ score, via, ordinal }) => score >= SURE && via !== 'column' && ordinal === undefined)
      .flatMap((place) => {
        const isItem =
          place.via === 'text' &&
          !closestArea(place.node, 'heading') &&
          all.some(({ node }) => node !== place.node && contains(node, place.node));
        const parts = partsOf(view, place);
        const own = pool.filter(
          ({ node, table }) =>
            node === place.node || (table && table === tableOf(view, place.node) && place.node.area === 'table'),
        );
        const inside =
          own.length > 0 || isItem
            ? own
            : pool.filter(
                ({ node, items: [first = node] }) =>
                  parts.some((part) => contains(part, node)) && first.index >= place.node.index,
              );
        const anchors = place.via === 'text' && place.matched ? [place.matched] : place.anchors;
        const isTitled = place.via === 'text' && !closestArea(place.node, 'heading') && place.node.worded;
        const [nearest] = inside;
        const isFirstOfMany = ({ node }: Collection): boolean =>
          inside.length > 1 && !wantsTable && node === nearest?.node && !inside.some(({ table }) => table);
        return ranked(inside, place.score - (isTitled ? 0.1 : 0), wantsTable).map((one) => ({
          ...one,
          anchors,
          score: one.score + (isFirstOfMany(one) ? HELPS : 0),
        }));
      }),
  );
  // "The orders" may be shown with no word that says so. The reply shows the data, so a wrong guess is seen.
  const isPlural =
    nouns.some((noun) => noun === 'table' || noun === 'list' || noun === 'row' || noun === 'item') ||
    /[^s]s$/i.test(container) ||
    said !== subject.replace(/^the /i, '');
  const guessed =
    isPlural &&
    named.length === 0 &&
    container.split(' ').length <= 2 &&
    !/\d|column|first|last|第|最后|[这那]一?列/i.test(subject)
      ? ranked(pool, SURE + 0.02, wantsTable)
      : [];
  return byScore([...named, ...guessed]).filter(
    (one, index, list) => list.findIndex(({ node }) => node === one.node) === index,
  );
}
