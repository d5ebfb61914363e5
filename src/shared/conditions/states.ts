// The states that an element is or is not in.
import type { Locator } from 'playwright-core';
import { helper, type Code } from '../code/code';
import { find } from '../code/locator-code';
import { targetSchema as target, type Target } from '../target';
import { defineCondition, not, type ConditionDefinition, type PlainForm } from './define';

const FIELDS = 'input, select, textarea';

const state = (
  reader: 'isShown' | 'isChecked' | 'isEnabled' | 'hasFocus' | 'isExpanded',
  plain: (element: Code<Locator>, not?: boolean) => Omit<PlainForm, 'subject'>,
): ConditionDefinition<{ target: Target; not?: boolean }> => ({
  reads: 'state',
  assertion: (wanted) => ({ read: helper(reader, find(wanted.target)), matcher: 'toBe', expected: !wanted.not }),
  plain: ({ target, not }) => ({ subject: find(target), ...plain(find(target), not) }),
});

const visible = state('isShown', (of, not) =>
  not ? { matcher: 'toBeHidden' } : { matcher: 'toBeVisible', provided: [{ is: 'plainlyShown', of }] },
);
const checked = state('isChecked', (_of, not) => ({ not, matcher: 'toBeChecked' }));
// Anything else may be switched off by its style alone.
const enabled = state('isEnabled', (of, not) =>
  not
    ? { matcher: 'toBeDisabled' }
    : { matcher: 'toBeEnabled', provided: [{ is: 'native', of, tags: `button, ${FIELDS}` }] },
);
const focused = state('hasFocus', (of, not) => ({
  not,
  matcher: 'toBeFocused',
  provided: [{ is: 'native', of, tags: `a, button, ${FIELDS}` }],
}));
const expanded = state('isExpanded', (_of, not) => ({
  matcher: 'toHaveAttribute',
  args: ['aria-expanded', String(!not)],
}));

export const STATES = [
  defineCondition('visible', { target, not }, { ...visible, isAboutPresence: true }),
  defineCondition('checked', { target, not }, checked),
  defineCondition('enabled', { target, not }, enabled),
  defineCondition('focused', { target, not }, { ...focused, sinceFormat: 3 }),
  defineCondition('expanded', { target, not }, { ...expanded, sinceFormat: 3 }),
];
