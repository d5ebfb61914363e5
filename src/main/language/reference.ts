// Takes a tester's words for an element apart in every way that could be meant.
import type { Colour } from '../../injected/observe/seen';
import { isActionMeaning, isHan, termsOf } from '../../shared/vocabulary/terms';
import { isQuoted, mask, unquote } from './masking';
import { splitNoun, type Noun } from './nouns';
import { ENGLISH_ORDINAL, NUMBER, readNumber, readOrdinal } from './numbers';
import { ANY_BOUNDARY, oneOf, pattern, splitsAt, strip } from './patterns';

export type Side = 'top' | 'bottom' | 'left' | 'right';
export type Relation = 'in' | 'near' | 'above' | 'below' | 'before' | 'after';

export interface Scope {
  relation: Relation;
  phrase: string;
  /** No word such as "in" marked it, so it counts only if the page bears it out. */
  guessed?: boolean;
}

export interface Reference {
  /** Empty when only the kind of thing was given. */
  name: string;
  quoted?: boolean;
  /** A second name, given in brackets. */
  alias?: string;
  noun?: Noun;
  /** From 0; -1 is the last. */
  ordinal?: number;
  colour?: Colour;
  sides?: Side[];
  big?: boolean;
  pronoun?: boolean;
  scope?: Scope;
}

export const COLOURS: Record<Colour, string> = {
  red: 'red|红',
  orange: 'orange|橙',
  yellow: 'yellow|黄',
  green: 'green|绿',
  blue: 'blue|蓝',
  purple: 'purple|紫',
  grey: 'gr[ae]y|灰',
};
const SIDES: Record<Side, RegExp> = {
  top: /top|upper|上|顶/i,
  bottom: /bottom|lower|下|底/i,
  left: /left|左/i,
  right: /right|右/i,
};
export const EN_SIDE = oneOf`(?:(?:top|upper|bottom|lower)(?:[- ](?:left|right))?|left|right)(?:[- ]hand)?(?: corner| side)?`;
export const ZH_SIDE = oneOf`最?[左右][上下][角方]|最?[左右][侧边]|[顶底]部(?:[左右][侧边])?|最[上下][面方]`;
/** "The top" of these is the first of them, wherever on the screen it is. */
export const COUNTED = oneOf`row|item|result|one|entry|line|card|toggle|switch|checkbox`;
const DETERMINER = oneOf`(?:(?:the|a|an|its|this|that|same|my|our|on|little|small|tiny|whole|entire|full(?= text)|visible|current(?:ly open)?|open(?= (?:list|menu|dialog))|new(?= tab)) |
  [这那]一?个|整个|整张|当前的?|小小?的|它的|一个|弹出的|页面[上里中]?的?(?=.))`;
const PRONOUN =
  /^(?:it|that|this|there|(?:that|this|the same) (?:one|field|box|button|element)|它|这个|那个|这里|那里|里面|其中?)$/i;
const LOCATIVE = /(?:的?(?:[里上]面|[这那][里儿]|当中)|[里中内上处])$/;

const DANGLING_END = /(?:^| )(?:the|an?|of|for|with|from|its)$|的$/i;
const DANGLING_START = /^(?:(?:of|in|on|for|with|from) |的)/i;

const EN_RELATIONS: [RegExp, Relation][] = [
  [/ (?:right |just |directly )?(?:next to|beside|besides|near|by|alongside|close to) /, 'near'],
  [/ (?:(?:shown|displayed|listed|right|just|directly) )?(?:under|below|beneath|underneath) /, 'below'],
  [/ (?:right |just |directly )?(?:above|over) /, 'above'],
  [/ (?:right |just )?(?:in front of|before|(?:to the )?left of) /, 'before'],
  [/ (?:right |just )?(?:after|behind|(?:to the )?right of) /, 'after'],
  [/ (?:(?:in|on|for|of) (?:the )?(?:row|line|one|entry) )?(?:where|whose) .{1,30}? is /, 'in'],
  [/ (?:(?:shown|displayed|listed|that is) )?(?:in|inside(?: of)?|within|on|of|for|from|at|belonging to) /, 'in'],
];
const ZH_RELATIONS: [RegExp, Relation][] = [
  [/的?(?:旁边|边上|附近|旁)的?/, 'near'],
  [/的?[左右]?(?:下面|下方|下边|底下)的?|下的/, 'below'],
  [/的?[左右]?(?:上面|上方|上边)的?/, 'above'],
  [/的?(?:前面|前边|左边|左侧)的?|前的/, 'before'],
  [/的?(?:后面|后边|右边|右侧)的?|后的/, 'after'],
  [/(?:对应|所在)?的|[里中内]面?(?!的)|['’]s /, 'in'],
];

type Peel = (reference: Reference) => Reference[];

export const sidesIn = (words: string): Side[] =>
  (Object.keys(SIDES) as Side[]).filter((side) => SIDES[side].test(words));

function peeling(expression: RegExp, read: (...groups: string[]) => Partial<Reference>): Peel {
  return (reference) => {
    const match = expression.exec(reference.name);
    if (!match) return [];
    return [{ ...reference, name: reference.name.replace(expression, '').trim(), ...read(...match.slice(1)) }];
  };
}

/** Each takes one kind of word off the name. They apply in this order. */
const PEELS: Peel[] = [
  peeling(pattern` (?:at|in|on) the (?:very |far )?(${EN_SIDE})(?: of the (?:page|screen))?$`, (side) => ({
    sides: sidesIn(side),
  })),
  peeling(pattern`^(${ZH_SIDE})的?|的?(${ZH_SIDE})$`, (before, after) => ({ sides: sidesIn(before || after) })),
  peeling(LOCATIVE, () => ({})),
  peeling(pattern`^${DETERMINER}+`, () => ({})),
  peeling(
    pattern`^(${ENGLISH_ORDINAL})(?: |$)|^(top|bottom)(?:most)? (?=${COUNTED})|^(left|right)most `,
    (word, end, side) => ({
      ordinal: word ? readOrdinal(word) : /top|left/i.test(end || side) ? 0 : -1,
    }),
  ),
  peeling(pattern`^(?:第 ?(${NUMBER}) ?|(最后一|末)|首)(?:[个张件位台篇笔]|(?=[行条项列]))的?`, (number, last) => ({
    ordinal: number ? readNumber(number) - 1 : last ? -1 : 0,
  })),
  peeling(pattern`(?<=^row|^line|^item|^result) (?:number |#)?(\d\d?)$`, (number) => ({ ordinal: Number(number) - 1 })),
  peeling(pattern`^(${EN_SIDE}) (?!${COUNTED})`, (side) => ({ sides: sidesIn(side) })),
  peeling(/^(?:(?:big|large|main|biggest) |最?大的?(?=文本|输入|编辑))/i, () => ({ big: true })),
  ...(Object.entries(COLOURS) as [Colour, string][]).map(([colour, words]) =>
    peeling(pattern`^${words}(?: |色的?)`, () => ({ colour })),
  ),
  (reference) => splitNoun(reference.name).map((split) => ({ ...reference, ...split })),
  peeling(/^(?:名[为叫称]|叫做?|写着|包含|含有|标题为)|^.{1,5}[为是](?=.)|^(?:where|whose) .+? is /i, () => ({})),
];

/** The name as it stands, and after each kind of word has been taken off. */
function heads(words: string): Reference[] {
  if (PRONOUN.test(strip(words, LOCATIVE))) return [{ name: '', pronoun: true }];
  const [, outer, alias] = /^(.+?) ?[(（]([^()（）]{2,})[)）]$/.exec(words) ?? [];
  let found: Reference[] = [{ name: words }, ...(outer && alias ? [{ name: outer, alias }] : [])];
  for (const peel of PEELS) found = [...found, ...found.flatMap(peel)];
  return found.filter(({ name, noun, ordinal }) => name !== '' || noun !== undefined || ordinal !== undefined);
}

function scoped(words: string): Reference[] {
  const within = (head: string, scope: Scope): Reference[] => heads(head).map((reference) => ({ ...reference, scope }));
  const [, bracketless = words, alias] = /^(.+?)([(（][^()（）]{2,}[)）])$/.exec(words) ?? [];
  const inBrackets = (head: string): string => head + (alias ?? '');
  // "The button next to it" may leave the "it" out: 旁边的放大镜.
  const beside = /^(?:旁边|边上|后面|它?[左右]边)的?(.+)$/.exec(words)?.[1];
  return [
    ...EN_RELATIONS.flatMap(([marker, relation]) =>
      splitsAt(words, marker).flatMap(([head, phrase]) => within(head, { relation, phrase })),
    ),
    ...ZH_RELATIONS.flatMap(([marker, relation]) =>
      splitsAt(bracketless, marker).flatMap(([phrase, head]) => within(inBrackets(head), { relation, phrase })),
    ),
    ...(beside ? within(beside, { relation: 'near', phrase: 'it' }) : []),
    ...splitsAt(words, ANY_BOUNDARY)
      .filter(([first, second]) => !DANGLING_END.test(first) && !DANGLING_START.test(second))
      .flatMap(([first, second]) => [
        // In Chinese the place comes first, unless a verb does.
        ...(isHan(first) && !isActionMeaning(termsOf(first).meanings[0] ?? '')
          ? []
          : within(first, { relation: 'in', phrase: second, guessed: true })),
        // In "Extend on the drill loan" the place has begun already.
        ...(/ (?:in|on|for|of) the /i.test(first)
          ? []
          : within(second, { relation: 'in', phrase: first, guessed: true })),
      ]),
  ];
}

const LONGEST_PHRASE = 160;

export function readReferences(phrase: string): Reference[] {
  const { text, restore } = mask(phrase);
  const words = text.replace(/[!?！？]+$|^\[(.+)\]$/, '$1');
  return [...heads(words), ...(words.length <= LONGEST_PHRASE ? scoped(words) : [])].map((reference) => {
    const name = restore(reference.name);
    const scope = reference.scope && { ...reference.scope, phrase: restore(reference.scope.phrase) };
    return { ...reference, name: unquote(name), quoted: isQuoted(name), scope };
  });
}

/** "The boxes of A and B", A和B的复选框: what stands with the first or the last item holds for each. */
export function sharingContext(items: string[]): string[] {
  const before = /^.+? (?:of|for|next to|beside) |^.+?的(?=.{2})/i.exec(items[0] ?? '')?.[0] ?? '';
  const after = / (?:in|on|of|from|for|under) .+$|的.+$/i.exec(items.at(-1) ?? '')?.[0] ?? '';
  const standsAlone = (item: string): boolean => / (?:in|on|of|from|for|under|next to|beside) |的/i.test(item);
  return items.map((item) => (standsAlone(item) ? item : before + item + after));
}

/** The items of "A, B and C", or nothing when the words are not a list. */
export function splitList(phrase: string): string[] {
  const { text, restore } = mask(phrase);
  const items = text
    .split(/,? (?:and|&|then) |\s*[,，、]\s*|\s*(?:以及|还有|[和与及跟])\s*/i)
    .map((item) => restore(item.trim()));
  return items.length > 1 && !items.includes('') ? items : [];
}
