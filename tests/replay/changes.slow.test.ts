import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useSessions } from '../session/harness';
import { BREAKAGES, HARMLESS } from './changes';
import { FLOWS, serveDesk } from './desk';
import { replayAlone } from './support';

const TIMEOUT = 600_000;
const sessions = useSessions();
const records = {};

const { open } = sessions;

async function recordOf(flow) {
  const site = await serveDesk();
  const tester = open();
  await tester.say(`/aee ${site.origin}/${flow} record`, 'info');
  for (const message of FLOWS[flow]) await tester.say(message, 'done');
  await tester.say(`finish as ${flow}`, 'saved');
  await site.close();
  const text = fs.readFileSync(path.join(tester.folder, 'records', `${flow}.json`), 'utf8');
  return (origin) => Buffer.from(text.replaceAll(site.origin, origin));
}

let turn = Promise.resolve();

/** Most of a failing replay is waiting, so the cases overlap. Their busy parts take turns, or none would be in time. */
function inTurn(work) {
  const result = turn.then(work);
  turn = result.catch(() => {});
  return result;
}

/** Replays a flow, recorded once on the site as it was, against the site after `edits`. */
async function replay(flow, edits, soundSteps = 0) {
  const { site, tester } = await inTurn(async () => {
    const record = (records[flow] ??= await recordOf(flow));
    const opened = { site: await serveDesk(edits), tester: open() };
    const { session, replyTo, say } = opened.tester;
    await replyTo(() => session.replayFile(`${flow}.json`, record(opened.site.origin)), 'info');
    for (let step = 0; step < soundSteps; step++) await say('next');
    return opened;
  });
  let reply = await tester.say('run all');
  // The page's own alert is put to the tester first.
  if (reply.status === 'question' && !reply.mismatch) reply = await tester.say('ok');
  const verdicts = tester.shown.steps.map(({ verdict }) => verdict);
  await tester.session.close();
  await site.close();
  return { reply, verdicts };
}

async function expectPass([name, [flow, ...edits]]) {
  const { reply } = await replay(flow, edits);
  expect.soft(reply.text, name).toContain('is complete, and it matched cleanly');
}

async function expectPause([name, [flow, number, says, ...edits]]) {
  const { reply, verdicts } = await replay(flow, edits, number - 1);
  const expected = FLOWS[flow].map((_, at) =>
    at + 1 < number ? 'matched' : at + 1 === number ? 'mismatch' : 'pending',
  );
  expect
    .soft({ verdicts, text: reply.text }, name)
    .toEqual({ verdicts: expected, text: expect.stringContaining(says) });
}

test('every breakage pauses at its step and says what is wrong', { timeout: TIMEOUT }, async () => {
  await Promise.all(Object.entries(BREAKAGES).map(expectPause));
});

test('every harmless change passes or is repaired', { timeout: TIMEOUT }, async () => {
  await Promise.all(Object.entries(HARMLESS).map(expectPass));
});

// Steps are quicker with nobody watching, and must see no less.
test('an unattended run gives the same verdicts', { timeout: TIMEOUT }, async () => {
  const { library } = open();
  const cases = [
    ...Object.entries(BREAKAGES).map(([name, [flow, number, , ...edits]]) => [
      name,
      flow,
      edits,
      { status: 'failed', position: number - 1 },
    ]),
    ...Object.entries(HARMLESS).map(([name, [flow, ...edits]]) => [name, flow, edits, { status: 'passed' }]),
  ].values();
  const work = async () => {
    for (const [name, flow, edits, expected] of cases) {
      const record = await inTurn(async () => (records[flow] ??= await recordOf(flow)));
      const site = await serveDesk(edits);
      const { result, live } = await replayAlone(sessions, library.readBytes(`${flow}.json`, record(site.origin)));
      expect.soft(result, name).toMatchObject(expected);
      await live.close();
      await site.close();
    }
  };
  await Promise.all([work(), work(), work(), work()]);
});
