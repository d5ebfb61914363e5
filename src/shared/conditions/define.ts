import type { Locator, Page } from 'playwright-core';
import { z } from 'zod';
import { text, type Code } from '../code/code';
import type { Text } from '../text';

export type Reading = string | boolean | number | string[];

export type NumberMatcher =
  'toBeCloseTo' | 'toBeGreaterThan' | 'toBeGreaterThanOrEqual' | 'toBeLessThan' | 'toBeLessThanOrEqual';

/** Something to read from the page, and what it must be. */
export type Assertion = { read: Code<Reading | Promise<Reading>>; not?: boolean } & (
  | { matcher: 'toSay' | 'toSayOnly'; expected: Code<string> }
  | { matcher: 'toBe' | 'toHaveLength'; expected: boolean | number }
  | { matcher: NumberMatcher; expected: number | Code<number> }
);

/** What must be true of the page for one of Playwright's own assertions to fail whenever ours would. */
export type Proviso =
  | { is: 'noFrames' }
  | { is: 'noTimers' }
  | { is: 'plainlyShown'; of: Code<Locator> }
  | { is: 'native'; of: Code<Locator>; tags: string };

/** A condition as `expect(subject).matcher(...args, options)`. */
export interface PlainForm {
  subject: Code<Locator> | Code<Page>;
  not?: boolean;
  matcher: string;
  args?: unknown[];
  options?: object;
  provided?: Proviso[];
}

/** What the app knows of one kind of condition. The live step, the script and the export all make its `assertion`. */
export interface ConditionDefinition<Condition> {
  assertion: (condition: Condition) => Assertion | Assertion[];
  /** The same as a locator assertion, where there is one. A step uses it once it has been tried on the page. */
  plain?: (condition: Condition) => PlainForm | false | undefined;
  /** What is read, which decides how a failure tells what was there instead. `faults` are what speaks against it. */
  reads: 'lines' | 'text' | 'count' | 'state' | 'amount' | 'faults';
  /** Whether the element is there is the very question, so it may be missing and is never repaired. */
  isAboutPresence?: true;
  /** It reads what may be gone already, so that must be watched for from the start. */
  watches?: 'notices' | 'downloads';
  /** The first version of the stored formats that has it, when that is not 1. */
  sinceFormat?: number;
}

type SchemaOf<Is extends string, Fields extends z.ZodRawShape> = z.ZodObject<{ is: z.ZodLiteral<Is> } & Fields>;

export function defineCondition<Is extends string, Fields extends z.ZodRawShape>(
  is: Is,
  fields: Fields,
  definition: ConditionDefinition<z.infer<SchemaOf<Is, Fields>>>,
): { is: Is; schema: SchemaOf<Is, Fields> } & typeof definition {
  return { ...definition, is, schema: z.object({ is: z.literal(is), ...fields }) };
}

export const not = z.boolean().optional();
export const match = z.enum(['contains', 'equals']);

export const matching = (
  read: Assertion['read'],
  wanted: { text: Text; match?: z.infer<typeof match>; not?: boolean },
): Assertion => ({
  read,
  not: wanted.not,
  matcher: wanted.match === 'equals' ? 'toSayOnly' : 'toSay',
  expected: text(wanted.text),
});

export const beingNone = (read: Assertion['read'], isDenied?: boolean): Assertion => ({
  read,
  not: isDenied,
  matcher: 'toHaveLength',
  expected: 0,
});
