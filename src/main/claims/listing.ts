// Claims about all the items of a list: that there are some, their order, and what each of them says.
import { amountIn } from '../../runtime';
import type { Condition } from '../../shared/condition';
import type { Items } from '../../shared/source';
import { clearestOf } from '../reader/marks';
import { fullText, squashed } from '../view/view';
import { checking, oneOf, refusing, type ClaimReader, type Scene } from './claim';
import {
  collectionsIn,
  collectionsNamed,
  itemsOfCollection,
  keysNamed,
  keysOf,
  sourceOfKey,
  type Key,
} from './collections';
import { isDate } from './comparing';
import { relationIn } from './relations';
import type { Words } from './words';

type Sorted = Extract<Condition, { is: 'sorted' }>;

function typeOf({ texts }: Key): Sorted['as'] {
  const filled = texts.filter((text) => /[\p{L}\d]/u.test(text));
  if (filled.every((text) => isDate(text) || /^\d\d?:\d\d/.test(text))) return 'date';
  const openings = new Set(filled.map((text) => /^\P{N}*/u.exec(text)?.[0].replace(/\P{L}/gu, '')));
  return openings.size === 1 && filled.every((text) => !Number.isNaN(amountIn(text, 'en'))) ? 'number' : 'text';
}

/** "Newest first" and "cheapest first" say what the order is by. */
function impliedKeys(scene: Scene, words: Words, rest: Words): Key[] {
  const keys = collectionsNamed(scene, rest).found.flatMap((collection) => keysOf(scene.view, collection));
  if (words.mentions('byDate')) return keys.filter((key) => typeOf(key) === 'date');
  if (words.mentions('byPrice')) return keys.filter(({ texts }) => texts.every((text) => /\p{Sc}/u.test(text)));
  if (words.mentions('byName')) return keys.filter((key) => typeOf(key) === 'text').slice(0, 1);
  return keys.length === 1 ? keys : keys.filter((key) => typeOf(key) === 'number');
}

export const ordering: ClaimReader = (words, scene) => {
  const way = words.first('ascending', 'descending');
  const verb = words.all('sorted').find((cue) => !words.isNameAt(cue));
  const hasSubject = words.content[0] !== undefined && words.has('list', 'row');
  const isSaid =
    words.isStatement ||
    (verb && /ed\b/.test(words.said(verb))) ||
    (hasSubject && !words.isOrder && !words.has('orders'));
  if (!(way ?? verb) || !isSaid || words.has('not') || words.isOrder) return undefined;
  const bare = words.without(
    'ascending',
    'descending',
    'every',
    ...words.all('sorted').filter((cue) => way ?? cue === verb),
  );
  // In "the orders are sorted by date" the key is what follows the verb.
  const after = verb ? keysNamed(scene, bare.part(verb.to)) : undefined;
  const named = after?.found.length
    ? {
        ...after,
        rest: bare.without(
          ...bare
            .part(verb?.to ?? 0)
            .tokens.filter((at) => !after.rest.tokens.includes(at))
            .map((from) => ({ from, to: from + 1 })),
        ),
      }
    : keysNamed(scene, bare);
  const isImplied =
    named.found.length === 0 ||
    (words.mentions('byDate', 'byPrice') && !after?.found.length && named.found.every((key) => typeOf(key) === 'text'));
  const rest = isImplied ? bare.without('column') : named.rest;
  const { leftover } = collectionsNamed(scene, rest).rest;
  const keys = isImplied ? impliedKeys(scene, words, rest) : named.found;
  if (!way && (leftover.length > 0 || !/ed\b|\p{Script=Han}{2}/u.test(verb ? words.said(verb) : ''))) return undefined;
  if (keys.length === 0)
    return words.mentions('asserts') && way ? { kind: 'missing', lookedFor: rest.name } : undefined;
  const provable = keys.filter(({ texts }) => new Set(texts).size > 1);
  if (provable.length === 0) return refusing('nothingToOrder');
  const orders: Sorted['order'][] = way
    ? [words.has('descending') ? 'descending' : 'ascending']
    : ['ascending', 'descending'];
  return oneOf(
    provable.flatMap((key) =>
      orders.map((order) =>
        checking(
          { is: 'sorted', source: sourceOfKey(key, isImplied ? undefined : named.called), as: typeOf(key), order },
          words,
        ),
      ),
    ),
    leftover,
  );
};

function quantifierIn(words: Words): { which: 'every' | 'none' | 'some'; rest: Words } | undefined {
  const cue = words.first('none') ?? words.first('some') ?? words.first('every');
  const isDenied = words.without(cue).has('not');
  if (cue)
    return {
      which: cue.name === 'every' && isDenied ? 'none' : (cue.name as 'every'),
      rest: words.without('none', 'some', 'every'),
    };
  // "No row has…"
  const no = words.all('not').find(({ to }) => words.all('row', 'list').some(({ from }) => from === to));
  return no && { which: 'none', rest: words.without(no) };
}

/** The cell that the words spell out or name, or else the words as they are. */
function valueIn(words: Words, keys: Key[]): { text: string; rest: Words; keys: Key[] } | undefined {
  const { quote } = words;
  const cells = [...new Set(keys.flatMap(({ texts }) => texts))];
  const spelled = words
    .naming(cells, (text) => [text])
    .find(
      ({ item, tokens }) =>
        squashed(tokens.map((one) => words.said(one)).join('')) === squashed(item).replace(/\p{P}/gu, ''),
    );
  const text = quote ? words.said(quote) : spelled?.item;
  if (text === undefined) return undefined;
  const holding = (test: (cell: string) => boolean): Key[] => keys.filter(({ texts }) => texts.some(test));
  const whole = holding((cell) => squashed(cell) === squashed(text));
  return { text, rest: words.without(...(quote ? [quote] : (spelled?.tokens ?? []))), keys: whole };
}

export const quantifying: ClaimReader = (words, scene) => {
  const { which, rest: unused } = quantifierIn(words) ?? {};
  if (!which || !unused || words.isOrder || !(words.isStatement || words.has('contains', 'shown'))) return undefined;
  const related = relationIn(unused.without(...(which === 'none' ? unused.all('not') : [])));
  if (related && typeof related.against === 'object' && 'operand' in related.against && !related.not) {
    const { operand: than, upTo, isDate: wantsDate } = related.against;
    const { found, rest, called } = keysNamed(
      scene,
      related.rest,
      (key) => typeOf(key) === (wantsDate ? 'date' : 'number'),
    );
    const keys =
      found.length > 0
        ? found
        : collectionsNamed(scene, rest)
            .found.flatMap((one) => keysOf(scene.view, one))
            .filter((key) => typeOf(key) === (wantsDate ? 'date' : 'number'));
    const fields = { which, as: wantsDate ? 'date' : 'number', relation: related.relation, than, upTo } as const;
    if (keys.length > 0)
      return oneOf(
        keys.map((key) => checking({ is: 'eachAmount', source: sourceOfKey(key, called), ...fields }, words)),
        collectionsNamed(scene, rest).rest.leftover,
      );
  }

  const bare = unused.without('not', 'equals');
  const all = collectionsIn(scene.view).flatMap((collection) => keysOf(scene.view, collection));
  const stated = valueIn(bare, all);
  const { found, rest, called } = keysNamed(
    scene,
    stated?.rest ?? bare,
    (key) => !stated?.keys.length || stated.keys.includes(key),
  );
  const { found: collections, rest: left, isNamed } = collectionsNamed(scene, rest);
  const text = stated?.text ?? left.without('contains', 'shown', 'says', 'page').name;
  const isState = left.content.some((at) =>
    words.sentence.classes[at]?.some((name) =>
      /^(?:state\.|gone|kind\.(?:button|checkbox|link|field|icon|image))/.test(name),
    ),
  );
  if (text === '' || isState || collections.length === 0 || (!stated && !isNamed && found.length === 0))
    return undefined;
  const keys =
    found.length > 0 ? found : (stated?.keys.filter(({ collection }) => collections.includes(collection)) ?? []);
  const isPart = ({ texts }: Key): boolean =>
    words.has('partly') ||
    (!texts.some((cell) => squashed(cell) === squashed(text)) &&
      texts.some((cell) => squashed(cell).includes(squashed(text))));
  const ways: [Items, 'equals' | 'contains'][] =
    keys.length > 0
      ? keys.map((key) => [sourceOfKey(key, called), isPart(key) ? 'contains' : 'equals'])
      : collections.map((collection) => [{ of: 'list', target: itemsOfCollection(collection) }, 'contains']);
  // Words that no item has and no column was named for are more likely no value at all.
  const isSeen = collections.some(({ items }) =>
    items.some((item) => squashed(fullText(item)).includes(squashed(text))),
  );
  if (!stated && !isSeen && found.length === 0 && which !== 'none') return undefined;
  const spelling =
    (!words.quote && keys[0] && which !== 'none' && !isSeen && clearestOf(text, [...new Set(keys[0].texts)], String)) ||
    text;
  return oneOf(
    ways.map(([source, match]) => checking({ is: 'eachText', source, which, text: spelling, match }, words)),
    stated ? left.leftover : [],
  );
};

/** "The products are displayed" is about the items, and not about the heading that stays when they are gone. */
export const havingItems: ClaimReader = (words, scene) => {
  const isDenied = words.has('not');
  const isFilled = words.has('empty') ? isDenied : !isDenied && words.has('shown', 'contains', 'some');
  if (!isFilled || words.isOrder || words.quote) return undefined;
  const bare = words.without('not', 'empty', 'shown', 'contains', 'some');
  const { found, rest, isNamed } = collectionsNamed(scene, bare);
  const isOfMany =
    bare.has('list', 'row') ||
    bare.content.some((at) => /[a-z]{2}[^su]s$/.test(words.sentence.tokens[at]?.key ?? '')) ||
    words.isChinese ||
    scene.pointed;
  const isOfKind = bare.content.some(
    (at) =>
      words.sentence.classes[at]?.some((name) => /^kind\.(?!row|item|list|table|page|text|section)/.test(name)) &&
      !words.isNameAt({ from: at, to: at + 1 }),
  );
  const isOneItem = collectionsIn(scene.view).some(({ items }) =>
    items.some((item) =>
      fullText(item)
        .split('\n')
        .some((line) => squashed(line) === squashed(bare.name)),
    ),
  );
  if (!(isNamed || scene.pointed) || !isOfMany || isOfKind || isOneItem || rest.leftover.length > 0) return undefined;
  if (found.length === 0)
    return bare.has('list', 'row') || (!words.isChinese && / are | be /.test(words.text))
      ? refusing('noItems', bare.name)
      : undefined;
  return oneOf(
    found.map((collection) =>
      checking({ is: 'count', target: itemsOfCollection(collection), count: 1, compare: 'atLeast' }, words),
    ),
  );
};
