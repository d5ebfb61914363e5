import { spawn, spawnSync } from 'node:child_process';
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

/** Waits for all the jobs even when one fails, so that none is left running, and then fails with every cause. */
export async function together(jobs) {
  const results = await Promise.allSettled(jobs);
  const errors = results.filter(({ status }) => status === 'rejected').map(({ reason }) => reason);
  if (errors.length === 0) return results.map(({ value }) => value);
  const unexpected = errors.find((error) => !(error instanceof SetupError));
  throw unexpected ?? new SetupError(errors.map(({ message }) => message).join('\n'));
}

/** Runs a command to its end. A `quiet` one shows its output only if it fails, so several can run side by side. */
export async function run(command, args, { quiet = false, ...options } = {}) {
  const child = spawn(command, args, { cwd: ROOT, stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit', ...options });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', (text) => (output += text));
  // Whoever ends this script means the command too.
  const passOn = (signal) => child.kill(signal);
  process.on('SIGTERM', passOn);
  const failure = await new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (code, signal) => resolve(code === 0 ? undefined : (signal ?? `exit code ${code}`)));
  });
  process.off('SIGTERM', passOn);
  if (!failure) return;
  const program = path.basename(command === process.execPath ? args[0] : command);
  throw new SetupError(`${output}${program} failed: ${failure}`);
}

/** Whether a quick command is there and succeeds, and what it printed. */
export function probe(command, args) {
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8' });
  return { ok: status === 0, output: stdout ?? '' };
}

/** On Windows npm is a batch file, which needs a shell. Its own script, known under `npm run`, does not. */
export function npm(args, cwd = ROOT) {
  const script = process.env.npm_execpath;
  // During `npm install --global` or `npm pack --dry-run`, npm hands those settings down to its scripts.
  const all = [...args, '--global=false', '--dry-run=false', '--no-audit', '--no-fund', '--loglevel=error'];
  if (script?.endsWith('npm-cli.js')) return run(process.execPath, [script, ...all], { cwd, quiet: true });
  return run('npm', all, { cwd, quiet: true, shell: process.platform === 'win32' });
}

/** Runs a command of an installed package with this Node, so that no shell is involved. */
export function tool(packageName, command, args, options) {
  const folder = path.join(ROOT, 'node_modules', packageName);
  const { bin } = readJson(path.join(folder, 'package.json'));
  return run(process.execPath, [path.join(folder, typeof bin === 'string' ? bin : bin[command]), ...args], options);
}
