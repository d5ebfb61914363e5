// What can be true of a page or not. A check fails when its condition does not hold, and a wait lasts until it does.
import { z } from 'zod';
import { callback, Code, helper, testCall } from './code/code';
import { find } from './code/locator-code';
import { COLLECTION_CONDITIONS } from './conditions/collections';
import { COMPARISON } from './conditions/comparisons';
import type { Assertion, ConditionDefinition } from './conditions/define';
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

const assertionsOf = (condition: Condition): Assertion[] =>
  [conditionDefinitionOf(condition).assertion(condition)].flat();

export const conditionCalls = (condition: Condition, timeout?: number): Code[] =>
  assertionsOf(condition).map(({ read, not, matcher, expected }) => {
    const subject = helper('expectThat', callback(read), { timeout });
    return (not ? subject.get('not') : subject).call(matcher, expected as never);
  });

/** Any matcher of Playwright Test's `expect`, which the app itself does not depend on. */
type TestMatchers = Record<string, (...args: unknown[]) => Promise<void>>;

/** The same readings under Playwright Test's `expect`. Its locator assertions would take a faded element for visible. */
export const conditionTestCalls = (condition: Condition, timeout?: number): Code[] =>
  assertionsOf(condition).map(({ read, not, matcher, expected }) => {
    const polled = testCall<TestMatchers>('expect.poll', callback(read), { timeout });
    const subject = not ? new Code<TestMatchers>(polled.get('not').expression) : polled;
    if (matcher !== 'toContainText' && matcher !== 'toHaveText') return subject.call(matcher, expected);
    return subject.call('toMatch', helper('textPattern', expected, { whole: matcher === 'toHaveText' || undefined }));
  });

/** A text is missing from an element that is not there, but that proves nothing. */
export function presenceCalls(condition: Condition): Code[] {
  if (condition.is !== 'shown' || !condition.not || !condition.target) return [];
  return [find(condition.target).call('first').call('waitFor', { state: 'attached' })];
}
