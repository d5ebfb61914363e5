import { defineConfig } from 'vitest/config';
import { injected } from './scripts/vite/injected.ts';
import { runtimeHelpers } from './scripts/vite/runtime.ts';

const SLOW = 'tests/**/*.slow.test.ts';

export default defineConfig({
  plugins: [injected(), runtimeHelpers()],
  test: {
    projects: [
      { extends: true, test: { name: 'quick', include: ['tests/**/*.test.ts'], exclude: [SLOW] } },
      { extends: true, test: { name: 'slow', include: [SLOW] } },
    ],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Loading the source and Playwright again for each file would take a sixth of the time.
    isolate: false,
    unstubEnvs: true,
  },
});
