// Usage: npm test [-- STAGE...]
import { build, ensurePackages } from './setup/project.js';
import { SetupError, task, tool } from './setup/run.js';
import { ensureTestTools } from './setup/test-tools.js';

async function testBuiltApp(project) {
  await ensureTestTools();
  build();
  tool('@playwright/test', 'playwright', ['test', '--project', project]);
}

const STAGES = {
  format: () => tool('prettier', 'prettier', ['--check', '--log-level', 'warn', '.']),
  lint: () => tool('eslint', 'eslint', ['--max-warnings', '0']),
  types: () => tool('typescript', 'tsc', []),
  svelte: () => tool('svelte-check', 'svelte-check', ['--workspace', 'src/renderer', '--fail-on-warnings']),
  async vitest() {
    await ensureTestTools();
    tool('vitest', 'vitest', ['run']);
  },
  app: () => testBuiltApp('app'),
};
/** Slow, so they run only when named. */
const EXTRA_STAGES = { release: () => testBuiltApp('release') };

await task(async () => {
  const known = { ...STAGES, ...EXTRA_STAGES };
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown) throw new SetupError(`There is no stage "${unknown}". Choose from: ${Object.keys(known).join(', ')}.`);
  ensurePackages();
  for (const name of names) {
    const started = performance.now();
    console.log(`\n== ${name}`);
    await known[name]();
    console.log(`== ${name} passed in ${Math.round((performance.now() - started) / 1000)} s`);
  }
});
