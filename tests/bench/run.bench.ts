import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useSessions } from '../session/harness';
import { browserPath } from '../support/chromium';
import { runCommand, startCommand } from '../support/cli';
import { linkPlaywright, runNode } from '../support/run-script';
import { median, report, time } from './measure';
import { recordSuite } from './suite';

const ROUNDS = 3;
const PLAYWRIGHT = path.resolve('node_modules/@playwright/test/cli.js');
const sessions = useSessions();

test('40 tests against the same steps written by hand', async () => {
  const { workspace, copies } = await recordSuite(sessions);
  const config = {
    workers: 1,
    reporter: 'dot',
    use: { viewport: { width: 1280, height: 800 }, launchOptions: { executablePath: browserPath } },
  };
  fs.writeFileSync(path.join(workspace, 'hand.spec.mjs'), copies(40));
  fs.writeFileSync(path.join(workspace, 'playwright.config.mjs'), `export default ${JSON.stringify(config)};`);
  linkPlaywright(workspace);
  const [ours, byHand] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await time(async () => expect(await runCommand(workspace, ['run'])).toMatchObject({ code: 0 })));
    byHand.push(
      await time(async () => expect(await runNode([PLAYWRIGHT, 'test'], {}, workspace)).toMatchObject({ code: 0 })),
    );
  }
  report({
    name: 'auto-e2e run, 40 tests of 400 steps, one worker',
    value: median(ours),
    baseline: { name: 'the same by hand in Playwright Test', value: median(byHand) },
    goal: { text: '1.5 times or less', met: median(ours) <= 1.5 * median(byHand) },
  });
});

/** The proportional set size of a process and all below it, in megabytes. */
function memoryOf(pid) {
  try {
    const own = Number(/^Pss:\s+(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]) / 1024;
    const children = fs
      .readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => fs.readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? []);
    return children.reduce((sum, child) => sum + memoryOf(child), own);
  } catch {
    return 0;
  }
}

test.runIf(process.platform === 'linux')('400 tests against 40', { timeout: 1_800_000 }, async () => {
  const { workspace, copies } = await recordSuite(sessions);
  const measure = async (count) => {
    copies(count);
    const { child, ended } = startCommand(workspace, ['run']);
    const samples = [];
    const sampling = setInterval(() => samples.push(memoryOf(child.pid)), 1000);
    const ms = await time(async () => expect(await ended).toMatchObject({ code: 0 }));
    clearInterval(sampling);
    return { ms, samples };
  };
  const [few, many] = [await measure(40), await measure(400)];
  report({
    name: 'auto-e2e run, 400 tests',
    value: many.ms,
    baseline: { name: '40 tests', value: few.ms },
    goal: { text: '10 times or less', met: many.ms <= 10 * few.ms },
  });
  const tenth = Math.floor(many.samples.length / 10);
  const [early, late] = [median(many.samples.slice(tenth, 2 * tenth)), median(many.samples.slice(-tenth))];
  report({
    name: 'Memory with the browser, in the last tenth of that run',
    value: late,
    unit: 'MB',
    baseline: { name: 'in the second tenth', value: early },
    goal: { text: '1.1 times or less', met: late <= 1.1 * early },
  });
});
