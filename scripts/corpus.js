// Usage: npm run corpus -- COMMAND [ARGUMENT...]. See docs/understanding.md.
import fs from 'node:fs';
import path from 'node:path';
import { ensurePackages } from './setup/project.js';
import { npm, ROOT, run, task } from './setup/run.js';
import { ensureTestTools } from './setup/test-tools.js';

const PAGES = path.join(ROOT, 'tests', 'corpus', 'pages');
const BUNDLE = path.join(ROOT, 'node_modules', '.cache', 'corpus');

/** A bundle runs several times as fast as modules that are transformed on demand. */
async function bundle() {
  const { build, runnerImport } = await import('vite');
  const { module } = await runnerImport(path.join(ROOT, 'scripts', 'vite', 'injected.ts'));
  await build({
    configFile: false,
    logLevel: 'warn',
    root: ROOT,
    plugins: [module.injected()],
    build: {
      ssr: 'tests/corpus/tools/main.ts',
      outDir: BUNDLE,
      rolldownOptions: { output: { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' } },
    },
  });
  fs.copyFileSync(path.join(ROOT, 'src', 'main', 'reader', 'weights.json'), path.join(BUNDLE, 'weights.json'));
}

await task(async () => {
  const args = process.argv.slice(2);
  await ensurePackages();
  if (args[0] === 'capture' || args[0] === 'checks') await ensureTestTools();
  if (args[0] === 'capture') {
    if (!fs.existsSync(path.join(PAGES, 'node_modules')))
      await npm(['install', '--ignore-scripts', '--legacy-peer-deps', '--no-package-lock'], PAGES);
  }
  await bundle();
  await run(process.execPath, [
    '--max-old-space-size=6000',
    '--max-semi-space-size=64',
    path.join(BUNDLE, 'main.mjs'),
    ...args,
  ]);
});
