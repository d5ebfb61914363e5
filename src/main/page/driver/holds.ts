import type { Page } from 'playwright-core';
import { textPattern, until } from '../../../runtime';
import type { ActionOf } from '../../../shared/action';
import { Code } from '../../../shared/code/code';
import { assertionsOf, presenceCalls } from '../../../shared/condition';
import type { Assertion, Reading } from '../../../shared/conditions/define';
import type { Values } from '../../../shared/text';
import { runCode } from './run-code';

/** What the matchers of a script come to. Playwright's own errors would not hand over what was there instead. */
const MATCHERS: Record<Assertion['matcher'], (actual: Reading, expected: never) => boolean> = {
  toBe: (actual, expected) => actual === expected,
  toBeGreaterThanOrEqual: (actual, least: number) => Number(actual) >= least,
  toBeLessThanOrEqual: (actual, most: number) => Number(actual) <= most,
  toBeGreaterThan: (actual, limit: number) => Number(actual) > limit,
  toBeLessThan: (actual, limit: number) => Number(actual) < limit,
  toBeCloseTo: (actual, expected: number) => Math.abs(Number(actual) - expected) < 0.005,
  toHaveLength: (actual, length) => [actual].flat().length === length,
  toSay: (actual, text: string) => textPattern(text).test(String(actual)),
  toSayOnly: (actual, text: string) => textPattern(text, { whole: true }).test(String(actual)),
};

/** Reads again and again until the condition holds. Otherwise it fails, with the last reading as `actual`. */
export async function untilHolds(
  { type, condition }: ActionOf<'check' | 'wait'>,
  page: Page,
  values: Values,
  timeout: number,
): Promise<void> {
  for (const call of type === 'check' ? presenceCalls(condition) : []) await runCode(call, page, values);
  for (const { read, not = false, matcher, expected } of assertionsOf(condition)) {
    const wanted = expected instanceof Code ? await runCode(expected, page, values) : expected;
    let failure: unknown;
    const holds = async (): Promise<boolean> => {
      try {
        const reading = (await runCode(read, page, values)) as Reading;
        const actual = [reading].flat().join('\n');
        failure = Object.assign(new Error('The condition does not hold.'), { actual });
        return MATCHERS[matcher](reading, wanted as never) !== not;
      } catch (error) {
        // A page that is being replaced cannot be read, which proves nothing either way.
        failure = error;
        return false;
      }
    };
    if (!(await until(holds, timeout, 100))) throw failure;
  }
}
