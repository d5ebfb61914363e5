#!/usr/bin/env node
import { ensureElectron, openApp } from '../scripts/setup/electron.js';
import { task } from '../scripts/setup/run.js';
import { requireDisplay } from '../scripts/setup/system.js';

await task(async () => {
  requireDisplay();
  await openApp(await ensureElectron(), process.argv.slice(2));
});
