import { definitionOf, type Action } from '../../shared/action';
import { parametersOf, type Recording } from '../../shared/recording';
import { partsOf } from '../../shared/text';
import { helpersCalledIn, namesIn } from './helpers';
import {
  credentialsSource,
  deviceFields,
  paramsLines,
  resultSeed,
  secretsSource,
  siteLines,
  valuesLines,
  watchLines,
  withSafeChecks,
} from './outline';
import { indent, printFields } from './print-code';
import { constant, quote } from './quote';
import { stepBlocks } from './shared-functions';

/** The test's own site is its `baseURL`. The dot keeps a path that the `baseURL` may have. */
function fromBaseUrl(action: Action): Action {
  if (action.type !== 'goto') return action;
  const [first, ...others] = partsOf(action.url);
  return quote([first ?? '']) === quote([constant('site')]) ? { ...action, url: ['.', ...others] } : action;
}

/** One recording as a Playwright Test file. */
export function printSpec(name: string, recorded: Recording): string {
  const recording = withSafeChecks(recorded);
  const guard = paramsLines('const params = ', `readParams(${quote(name)})`, parametersOf(recording));
  const body = [...guard, ...bodyLines(recording)];
  const fixtures = [
    'page',
    'settle',
    ...['context', 'site'].filter((fixture) => namesIn(body.join('\n')).includes(fixture)),
  ];
  const test = [`test(${quote(name)}, async ({ ${fixtures.join(', ')} }) => {`, ...indent(body), '});'];
  const source = [...optionLines(recording, guard), '', ...test].join('\n');
  const helpers = helpersCalledIn(source).sort();
  const own = helpers.filter((one) => one !== 'expect');
  return [
    `import { ${helpers.includes('expect') ? 'expect, ' : ''}test } from './fixtures.js';`,
    ...(own.length > 0 ? printFields('import ', own, " from './helpers.js';", 0) : []),
    '',
    `${source}\n`,
  ].join('\n');
}

function optionLines(recording: Recording, guard: string[]): string[] {
  const credentials = credentialsSource(recording);
  const [, ...otherSites] = siteLines(recording);
  return [
    ...(otherSites.length > 0 ? [...otherSites, ''] : []),
    'test.use({',
    ...indent([
      ...[`recordedAt: ${quote(recording.url)}`, ...deviceFields(recording)].map((field) => `${field},`),
      ...(secretsSource(recording)
        ? [
            '// These could hold the secrets that the test types.',
            "trace: 'off',",
            "screenshot: 'off',",
            "video: 'off',",
          ]
        : []),
      ...(recording.access?.trustedOrigins?.length
        ? ['// The tester chose to trust the certificate of this site.', 'ignoreHTTPSErrors: true,']
        : []),
      // Credentials are needed before the test begins, so there the params are read by a fixture too.
      ...(credentials
        ? ['httpCredentials: async ({ site }, use) => {', ...indent([...guard, `await use(${credentials});`]), '},']
        : []),
    ]),
    '});',
  ];
}

function bodyLines(recording: Recording): string[] {
  const seed = resultSeed(recording);
  const secrets = secretsSource(recording);
  const { login } = recording.access ?? {};
  const steps = stepBlocks(recording, {
    layout({ action }) {
      const { testCalls, calls } = definitionOf(action);
      return { depth: 2, calls: (testCalls ?? calls)(fromBaseUrl(action)) };
    },
    opening: (_number, description) => `await test.step(${description}, async () => {`,
    isNumbered: false,
  });
  const json = 'JSON.stringify(result, null, 2)';
  const attach = [
    `const body = ${secrets ? `mask(${json})` : json};`,
    "await test.info().attach('result', { body, contentType: 'application/json' });",
  ];
  const start = [
    ...(secrets ? [`${seed ? 'const mask = ' : ''}keepOutOfReports(test.info(), ${secrets});`] : []),
    ...valuesLines(recording),
    ...(seed ? [`const result = ${seed};`] : []),
    ...watchLines(recording),
    ...(login === undefined ? [] : [`await restoreLogin(page, readLogin(${quote(login)}));`]),
  ];
  const isBare = start.length === 0 && parametersOf(recording).length === 0;
  return [...start, ...steps.slice(isBare ? 1 : 0), ...(seed ? ['', ...attach] : [])];
}
