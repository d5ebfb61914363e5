import { parametersOf, secretVariableName, type Recording, type Variable } from '../../shared/recording';
import { helpersCalledIn, inlineHelpers } from './helpers';
import {
  credentialsSource,
  deviceFields,
  isRequired,
  originSource,
  paramsLines,
  resultSeed,
  secretsSource,
  siteLines,
  valuesLines,
  watchLines,
  withSafeChecks,
} from './outline';
import { indent, printFields } from './print-code';
import { commentText, quote } from './quote';
import { stepBlocks } from './shared-functions';
import { changesTab } from './step-code';

export const RUN_SIGNATURE = 'export default async function run(params = {}) {';

const ENTRY = 'main(run).catch((error) => process.stderr.write(`${error.message}\\n`, () => process.exit(1)));';

/** The recording as one self-contained module: the steps first, then only the helpers that they use. */
export function printScript(recorded: Recording, name: string): string {
  const recording = withSafeChecks(recorded);
  const run = [...docLines(parametersOf(recording)), RUN_SIGNATURE, ...indent(runBody(recording)), '}'].join('\n');
  const { imports, source } = inlineHelpers(helpersCalledIn(`${run}\n${ENTRY}`), { 'playwright-core': 'playwright' });
  const header = ['#!/usr/bin/env node', ...headerLines(recording, name)].join('\n');
  return `${[header, imports.join('\n'), run, source, ENTRY].join('\n\n')}\n`;
}

function headerLines(recording: Recording, name: string): string[] {
  const { testCase } = recording;
  const asked = parametersOf(recording).filter((variable) => isRequired(variable) && !variable.secret);
  const example =
    asked.length > 0 ? ` '${JSON.stringify(Object.fromEntries(asked.map((one) => [one.name, '…'])))}'` : '';
  return [
    `A browser test recorded with Auto E2E. Usage: node ${name}.mjs${example}`,
    ...(example ? ['Where a shell mangles quotes, as on Windows, put that JSON into AUTO_E2E_PARAMS instead.'] : []),
    ...(testCase ? [`Test case: ${[testCase.id, testCase.title].filter(Boolean).join(' ')} (${testCase.file})`] : []),
    'Set AUTO_E2E_HEADED=1 to watch it, AUTO_E2E_BASE_URL for another site, or AUTO_E2E_BROWSER to the browser to use.',
  ].map((line) => `// ${commentText(line)}`);
}

function docLines(variables: Variable[]): string[] {
  if (variables.length === 0) return [];
  const params = variables.map((variable) => {
    const { name, description, secret } = variable;
    const about = variables.some(({ sample }) => sample && description.includes(sample)) ? '' : description;
    const source = secret ? `(secret; or set ${secretVariableName(name)})` : '';
    const path = isRequired(variable) && !secret ? `params.${name}` : `[params.${name}]`;
    return ` * ${commentText([`@param {string} ${path}`, about, source].filter(Boolean).join(' '))}`;
  });
  return ['/**', ' * @param {object} params', ...params, ' */'];
}

function runBody(recording: Recording): string[] {
  const { access = {} } = recording;
  const variables = parametersOf(recording);
  const trust = access.trustedOrigins?.length
    ? `{ args: await trustCertificates([${access.trustedOrigins.map((origin) => originSource(origin, recording)).join(', ')}]) }`
    : '';
  const seed = resultSeed(recording);
  const guard = paramsLines('params = ', 'params', variables);
  const blocks = stepBlocks(recording, {
    layout: () => ({ depth: 3 }),
    opening: (number, description) => `await step(${number}, ${description}, async () => {`,
    isNumbered: true,
  });
  return [
    ...guard,
    ...(access.login === undefined ? [] : [`const login = readLogin(${quote(access.login)});`]),
    ...(guard.length > 0 || access.login !== undefined ? [''] : []),
    ...siteLines(recording),
    ...valuesLines(recording),
    ...(seed ? [`const result = ${seed};`] : []),
    `const browser = await launchBrowser(${trust});`,
    'try {',
    ...indent([...pageLines(recording), ...blocks, '', `return ${seed ? 'result' : '{ ok: true }'};`]),
    '} finally {',
    '  await browser.close();',
    '}',
  ];
}

function pageLines(recording: Recording): string[] {
  const credentials = credentialsSource(recording);
  const secrets = secretsSource(recording);
  // With no window, a site's Copy button works only if it is allowed.
  const options = [
    '...device',
    "permissions: ['clipboard-write']",
    ...(credentials ? [`httpCredentials: ${credentials}`] : []),
  ];
  return [
    ...printFields('const device = ', deviceFields(recording), ';', 2),
    ...printFields('const context = await browser.newContext(', options, ');', 2),
    'context.setDefaultTimeout(TIMEOUT_MS);',
    'context.setDefaultNavigationTimeout(TIMEOUT_MS * 2);',
    ...watchLines(recording),
    'const settle = settler(context, () => sleep(Number(process.env.AUTO_E2E_SETTLE_MS ?? 1000)));',
    `${recording.steps.some(changesTab) ? 'let' : 'const'} page = await context.newPage();`,
    `const step = numberedSteps(${recording.steps.length}, () => page${secrets ? `, concealing(${secrets})` : ''});`,
    ...(recording.access?.login === undefined ? [] : ['await restoreLogin(page, login);']),
  ];
}
