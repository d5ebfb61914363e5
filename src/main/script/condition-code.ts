import type { Condition } from '../../shared/action';
import { partsOf, type Text } from '../../shared/text';
import { decodeAddress } from '../runtime/address';
import { callback, helper, page, text, type Code } from './code';
import { locatorCode } from './locator-code';

type Reading = string | boolean | number;

/** A condition as something to read and what to expect of it. */
export type Expectation = { read: Code<Reading | Promise<Reading>>; not?: boolean } & (
  | { matcher: 'toContainText' | 'toHaveText'; expected: Code<string> }
  | { matcher: 'toBe'; expected: boolean | number }
  | { matcher: 'toBeGreaterThanOrEqual' | 'toBeLessThanOrEqual'; expected: number }
);

const STATE_READERS = { visible: 'isShown', checked: 'isChecked', enabled: 'isEnabled' } as const;
const COUNT_MATCHERS = { exactly: 'toBe', atLeast: 'toBeGreaterThanOrEqual', atMost: 'toBeLessThanOrEqual' } as const;

export function conditionCode(condition: Condition, timeout?: number): Code {
  const { read, not, matcher, expected } = expectationOf(condition);
  const subject = helper('expectThat', callback(read), { timeout });
  return (not ? subject.get('not') : subject).call(matcher, expected as never);
}

export function expectationOf(condition: Condition): Expectation {
  switch (condition.is) {
    case 'shown': {
      const read = condition.target ? helper('readAll', locatorCode(condition.target.chain)) : helper('readPage', page);
      return { read, not: condition.not, matcher: 'toContainText', expected: text(condition.text) };
    }
    case 'announced':
      return { read: helper('readNotices', page), matcher: 'toContainText', expected: text(condition.text) };
    case 'visible':
    case 'checked':
    case 'enabled': {
      const read = helper(STATE_READERS[condition.is], locatorCode(condition.target.chain));
      return { read, matcher: 'toBe', expected: !condition.not };
    }
    case 'count': {
      const read = helper('countItems', locatorCode(condition.target.chain));
      return { read, matcher: COUNT_MATCHERS[condition.compare], expected: condition.count };
    }
    case 'text':
    case 'value':
    case 'url':
    case 'title': {
      const matcher = condition.match === 'equals' ? 'toHaveText' : 'toContainText';
      const expected = text(condition.is === 'url' ? decoded(condition.text) : condition.text);
      return { read: textReader(condition), not: condition.not, matcher, expected };
    }
  }
}

function textReader(condition: Extract<Condition, { match: string }>): Expectation['read'] {
  if ('target' in condition)
    return helper(condition.is === 'text' ? 'readText' : 'readValue', locatorCode(condition.target.chain));
  return condition.is === 'url' ? helper('readAddress', page) : page.call('title');
}

/** Addresses are compared with their escapes read back, so that a variable in one needs none. */
const decoded = (url: Text): Text =>
  partsOf(url).map((part) => (typeof part === 'string' ? decodeAddress(part) : part));
