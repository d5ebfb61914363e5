import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { browserPath } from './chromium';

export const PLAYWRIGHT = createRequire(import.meta.url).resolve('@playwright/test/cli');

const MODULES = path.resolve(import.meta.dirname, '../../node_modules');

/** Lets the scripts in `folder` import Playwright, as `npm install` there would. */
export function linkPlaywright(folder) {
  const link = path.join(folder, 'node_modules');
  if (!fs.existsSync(link)) fs.symlinkSync(MODULES, link, 'junction');
}

/** Runs plain Node in a folder that is not the script's. An `env` entry that is undefined is unset. */
export async function runNode(args, env = {}, cwd = os.tmpdir()) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, AUTO_E2E_BROWSER: browserPath, AUTO_E2E_SETTLE_MS: '0', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code, stdout, stderr };
}

/** Runs a saved script, given as its path or its source, from the command line and with no extra second of settling. */
export async function runScript(script, params?, env = {}) {
  const scratch = script.includes('\n') ? fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-script-')) : undefined;
  const file = scratch ? path.join(scratch, 'script.mjs') : script;
  if (scratch) fs.writeFileSync(file, script);
  linkPlaywright(path.dirname(file));
  try {
    return await runNode(params ? [file, JSON.stringify(params)] : [file], env);
  } finally {
    if (scratch) fs.rmSync(scratch, { recursive: true, force: true });
  }
}
