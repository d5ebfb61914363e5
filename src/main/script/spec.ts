import { definitionOf } from '../../shared/action';
import { parametersOf, type Recording } from '../../shared/recording';
import { helpersCalledIn } from './helpers';
import {
  credentialsSource,
  deviceFields,
  paramsLines,
  resultSeed,
  siteLines,
  valuesLines,
  watchLines,
} from './outline';
import { indent } from './print-code';
import { quote } from './quote';
import { stepBlocks } from './shared-functions';

/** One recording as a Playwright Test file, with `expect` in place of the script's own checks. */
export function printSpec(name: string, recording: Recording): string {
  const { access = {} } = recording;
  const variables = parametersOf(recording);
  const credentials = credentialsSource(recording);
  const device = deviceFields(recording);
  const options = [
    ...siteLines(recording),
    '',
    ...(device.length > 0 ? ['test.use({', ...indent(device), '});', ''] : []),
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
  const steps = stepBlocks(recording, {
    layout: ({ action }) => ({ depth: 2, calls: definitionOf(action).testCalls?.(action) }),
    opening: (_number, description) => `await test.step(${description}, async () => {`,
    isNumbered: false,
  });
  const attach =
    "await test.info().attach('result', { body: JSON.stringify(result, null, 2), contentType: 'application/json' });";
  return [
    ...valuesLines(recording),
    ...(seed ? [`const result = ${seed};`] : []),
    'watchRequests(context);',
    ...watchLines(recording, 'context'),
    ...(login === undefined ? [] : [`await restoreLogin(page, readLogin(${quote(login)}));`]),
    ...steps,
    ...(seed ? ['', attach] : []),
  ];
}
