import { parse, type Program } from 'acorn';
import type { Recording } from '../../shared/recording';
import { variablesIn } from '../../shared/step-parts';
import { isRequired } from './outline';
import { quote } from './quote';
import { printScript, RUN_SIGNATURE } from './script';

/** What is wrong with a script, in words for a developer. An empty list means that it may be saved. */
export function checkScript(source: string, recording: Recording): string[] {
  let program: Program;
  try {
    program = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch (error) {
    return [`It does not parse: ${(error as Error).message}`];
  }
  const exports = program.body.filter(({ type }) => type.startsWith('Export'));
  const [run] = exports;
  if (exports.length !== 1 || !run || !source.startsWith(RUN_SIGNATURE, run.start)) {
    return ['Its one export must be the default function run.'];
  }
  const modules = program.body.flatMap((node) =>
    node.type === 'ImportDeclaration' ? [String(node.source.value)] : [],
  );
  return [
    ...(source.startsWith('#!/usr/bin/env node\n') ? [] : ['It has no shebang.']),
    ...modules.filter((name) => !/^(playwright(\/test)?$|node:)/.test(name)).map((name) => `It imports ${name}.`),
    ...guardProblems(source.slice(run.start, run.end), recording),
    ...leaks(source, recording),
  ];
}

function guardProblems(run: string, { steps, variables }: Recording): string[] {
  const beforeLaunch = run.slice(0, run.search(/^ {2}const browser = /m));
  const guarded = /params = requireParams\(params, \{\s*required: \[(.*?)\]/.exec(beforeLaunch)?.[1] ?? '';
  const declared = new Set(variables.map(({ name }) => name));
  return [
    ...variables
      .filter((one) => !one.perRun && isRequired(one) && !guarded.includes(quote(one.name)))
      .map(({ name }) => `No guard names ${name}.`),
    ...[...new Set(steps.flatMap((step) => [...variablesIn(step)]))]
      .filter((name) => !declared.has(name))
      .map((name) => `${name} is not a variable.`),
  ];
}

/**
 * A sample such as "2" or "page" is in every script by chance, and a tester may keep a value literal on purpose. So the
 * measure is the script of the same steps with no samples to print: any more mentions than that have leaked.
 */
function leaks(source: string, recording: Recording): string[] {
  const variables = recording.variables.map(({ sample, ...rest }) => ({ ...rest, description: '' }));
  const baseline = printScript({ ...recording, variables }, '');
  const mentions = (script: string, sample: string): number =>
    script.slice(script.indexOf('\nimport ')).split(quote(sample).slice(1, -1)).length;
  return recording.variables
    .filter(({ sample }) => sample && mentions(source, sample) > mentions(baseline, sample))
    .map(({ name }) => `The sample value of ${name} is in it.`);
}
