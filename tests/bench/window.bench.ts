import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../scripts/setup/run.js';
import { DemoServer } from '../../src/main/demo/server';
import { appEnvironment, appFlags, launchApp } from '../e2e/support/app';
import { serveSite } from '../support/site';
import { median, report, time } from './measure';

function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-bench-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

/** Starts the timed app, and gives `read` the line of a milestone and the time until it. */
async function runUntil(milestone, workspace, env, read) {
  const started = performance.now();
  const child = spawn(
    process.env.AUTO_E2E_ELECTRON,
    [path.join(import.meta.dirname, 'timed-app'), ...appFlags(workspace)],
    {
      env: { ...appEnvironment(workspace), ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const closed = once(child, 'exit');
  try {
    for await (const line of createInterface(child.stdout)) {
      if (line.startsWith(milestone)) return read(line.slice(milestone.length), performance.now() - started);
    }
    throw new Error(`The app ended before it was ${milestone}.`);
  } finally {
    child.kill();
    await closed;
  }
}

/** The medians for the app and for the empty window. They take turns, after one round that fills the caches. */
async function compare(rounds, measure) {
  const sides = [{ BENCH_APP: ROOT }, {}].map((env) => ({ env, workspace: scratchFolder(), samples: [] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { env, workspace, samples } of sides) samples.push(await measure(workspace, env));
  }
  return sides.map(({ samples }) => median(samples.slice(1)));
}

/** On Linux, memory that processes share is counted once. Elsewhere each counts it. */
function kilobytesOf({ pid, memory }) {
  if (process.platform !== 'linux') return memory.workingSetSize;
  return Number(/^Pss:\s+(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]);
}

test('start to a usable window', async () => {
  const [app, empty] = await compare(9, (workspace, env) => runUntil('usable', workspace, env, (_line, ms) => ms));
  report({
    name: 'Start to a usable window',
    value: app,
    baseline: { name: 'empty window', value: empty },
    goal: { text: 'at most 2 times', met: app <= 2 * empty },
  });
});

test('memory with one page open', async () => {
  const page = await new DemoServer(path.join(ROOT, 'resources/demo-shop')).start();
  const megabytes = (line) => JSON.parse(line).reduce((sum, metrics) => sum + kilobytesOf(metrics), 0) / 1024;
  const [app, empty] = await compare(3, (workspace, env) =>
    runUntil('settled', workspace, { ...env, BENCH_PAGE: page }, megabytes),
  );
  report({
    name: 'Memory with the demo shop open',
    value: app,
    unit: 'MB',
    baseline: { name: 'empty window with that page', value: empty },
    goal: { text: 'at most 1.5 times', met: app <= 1.5 * empty },
  });
});

test('a chat step in the real window', async () => {
  const site = await serveSite({
    '/': '<button onclick="count.value++">Add one</button><output id="count">0</output>',
  });
  onTestFinished(site.close);
  const app = await launchApp({ workspace: scratchFolder() });
  onTestFinished(app.kill);
  await app.say(`/aee ${site.origin}`, 'info');
  const page = await app.page(site.origin);

  const drafts = path.join(app.userData, 'drafts');
  const pictures = () =>
    fs
      .readFileSync(
        path.join(
          drafts,
          fs.readdirSync(drafts).find((name) => name.endsWith('.jsonl')),
        ),
        'latin1',
      )
      .split('"picture":').length - 1;

  const [chat, bare] = [[], []];
  for (let round = 0; round < 25; round++) {
    chat.push(await time(() => app.request('send', { text: 'click Add one' })));
    // The step's picture comes after the reply, and must not slow the baseline down. The opening has one too.
    await vi.waitUntil(() => pictures() >= round + 2, { interval: 2, timeout: 5000 });
    bare.push(await time(() => page.getByRole('button', { name: 'Add one' }).click()));
  }
  expect(await page.locator('output').textContent()).toBe('50');
  report({
    name: 'A chat step, from message to reply',
    value: median(chat),
    baseline: { name: 'bare Playwright click', value: median(bare) },
    goal: { text: 'at most 2.5 times', met: median(chat) <= 2.5 * median(bare) },
  });
});
