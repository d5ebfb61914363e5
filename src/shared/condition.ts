// What can be true of a page or not. A check fails when its condition does not hold, and a wait lasts until it does.
import { z } from 'zod';
import { decodeAddress } from '../runtime/address';
import { callback, Code, helper, page, testCall, text } from './code/code';
import { find } from './code/locator-code';
import { targetSchema as target } from './target';
import { addressText, partsOf, valueText, type Text } from './text';

type Reading = string | boolean | number;

/** Something to read from the page, and what it must be. */
type Assertion = { read: Code<Reading | Promise<Reading>>; not?: boolean } & (
  | { matcher: 'toContainText' | 'toHaveText'; expected: Code<string> }
  | { matcher: 'toBe'; expected: boolean | number }
  | { matcher: 'toBeGreaterThanOrEqual' | 'toBeLessThanOrEqual'; expected: number }
);

/** What the app knows of one kind of condition. The live step, the script and the export all make its `assertion`. */
interface ConditionDefinition<Condition> {
  assertion: (condition: Condition) => Assertion;
  /** What is read, which decides how a failure tells what was there instead. */
  reads: 'lines' | 'text' | 'count' | 'state';
  /** Whether the element is there is the very question, so it may be missing and is never repaired. */
  isAboutPresence?: true;
  /** It reads messages that may be gone already, so they must be watched for from the start. */
  needsNotices?: true;
  /** The first version of the stored formats that has it, when that is not 1. */
  sinceFormat?: number;
}

type SchemaOf<Is extends string, Fields extends z.ZodRawShape> = z.ZodObject<{ is: z.ZodLiteral<Is> } & Fields>;

function defineCondition<Is extends string, Fields extends z.ZodRawShape>(
  is: Is,
  fields: Fields,
  definition: ConditionDefinition<z.infer<SchemaOf<Is, Fields>>>,
): { is: Is; schema: SchemaOf<Is, Fields> } & typeof definition {
  return { ...definition, is, schema: z.object({ is: z.literal(is), ...fields }) };
}

const not = z.boolean().optional();
const match = z.enum(['contains', 'equals']);
const compare = z.enum(['exactly', 'atLeast', 'atMost']);
const COUNT_MATCHERS = { exactly: 'toBe', atLeast: 'toBeGreaterThanOrEqual', atMost: 'toBeLessThanOrEqual' } as const;

const matching = (
  read: Assertion['read'],
  wanted: { text: Text; match?: z.infer<typeof match>; not?: boolean },
): Assertion => ({
  read,
  not: wanted.not,
  matcher: wanted.match === 'equals' ? 'toHaveText' : 'toContainText',
  expected: text(wanted.text),
});

const being = (read: Assertion['read'], isDenied = false): Assertion => ({
  read,
  matcher: 'toBe',
  expected: !isDenied,
});

/** Addresses are compared with their escapes read back, so that a variable in one needs none. */
const decoded = (url: Text): Text =>
  partsOf(url).map((part) => (typeof part === 'string' ? decodeAddress(part) : part));

const STATES = [
  defineCondition(
    'visible',
    { target, not },
    {
      reads: 'state',
      isAboutPresence: true,
      assertion: ({ target, not }) => being(helper('isShown', find(target)), not),
    },
  ),
  defineCondition(
    'checked',
    { target, not },
    {
      reads: 'state',
      assertion: ({ target, not }) => being(helper('isChecked', find(target)), not),
    },
  ),
  defineCondition(
    'enabled',
    { target, not },
    {
      reads: 'state',
      assertion: ({ target, not }) => being(helper('isEnabled', find(target)), not),
    },
  ),
];

const CONDITIONS = [
  ...STATES,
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
      needsNotices: true,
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
    },
  ),
];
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

export function conditionCall(condition: Condition, timeout?: number): Code {
  const { read, not, matcher, expected } = conditionDefinitionOf(condition).assertion(condition);
  const subject = helper('expectThat', callback(read), { timeout });
  return (not ? subject.get('not') : subject).call(matcher, expected as never);
}

/** Any matcher of Playwright Test's `expect`, which the app itself does not depend on. */
type TestMatchers = Record<string, (...args: unknown[]) => Promise<void>>;

/** The same reading under Playwright Test's `expect`. Its locator assertions would take a faded element for visible. */
export function conditionTestCall(condition: Condition, timeout?: number): Code {
  const { read, not, matcher, expected } = conditionDefinitionOf(condition).assertion(condition);
  const polled = testCall<TestMatchers>('expect.poll', callback(read), { timeout });
  const subject = not ? new Code<TestMatchers>(polled.get('not').expression) : polled;
  if (matcher !== 'toContainText' && matcher !== 'toHaveText') return subject.call(matcher, expected);
  return subject.call('toMatch', helper('textPattern', expected, { whole: matcher === 'toHaveText' || undefined }));
}

/** A text is missing from an element that is not there, but that proves nothing. */
export function presenceCalls(condition: Condition): Code[] {
  if (condition.is !== 'shown' || !condition.not || !condition.target) return [];
  return [find(condition.target).call('first').call('waitFor', { state: 'attached' })];
}
