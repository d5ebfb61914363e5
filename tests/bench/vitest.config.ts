import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

export default defineConfig({
  plugins: base.plugins,
  test: {
    include: ['tests/bench/*.bench.ts'],
    globalSetup: ['tests/e2e/support/desktop.ts'],
    // One at a time, so that none is measured against another's load.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    disableConsoleIntercept: true,
  },
});
