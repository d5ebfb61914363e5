import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { chromium, expect } from '@playwright/test';
import { appFlags, driveApp } from '../e2e/support/app';

export const run = async (command, args, options) => (await promisify(execFile)(command, args, options)).stdout;

/**
 * Starts an installed app by its command, hands it to `use`, and ends it. The package has Node's inspector fused off, so
 * this test asks Chromium for a debugging port, which the app itself never opens.
 */
export async function withInstalledApp({ command, workspace, env }, use) {
  const flags = [...appFlags(workspace), '--remote-debugging-port=0'];
  const child = spawn(command, flags, { cwd: workspace, env, detached: true, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  try {
    await expect.poll(() => errors, { timeout: 240_000 }).toContain('DevTools listening on');
    const browser = await chromium.connectOverCDP(/listening on (\S+)/.exec(errors)[1]);
    await use(await driveApp(browser.contexts()[0], workspace));
  } finally {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
  }
}

/** Records a sign-in on the bundled shop, and returns the script's path. */
export async function recordSignIn(app) {
  await app.say(`/aee ${(await app.request('startDemo')).value} record`, 'info');
  await app.say('type ann@example.com in Email', 'done');
  await app.say('type demo123 in Password and click Sign in', 'done');
  await app.say('make sure the page shows Sign out', 'done');
  await app.say('return the page title', 'done');
  await app.say('finish as sign-in', 'saved');
  const script = path.join(app.folder, 'sign-in.mjs');
  // A locator assertion is printed only if the installed app could load Playwright's `expect` to try it.
  expect(fs.readFileSync(script, 'utf8')).toMatch(/ann@example\.com[^]*toBeVisible/);
  return script;
}
