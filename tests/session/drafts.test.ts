import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDraft, printChange, printDraft } from '../../src/main/session/drafts/format';
import { useSessions } from './harness';

const sessions = useSessions();

const draftOf = (steps) => ({
  url: 'https://a.test',
  keepsRecord: false,
  steps,
  variables: [],
  transcript: [],
  access: ACCESS,
});
const ACCESS = {};
const STEPS = Array.from({ length: 500 }, (_, id) => ({
  id: `步骤\n${id}`,
  language: 'en',
  action: { type: 'reload' },
}));

test('a draft cut off anywhere reads as the last state that was written whole', () => {
  const states = fc.array(fc.shuffledSubarray(STEPS.slice(0, 6)).map(draftOf), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(states, fc.nat(), (drafts, cut) => {
      const lines = drafts.map((draft, at) => (at === 0 ? printDraft(draft) : printChange(drafts[at - 1], draft)));
      const torn = lines.at(-1).slice(0, cut % Math.max(1, lines.at(-1).length - 1));
      expect(parseDraft(lines.join(''))).toEqual(drafts.at(-1));
      expect(parseDraft(lines.slice(0, -1).join('') + torn)).toEqual(drafts.at(-2));
    }),
    { seed: 3, numRuns: 200 },
  );
});

test('the five-hundredth step writes that step alone', () => {
  const change = printChange(draftOf(STEPS.slice(0, 499)), draftOf(STEPS));
  expect(JSON.parse(change)).toEqual({ steps: { at: 499, removed: 0, added: [STEPS[499]] } });
});

test('a confirmed step outlasts the session, with its variables and conversation', async () => {
  const first = await sessions.start();
  await first.say('the keyword is a variable called keyword, for now use Teapot', 'done');
  await first.say('click Orders', 'done');

  const second = sessions.open({ home: first.home });
  await expect.poll(() => second.shown.session.draft).toEqual({ url: `${sessions.site.origin}/`, steps: 2, number: 1 });
  await second.say('resume', 'info');
  expect([second.steps(), second.page().url()]).toEqual([first.steps(), `${sessions.site.origin}/next`]);
  await second.say('click Home', 'done');
  const record = second.record((await second.say('finish', 'saved')).script.name);
  expect(record.messages.map(({ content }) => content)).toEqual(
    [...first.shown.messages, ...second.shown.messages].map(({ text }) => text),
  );
  expect(record.variables).toMatchObject([{ name: 'keyword', sample: 'Teapot' }]);
  expect((await second.say('resume', 'info')).text).toContain('no unfinished recording');
});

test('steps outlast another start, an abort and a declined offer', async () => {
  const tester = await sessions.start();
  await tester.say('click Search', 'done');
  expect((await tester.say('start over', 'info')).text).toContain('is kept');
  await tester.say('click Finish', 'done');
  await tester.say('abort', 'info');
  expect(tester.shown.session.mode).toBe('idle');
  const { quickReplies } = await tester.say('resume', 'info');
  expect(tester.steps()).toEqual(['Click Finish']);
  await tester.say(quickReplies.at(-1).message, 'info');
  expect(tester.steps()).toEqual(['Click Search']);

  await tester.say('abort', 'info');
  expect(tester.shown.session.draft).toMatchObject({ steps: 1, number: 2 });
  await tester.say('discard the unfinished recording', 'info');
  expect(tester.shown.session.draft).toBeUndefined();
  await tester.say('resume', 'info');
  expect(tester.steps()).toEqual(['Click Finish']);
});

test('when drafts cannot be written the tester is told once, and can still save', async () => {
  const tester = await sessions.start();
  fs.writeFileSync(path.join(tester.home, 'user-data'), 'in the way');
  expect((await tester.say('click Search', 'done')).text).toContain('cannot keep a backup');
  expect((await tester.say('click Finish', 'done')).text).not.toContain('backup');
  await tester.say(`/aee ${sessions.site.origin}`, 'failed');
  expect(tester.record((await tester.say('finish', 'saved')).script.name).steps).toHaveLength(2);
});

test('a crashed page is reported and reopened', async () => {
  const tester = await sessions.start();
  await tester.say('click Orders', 'done');
  (await tester.stage.context.newCDPSession(tester.page())).send('Page.crash').catch(() => {});
  await expect.poll(() => tester.lastReply().text, { timeout: 15_000 }).toContain('has crashed');
  const { quickReplies } = await tester.say('click Home', 'failed');
  await tester.say(quickReplies[0].message, 'info');
  await tester.say('click Home', 'done');
  expect(tester.steps()).toEqual(['Click Orders', 'Click Home']);
});
