import { defineConfig } from 'vitest/config';
import { injected } from './scripts/vite/injected';

export default defineConfig({
  plugins: [injected()],
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
  },
});
