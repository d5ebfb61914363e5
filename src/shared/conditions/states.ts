// The states that an element is or is not in.
import { helper } from '../code/code';
import { find } from '../code/locator-code';
import { targetSchema as target, type Target } from '../target';
import { defineCondition, not, type ConditionDefinition } from './define';

const state = (
  reader: 'isShown' | 'isChecked' | 'isEnabled' | 'hasFocus' | 'isExpanded',
): ConditionDefinition<{ target: Target; not?: boolean }> => ({
  reads: 'state',
  assertion: (wanted) => ({ read: helper(reader, find(wanted.target)), matcher: 'toBe', expected: !wanted.not }),
});

export const STATES = [
  defineCondition('visible', { target, not }, { ...state('isShown'), isAboutPresence: true }),
  defineCondition('checked', { target, not }, state('isChecked')),
  defineCondition('enabled', { target, not }, state('isEnabled')),
  defineCondition('focused', { target, not }, { ...state('hasFocus'), sinceFormat: 3 }),
  defineCondition('expanded', { target, not }, { ...state('isExpanded'), sinceFormat: 3 }),
];
