import { parametersOf, secretVariableName, type Recording, type Variable } from '../../shared/recording';
import { helpersCalledIn, inlineHelpers } from './helpers';
import {
  credentialsSource,
  deviceFields,
  isRequired,
  originSource,
  paramsLines,
  resultSeed,
  siteLines,
  valuesLines,
  watchLines,
} from './outline';
import { indent } from './print-code';
import { commentText, member, quote } from './quote';
import { stepBlocks } from './shared-functions';
import { changesTab } from './step-code';

export const RUN_SIGNATURE = 'export default async function run(params = {}) {';

const ENTRY = 'if (isMainModule()) runFromCommandLine(run);';

/** The recording as one self-contained module: the steps first, then only the helpers that they use. */
export function printScript(recording: Recording, name: string): string {
  const run = [...docLines(parametersOf(recording)), RUN_SIGNATURE, ...indent(runBody(recording)), '}'].join('\n');
  const { imports, source } = inlineHelpers(helpersCalledIn(`${run}\n${ENTRY}`), 'playwright');
  const header = ['#!/usr/bin/env node', ...headerLines(recording, name)].join('\n');
  return `${[header, imports.join('\n'), run, '// Helpers', source, ENTRY].join('\n\n')}\n`;
}

function headerLines(recording: Recording, name: string): string[] {
  const { testCase } = recording;
  const asked = parametersOf(recording).filter((variable) => isRequired(variable) && !variable.secret);
  const example =
    asked.length > 0 ? ` '${JSON.stringify(Object.fromEntries(asked.map((one) => [one.name, '…'])))}'` : '';
  return [
    `${name}: a browser test recorded with Auto E2E.`,
    ...(testCase ? [`Test case: ${[testCase.id, testCase.title].filter(Boolean).join(' ')} (${testCase.file})`] : []),
    `Usage: node ${name}.mjs${example}`,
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
  const { steps, access = {} } = recording;
  const variables = parametersOf(recording);
  const secrets = variables.filter(({ secret }) => secret).map(({ name }) => member('params', name));
  const trust = access.trustedOrigins?.length
    ? `await trustCertificates([${access.trustedOrigins.map((origin) => originSource(origin, recording)).join(', ')}])`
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
    `const step = numberedSteps(${String(steps.length)}${secrets.length > 0 ? `, [${secrets.join(', ')}]` : ''});`,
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
  const options = [...deviceFields(recording), ...(credentials ? [`httpCredentials: ${credentials},`] : [])];
  const declare = `${recording.steps.some(changesTab) ? 'let' : 'const'} page = await newPage(browser`;
  return [
    ...(options.length > 0 ? [`${declare}, {`, ...indent(options), '});'] : [`${declare});`]),
    ...watchLines(recording, 'page.context()'),
    ...(recording.access?.login === undefined ? [] : ['await restoreLogin(page, login);']),
  ];
}
