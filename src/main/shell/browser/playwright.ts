import { createRequire } from 'node:module';
import type * as Playwright from 'playwright-core';

/** To `import` it, Node would first search its megabytes for exports, and keep the memory that this takes. */
export const loadPlaywright = (): typeof Playwright =>
  createRequire(import.meta.url)('playwright-core') as typeof Playwright;
