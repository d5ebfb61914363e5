// Usage: npm run bench [-- FILTER...]
import { build, ensurePackages } from './setup/project.js';
import { task, together, tool } from './setup/run.js';
import { ensureTestTools } from './setup/test-tools.js';

await task(async () => {
  await ensurePackages();
  await together([ensureTestTools(), build()]);
  process.env.AUTO_E2E_BENCH = process.argv.slice(2).join(' ');
  await tool('vitest', 'vitest', ['run', '--config', 'tests/bench/vitest.config.ts', ...process.argv.slice(2)]);
});
