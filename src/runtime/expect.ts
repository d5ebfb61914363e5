import { textPattern } from './text-pattern';
import { TIMEOUT_MS, until } from './timing';

export interface Matchers {
  toBe: (expected: boolean | number) => Promise<void>;
  toBeGreaterThanOrEqual: (least: number) => Promise<void>;
  toBeLessThanOrEqual: (most: number) => Promise<void>;
  toBeGreaterThan: (limit: number) => Promise<void>;
  toBeLessThan: (limit: number) => Promise<void>;
  toBeCloseTo: (expected: number) => Promise<void>;
  toHaveLength: (length: number) => Promise<void>;
  toContainText: (text: string) => Promise<void>;
  toHaveText: (text: string) => Promise<void>;
}

export type Reading = string | boolean | number | string[];

/** Reads again and again until the matcher holds, and otherwise fails with the last reading. */
export function expectThat(
  read: () => Reading | Promise<Reading>,
  { timeout = TIMEOUT_MS } = {},
): Matchers & { not: Matchers } {
  const matchers = (wanted: boolean): Matchers => {
    const poll = async (expected: string, holds: (actual: string, items: number) => boolean): Promise<void> => {
      let actual = '';
      let failure: Error | undefined;
      const attempt = async (): Promise<boolean> => {
        try {
          const items = [await read()].flat();
          actual = items.join('\n');
          failure = undefined;
          return holds(actual, items.length) === wanted;
        } catch (error) {
          // A page that is being replaced cannot be read, which proves nothing either way.
          failure = error as Error;
          return false;
        }
      };
      if (await until(attempt, timeout, 100)) return;
      const found = JSON.stringify(actual.length > 400 ? `${actual.slice(0, 400)}…` : actual);
      throw (
        failure ??
        Object.assign(new Error(`Expected ${wanted ? '' : 'not '}${expected}, but found ${found}.`), {
          actual,
          expected,
        })
      );
    };
    return {
      toBe: (expected) => poll(String(expected), (actual) => actual === String(expected)),
      toBeGreaterThanOrEqual: (least) => poll(`at least ${String(least)}`, (actual) => Number(actual) >= least),
      toBeLessThanOrEqual: (most) => poll(`at most ${String(most)}`, (actual) => Number(actual) <= most),
      toBeGreaterThan: (limit) => poll(`more than ${String(limit)}`, (actual) => Number(actual) > limit),
      toBeLessThan: (limit) => poll(`less than ${String(limit)}`, (actual) => Number(actual) < limit),
      toBeCloseTo: (expected) => poll(String(expected), (actual) => Math.abs(Number(actual) - expected) < 0.005),
      toHaveLength: (length) => poll(length === 0 ? 'none' : String(length), (_, items) => items === length),
      toContainText: (text) => poll(`to see "${text}"`, (actual) => textPattern(text).test(actual)),
      toHaveText: (text) => poll(`"${text}"`, (actual) => textPattern(text, { whole: true }).test(actual)),
    };
  };
  return { ...matchers(true), not: matchers(false) };
}
