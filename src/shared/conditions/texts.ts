// What the page, a part of it or a downloaded file says.
import type { Locator } from 'playwright-core';
import { z } from 'zod';
import { decodeAddress } from '../../runtime/address';
import { Code, helper, page, text } from '../code/code';
import { find, findVisible } from '../code/locator-code';
import { targetSchema as target, type Target } from '../target';
import { addressText, partsOf, showText, valueText, type Text } from '../text';
import { defineCondition, match, matching, not, type PlainForm } from './define';

/** Addresses are compared with their escapes read back, so that a variable in one needs none. */
const decoded = (url: Text): Text =>
  partsOf(url).map((part) => (typeof part === 'string' ? decodeAddress(part) : part));

interface Wanted {
  text: Text;
  match?: 'contains' | 'equals';
  not?: boolean;
}

const literalOf = (wanted: Text): string =>
  partsOf(wanted).every((part) => typeof part === 'string') ? showText(wanted) : '';

/** What a part of a text is looked for by. The commonest texts need no helper to keep "paid" out of "unpaid". */
function pattern({ text: wanted, not }: Wanted): Code<RegExp | string> {
  const literal = not ? '' : literalOf(wanted);
  if (/^[a-z]+( [a-z]+)*$/i.test(literal)) return new Code({ kind: 'words', words: literal.split(' ') });
  return helper('phrase', text(wanted));
}

const expected = (wanted: Wanted): Code => (wanted.match === 'equals' ? text(wanted.text) : pattern(wanted));

function plainlyShown(
  wanted: Wanted & { target?: Target },
  within = new Code<Locator>(page.expression),
): PlainForm | false {
  const scope = wanted.target ? find(wanted.target) : within;
  const holders = scope.call('getByText', pattern(wanted)).call('filter', { visible: true });
  if (wanted.not) {
    // What is absent cannot be tried. So it has no mark that a page might write in another way, and does not begin with a
    // digit, which a neighbouring text could run into.
    const isSure = /^\p{L}[\p{L}\d ]*$/u.test(literalOf(wanted.text));
    return isSure && { subject: holders, matcher: 'toHaveCount', args: [0], provided: [{ is: 'noFrames' }] };
  }
  const provided = [{ is: 'plainlyShown', of: wanted.target ? scope.call('or', holders) : holders } as const];
  if (!wanted.target) return { subject: holders.call('first'), matcher: 'toBeVisible', provided };
  const isWhole = wanted.match === 'equals';
  return {
    subject: findVisible(wanted.target),
    matcher: isWhole ? 'toHaveText' : 'toContainText',
    args: [expected(wanted)],
    options: { ignoreCase: isWhole || undefined, useInnerText: true },
    provided,
  };
}

/** With no timer to take it away, a message is still there once the page has settled. */
const lasting = (form: PlainForm | false): PlainForm | false =>
  form && { ...form, provided: [{ is: 'noTimers' }, ...(form.provided ?? [])] };

export const TEXT_CONDITIONS = [
  // The text can be seen in the page, or inside `target`.
  defineCondition(
    'shown',
    { text: valueText, target: target.optional(), not },
    {
      reads: 'lines',
      assertion: (wanted) =>
        matching(wanted.target ? helper('readAll', find(wanted.target)) : helper('readPage', page), wanted),
      plain: plainlyShown,
    },
  ),
  // The text appeared since the last action and may be gone already, as a toast is.
  defineCondition(
    'announced',
    { text: valueText },
    {
      reads: 'lines',
      watches: 'notices',
      assertion: (wanted) => matching(helper('readNotices', page), wanted),
      plain: (wanted) => lasting(plainlyShown(wanted)),
    },
  ),
  defineCondition(
    'text',
    { target, text: valueText, match, not },
    {
      reads: 'text',
      assertion: (wanted) => matching(helper('readText', find(wanted.target)), wanted),
      plain: (wanted) => !wanted.not && plainlyShown(wanted),
    },
  ),
  defineCondition(
    'value',
    { target, text: valueText, match, not },
    {
      reads: 'text',
      assertion: (wanted) => matching(helper('readValue', find(wanted.target)), wanted),
      plain: (wanted) =>
        (!wanted.not || (wanted.text === '' && wanted.match === 'equals')) && {
          subject: find(wanted.target),
          not: wanted.not,
          matcher: 'toHaveValue',
          args: [expected(wanted)],
          provided: [{ is: 'native', of: find(wanted.target), tags: 'input, textarea' }],
        },
    },
  ),
  defineCondition(
    'url',
    { text: addressText, match, not },
    {
      reads: 'text',
      assertion: (wanted) => matching(helper('readAddress', page), { ...wanted, text: decoded(wanted.text) }),
      // Playwright compares with the escapes, which another value of a variable might need. `$site` needs none.
      plain: (wanted) =>
        !wanted.not &&
        partsOf(wanted.text).every((part) => typeof part === 'string' || part.variable.startsWith('$')) && {
          subject: page,
          matcher: 'toHaveURL',
          args: [expected(wanted)],
        },
    },
  ),
  defineCondition(
    'title',
    { text: valueText, match, not },
    {
      reads: 'text',
      assertion: (wanted) => matching(page.call('title'), wanted),
      plain: (wanted) => !wanted.not && { subject: page, matcher: 'toHaveTitle', args: [expected(wanted)] },
    },
  ),
  // Like `announced`, but the same words in the rest of the page do not count.
  defineCondition(
    'notice',
    { text: valueText },
    {
      reads: 'lines',
      watches: 'notices',
      sinceFormat: 3,
      assertion: (wanted) => matching(helper('readNotices', page, { alone: true }), wanted),
      plain: (wanted) => lasting(plainlyShown(wanted, page.call('locator', '[role=alert], [role=status]'))),
    },
  ),
  // The page's own heading. `rank` is 1 where the highest level holds the name of the site.
  defineCondition(
    'heading',
    { text: valueText, match, rank: z.literal(1).optional(), not },
    {
      reads: 'text',
      sinceFormat: 3,
      assertion: (wanted) => matching(helper('readHeading', page, wanted.rank), wanted),
      plain(wanted) {
        const heading = page.call('getByRole', 'heading', { level: 1 }).call('first');
        const isWhole = wanted.match === 'equals';
        return (
          !wanted.not &&
          !wanted.rank && {
            subject: heading,
            matcher: isWhole ? 'toHaveText' : 'toContainText',
            args: [expected(wanted)],
            options: { ignoreCase: isWhole || undefined },
            provided: [{ is: 'plainlyShown', of: heading }],
          }
        );
      },
    },
  ),
  defineCondition(
    'download',
    { part: z.enum(['name', 'content']), text: valueText, match, not },
    {
      reads: 'text',
      watches: 'downloads',
      sinceFormat: 3,
      assertion: (wanted) =>
        matching(helper(wanted.part === 'name' ? 'readDownloadName' : 'readDownloadText', page), wanted),
    },
  ),
];
