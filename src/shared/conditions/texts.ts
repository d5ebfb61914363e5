// What the page, a part of it or a downloaded file says.
import { z } from 'zod';
import { decodeAddress } from '../../runtime/address';
import { helper, page } from '../code/code';
import { find } from '../code/locator-code';
import { targetSchema as target } from '../target';
import { addressText, partsOf, valueText, type Text } from '../text';
import { defineCondition, match, matching, not } from './define';

/** Addresses are compared with their escapes read back, so that a variable in one needs none. */
const decoded = (url: Text): Text =>
  partsOf(url).map((part) => (typeof part === 'string' ? decodeAddress(part) : part));

export const TEXT_CONDITIONS = [
  // The text can be seen in the page, or inside `target`.
  defineCondition(
    'shown',
    { text: valueText, target: target.optional(), not },
    {
      reads: 'lines',
      assertion: (wanted) =>
        matching(wanted.target ? helper('readAll', find(wanted.target)) : helper('readPage', page), wanted),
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
    },
  ),
  defineCondition(
    'text',
    { target, text: valueText, match, not },
    {
      reads: 'text',
      assertion: (wanted) => matching(helper('readText', find(wanted.target)), wanted),
    },
  ),
  defineCondition(
    'value',
    { target, text: valueText, match, not },
    {
      reads: 'text',
      assertion: (wanted) => matching(helper('readValue', find(wanted.target)), wanted),
    },
  ),
  defineCondition(
    'url',
    { text: addressText, match, not },
    {
      reads: 'text',
      assertion: (wanted) => matching(helper('readAddress', page), { ...wanted, text: decoded(wanted.text) }),
    },
  ),
  defineCondition(
    'title',
    { text: valueText, match, not },
    {
      reads: 'text',
      assertion: (wanted) => matching(page.call('title'), wanted),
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
