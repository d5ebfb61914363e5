import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..', '..');

export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

export const isRoot = process.getuid?.() === 0;

/** A failure whose message is all that the user needs. */
export class SetupError extends Error {}

/** Runs a script's work, and ends with one line instead of a stack trace when set-up fails. */
export async function task(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

export function run(command, args, options = {}) {
  const { status, signal, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (status === 0) return;
  const program = path.basename(command === process.execPath ? args[0] : command);
  throw new SetupError(`${program} failed: ${error?.message ?? signal ?? `exit code ${status}`}`);
}

/** Whether a command is there and succeeds, and what it printed. */
export function probe(command, args, options = {}) {
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8', ...options });
  return { ok: status === 0, output: stdout ?? '' };
}

/** On Windows npm is a batch file, which needs a shell. Its own script, known under `npm run`, does not. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  // During `npm install --global` or `npm pack --dry-run`, npm hands those settings down to its scripts.
  const own = ['--global=false', '--dry-run=false', '--no-audit', '--no-fund', '--loglevel=error'];
  if (script?.endsWith('npm-cli.js')) run(process.execPath, [script, ...args, ...own], options);
  else run('npm', [...args, ...own], { shell: process.platform === 'win32', ...options });
}

/** Runs a command of an installed package with this Node, so that no shell is involved. */
export function tool(packageName, command, args, options) {
  const folder = path.join(ROOT, 'node_modules', packageName);
  const { bin } = readJson(path.join(folder, 'package.json'));
  run(process.execPath, [path.join(folder, typeof bin === 'string' ? bin : bin[command]), ...args], options);
}
