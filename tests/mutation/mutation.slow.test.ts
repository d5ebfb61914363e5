import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { useSessions } from '../session/harness';
import { changesFor } from './changes';
import { PATHS } from './paths';
import { runAgainst } from './runs';
import { serveShop } from './shop';

const SEED = Number(process.env.MUTATION_SEED ?? 20261225);
const WITH_BASELINE = process.env.MUTATION_BASELINE === '1';

/** Longer than the shop's toast lasts, so that a longer wait would change no verdict. */
const SHORT_MS = 3000;
const USUAL_MS = 15_000;

const sessions = useSessions();

/** Says a step, and presses every check that is offered for it. Gives their number. */
async function sayAndCheck(tester, sentence) {
  const offers = new Set();
  let reply = await tester.say(sentence, 'done');
  const pressed = new Set();
  for (;;) {
    for (const { label, message } of reply.quickReplies ?? []) if (label.startsWith('Check')) offers.add(message);
    const next = [...offers].find((message) => !pressed.has(message));
    if (!next) return pressed.size;
    pressed.add(next);
    reply = await tester.say(next, 'done');
  }
}

async function record(shop, sentences, { withChecks }) {
  const tester = sessions.open();
  await tester.say(`/aee ${shop.origin}/ record`, 'info');
  let checks = 0;
  for (const sentence of sentences) {
    if (withChecks) checks += await sayAndCheck(tester, sentence);
    else await tester.say(sentence, 'done');
  }
  await tester.say('finish', 'saved');
  const name = fs.readdirSync(tester.folder).find((file) => file.endsWith('.mjs'));
  return { script: path.join(tester.folder, name), checks };
}

/** The breakages that fail the script. A slow machine must not count as a catch, so sound shops run among them. */
async function caughtAmong(breakages, setting) {
  const queue = breakages.flatMap((breakage, at) => (at % 7 === 3 ? [{ sound: true }, breakage] : [breakage]));
  let doubts;
  for (const timeoutMs of [SHORT_MS, USUAL_MS]) {
    const failures = await runAgainst(queue, { ...setting, timeoutMs });
    // No breakage keeps the first page from loading, which is step 0.
    doubts = [...failures].filter(([{ sound }, reason]) => sound || !/^Step [1-9]/.test(reason));
    if (doubts.length === 0) return [...failures.keys()];
  }
  throw new Error(`The script fails for no fault of the shop: ${doubts[0][1]}`);
}

test('the offered checks catch breakages of the shop and let harmless changes pass', { timeout: 900_000 }, async () => {
  const { breakages, harmless } = changesFor(SEED);
  expect(breakages.length).toBeGreaterThanOrEqual(50);
  expect(harmless.length).toBeGreaterThanOrEqual(30);
  const shop = await serveShop([...breakages, ...harmless]);
  onTestFinished(shop.close);

  const caught = [];
  const caughtUnchecked = [];
  const falseAlarms = [];
  let pressed = 0;
  for (const [name, sentences] of Object.entries(PATHS)) {
    const onPath = (changes) => changes.filter(({ paths }) => paths.includes(name));
    const { script, checks } = await record(shop, sentences, { withChecks: true });
    const setting = { script, shop, browser: sessions.browser };
    pressed += checks;
    caught.push(...(await caughtAmong(onPath(breakages), setting)));
    for (const [change, reason] of await runAgainst(onPath(harmless), { ...setting, timeoutMs: USUAL_MS })) {
      falseAlarms.push({ change: `${change.name} (${name})`, reason });
    }
    if (WITH_BASELINE) {
      const unchecked = await record(shop, sentences, { withChecks: false });
      caughtUnchecked.push(...(await caughtAmong(onPath(breakages), { ...setting, script: unchecked.script })));
    }
  }

  const missed = breakages.filter((breakage) => !caught.includes(breakage)).map(({ name }) => name);
  const summary = [
    `Seed ${SEED}, ${pressed} checks: ${breakages.length} breakages, ${caught.length} caught`,
    WITH_BASELINE ? ` (${caughtUnchecked.length} with no checks)` : '',
    `, missed [${missed.join('; ')}], ${harmless.length} harmless changes`,
    `, ${falseAlarms.length} false alarms [${falseAlarms.map(({ change }) => change).join('; ')}]`,
  ].join('');
  process.stdout.write(`${summary}\n`);

  expect.soft(falseAlarms).toEqual([]);
  expect(caught.length / breakages.length).toBeGreaterThanOrEqual(0.95);
});
