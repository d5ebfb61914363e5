import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { vi } from 'vitest';
import { linkPlaywright } from '../support/run-script';

/** A run that fails spends most of its time waiting, so several share the wait. */
const LANES = 4;

/**
 * Runs a saved script against each of `changes`, and maps those that fail it to the reason. Starting a browser takes
 * longer than a run, so the script's launch is answered with a new profile in `browser`.
 */
export async function runAgainst(changes, { script, timeoutMs, browser, shop }) {
  vi.stubEnv('AUTO_E2E_SETTLE_MS', '0');
  vi.stubEnv('AUTO_E2E_TIMEOUT_MS', String(timeoutMs));
  // A script reads its timeout once, as it is loaded.
  const copy = script.replace(/\.mjs$/, `.${timeoutMs}.mjs`);
  fs.copyFileSync(script, copy);
  linkPlaywright(path.dirname(script));
  const { default: run } = await import(copy);

  const current = new AsyncLocalStorage();
  const launch = vi.spyOn(chromium, 'launch').mockImplementation(async () => {
    const extraHTTPHeaders = shop.headersFor(current.getStore());
    let context;
    return {
      newContext: async (options) => (context = await browser.newContext({ ...options, extraHTTPHeaders })),
      close: () => context?.close(),
    };
  });

  const failures = new Map();
  const queue = changes.values();
  async function lane() {
    for (const change of queue) await current.run(change, run).catch(({ message }) => failures.set(change, message));
  }
  await Promise.all(Array.from({ length: LANES }, lane));
  launch.mockRestore();
  return failures;
}
