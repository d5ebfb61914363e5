import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test as base } from '@playwright/test';
import { serveSite } from '../../support/site';
import { launchApp } from './app';

export { expect } from '@playwright/test';

async function withScratchFolder(use) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-test-')));
  await use(folder);
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
}

export const test = base.extend({
  workspace: ({}, use) => withScratchFolder(use),

  /** An empty site on loopback. Add pages to its `routes`. */
  site: async ({}, use) => {
    const site = await serveSite();
    await use(site);
    await site.close();
  },

  /** Starts an app on `workspace`, with any of `lang`, `env` and `args`. A second call finds the first one's files. */
  launch: async ({ workspace }, use) => {
    const apps = [];
    await use(async (options) => {
      apps.push(await launchApp({ workspace, ...options }));
      return apps.at(-1);
    });
    for (const app of apps) await app.kill();
  },

  /** A new app, in English. */
  app: async ({ launch }, use) => use(await launch()),

  /** One app for all the tests that begin their own recording and leave nothing behind that matters. */
  sharedApp: [
    ({}, use) =>
      withScratchFolder(async (workspace) => {
        const app = await launchApp({ workspace });
        await use(app);
        await app.kill();
      }),
    { scope: 'worker' },
  ],
});
