import fs from 'node:fs/promises';
import { describeStep } from '../../languages/describe';
import { parametersOf, secretVariableName, type Recording, type Variable } from '../../shared/recording';
import { decodeText } from './decode';

const LARGEST_SCRIPT_BYTES = 4 * 2 ** 20;
const ADDRESS = /['"`](https?:\/\/[^'"`\s]+)/;
const STEP = /^\s*await step\((?:[1-9]\d*|first(?: \+ \d+)?), (['"`])((?:\\.|(?!\1).)*)\1/gm;
const PARAMETER = /\bparams\.([a-z][A-Za-z0-9]*)/g;
const SECRET_NAME = /password|secret|token/i;

/** What the list and the run panel show of a script. */
export interface ScriptFacts {
  url: string;
  steps: string[];
  variables: Variable[];
}

/**
 * Takes the facts from the recording that the script was printed from, and skims the source for what that cannot
 * tell: the script may have been copied in, or edited since. Nothing in it is executed.
 */
export async function readScriptFacts(file: string, recording?: Recording): Promise<ScriptFacts> {
  const source = await readSource(file).catch(() => '');
  const known = recording ? parametersOf(recording) : [];
  const code = source.replace(/^\s*(\/\/|\/?\*).*$|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/gm, '');
  const names = new Set(Array.from(code.matchAll(PARAMETER), ([, name = '']) => name));
  const fromEnvironment = new Set(source.match(/\bAUTO_E2E_SECRET_\w+/g));
  const isSecret = (name: string): boolean => SECRET_NAME.test(name) || fromEnvironment.has(secretVariableName(name));
  const others = [...names]
    .filter((name) => !known.some((variable) => variable.name === name))
    // Whether it is required, the script's own guard will say.
    .map((name) => ({ name, description: name, default: '', secret: isSecret(name) }));
  return {
    url: recording?.url ?? ADDRESS.exec(source)?.[1] ?? '',
    steps:
      recording?.steps.map((step) => describeStep(step)) ??
      Array.from(source.matchAll(STEP), ([, , text = '']) => text.replace(/\\(.)/g, '$1')),
    variables: [...known, ...others],
  };
}

async function readSource(file: string): Promise<string> {
  const { size } = await fs.stat(file);
  return size > LARGEST_SCRIPT_BYTES ? '' : (decodeText(await fs.readFile(file)) ?? '');
}
