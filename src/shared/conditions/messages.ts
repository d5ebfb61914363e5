// Errors and dialogs, which are known by what they are and not by where they stand.
import { z } from 'zod';
import { helper, page, text } from '../code/code';
import { find } from '../code/locator-code';
import { targetSchema as target } from '../target';
import { labelText, valueText } from '../text';
import { beingNone, defineCondition, matching, not } from './define';

export const MESSAGE_CONDITIONS = [
  // Any error is shown. `besides` are messages that only look like errors.
  defineCondition(
    'errors',
    { besides: z.array(labelText).optional(), not },
    {
      reads: 'faults',
      watches: 'notices',
      sinceFormat: 3,
      assertion: ({ besides, not }) => beingNone(helper('readErrors', page, { besides: besides?.map(text) }), !not),
    },
  ),
  defineCondition(
    'fieldError',
    { target, text: valueText.optional(), not },
    {
      reads: 'faults',
      sinceFormat: 3,
      assertion({ target, text, not }) {
        const errors = helper('readFieldErrors', find(target));
        return text === undefined ? beingNone(errors, !not) : matching(helper('asLines', errors), { text, not });
      },
    },
  ),
  // A dialog is open: any, or the one with this title.
  defineCondition(
    'dialog',
    { text: valueText.optional(), not },
    {
      reads: 'faults',
      sinceFormat: 3,
      assertion({ text, not }) {
        const titles = helper('readDialogTitles', page);
        return text === undefined ? beingNone(titles, !not) : matching(helper('asLines', titles), { text, not });
      },
    },
  ),
];
