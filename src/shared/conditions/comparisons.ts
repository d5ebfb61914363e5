// A value of the page as a number or a date, held against another.
import { z } from 'zod';
import { awaited, helper, page, text, type Code } from '../code/code';
import { find } from '../code/locator-code';
import { shiftSchema } from '../recipe';
import { itemsCall, itemsSchema, sourceCall, sourceSchema } from '../source';
import { valueText } from '../text';
import { defineCondition, not, type NumberMatcher } from './define';

/** How much more than that. Less is negative. */
const plus = z.number().optional();

const operandSchema = z.discriminatedUnion('from', [
  z.object({ from: z.literal('text'), text: valueText, plus }),
  z.object({ from: z.literal('page'), source: sourceSchema, plus }),
  // `except` is the caption of a row that holds the total itself.
  z.object({ from: z.literal('sum'), source: itemsSchema, except: z.string().optional() }),
  z.object({ from: z.literal('today'), ...shiftSchema.shape }),
]);
export type Operand = z.infer<typeof operandSchema>;

const MATCHERS = {
  equalTo: 'toBeCloseTo',
  lessThan: 'toBeLessThan',
  atMost: 'toBeLessThanOrEqual',
  moreThan: 'toBeGreaterThan',
  atLeast: 'toBeGreaterThanOrEqual',
} satisfies Record<string, NumberMatcher>;
export type Relation = keyof typeof MATCHERS;

const comparisonSchema = z.object({
  as: z.enum(['number', 'date']),
  relation: z.enum(Object.keys(MATCHERS) as Relation[]),
  than: operandSchema,
  /** With `atLeast`, it makes a range. */
  upTo: operandSchema.optional(),
});
export const comparisonFields = comparisonSchema.shape;
export type Comparison = z.infer<typeof comparisonSchema>;

const amountOf = (reading: Code, as: Comparison['as']): Code<Promise<number>> =>
  helper(as === 'date' ? 'readDay' : 'readNumber', page, reading);

function operandCode(operand: Operand, as: Comparison['as']): Code<number> | number {
  switch (operand.from) {
    case 'text': {
      // Any other spelling is left to the page's language.
      const isPlain = typeof operand.text === 'string' && /^-?\d{1,15}(?:\.\d\d?)?$/.test(operand.text);
      if (isPlain && as === 'number' && !operand.plus) return Number(operand.text);
      return awaited(amountOf(text(operand.text), as), operand.plus);
    }
    case 'page':
      return awaited(amountOf(sourceCall(operand.source), as), operand.plus);
    case 'sum': {
      const { source, except } = operand;
      const texts =
        source.of === 'column' && except
          ? helper('readColumn', find(source.target), source.column, { except })
          : itemsCall(source);
      return awaited(helper('readSum', page, texts));
    }
    case 'today':
      return awaited(amountOf(helper('dateInPage', page, { days: operand.days, months: operand.months }), 'date'));
  }
}

/** Each limit that a comparison sets. */
export const limitsOf = ({ as, relation, than, upTo }: Comparison): [Relation, Code<number> | number][] => [
  [relation, operandCode(than, as)],
  ...(upTo ? [['atMost', operandCode(upTo, as)] satisfies [Relation, unknown]] : []),
];

export const COMPARISON = defineCondition(
  'compare',
  { source: sourceSchema, ...comparisonFields, not },
  {
    reads: 'amount',
    sinceFormat: 3,
    assertion({ source, not, ...comparison }) {
      const reading = sourceCall(source);
      const read = source.of === 'count' ? (reading as Code<Promise<number>>) : amountOf(reading, comparison.as);
      return limitsOf(comparison).map(([relation, expected]) => ({ read, not, matcher: MATCHERS[relation], expected }));
    },
  },
);
