// Usage: npm run bench [-- FILTER...]
import { build } from './setup/project.js';
import { task, tool } from './setup/run.js';
import { ensureTestTools } from './setup/test-tools.js';

await task(async () => {
  build();
  await ensureTestTools();
  tool('vitest', 'vitest', ['run', '--config', 'tests/bench/vitest.config.ts', ...process.argv.slice(2)]);
});
