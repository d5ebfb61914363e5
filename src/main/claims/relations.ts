// How a sentence holds one amount against another: less than, between, so much more than before.
import type { Operand, Relation } from '../../shared/conditions/comparisons';
import { amountIn } from '../../runtime';
import type { Range } from '../parsing/tokens';
import { shiftIn, statedIn, type Stated } from './amounts';
import type { Cue } from './cues';
import type { Words } from './words';

/** What the subject is held against: something stated, its own earlier value, or what further words name. */
export type Against = { operand: Operand; upTo?: Operand; isDate: boolean } | 'before' | { named: Words };

export interface Related {
  relation: Relation;
  against: Against;
  /** By how much it differs from that. */
  plus?: number;
  not?: boolean;
  /** The words for the subject. */
  rest: Words;
}

const OPPOSITES = { lessThan: 'atLeast', atLeast: 'lessThan', moreThan: 'atMost', atMost: 'moreThan' } as const;

const operandOf = ({ text }: Stated): Operand => ({ from: 'text', text });
const distance = (a: Range, b: Range): number => Math.max(a.from - b.to, b.from - a.to - 0.5);

/** A word such as "dollars" or "kg" after a number is its unit. */
function withoutUnit(words: Words, ...amounts: (Stated | undefined)[]): Words {
  const units = words.all('unit').filter(({ from }) => amounts.some((amount) => amount?.to === from));
  return words.without(...amounts, ...units);
}

function between(words: Words, cue: Cue): Related | undefined {
  const stated = statedIn(words);
  // "1-5" is one token.
  const joined = stated.flatMap(
    (one) =>
      /^(\d+)-(\d+)$/
        .exec(one.text)
        ?.slice(1)
        .map((text) => ({ ...one, text })) ?? [one],
  );
  const [low, high] = joined.slice(-2);
  if (!low || !high || low.isDate !== high.isDate || words.has('not')) return undefined;
  const rest = withoutUnit(words, low, high).without(cue, 'between', { from: low.to, to: Math.max(low.to, high.from) });
  return { relation: 'atLeast', against: { operand: operandOf(low), upTo: operandOf(high), isDate: low.isDate }, rest };
}

/** "Went down by 1", "one more row", "the same as before". */
function change(words: Words): Related | undefined {
  const way = words.first('rose', 'fell') ?? words.first('moreThan', 'lessThan', 'more', 'less');
  const still = words.first('unchanged', 'changed') ?? (words.has('before') ? words.first('equals') : undefined);
  const amounts = statedIn(words.without('before')).filter(({ isDate }) => !isDate);
  const rest = words.without('before', 'by', 'than', 'not', 'runs');
  const not = words.without('before').has('not');
  if (!way) {
    if (!still || amounts.length > 0 || (!words.has('before') && words.has('equals', 'than'))) return undefined;
    return {
      relation: 'equalTo',
      against: 'before',
      not: not !== (still.name === 'changed'),
      rest: rest.without(still, 'equals'),
    };
  }
  const isAbsolute = /Than$/.test(way.name) || words.has('than');
  if (isAbsolute && !words.has('before')) return undefined;
  const sign = /^(?:rose|more)/.test(way.name) ? 1 : -1;
  const amount = amounts.at(-1);
  const unused = withoutUnit(rest, ...amounts).without(way, 'rose', 'fell', 'more', 'less');
  // "Drops to 5" says what it is now.
  if (amount && words.all('rangeTo').some(({ to }) => to === amount.from))
    return {
      relation: 'equalTo',
      against: { operand: operandOf(amount), isDate: false },
      not,
      rest: unused.without('rangeTo'),
    };
  const isOne = words
    .all('row')
    .some(({ from }) => /^an?$/.test(words.sentence.bases[from - 1 - Number(way.to === from)] ?? ''));
  const by = amount ? amountIn(amount.text, 'en') : isOne ? 1 : undefined;
  if (by !== undefined) return { relation: 'equalTo', against: 'before', plus: sign * by, not, rest: unused };
  const relation = sign > 0 ? 'moreThan' : 'lessThan';
  return { relation: not ? OPPOSITES[relation] : relation, against: 'before', rest: unused };
}

function relationOf({ name }: Cue): Relation {
  if (/^(?:lessThan|less|earlier|negative|past)$/.test(name)) return 'lessThan';
  if (/^(?:moreThan|more|later|positive|future)$/.test(name)) return 'moreThan';
  return name === 'atLeast' || name === 'atMost' ? name : 'equalTo';
}

export function relationIn(all: Words): Related | undefined {
  const range = all.first('between');
  const dated = shiftIn(all);
  const words = dated?.rest ?? all;
  const stated = statedIn(words);
  const hasDate = dated !== undefined || stated.some(({ isDate }) => isDate);
  const bound = words.first('atLeast', 'atMost');
  const found =
    (range && between(all, range)) ??
    (hasDate || (bound && stated.length > 0) || words.quotes.some(({ from }) => stated.some((one) => one.from === from))
      ? undefined
      : change(words));
  if (found) return found;

  const than = words.first('than');
  const cue =
    bound ??
    words.first('lessThan', 'moreThan', 'positive', 'negative', 'future', 'past') ??
    (than && words.all('more', 'less').at(-1)) ??
    (hasDate || !words.isChinese ? words.first('earlier', 'later') : undefined) ??
    words.first('equals');
  if (!cue && !hasDate && !(stated.length > 1 && words.has('plus', 'minus'))) return undefined;
  const isDenied = words.has('not');
  const said = cue ? relationOf(cue) : 'equalTo';
  const relation = isDenied && said !== 'equalTo' ? OPPOSITES[said] : said;
  const base = { relation, not: (isDenied && said === 'equalTo') || undefined };
  const rest = words.without(cue, 'not', 'equals', 'runs', than);
  if (dated ?? /^(?:future|past)$/.test(cue?.name ?? ''))
    return { ...base, against: { operand: { from: 'today', ...dated?.shift }, isDate: true }, rest };
  if (/^(?:positive|negative)$/.test(cue?.name ?? ''))
    return { ...base, against: { operand: { from: 'text', text: '0' }, isDate: false }, rest };

  // In "1 less than the limit" the number is a difference. Where the relation comes last, so does the number.
  const isStrict = cue && /Than$/.test(relation) && !isDenied;
  const sign = words.all('plus', 'minus').find((one) => stated.some(({ to }) => to === one.from));
  const isDifference = (one: Stated): boolean =>
    sign
      ? one.from <= sign.to && one.to > sign.to
      : isStrict === true && (than && cue.from > than.from ? one.from >= cue.to : one.to === cue.from);
  const by = stated.find((one) => !one.isDate && isDifference(one));
  const isMore = sign ? sign.name === 'plus' : relation === 'moreThan';
  const offset = by && {
    relation: sign ? relation : ('equalTo' as const),
    plus: Math.abs(amountIn(by.text, 'en')) * (isMore ? 1 : -1),
  };
  const [limit] = stated
    .filter((one) => one !== by)
    .sort((a, b) => (cue ? distance(a, cue) - distance(b, cue) : Number(b.isDate) - Number(a.isDate)));
  const unused = withoutUnit(rest, by).without(by && sign);
  if (limit && (!cue || distance(limit, cue) < 3))
    return {
      ...base,
      ...offset,
      against: { operand: operandOf(limit), isDate: limit.isDate },
      rest: withoutUnit(unused, limit),
    };
  const split = than && cue && (than.from < cue.from || !words.isChinese) ? than : cue;
  return (
    split && {
      ...base,
      ...offset,
      against: { named: unused.part(split.to) },
      rest: unused.part(words.range.from, split.from),
    }
  );
}
