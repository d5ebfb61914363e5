import { parametersOf, type Recording } from '../../shared/recording';
import { helpersCalledIn, inlineHelpers } from './helpers';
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
  devDependencies: { '@playwright/test': '^1.66.1' },
};

const CONFIG = `import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: './tests',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // No retries: a recorded test may place an order.
  retries: 0,
  timeout: 10 * 60_000,
  expect: { timeout: 15_000 },
  reporter: [['list'], ['html', { open: 'never' }]],
  use: {
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-write'],
    actionTimeout: 15_000,
    navigationTimeout: 30_000,
    trace: 'retain-on-failure',
    launchOptions: { executablePath: process.env.AUTO_E2E_BROWSER },
  },
});
`;

const README = `# Recorded tests

A Playwright Test project, exported from Auto E2E.

\`\`\`sh
npm install
npx playwright install chromium    # or set AUTO_E2E_BROWSER to the path of a Chrome, Edge or Chromium
npx playwright test                # add --shard=1/2 to split the tests between machines
npx playwright show-report
\`\`\`

| What | Where |
| --- | --- |
| The values of a test's variables | \`params.json\`, under the name of the test. Fill in the empty ones. |
| Secrets | Environment variables: \`password\` is \`AUTO_E2E_SECRET_PASSWORD\`. Traces show what was typed, so tests with secrets keep none. |
| Another site, such as staging | The environment variable \`AUTO_E2E_BASE_URL\`. |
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
  const used = [...new Set(specs.flatMap(([, source]) => helpersCalledIn(source)))];
  const { imports, source } = inlineHelpers(used, '@playwright/test');
  const blanks = tests.flatMap(({ name, recording }) => {
    const variables = parametersOf(recording).filter(({ secret }) => !secret);
    return variables.length > 0
      ? [[name, Object.fromEntries(variables.map((one) => [one.name, one.default ?? '']))]]
      : [];
  });
  return {
    'package.json': json(PACKAGE),
    'playwright.config.js': CONFIG,
    'params.json': json(Object.fromEntries(blanks as [string, object][])),
    'README.md': README,
    '.gitignore': `${IGNORED.join('\n')}\n`,
    'tests/helpers.js': `${imports.join('\n')}\n\n${source}\n\nexport {\n${used
      .sort()
      .map((name) => `  ${name},\n`)
      .join('')}};\n`,
    ...Object.fromEntries(specs),
  };
}

const fileName = (name: string): string => name.replace(/[^\p{L}\p{N}_-]+/gu, '-');
