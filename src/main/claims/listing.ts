// Claims about the items of a list: that there are some, and what every, none or some of them say.
import type { Items } from '../../shared/source';
import { fullText, squashed } from '../view/view';
import { statedIn } from './amounts';
import { checking, oneOf, refusing, type Claim, type ClaimReader, type Scene } from './claim';
import {
  collectionsIn,
  collectionsNamed,
  itemsOfCollection,
  keysNamed,
  keysOf,
  sourceOfKey,
  type Key,
} from './collections';
import { isAsserted, isOrder, isStatement } from './mood';
import { typeOf } from './ordering';
import { relationIn } from './relations';
import type { Words } from './words';

type Which = 'every' | 'none' | 'some';

function quantifierIn(words: Words): { which: Which; rest: Words } | undefined {
  const cue = words.first('none') ?? words.first('some') ?? words.first('every');
  const rest = words.without('none', 'some', 'every');
  // "Not all" is true of nearly any list.
  if (cue?.name === 'every' && words.endsAt(cue.from, 'not')) return undefined;
  if (cue) return { which: cue.name as Which, rest };
  // "No row has…", "there are no unpaid rows"
  const no = words
    .all('not')
    .filter((one) => !words.after(one).content.some((at) => words.isOfClass(at, /^do\.click$/)))
    .find(
      (one) =>
        words.after(one).has('row') &&
        !words
          .after(one)
          .before(words.after(one).first('row') ?? one)
          .has('is', 'shown', 'contains'),
    );
  const there = words.isChinese
    ? words
        .all('not', 'contains')
        .find((one) => words.before(one).without('list').isSpent && statedIn(words.after(one)).length > 0)
    : undefined;
  const cued = no ?? (words.has('lessThan', 'moreThan', 'atLeast', 'atMost') ? there : undefined);
  return cued && { which: cued.name === 'not' ? 'none' : 'some', rest: words.without(cued) };
}

function eachAmount(words: Words, scene: Scene, which: Which, unused: Words): Claim | undefined {
  const related = relationIn(unused);
  if (!related || typeof related.against !== 'object' || !('operand' in related.against) || related.not)
    return undefined;
  const { operand: than, upTo, isDate } = related.against;
  const as = isDate ? 'date' : 'number';
  const { found, rest, called } = keysNamed(scene, related.rest, (key) => typeOf(key) === as);
  const lists = collectionsNamed(scene, rest);
  // "Some 3 rows" is a count.
  const isCount = statedIn(unused).some(({ to }) => unused.startsAt(to, 'row', 'unit')) && !unused.has('every');
  const keys =
    found.length > 0 || isCount || !words.has('every', 'none', 'some')
      ? found
      : lists.found.flatMap((one) => keysOf(scene.view, one)).filter((key) => typeOf(key) === as);
  const drafts = keys.map((key) =>
    checking(
      { is: 'eachAmount', source: sourceOfKey(key, called), which, as, relation: related.relation, than, upTo },
      words,
    ),
  );
  return drafts.length > 0 ? oneOf(drafts, lists.rest.leftover) : undefined;
}

/** The value: a quotation, a cell that is spelled out, or the one run of words that nothing else answers for. */
function valueIn(scene: Scene, words: Words, keys: Key[]): { text: string; rest: Words; isCell: boolean } | undefined {
  const cells = [...new Set(keys.flatMap(({ texts }) => texts))];
  const quote = words.quotes.find((one) => !keys.some(({ names }) => names.includes(words.said(one))));
  if (quote) return { text: words.said(quote), rest: words.without(quote), isCell: true };
  const spelled = words
    .naming(cells, (text) => [text])
    .find(
      ({ item, tokens }) =>
        squashed(tokens.map((one) => words.said(one)).join('')) === squashed(item).replace(/\p{P}/gu, ''),
    );
  if (spelled) return { text: spelled.item, rest: words.without(...spelled.tokens), isCell: true };
  const left = collectionsNamed(
    scene,
    keysNamed(scene, words, (key) => key.node.area === 'columnHeading').rest,
  ).rest.without('contains', 'shown', 'says', 'page');
  const [text, other] = left.leftover;
  const tokens = left.tokens.filter((at) => text?.includes(words.said({ from: at, to: at + 1 })));
  const isState = tokens.some((at) => words.isOfClass(at, /^(?:state\.|gone|do\.)/));
  return text === undefined || other !== undefined || isState
    ? undefined
    : { text, rest: words.without(...tokens.map((from) => ({ from, to: from + 1 }))), isCell: false };
}

export const quantifying: ClaimReader = (words, scene) => {
  const quantified = quantifierIn(words);
  const isSaid =
    isStatement(words) || words.has('contains', 'shown', 'lessThan', 'moreThan', 'atLeast', 'atMost', 'between');
  if (!quantified || isOrder(words) || !isSaid) return undefined;
  const amounts = eachAmount(words, scene, quantified.which, quantified.rest);
  if (amounts ?? words.has('lessThan', 'moreThan', 'atLeast', 'atMost')) return amounts;

  const which = quantified.which === 'every' && quantified.rest.has('not') ? 'none' : quantified.which;
  const all = collectionsIn(scene.view).flatMap((collection) => keysOf(scene.view, collection));
  const value = valueIn(scene, quantified.rest.without('not', 'equals', 'marked'), all);
  if (!value) return undefined;
  const { text } = value;
  const has =
    (test: (cell: string, wanted: string) => boolean) =>
    (key: Key): boolean =>
      key.texts.some((cell) => test(squashed(cell), squashed(text)));
  const [hasWhole, hasPart] = [has((cell, wanted) => cell === wanted), has((cell, wanted) => cell.includes(wanted))];
  // The first column's heading may only say what the rows are: "no invoice is Unpaid".
  const isFirst = (key: Key): boolean => keysOf(scene.view, key.collection)[0] === key;
  const { found, rest, called } = keysNamed(scene, value.rest, (key) =>
    all.some(hasPart) ? hasPart(key) : !isFirst(key),
  );
  const { found: lists, rest: left } = collectionsNamed(scene, rest);
  if (lists.length === 0 || !(value.isCell || found.length > 0 || all.some(hasPart) || which === 'none'))
    return undefined;
  const keys = found.length > 0 ? found : all.filter((key) => hasWhole(key) && lists.includes(key.collection));
  const ways: [Items, 'equals' | 'contains'][] =
    keys.length > 0
      ? keys.map((key) => [
          sourceOfKey(key, called),
          words.has('partly') || (hasPart(key) && !hasWhole(key)) ? 'contains' : 'equals',
        ])
      : lists.map((list) => [{ of: 'list', target: itemsOfCollection(list) }, 'contains']);
  return oneOf(
    ways.map(([source, match]) => checking({ is: 'eachText', source, which, text, match }, words)),
    left.leftover,
  );
};

/** "The products are displayed" is about the items, and not about the heading that stays when they are gone. */
export const havingItems: ClaimReader = (words, scene) => {
  const isDenied = words.has('not');
  const verb = words.has('empty')
    ? isDenied && words.first('empty')
    : !isDenied && words.first('shown', 'contains', 'some', 'isAnswered');
  if (!verb || (isOrder(words) && !words.has('row', 'list')) || words.has('orders') || words.quotes.length > 0)
    return undefined;
  const bare = words.without('not', 'empty', 'shown', 'contains', 'some', 'searches', 'isAnswered', 'ago');
  const { found, rest, isNamed } = collectionsNamed(scene, bare);
  const isPlural =
    bare.content.some((at) => /[a-z]{2}[^su]s$/.test(words.keyAt(at))) &&
    (words.has('list') || !words.tokens.some((at) => words.keyAt(at) === 'is'));
  const isOfMany =
    bare.has('list', 'row') ||
    words.has('some', 'searches') ||
    isPlural ||
    (words.isChinese && bare.after(verb).content.length === 0);
  const isOfOther = bare.content.some(
    (at) =>
      !words.startsAt(at, 'list') &&
      words.isOfClass(at, /^kind\.(?!row|item|list|table|page|section)/) &&
      !bare.all('row', 'list').some(({ from, to }) => from <= at && at < to),
  );
  const isOneItem = found.some(({ items }) =>
    items.some((item) =>
      fullText(item)
        .split('\n')
        .some((line) => squashed(line) === squashed(bare.name)),
    ),
  );
  if (
    !((isNamed && isOfMany) || scene.pointed) ||
    isOfOther ||
    isOneItem ||
    !rest.isSpent ||
    statedIn(bare.without('row')).length > 0
  )
    return undefined;
  if (found.length === 0)
    return isStatement(words) && (bare.has('list', 'row') || (isPlural && isAsserted(words)))
      ? refusing('noItems', bare.name)
      : undefined;
  return oneOf(
    found.map((list) =>
      checking({ is: 'count', target: itemsOfCollection(list), count: 1, compare: 'atLeast' }, words),
    ),
  );
};
