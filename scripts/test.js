// Usage: npm test [-- STAGE...]
import { ensureElectron } from './setup/electron.js';
import { build, ensurePackages } from './setup/project.js';
import { SetupError, task, together, tool } from './setup/run.js';
import { ensureTestTools } from './setup/test-tools.js';

const check = (packageName, args) => () => tool(packageName, packageName, args, { quiet: true });
const inVitest = (project) => () => tool('vitest', 'vitest', ['run', '--project', project]);
const inRealApp = (project) => () => tool('@playwright/test', 'playwright', ['test', '--project', project]);

/** They only read the source, so they run side by side, and while set-up downloads. */
const CHECKS = {
  format: check('prettier', ['--check', '--log-level', 'warn', '.']),
  lint: check('eslint', ['--max-warnings', '0']),
  unused: check('knip', ['--no-progress']),
  types: () => tool('typescript', 'tsc', [], { quiet: true }),
  svelte: check('svelte-check', ['--workspace', 'src/renderer', '--fail-on-warnings']),
};
/** They drive browsers, and spend much of their time waiting for them. */
const SUITES = {
  vitest: inVitest('quick'),
  app: inRealApp('app'),
  slow: () => together([inVitest('slow')(), inRealApp('slow')()]),
  release: inRealApp('release'),
};
const STAGES = Object.keys({ ...CHECKS, ...SUITES });

function chooseStages(names) {
  // With these two, a run on two cores would take far more than ten minutes.
  if (names.length === 0) return STAGES.filter((name) => name !== 'slow' && name !== 'release');
  const unknown = names.find((name) => !STAGES.includes(name));
  if (unknown) throw new SetupError(`There is no stage "${unknown}". Choose from: ${STAGES.join(', ')}.`);
  return names;
}

async function timed([name, work]) {
  const started = performance.now();
  await work();
  console.log(`== ${name} passed in ${Math.round((performance.now() - started) / 1000)} s`);
}

async function setUp(suites) {
  const needsApp = suites.some(([name]) => name !== 'vitest');
  if (suites.length > 0) await together([ensureTestTools(), ...(needsApp ? [ensureElectron(), build()] : [])]);
}

await task(async () => {
  const chosen = chooseStages(process.argv.slice(2));
  const [checks, suites] = [CHECKS, SUITES].map((all) => Object.entries(all).filter(([name]) => chosen.includes(name)));
  await ensurePackages();
  await together([setUp(suites), ...checks.map(timed)]);
  await together(suites.map(timed));
});
