// Which saved test belongs to which case, and whether the case has changed since.
import path from 'node:path';
import { MASK } from '../../shared/mask';
import type { TestCase } from '../../shared/test-case';
import type { Listing } from '../library/listing';
import type { Passwords } from './passwords';

const GAP = new RegExp(`${MASK}(?:\\{(\\w+)\\})?`);

/** The whole case as one text. A test keeps it, with a gap for each password. */
export const textOfCase = ({ id, title, tags, before, steps, data, examples }: TestCase): string =>
  [
    [id, title, ...tags.map((tag) => `#${tag}`)].filter(Boolean).join(' '),
    ...before,
    ...steps.map(({ text, expected, data: own, table, expectedTable }, at) =>
      [`${at + 1}. ${text}`, own, table?.join('\n'), expected && `→ ${expected}`, expectedTable?.join('\n')]
        .filter(Boolean)
        .join('\n'),
    ),
    ...(data ? [data] : []),
    ...(examples ?? []).map((row) => Object.entries(row).flat().join(' | ')),
  ].join('\n');

/** What fills the named gaps of `kept` in `text`. Nothing when the two differ in more than their gaps. */
function secretsIn(text: string, kept: string): Map<string, string> | undefined {
  const [first = '', ...others] = kept.split(GAP);
  const secrets = new Map<string, string>();
  let at = first.length;
  for (let piece = 0; piece < others.length; piece += 2) {
    const [name, after = ''] = [others[piece], others[piece + 1]];
    const end = piece + 2 < others.length ? text.indexOf(after, at + 1) : text.length - after.length;
    const value = text.slice(at, end);
    if (end <= at || !text.startsWith(after, end) || value.includes('\n')) return undefined;
    // A gap with no name takes one word, or words that were added after a password would go unseen.
    if (name === undefined ? /\s/.test(value) : (secrets.get(name) ?? value) !== value) return undefined;
    if (name !== undefined) secrets.set(name, value);
    at = end + after.length;
  }
  return text.startsWith(first) && at === text.length ? secrets : undefined;
}

/** "Cases (2).xlsx" is the same file as "cases.csv", downloaded or saved again. */
const stemOf = (file: string): string =>
  path
    .parse(file)
    .name.replace(/ ?\(\d+\)$/, '')
    .toLowerCase();

export interface Match {
  test: Listing;
  isUnchanged: boolean;
}

/** Ids and file names are both common, so a test must agree with its case in more than one thing. */
export function matchTests(
  cases: TestCase[],
  tests: Listing[],
  { file, url, passwords }: { file: string; url: string; passwords: Passwords },
): (Match | undefined)[] {
  const keyOf = ({ id, title }: { id?: string; title: string }): string => id ?? title;
  const byKey = new Map<string, Listing[]>();
  for (const test of tests)
    if (test.testCase) byKey.set(keyOf(test.testCase), [...(byKey.get(keyOf(test.testCase)) ?? []), test]);
  const host = URL.canParse(url) ? new URL(url).host : '';
  const taken = new Set<Listing>();
  const candidatesOf = ({ id, title }: TestCase): Listing[] =>
    (byKey.get(id ?? passwords.hide(title)) ?? []).filter((test) => {
      const { file: own = '', title: ownTitle } = test.testCase ?? {};
      const agrees = [stemOf(own) === stemOf(file), test.entry.site === host, id && ownTitle === passwords.hide(title)];
      return !taken.has(test) && agrees.filter(Boolean).length >= 2;
    });
  const take = (test: Listing | undefined, isUnchanged: boolean): Match | undefined => {
    if (test) taken.add(test);
    return test && { test, isUnchanged };
  };
  const isUnchanged = (testCase: TestCase, test: Listing): boolean => {
    const secrets = secretsIn(textOfCase(testCase), test.testCase?.text ?? '');
    return secrets !== undefined && passwords.learn(secrets);
  };
  // Of cases with the same title, those that are as they were come first.
  return cases
    .map((one) =>
      take(
        candidatesOf(one).find((test) => isUnchanged(one, test)),
        true,
      ),
    )
    .map((match, at) => match ?? (cases[at] && take(candidatesOf(cases[at])[0], false)));
}
