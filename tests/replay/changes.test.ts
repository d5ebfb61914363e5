import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { useSessions } from '../session/harness';
import { BREAKAGES, HARMLESS } from './changes';
import { FLOWS, serveDesk } from './desk';

const SIDE_BY_SIDE = 7;
const TIMEOUT = 300_000;
const sessions = useSessions();
const records = {};

async function recordOf(flow) {
  const site = await serveDesk();
  const tester = sessions.open();
  await tester.say(`/aee ${site.origin}/${flow} record`, 'info');
  for (const message of FLOWS[flow]) await tester.say(message, 'done');
  await tester.say(`finish as ${flow}`, 'saved');
  await site.close();
  const text = fs.readFileSync(path.join(tester.folder, 'records', `${flow}.json`), 'utf8');
  return (origin) => Buffer.from(text.replaceAll(site.origin, origin));
}

/** Replays a flow, recorded once on the site as it was, against the site after `edits`. */
async function replay(flow, edits) {
  const record = await (records[flow] ??= recordOf(flow));
  const site = await serveDesk(edits);
  const tester = sessions.open();
  await tester.replyTo(() => tester.session.replayFile(`${flow}.json`, record(site.origin)), 'info');
  let reply = await tester.say('run all');
  // The page's own alert is put to the tester first.
  if (reply.status === 'question' && !reply.mismatch) reply = await tester.say('ok');
  const verdicts = tester.shown.steps.map(({ verdict }) => verdict);
  await tester.session.close();
  await site.close();
  return { reply, verdicts };
}

/** Most of a failing replay is waiting, so several run at once. */
async function forEach(cases, check) {
  const queue = Object.entries(cases).values();
  const work = async () => {
    for (const [name, details] of queue) await check(name, details);
  };
  await Promise.all(Array.from({ length: SIDE_BY_SIDE }, work));
}

test('every harmless change passes or is repaired', { timeout: TIMEOUT }, async () => {
  await forEach(HARMLESS, async (name, [flow, ...edits]) => {
    const { reply } = await replay(flow, edits);
    expect.soft(reply.text, name).toContain('is complete, and it matched cleanly');
  });
});

test('every breakage pauses at its step and says what is wrong', { timeout: TIMEOUT }, async () => {
  await forEach(BREAKAGES, async (name, [flow, number, says, ...edits]) => {
    const { reply, verdicts } = await replay(flow, edits);
    const expected = FLOWS[flow].map((_, at) =>
      at + 1 < number ? 'matched' : at + 1 === number ? 'mismatch' : 'pending',
    );
    expect.soft(verdicts, `${name}: ${reply.text}`).toEqual(expected);
    expect.soft(reply.text, name).toContain(says);
  });
});
