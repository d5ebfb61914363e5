import type { Condition } from '../../shared/action';
import type { Recording } from '../../shared/recording';
import type { Step } from '../../shared/step';
import { presenceCode } from './action-code';
import { callback, Code, helper, page, testCall } from './code';
import { expectationOf } from './condition-code';
import { helpersCalledIn } from './helpers';
import { locatorCode } from './locator-code';
import { credentialsSource, paramsLines, printedSteps, resultSeed, usesNotices } from './outline';
import { indent } from './print-code';
import { quote } from './quote';

/** Any matcher of Playwright Test's `expect`, which the app itself does not depend on. */
type Assertions = Record<string, (...args: unknown[]) => Promise<void>>;

/** One recording as a Playwright Test file, with `expect` in place of the script's own checks. */
export function printSpec(name: string, recording: Recording): string {
  const { access = {}, variables } = recording;
  const credentials = credentialsSource(recording);
  const options = [
    ...(variables.some(({ secret }) => secret)
      ? ['// A trace would hold the secrets that this test types.', "test.use({ trace: 'off' });", '']
      : []),
    ...(access.trustedOrigins?.length
      ? ['// The tester chose to trust the certificate of this site.', 'test.use({ ignoreHTTPSErrors: true });', '']
      : []),
  ];
  const guard = paramsLines('const params = ', `readParams(${quote(name)})`, variables);
  // Credentials are needed before the test begins, so there the params are read by a fixture too.
  const signIn = credentials
    ? [
        'test.use({',
        '  httpCredentials: async ({}, use) => {',
        ...indent([...guard, `await use(${credentials});`], 2),
        '  },',
        '});',
        '',
      ]
    : [];
  const test = [
    `test(${quote(name)}, async ({ page, context }) => {`,
    ...indent([...guard, ...bodyLines(recording)]),
    '});',
  ];
  const source = [...options, ...signIn, ...test].join('\n');
  const helpers = helpersCalledIn(source).sort();
  const usesExpect = recording.steps.some(({ action }) => 'condition' in action);
  const oneLine = `import { ${helpers.join(', ')} } from './helpers.js';`;
  return [
    `import { ${usesExpect ? 'expect, ' : ''}test } from '@playwright/test';`,
    ...(oneLine.length <= 120
      ? [oneLine]
      : ['import {', ...helpers.map((one) => `  ${one},`), "} from './helpers.js';"]),
    '',
    `${source}\n`,
  ].join('\n');
}

function bodyLines(recording: Recording): string[] {
  const seed = resultSeed(recording);
  const { login } = recording.access ?? {};
  const steps = printedSteps(recording, (step) => ({ depth: 2, calls: assertionCalls(step) }));
  const attach =
    "await test.info().attach('result', { body: JSON.stringify(result, null, 2), contentType: 'application/json' });";
  return [
    ...(seed ? [`const result = ${seed};`] : []),
    'watchRequests(context);',
    ...(usesNotices(recording) ? ['await watchNotices(context);'] : []),
    ...(login === undefined ? [] : [`await restoreLogin(page, readLogin(${quote(login)}));`]),
    ...steps.flatMap(({ description, lines }) => [
      '',
      `await test.step(${quote(description)}, async () => {`,
      ...indent(lines),
      '});',
    ]),
    ...(seed ? ['', attach] : []),
  ];
}

function assertionCalls({ action }: Step): Code[] | undefined {
  if (action.type === 'check') return [...presenceCode(action), assertion(action.condition)];
  return action.type === 'wait' ? [assertion(action.condition, Math.round(action.seconds * 1000))] : undefined;
}

/** A web-first assertion where Playwright has one that means the same, and otherwise `expect.poll` on the script's reading. */
function assertion(condition: Condition, timeout?: number): Code {
  const expect = (subject: Code): Code<Assertions> => testCall('expect', subject);
  if (condition.is === 'visible' && !condition.not) {
    return expect(locatorCode(condition.target.chain).call('filter', { visible: true }).call('first')).call(
      'toBeVisible',
      { timeout },
    );
  }
  const { read, not, matcher, expected } = expectationOf(condition);
  const negated = (subject: Code<Assertions>): Code<Assertions> =>
    not ? new Code(subject.get('not').expression) : subject;
  if (matcher !== 'toContainText' && matcher !== 'toHaveText')
    return testCall<Assertions>('expect.poll', callback(read), { timeout }).call(matcher, expected);

  const pattern = helper('textPattern', expected, { whole: matcher === 'toHaveText' || undefined });
  if (condition.is === 'title') return negated(expect(page)).call('toHaveTitle', pattern, { timeout });
  return negated(testCall('expect.poll', callback(read), { timeout })).call('toMatch', pattern);
}
