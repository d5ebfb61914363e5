import { z } from 'zod';
import { helper, page, text } from '../code/code';
import { find } from '../code/locator-code';
import { targetSchema as target } from '../target';
import { valueText } from '../text';
import { defineAction } from './define';

const TYPING = { nature: 'prepares', use: 'typing', setsField: true, isQuiet: true } as const;

/** The helper for each kind of field that Playwright's `fill` cannot set. */
const WIDGETS = { richText: 'fillEditor', code: 'fillCode', boxes: 'fillBoxes', slider: 'slideTo' } as const;
const widget = z.enum(['richText', 'code', 'boxes', 'slider']).optional();

const fillFields = {
  target,
  widget,
  value: valueText,
  /** How much more or less than before the value was asked to be. */
  by: z.number().optional(),
  /** For forms that react only to real keys. */
  keyByKey: z.boolean().optional(),
  /** For fields that take their value only when they lose focus. */
  thenLeave: z.boolean().optional(),
  /** Typing opens a calendar, which would stay over the next field. */
  opensCalendar: z.boolean().optional(),
};

export const KEYBOARD_ACTIONS = [
  defineAction('fill', fillFields, {
    ...TYPING,
    calls({ target, value, keyByKey, thenLeave, opensCalendar, widget }) {
      const field = find(target);
      if (widget) return [helper(WIDGETS[widget], field, text(value))];
      const typing = keyByKey
        ? [field.call('clear'), field.call('pressSequentially', text(value))]
        : [field.call('fill', text(value))];
      if (opensCalendar) return [...typing, helper('leave', field)];
      return thenLeave ? [...typing, field.call('blur')] : typing;
    },
    value: { of: ({ value }) => value, with: (action, value) => ({ ...action, value }) },
  }),
  defineAction(
    'clear',
    { target, widget },
    {
      ...TYPING,
      calls: ({ target, widget }) => [widget ? helper(WIDGETS[widget], find(target), '') : find(target).call('clear')],
    },
  ),
  // `keys` as Playwright spells them: `Enter`, `ControlOrMeta+a`. With no target they go to what has focus.
  defineAction(
    'press',
    { keys: z.string(), target: target.optional() },
    {
      nature: 'activates',
      expectsAnswer: true,
      calls: ({ keys, target }) => [
        target ? find(target).call('press', keys) : page.get('keyboard').call('press', keys),
      ],
    },
  ),
];
