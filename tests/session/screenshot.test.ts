import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { parseDraft } from '../../src/main/session/drafts/format';
import { runScript } from '../support/run-script';
import { useSessions } from './harness';

const sessions = useSessions();
const JPEG = /^data:image\/jpeg;base64,/;

test('a screenshot is a step: in the chat, the draft, the report and beside the script', async () => {
  const tester = await sessions.start('record', { pictures: true });
  const drafts = path.join(tester.home, 'user-data', 'drafts');
  const draftVersion = () =>
    JSON.parse(fs.readFileSync(path.join(drafts, fs.readdirSync(drafts)[0]), 'utf8').split('\n')[0]).formatVersion;
  await tester.say('click Finish', 'done');
  expect(draftVersion()).toBe(1);
  const first = await tester.say('take a screenshot', 'done');
  expect(first).toMatchObject({
    text: expect.stringContaining('Took a screenshot.'),
    picture: expect.stringMatching(JPEG),
  });
  expect(draftVersion()).toBe(2);
  const second = await tester.say('点击 Orders，然后截图', 'done');
  expect(second.picture).not.toBe(first.picture);
  expect(tester.steps()).toEqual(['Click Finish', 'Take a screenshot', '点击「Orders」', '截图']);

  const { script } = await tester.say('finish as pictured', 'saved');
  expect(tester.record('pictured').formatVersion).toBe(2);
  expect((await runScript(script.path)).code).toBe(0);
  const folder = path.join(tester.folder, 'screenshots');
  expect(fs.readdirSync(folder)).toEqual(['pictured-1.png', 'pictured-2.png']);
  const [shop, orders] = fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name)));
  expect([shop.readUInt32BE(16), shop.readUInt32BE(20), shop.equals(orders)]).toEqual([1280, 800, false]);

  await tester.say('/aee replay pictured', 'info');
  const { report } = await tester.say('run all', 'saved');
  const opened = fs.readFileSync(report, 'utf8').match(/<details open>.*?<\/details>/gs);
  expect(opened.map((details) => details.includes('<img src="data:image/jpeg'))).toEqual([true, true]);
});

test('a reply waits for its step to be on disk and not for the picture, which the next action and saving wait for', async () => {
  const tester = await sessions.start('record', { pictures: true });
  const drafts = path.join(tester.home, 'user-data', 'drafts');
  const drafted = () => parseDraft(fs.readFileSync(path.join(drafts, fs.readdirSync(drafts)[0]), 'utf8')).steps;
  let release;
  let held = new Promise((resolve) => (release = resolve));
  tester.stage.picture = async (page) => {
    await (held ?? sleep(300));
    return `data:image/jpeg;base64,${btoa(page.url())}`;
  };
  await tester.say('click Finish', 'done');
  expect(drafted().map(({ outcome }) => outcome.picture)).toEqual([undefined]);
  held = release();
  await expect.poll(() => drafted()[0].outcome.picture, { timeout: 10_000 }).toMatch(JPEG);

  await tester.say('click Orders\nclick Home\nfinish as late', 'saved');
  const pictured = tester.record('late').steps.map(({ outcome }) => new URL(atob(outcome.picture.split(',')[1])));
  expect(pictured.map(({ pathname }) => pathname)).toEqual(['/', '/next', '/']);
});

test('a screenshot of a page that shows a secret stays out of the chat and the record', async () => {
  const tester = await sessions.start('record', { pictures: true });
  await tester.say('type open-sesame-42 in Keyword', 'done');
  await tester.say('take a screenshot', 'done');
  await tester.session.edit({ change: 'makeSecret', stepId: tester.shown.steps[0].id });
  expect((await tester.say('take a screenshot', 'done')).text).toContain('shows a secret');
  expect(tester.shown.messages.filter(({ picture }) => picture)).toEqual([]);
  await tester.say('finish as hidden', 'saved');
  expect(tester.record('hidden').steps.filter(({ outcome }) => outcome.picture)).toEqual([]);
});
