import { parametersOf, type Recording } from '../../shared/recording';
import { helpersCalledIn, inlineHelpers } from './helpers';
import { quote } from './quote';
import { printSpec } from './spec';

export interface NamedRecording {
  name: string;
  recording: Recording;
}

const PACKAGE = {
  name: 'recorded-tests',
  private: true,
  type: 'module',
  scripts: { test: 'playwright test', report: 'playwright show-report' },
  devDependencies: { '@playwright/test': '~1.66.1' },
};

/** With `site`, all tests were recorded on that one. */
const config = (site?: string): string => `import { defineConfig } from '@playwright/test';
import { TIMEOUT_MS } from './tests/helpers.js';

export default defineConfig({
  testDir: './tests',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // No retries: a recorded test may place an order.
  retries: 0,
  timeout: 10 * 60_000,
  expect: { timeout: TIMEOUT_MS },
  reporter: [['list'], ['html', { open: 'never' }]],
  use: {
    // ${site ? 'The site that the tests run on.' : 'Without it, each test runs on the site that it was recorded on.'}
    baseURL: process.env.AUTO_E2E_BASE_URL${site ? ` || ${quote(site)}` : ''},
    permissions: ['clipboard-write'],
    actionTimeout: TIMEOUT_MS,
    navigationTimeout: TIMEOUT_MS * 2,
    trace: 'retain-on-failure',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.AUTO_E2E_BROWSER },
  },
});
`;

const FIXTURES = `import { test as base } from '@playwright/test';
import { settler, siteFor, watchTimers } from './helpers.js';

export { expect } from '@playwright/test';

export const test = base.extend({
  recordedAt: ['', { option: true }],
  baseURL: ({ baseURL, recordedAt }, use) => use(recordedAt ? \`\${siteFor(recordedAt, baseURL)}/\` : baseURL),
  // The same without its last slash, to build addresses from.
  site: ({ baseURL }, use) => use(baseURL.replace(/\\/$/, '')),
  // Waits for the requests and short timers that a step set off. It starts by itself, so that it sees the first tab open.
  settle: [async ({ context }, use) => use(settler(context, await watchTimers(context))), { auto: true }],
});
`;

const README = `# Recorded tests

A Playwright Test project, exported from Auto E2E.

\`\`\`sh
npm install
npx playwright install chromium
npx playwright test
npx playwright show-report
\`\`\`

| What | Where |
| --- | --- |
| The values of a test's variables | \`params.json\`, under the name of the test. Fill in the empty ones. |
| Secrets | Environment variables: \`password\` is \`AUTO_E2E_SECRET_PASSWORD\`. They are masked in every report, and a test that has one keeps no trace, video or picture of its failure. |
| An installed browser | The path of a Chrome, Edge or Chromium in \`AUTO_E2E_BROWSER\`. Then leave out the second command. |
| Another site, such as staging | \`baseURL\` in \`playwright.config.js\`, or the environment variable \`AUTO_E2E_BASE_URL\`. |
| How long a step or a check waits | \`TIMEOUT_MS\` in \`tests/helpers.js\`, or \`AUTO_E2E_TIMEOUT_MS\`. |
| Saved logins | \`tests/logins/\`, or the folder in \`AUTO_E2E_LOGINS\`. They are not exported: copy them there. |
| Returned data and screenshots | The attachments \`result\` and \`screenshot\` of each test in the report. |
`;

const IGNORED = ['node_modules/', 'test-results/', 'playwright-report/', 'tests/downloads/', 'tests/logins/'];

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files of a Playwright Test project, by path. */
export function printProject(tests: NamedRecording[]): Record<string, string> {
  const specs = tests.map(
    ({ name, recording }) => [`tests/${fileName(name)}.spec.js`, printSpec(name, recording)] as const,
  );
  const sources = [config(), FIXTURES, ...specs.map(([, source]) => source)];
  const used = [...new Set(sources.flatMap(helpersCalledIn))].filter((name) => name !== 'expect');
  const { imports, source } = inlineHelpers(used, { 'playwright/test': '@playwright/test' });
  const [site, ...otherSites] = new Set(tests.map(({ recording }) => new URL(recording.url).origin));
  const blanks = tests.flatMap(({ name, recording }) => {
    const variables = parametersOf(recording).filter(({ secret }) => !secret);
    return variables.length > 0
      ? [[name, Object.fromEntries(variables.map((one) => [one.name, one.default ?? '']))]]
      : [];
  });
  return {
    'package.json': json(PACKAGE),
    'playwright.config.js': config(otherSites.length === 0 ? site : undefined),
    'params.json': json(Object.fromEntries(blanks as [string, object][])),
    'README.md': README,
    '.gitignore': `${IGNORED.join('\n')}\n`,
    'tests/fixtures.js': FIXTURES,
    'tests/helpers.js': `${imports.join('\n')}\n\n${source}\n\nexport {\n${used
      .sort()
      .map((name) => `  ${name},\n`)
      .join('')}};\n`,
    ...Object.fromEntries(specs),
  };
}

const fileName = (name: string): string => name.replace(/[^\p{L}\p{N}_-]+/gu, '-');
