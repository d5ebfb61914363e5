import { defineConfig } from 'vitest/config';
import { injected } from './scripts/vite/injected.ts';
import { runtimeHelpers } from './scripts/vite/runtime.ts';

export default defineConfig({
  plugins: [injected(), runtimeHelpers()],
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    // Loading the source and Playwright again for each file would take a sixth of the time.
    isolate: false,
    unstubEnvs: true,
  },
});
