// Plans that return data.
import type { Source } from '../../../shared/action';
import type { Target } from '../../../shared/target';
import { isHan, termsOf } from '../../../shared/vocabulary/terms';
import type { Intent } from '../../language/intent';
import { variableName } from '../../language/names';
import { splitsAt, strip } from '../../language/patterns';
import { sharingContext, splitList } from '../../language/reference';
import { locateAll } from '../../page/locate/locate';
import { anything, leaders, SURE, type Candidate, type Want } from '../search/candidate';
import { findCollections, type Collection } from '../search/collections';
import { find, findPlace } from '../search/find';
import { nodesNamed } from '../search/naming';
import { clearestOf } from '../search/similarity';
import { findValues, type Spot } from '../search/values';
import { tableOf, type Table } from '../view/structure';
import { closestArea, firstLine, fullText, subtree, type Node } from '../view/view';
import { acting, fixedPlan, followedBy, locateOptions, planFor, targetOf, type Plan, type Scene } from './plan';
import { isOneOf, TICKS } from './wants';

type Extract = Intent & { verb: 'extract' };

const PAGE_TITLE =
  /^(?:the )?(?:current )?(?:(?:page|tab|document)(?:'s)? title|title of (?:the|this) (?:page|tab))$|^(?:当前)?(?:页面|网页)的?标题$/i;
const PAGE_URL =
  /^(?:the )?(?:current )?(?:page(?:'s)? )?(?:url|address of the page)$|^(?:当前)?(?:页面|网页)?的?(?:网址|url)$|^(?:当前|页面)+的?(?:地址|链接)$/i;
const HOW_MANY =
  /^(?:the )?(?:(?:total )?(?:number|count) of (.+)|how many (.+?)(?: there are| are (?:there|shown|listed))?|(rows?|items?|results?) count)$|^(.+?)(?:的?(?:数量|个数|行数|条数)|有(?:多少|几)[条行个])$/i;
const COLUMN_WORDS =
  /^(?:all |every |the |of |(?:values?|data|entries|contents?|everything) (?:in|of|from|under) |所有|全部|每一?行的?)+|\s*(?:columns?|values|[这那]?[一两几整]?列|col)(?:的?(?:所有|全部)?(?:内容|数据|值))?$|的(?:内容|数据|值)$| (?:shown|listed|displayed)$/i;

const extraction = (intent: Extract, words: string, source: Source, fallback: string): ReturnType<typeof acting> =>
  acting({ type: 'extract', name: variableName(intent.name ?? words, fallback), source });

const tableTarget = (scene: Scene, table: Candidate, { subject }: Extract): Promise<Target> =>
  targetOf(scene, table, 'read', table.anchors?.[0] ?? (isHan(subject) ? '表格' : 'the table'));

/** The locator of every item of a list, even of one that is empty now. */
export async function itemsTarget(
  scene: Scene,
  collection: Collection,
  label: string,
  items = collection.items,
): Promise<Target> {
  if (items.length > 0)
    return locateAll(await Promise.all(items.slice(0, 300).map(scene.view.element)), {
      ...locateOptions(scene, collection),
      label,
    });
  const holder = await targetOf(scene, collection, 'read', label);
  return {
    ...holder,
    chain: [...holder.chain, { by: 'css', selector: collection.table ? 'tbody tr:has(td + td)' : 'li' }],
  };
}

export function spotPlan(scene: Scene, spot: Spot, intent: Extract): Plan {
  return planFor(spot, async () => {
    const { node, after, label } = spot;
    const target = await targetOf(scene, spot, 'read', label || undefined);
    const isField =
      node.control === 'field' ||
      node.control === 'select' ||
      (node.control === 'dropdown' && node.inputType !== undefined);
    const source: Source = isOneOf(node, TICKS)
      ? { of: 'checked', target }
      : isField
        ? { of: 'value', target }
        : { of: 'text', target, after };
    return extraction(intent, label, source, isField ? 'value' : 'text');
  });
}

function columnsNamed(table: Table, words: string): string[] {
  const headings = table.headings.map(({ text }) => firstLine(text)).filter(Boolean);
  const column = (name: string): string | undefined =>
    clearestOf(strip(name, COLUMN_WORDS), headings, String) ??
    clearestOf(strip(name, COLUMN_WORDS, / names?$|的?(?:名字|名称|姓名)$/i), headings, String);
  const several = splitList(words).map(column);
  if (several.length > 0 && !several.includes(undefined)) return several.filter((name) => name !== undefined);
  const one = several.length === 0 ? column(words) : undefined;
  return one === undefined ? [] : [one];
}

/** "The prices" of a list of cards: the part of each card that is marked or shaped as one. */
function partsNamed(scene: Scene, items: Node[], words: string): Node[] {
  const name = strip(words, COLUMN_WORDS);
  const meaning = termsOf(name).meanings.at(-1) ?? '';
  const named = nodesNamed(scene.view, meaning);
  const parts = items.map((item) => {
    const inside = subtree(scene.view, item).filter((node) => node.text !== '' && node.tag !== '#text');
    const marked = inside.find((node) => node !== item && named.get(node)?.via === 'hint' && !node.control);
    if (meaning === 'price') return marked ?? inside.findLast(({ text }) => /^[$€£¥￥]\s*\d|\d\s*[元€]$/.test(text));
    const isName = meaning === 'name' || meaning === 'title';
    return (
      marked ??
      (isName ? (inside.find(({ area }) => area === 'heading') ?? inside.find(({ worded }) => worded)) : undefined)
    );
  });
  return parts.every((part) => part !== undefined) ? parts : [];
}

/** Some columns of a table, or one part of each item: "name and price for every row", 表格里 Name 这一列. */
function columnPlans(scene: Scene, intent: Extract): Plan[] {
  const subject = strip(intent.subject, / (?:on|in) th(?:is|e)(?: current)? page$|^(?:本|当前|这一?)页[上里]?的?/i);
  const cuts = [
    [subject, 'list'],
    ...splitsAt(subject, / (?:of|for|from|in) /),
    ...splitsAt(subject, /[里中]面?的?|的/).map(([whole, part]) => [part, whole]),
    ...splitsAt(subject, / (?=\w+s$)/).map(([whole, part]) => [part, `${whole}s`]),
  ];
  // "The total for order 5177" is one cell.
  const namesRow = (words: string): boolean =>
    leaders(findPlace(scene.view, words)).some(
      ({ node, via, score }) => via === 'text' && score >= SURE && closestArea(node, 'cell'),
    );
  return cuts
    .filter(([, whole = '']) => !namesRow(whole))
    .flatMap(([part = '', whole = '']) =>
      findCollections(scene.view, whole).flatMap((collection): Plan[] => {
        const { table } = collection;
        const columns = table ? columnsNamed(table, part) : [];
        const parts = table || !/s$|所有|全部|每|列表/.test(subject) ? [] : partsNamed(scene, collection.items, part);
        if (columns.length + parts.length === 0) return [];
        const saysMany =
          columns.length > 1 ||
          intent.asList === true ||
          /column|s$|\b(?:all|every|each)\b|列|所有|全部|每/i.test(subject);
        const realise: Plan['realise'] = async () => {
          if (!table)
            return extraction(
              intent,
              part,
              { of: 'list', target: await itemsTarget(scene, collection, part, parts) },
              'items',
            );
          const target = await tableTarget(scene, collection, intent);
          const [column = ''] = columns;
          return columns.length > 1
            ? extraction(intent, '', { of: 'table', target, columns }, 'rows')
            : extraction(intent, column, { of: 'column', target, column }, 'values');
        };
        return [planFor(collection, realise, saysMany ? 0.3 : whole === 'list' ? 0 : 0.1)];
      }),
    );
}

function collectionPlan(scene: Scene, collection: Collection, intent: Extract): Plan {
  const label = strip(intent.subject, /^(?:the|all|every|visible|whole) |^(?:整个|所有)/i);
  const words = collection.anchors?.[0] ?? label;
  const saysMany =
    intent.asList === true ||
    /\b(?:table|list|rows|items|results|bullet|all|everything)\b|[^s]s$|表|所有|全部|结果/i.test(intent.subject);
  return planFor(
    collection,
    async () =>
      collection.table
        ? extraction(
            intent,
            words.replace(/^(?:table|grid|表格)$/i, ''),
            { of: 'table', target: await tableTarget(scene, collection, intent) },
            'rows',
          )
        : extraction(intent, words, { of: 'list', target: await itemsTarget(scene, collection, words) }, 'items'),
    saysMany ? 0.12 : -0.12,
  );
}

function rowPlans(scene: Scene, intent: Extract): Plan[] {
  const phrase = strip(
    intent.subject,
    /的?(?:数据|内容|信息)$/,
    /^(?:the )?(?:data|contents?|values) (?:of|in|from) /i,
  );
  const rows: Want = (node) => (node.area === 'row' ? anything(node) : undefined);
  return leaders(find(scene.view, phrase, rows)).flatMap((candidate) => {
    const table =
      candidate.node.area === 'row' && candidate.score >= SURE ? tableOf(scene.view, candidate.node) : undefined;
    const row =
      candidate.ordinal ??
      (candidate.via === 'text' && candidate.matched ? { containing: candidate.matched } : undefined);
    if (!table || row === undefined) return [];
    const realise: Plan['realise'] = async () =>
      extraction(
        intent,
        '',
        { of: 'table', target: await tableTarget(scene, { node: table.node, score: 1 }, intent), row },
        'row',
      );
    return [planFor(candidate, realise, 0.35)];
  });
}

/** 弹窗里的运单号和收货信息: each is returned by a step of its own, and what was said once holds for both. */
function severalPlans(scene: Scene, intent: Extract): Plan[] {
  const names = splitList(intent.name ?? '');
  const intents = sharingContext(splitList(intent.subject)).map((subject, at): Extract => ({
    verb: 'extract',
    subject,
    name: names[at],
  }));
  const plans = intents.map((one) => leaders(planExtract(scene, one)));
  const weakest = Math.min(...plans.map((some) => some[0]?.score ?? 0));
  return (plans[0] ?? []).map((plan) => followedBy({ ...plan, score: Math.min(weakest, 0.95) }, intents.slice(1)));
}

export function planExtract(scene: Scene, intent: Extract): Plan[] {
  const { subject } = intent;
  const { view } = scene;
  if (PAGE_TITLE.test(subject)) return [fixedPlan(1, extraction(intent, 'title', { of: 'title' }, ''))];
  if (PAGE_URL.test(subject)) return [fixedPlan(1, extraction(intent, 'url', { of: 'url' }, ''))];
  const counted = HOW_MANY.exec(subject)?.slice(1).find(Boolean);
  const counts = (counted ? findCollections(view, counted) : []).map((collection) =>
    planFor(
      collection,
      async () =>
        extraction(intent, 'count', { of: 'count', target: await itemsTarget(scene, collection, counted ?? '') }, ''),
      0.2,
    ),
  );
  const isWholeTable = ({ node }: Spot): boolean =>
    tableOf(view, node)?.node === node || node.area === 'list' || node.area === 'row';
  const spots = findValues(view, subject).filter(
    (spot) =>
      !isWholeTable(spot) &&
      (fullText(spot.node) !== '' || spot.node.control !== undefined || closestArea(spot.node, 'cell') !== undefined),
  );
  return [
    ...counts,
    ...spots.map((spot) => spotPlan(scene, spot, intent)),
    ...(counted
      ? []
      : [
          ...findCollections(view, subject).map((collection) => collectionPlan(scene, collection, intent)),
          ...columnPlans(scene, intent),
        ]),
    ...rowPlans(scene, intent),
    ...severalPlans(scene, intent),
    ...(/^(?:the )?title$|^标题$/i.test(subject)
      ? [fixedPlan(0.9, extraction(intent, 'title', { of: 'title' }, ''))]
      : []),
  ];
}
