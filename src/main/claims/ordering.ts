// Claims that a list is in order.
import { amountIn, faultsOfOrder, type Ordering } from '../../runtime';
import { checking, oneOf, refusing, type ClaimReader, type Scene } from './claim';
import { collectionsNamed, isDate, keysNamed, keysOf, sourceOfKey, type Key } from './collections';
import { isAsserted, isClick, isOrder, isStatement } from './mood';
import type { Words } from './words';

export function typeOf({ texts }: Key): Ordering['as'] {
  const filled = texts.filter((text) => /[\p{L}\d]/u.test(text));
  if (filled.every((text) => isDate(text) || /^\d\d?:\d\d/.test(text))) return 'date';
  const openings = new Set(filled.map((text) => /^\P{N}*/u.exec(text)?.[0].replace(/\P{L}/gu, '')));
  return openings.size === 1 && filled.every((text) => !Number.isNaN(amountIn(text, 'en'))) ? 'number' : 'text';
}

/** "Newest first" and "cheapest first" say what the order is by. */
function impliedKeys(scene: Scene, words: Words, rest: Words): Key[] {
  const keys = collectionsNamed(scene, rest).found.flatMap((collection) => keysOf(scene.view, collection));
  if (words.mentions('byDate', 'date')) return keys.filter((key) => typeOf(key) === 'date');
  if (words.mentions('byPrice')) return keys.filter(({ texts }) => texts.every((text) => /\p{Sc}/u.test(text)));
  if (words.mentions('byName')) return keys.filter((key) => typeOf(key) === 'text').slice(0, 1);
  return keys.length === 1 ? keys : keys.filter((key) => typeOf(key) === 'number');
}

export const ordering: ClaimReader = (words, scene) => {
  const way = words.first('descending') ?? words.first('ascending');
  const verb = words.all('sorted').find((cue) => !words.isName(cue));
  const isParticiple = verb !== undefined && /ed\b/.test(words.said(verb));
  if (!(way ?? verb) || isClick(words) || words.has('not', 'orders') || (!words.isChinese && isOrder(words)))
    return undefined;
  const bare = words.without(
    'ascending',
    'descending',
    'every',
    'byDate',
    ...words.all('sorted').filter((cue) => way ?? cue === verb),
  );
  const named = keysNamed(scene, bare.without('runs'));
  const isTime = bare.has('date') && named.found.length === 0;
  const isImplied =
    named.found.length === 0 ||
    (words.mentions('byDate', 'byPrice') && named.found.every((key) => typeOf(key) === 'text'));
  const rest = isImplied ? bare.without('column', 'runs', isTime ? 'date' : undefined) : named.rest;
  const { leftover } = collectionsNamed(scene, rest).rest;
  const keys = isImplied ? impliedKeys(scene, words, rest) : named.found;
  if (!way && (leftover.length > 0 || !(isParticiple || (words.isChinese && isAsserted(words))))) return undefined;
  if (keys.length === 0) return isAsserted(words) ? { kind: 'missing', lookedFor: rest.name } : undefined;

  const orders: Ordering['order'][] = way ? [way.name as Ordering['order']] : ['ascending', 'descending'];
  const holds = (key: Key, order: Ordering['order']): boolean =>
    faultsOfOrder(key.texts, 'en', { as: typeOf(key), order }).length === 0;
  // With no verb, the words ask for an order that is not there, and state one that is.
  const isSaid = isStatement(words) || isParticiple || words.has('runs');
  const isSo = keys.some((key) => orders.some((order) => holds(key, order)));
  if (!isSaid && (!isSo || words.has('sortsNow'))) return undefined;
  const ways = keys
    .filter(({ texts }) => new Set(texts).size > 1)
    .flatMap((key) => orders.map((order) => ({ key, order })));
  if (ways.length === 0) return refusing('nothingToOrder');
  // Where no direction is said, it is the one that the list is in.
  const meant = way ? ways : [ways.find(({ key, order }) => holds(key, order)) ?? ways[0] ?? []].flat();
  const source = (key: Key): ReturnType<typeof sourceOfKey> => sourceOfKey(key, isImplied ? undefined : named.called);
  return oneOf(
    meant.map(({ key, order }) => checking({ is: 'sorted', source: source(key), as: typeOf(key), order }, words)),
    leftover,
  );
};
