// What holds of the items of a list or the rows of a table.
import { z } from 'zod';
import { helper, page, text, type Code } from '../code/code';
import { find, findVisible } from '../code/locator-code';
import { itemsCall, itemsSchema as source } from '../source';
import { targetSchema as target } from '../target';
import { valueText } from '../text';
import { comparisonFields, limitsOf } from './comparisons';
import { beingNone, defineCondition, match } from './define';

const compare = z.enum(['exactly', 'atLeast', 'atMost']);
const COUNT_MATCHERS = { exactly: 'toBe', atLeast: 'toBeGreaterThanOrEqual', atMost: 'toBeLessThanOrEqual' } as const;
const which = z.enum(['every', 'none', 'some']);
const OF_ITEMS = { reads: 'faults', isAboutPresence: true, sinceFormat: 3 } as const;

export const COLLECTION_CONDITIONS = [
  defineCondition(
    'count',
    { target, count: z.int().min(0), compare },
    {
      reads: 'count',
      isAboutPresence: true,
      assertion: ({ target, count, compare }) => ({
        read: helper('countItems', find(target)),
        matcher: COUNT_MATCHERS[compare],
        expected: count,
      }),
      // Playwright would count the one line that says "No results".
      plain: ({ target, count, compare }) =>
        compare === 'exactly' &&
        count !== 1 && {
          subject: findVisible(target),
          matcher: 'toHaveCount',
          args: [count],
          provided: [{ is: 'plainlyShown', of: find(target) }],
        },
    },
  ),
  defineCondition(
    'sorted',
    { source, as: z.enum(['number', 'date', 'text']), order: z.enum(['ascending', 'descending']) },
    {
      ...OF_ITEMS,
      assertion: ({ source, as, order }) => beingNone(helper('outOfOrder', page, itemsCall(source), { as, order })),
    },
  ),
  defineCondition(
    'eachText',
    { source, which, text: valueText, match },
    {
      ...OF_ITEMS,
      assertion({ source, which, ...wanted }) {
        const rule = wanted.match === 'equals' ? { is: text(wanted.text) } : { contains: text(wanted.text) };
        return beingNone(helper('itemsAgainst', page, itemsCall(source), { which, ...rule }));
      },
    },
  ),
  // One row of a table has all these cells.
  defineCondition(
    'row',
    { target, cells: z.array(z.object({ column: z.string(), text: valueText })).min(1) },
    {
      ...OF_ITEMS,
      assertion: ({ target, cells }) =>
        beingNone(
          helper(
            'rowsInsteadOf',
            find(target),
            Object.fromEntries(cells.map((cell) => [cell.column, text(cell.text)])),
          ),
        ),
    },
  ),
  defineCondition(
    'eachAmount',
    { source, which, ...comparisonFields },
    {
      ...OF_ITEMS,
      assertion({ source, which, ...wanted }) {
        const limits = Object.fromEntries(limitsOf(wanted)) as Record<string, Code<number> | number>;
        return beingNone(helper('itemsAgainst', page, itemsCall(source), { which, as: wanted.as, ...limits }));
      },
    },
  ),
];
