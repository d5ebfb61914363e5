import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchApp } from '../e2e/support/app';
import { FLOWS, serveDesk } from '../replay/desk';
import { runScript } from '../support/run-script';
import { median, report, time } from './measure';

const ROUNDS = 3;
const SEARCH = ['click the Search link', ...FLOWS.search];
const SETTINGS = ['click the Settings link', ...FLOWS.settings];
const TEAM = ['click the Team link', ...FLOWS.team];
const MESSAGES = [...FLOWS.login, ...SEARCH, ...SETTINGS, ...TEAM, ...SETTINGS, 'click the Home link'];

test('a 20-step replay against its script', async () => {
  const workspace = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-bench-'));
  const [site, app] = [await serveDesk(), await launchApp({ workspace })];
  onTestFinished(async () => {
    await app.kill();
    await site.close();
    fs.rmSync(workspace, { recursive: true, force: true, maxRetries: 10 });
  });
  await app.say(`/aee ${site.origin}/login record`);
  for (const message of MESSAGES) await app.say(message, 'done');
  expect(await app.steps.count()).toBe(20);
  await app.say('finish as tour', 'saved');

  const replay = async () => {
    await app.say('/aee replay tour', 'info');
    await app.say('run all', 'saved');
  };
  const script = async () =>
    expect(await runScript(app.scripts()[0], undefined, { AUTO_E2E_SETTLE_MS: undefined })).toMatchObject({ code: 0 });
  const [replays, scripts] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    replays.push(await time(replay));
    scripts.push(await time(script));
  }
  report({
    name: 'Replay of 20 steps, from the command to the saved script',
    value: median(replays),
    baseline: { name: 'its script with default settling', value: median(scripts) },
    goal: { text: 'a third or less', met: 3 * median(replays) <= median(scripts) },
  });
});
