import { expect as baseExpect, type MatcherReturnType } from 'playwright/test';
import { textPattern } from './text-pattern';
import { TIMEOUT_MS } from './timing';

export const expect = baseExpect.configure({ timeout: TIMEOUT_MS });

export const expectText = baseExpect.extend({
  toSay: (actual: string, text: string) => saying(actual, text, false),
  toSayOnly: (actual: string, text: string) => saying(actual, text, true),
});

function saying(actual: string, text: string, whole: boolean): MatcherReturnType {
  const pass = textPattern(text, { whole }).test(actual);
  const found = actual.length > 400 ? `${actual.slice(0, 400).replace(/\S{1,100}$/, '')}…` : actual;
  const message = (): string => `Expected: ${pass ? 'not ' : ''}"${text}"\nReceived: ${JSON.stringify(found)}`;
  return { pass, message };
}

/** Repeats an assertion on something that Playwright has no locator assertion for, until it holds. */
export function eventually(assertion: () => unknown, { timeout = TIMEOUT_MS } = {}): Promise<void> {
  return baseExpect(assertion).toPass({ timeout, intervals: [100] });
}
