import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { browserPath } from './chromium';

const COMMAND = path.resolve(import.meta.dirname, '../../bin/auto-e2e.js');

/** Starts the built `auto-e2e` command with no display. `ended` gives its output, parsed too when it is JSON. */
export function startCommand(workspace, args, env = {}, command = [process.execPath, COMMAND]) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd: workspace,
    env: {
      ...process.env,
      DISPLAY: undefined,
      LC_ALL: 'en_US.UTF-8',
      AUTO_E2E_BROWSER: browserPath,
      AUTO_E2E_WORKSPACE: workspace,
      AUTO_E2E_SETTLE_MS: '0',
      ...env,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([code]) => ({
    ...output,
    code,
    json: args.includes('--json') && output.stdout ? JSON.parse(output.stdout) : undefined,
  }));
  return { child, output, ended };
}

export const runCommand = (...call) => startCommand(...call).ended;
