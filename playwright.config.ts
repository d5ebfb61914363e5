import { defineConfig } from '@playwright/test';

export default defineConfig({
  // The tests share one display, and with it one mouse and one keyboard focus.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  globalSetup: './tests/e2e/support/desktop.ts',
  forbidOnly: true,
  reporter: 'list',
  projects: [
    { name: 'app', testDir: 'tests/e2e', grepInvert: /@slow/ },
    { name: 'slow', testDir: 'tests/e2e', grep: /@slow/ },
    { name: 'release', testDir: 'tests/release', timeout: 900_000 },
  ],
});
