#!/usr/bin/env node
import { isCommand, runCommand } from '../out/main/cli.js';
import { ensureElectron, openApp } from '../scripts/setup/electron.js';
import { task } from '../scripts/setup/run.js';
import { requireDisplay } from '../scripts/setup/system.js';

const args = process.argv.slice(2);
if (isCommand(args)) process.exit(await runCommand(args));

await task(async () => {
  requireDisplay();
  await openApp(await ensureElectron(), args);
});
