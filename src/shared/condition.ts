// What can be true of a page or not. A check fails when its condition does not hold, and a wait lasts until it does.
import { z } from 'zod';
import { awaited, callback, Code, helper, testCall } from './code/code';
import { find } from './code/locator-code';
import { COLLECTION_CONDITIONS } from './conditions/collections';
import { COMPARISON } from './conditions/comparisons';
import type { Assertion, ConditionDefinition, PlainForm } from './conditions/define';
import { MESSAGE_CONDITIONS } from './conditions/messages';
import { STATES } from './conditions/states';
import { TEXT_CONDITIONS } from './conditions/texts';

const CONDITIONS = [...STATES, ...TEXT_CONDITIONS, ...MESSAGE_CONDITIONS, ...COLLECTION_CONDITIONS, COMPARISON];
const BY_KIND = new Map(CONDITIONS.map((definition) => [definition.is, definition]));

type Schema = (typeof CONDITIONS)[number]['schema'];

export const conditionSchema = z.discriminatedUnion(
  'is',
  CONDITIONS.map(({ schema }) => schema) as [Schema, ...Schema[]],
);
export type Condition = z.infer<Schema>;
/** The conditions that an element is or is not in. */
export type ElementState = (typeof STATES)[number]['is'];

export const conditionDefinitionOf = ({ is }: Condition): ConditionDefinition<Condition> =>
  BY_KIND.get(is) as ConditionDefinition<Condition>;

export const assertionsOf = (condition: Condition): Assertion[] =>
  [conditionDefinitionOf(condition).assertion(condition)].flat();

export const plainFormOf = (condition: Condition): PlainForm | undefined =>
  conditionDefinitionOf(condition).plain?.(condition) || undefined;

type Matchers = Record<string, (...args: unknown[]) => Promise<void>>;

const denied = (subject: Code<Matchers>, not?: boolean): Code<Matchers> =>
  not ? new Code(subject.get('not').expression) : subject;

export const plainCall = ({ subject, not, matcher, args = [], options }: PlainForm, timeout?: number): Code =>
  denied(testCall('expect', subject), not).call(matcher, ...args, { ...options, timeout });

/** The assertions that a script makes. With `plain`, that is one of Playwright's locator assertions. */
export function conditionCalls(
  { condition, plain }: { condition: Condition; plain?: boolean },
  timeout?: number,
): Code[] {
  const form = plain && plainFormOf(condition);
  if (form) return [plainCall(form, timeout)];
  return assertionsOf(condition).map(({ read, not, matcher, expected }) => {
    const subject = testCall<Matchers>(matcher.startsWith('toSay') ? 'expectText' : 'expect', awaited(read));
    return helper('eventually', callback(denied(subject, not).call(matcher, expected)), { timeout });
  });
}

/** A text is missing from an element that is not there, but that proves nothing. */
export function presenceCalls(condition: Condition): Code[] {
  if (condition.is !== 'shown' || !condition.not || !condition.target) return [];
  return [find(condition.target).call('first').call('waitFor', { state: 'attached' })];
}
