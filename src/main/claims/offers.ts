// The checks that would best catch a failure of the last action, going by what it changed.
import { onlyObserves } from '../../shared/action';
import type { Condition } from '../../shared/condition';
import type { Step } from '../../shared/step';
import { targetOf, valueOf } from '../../shared/step-parts';
import { resolveText, type Values } from '../../shared/text';
import { sayingOf } from '../reader/facts';
import { isKind } from '../view/kinds';
import { thingsOf } from '../view/things';
import { closestArea, contains, fullText, squashed, type Node, type View } from '../view/view';
import { checking, spot, type Draft, type Scene } from './claim';
import { collectionsIn, itemsOfCollection, keysOf, tableSpot, type Collection } from './collections';
import { dialogsIn } from './dialogs';
import { lastingNameOf } from './downloads';

interface Change {
  view: View;
  /** Missing where nobody looked, and then all counts as new. */
  before?: View;
  step: Step;
  /** What the tester has typed or picked out, the latest first. The page should echo it. */
  given: string[];
  /** The page has another heading now. */
  isElsewhere: boolean;
}

const MOST_OFFERED = 5;
const LONGEST_TEXT = 80;

/** Ids, dates and times are another in the next run. A price is not. */
const mayDiffer = (text: string): boolean =>
  /\d{4}|\d[-/:]\d|\d\.\d+\.\d/.test(text.replace(/\p{Sc} ?[\d,.]+|[\d,]+\.\d\d\b(?!\.)/gu, ''));

const isLasting = (text: string, { given }: Change): boolean =>
  text !== '' && text.length <= LONGEST_TEXT && !mayDiffer(given.reduce((rest, one) => rest.replace(one, ''), text));

const headingsOf = (view: View): Node[] =>
  view.nodes
    .filter((node) => /^h[1-3]$/.test(node.tag) && node.text && !node.hidden)
    .filter((node) => !closestArea(node, 'nav', 'sidebar', 'footer', 'dialog', 'list', 'table'))
    .sort((a, b) => a.tag.localeCompare(b.tag))
    .slice(0, 2);

function newHeading(view: View, before?: View): Node | undefined {
  const known = before ? headingsOf(before).map(({ text }) => text) : [];
  return headingsOf(view).find(({ text }) => !known.includes(text));
}

function arrival({ view, before }: Change): Condition[] {
  const text = newHeading(view, before)?.text.replace(/\s*\S*\d.*/s, '');
  return text ? [{ is: 'heading', text, match: 'contains' }] : [];
}

function messages(change: Change): Condition[] {
  const { notices = [], download } = change.step.outcome ?? {};
  const texts = notices
    .toSorted((a, b) => Number(b.isError) - Number(a.isError))
    .flatMap(({ text }) => {
      const [lasting = ''] = isLasting(text, change)
        ? [text]
        : text.split(/\S*\d\S*/).sort((a, b) => b.length - a.length);
      return lasting.trim().length > 3 ? lasting.trim().slice(0, LONGEST_TEXT) : [];
    });
  return [
    ...(download ? [lastingNameOf(download)] : []),
    ...texts.slice(0, 1).map((text): Condition => ({ is: 'shown', text })),
  ];
}

function dialogs({ view, before }: Change): Condition[] {
  const [now = [], earlier = []] = [view, before].map((one) => (one ? dialogsIn(one).map(({ title }) => title) : []));
  const text = now.find((title) => !earlier.includes(title));
  if (text !== undefined) return [{ is: 'dialog', text: mayDiffer(text) ? undefined : text }];
  return now.length === 0 && earlier.length > 0 ? [{ is: 'dialog', not: true }] : [];
}

/** Values with a caption, and counters such as a badge or "3 results". */
function figuresIn(view: View): { node: Node; label: string; after?: string; text: string }[] {
  const lists = collectionsIn(view);
  return thingsOf(view).all.flatMap(({ node, labels }) => {
    const caption = labels.find(
      ({ via, text }) => via === 'caption' && !headingsOf(view).some((one) => one.text === text),
    );
    const text = sayingOf(view, node, caption?.after);
    const isBadge =
      /^\d+$/.test(node.text) && (isKind(view, node, 'chip') || closestArea(node, 'header', 'nav') !== undefined);
    const isAway =
      node.hidden ||
      node.behind ||
      closestArea(node, 'footer', 'notice') ||
      lists.some((list) => contains(list.node, node));
    const owner = isBadge
      ? view.nodes.findLast((other) => other.index < node.index && other.control && /\p{L}/u.test(other.text))
      : undefined;
    const label = caption?.text.replace(/\s*[:：]$/, '') ?? owner?.text.replace(/\s*\d+$/, '');
    return label && !isAway && !node.control && !text.includes('\n')
      ? { node, label, after: caption?.after, text }
      : [];
  });
}

function figures(change: Change): Condition[] {
  const { view, before, given, isElsewhere } = change;
  const known = before ? figuresIn(before) : [];
  const isTelling = (text: string): boolean => /\d/.test(text) || given.some((one) => text.includes(one));
  return figuresIn(view)
    .filter(({ text, node }) => isLasting(text, change) && (isTelling(text) || (!isElsewhere && !node.fresh)))
    .filter(({ node, label, text }) => {
      const isKnown = known.some((one) => one.label === label && one.text === text);
      return !isKnown || (isElsewhere && !closestArea(node, 'header', 'nav', 'sidebar'));
    })
    .filter(({ node }, at, all) => all.findIndex((other) => other.node === node) === at)
    .slice(0, 3)
    .map(({ node, label, after, text }): Condition => {
      const target = spot({ node: node.index }, 'read', label);
      return after ? { is: 'shown', target, text: `${after} ${text}` } : { is: 'text', target, text, match: 'equals' };
    });
}

function rowCheck(change: Change, collection: Collection, item: Node, text: string): Condition {
  const at = collection.items.indexOf(item);
  const cells = keysOf(change.view, collection).flatMap(({ node, names: [column = ''], texts }) => {
    const cell = item.children[node.parent?.children.indexOf(node) ?? -1];
    const isData =
      cell && !change.view.nodes.slice(cell.index, cell.end).some(({ control }) => control && control !== 'link');
    const said = texts[at]?.replaceAll('\n', ' ') ?? '';
    return isData && isLasting(said, change) ? { column, text: said } : [];
  });
  if (collection.headings.length > 0 && cells.length > 0) return { is: 'row', target: tableSpot(collection), cells };
  return {
    is: 'eachText',
    source: { of: 'list', target: itemsOfCollection(collection) },
    which: 'some',
    text,
    match: 'contains',
  };
}

function lists(change: Change): Condition[] {
  const { view, before, given, isElsewhere } = change;
  const gist = ({ node, headings }: Collection): string => `${node.shape} ${headings.map(({ text }) => text).join()}`;
  const earlier = before && !isElsewhere ? collectionsIn(before) : [];
  const gone = earlier.filter(
    (old) => old.items.length > 0 && !collectionsIn(view).some((one) => gist(one) === gist(old)),
  );
  const has = (item: Node, text: string): boolean => squashed(fullText(item)).includes(squashed(text));
  const removed = (items: Node[], within: Node[]): string | undefined =>
    given.slice(0, 1).find((text) => items.some((item) => has(item, text)) && !within.some((item) => has(item, text)));
  const emptied = gone.flatMap(({ items }): Condition[] => {
    const text = removed(
      items,
      view.nodes.filter(({ parent }) => !parent),
    );
    return text ? [{ is: 'shown', text, not: true }] : [];
  });
  return collectionsIn(view)
    .filter(({ node }) => !node.behind)
    .slice(0, 2)
    .flatMap((collection): Condition[] => {
      const old = earlier.find((one) => gist(one) === gist(collection));
      const oldTexts = old?.items.map(fullText) ?? [];
      const { items, node } = collection;
      if (old && oldTexts.join() === items.map(fullText).join()) return [];
      const target = itemsOfCollection(collection);
      const [latest] = given;
      const lost = removed(old?.items ?? [], items);
      if (items.length === 0) return old ? [{ is: 'count', target, count: 0, compare: 'exactly' }] : [];
      if (latest && !lost && items.length < oldTexts.length && items.every((item) => has(item, latest)))
        return [{ is: 'eachText', source: { of: 'list', target }, which: 'every', text: latest, match: 'contains' }];
      const echoes = items.flatMap((item) => {
        const text = given.find((one) => has(item, one));
        const isNews = lost !== undefined || !oldTexts.includes(fullText(item));
        // A catalogue holds what was picked from it whatever happens.
        return text && isNews && (old ?? collection.headings.length > 0) ? { item, text } : [];
      });
      const isAllGiven = echoes.length === items.length;
      return [
        ...(lost
          ? [
              {
                is: 'shown',
                text: lost,
                not: true,
                target: spot({ node: node.index }, 'read', collection.title),
              } as const,
            ]
          : []),
        ...echoes
          .sort((a, b) => given.indexOf(a.text) - given.indexOf(b.text))
          .slice(0, 2)
          .map(({ item, text }) => rowCheck(change, collection, item, text)),
        ...(isAllGiven || echoes.length === 0
          ? [
              {
                is: 'count',
                target,
                count: isAllGiven ? items.length : 1,
                compare: isAllGiven ? 'exactly' : 'atLeast',
              } as const,
            ]
          : []),
      ];
    })
    .concat(emptied);
}

/** Any other words that came with the step. On another page, only those that echo the tester. */
function newTexts(change: Change): Condition[] {
  const { view, before, given, isElsewhere } = change;
  const known = new Set(before?.nodes.map(({ text, hidden }) => (hidden ? '' : text)));
  const taken = [...collectionsIn(view), ...figuresIn(view)].map(({ node }) => node);
  return view.nodes
    .filter(
      (node) =>
        before && node.worded && node.children.length === 0 && !node.hidden && !node.control && !known.has(node.text),
    )
    .filter(
      (node) =>
        /\p{L}/u.test(node.text) &&
        isLasting(node.text, change) &&
        !closestArea(node, 'notice', 'heading', 'dialog', 'footer'),
    )
    .filter((node) => !taken.some((outer) => contains(outer, node)) && (!isElsewhere || given.includes(node.text)))
    .slice(0, 1)
    .map(({ text }): Condition => ({ is: 'shown', text }));
}

function givenIn(steps: Step[], values: Values): string[] {
  const texts = steps.toReversed().flatMap(({ action }) => {
    const target = targetOf(action);
    const text =
      onlyObserves(action) || target?.fingerprint?.attributes.type === 'password'
        ? undefined
        : (valueOf({ action }) ?? target?.within);
    const isKnown =
      typeof text === 'string' || text?.every((part) => typeof part === 'string' || part.variable in values);
    return text !== undefined && isKnown && action.type !== 'goto' ? resolveText(text, values) : [];
  });
  return [...new Set(texts.filter((text) => text.length > 1))];
}

/** The best come first. With `always`, a step that changed nothing gets checks of the page as it is. */
export function offeredChecks({ view, earlier, steps }: Scene, values: Values, always: boolean): Draft[] {
  const step = steps.findLast(({ action }) => !onlyObserves(action));
  const before = earlier[0]?.view;
  const change = step && {
    view,
    before,
    step,
    given: givenIn(steps, values),
    isElsewhere: newHeading(view, before) !== undefined,
  };
  const found = change ? [messages, dialogs, arrival, lists, figures, newTexts].flatMap((kind) => kind(change)) : [];
  const hasError = step?.outcome?.notices.some(({ isError }) => isError);
  const [heading] = headingsOf(view);
  const general: Condition[] = [
    ...(heading && found.length === 0 ? [{ is: 'heading', text: heading.text, match: 'contains' } as const] : []),
    ...(hasError ? [] : [{ is: 'errors', not: true } as const]),
  ];
  const isWorthIt = always || (found.length > 0 && found.length < MOST_OFFERED);
  return [...found.slice(0, MOST_OFFERED), ...(isWorthIt ? general : [])].map((condition) => checking(condition));
}
