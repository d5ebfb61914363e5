import fs from 'node:fs';
import { expect, test } from 'vitest';
import { filesHolding, pointAt, useSessions } from '../session/harness';
import { withStaffSite } from './office';
import { PASSWORDS } from './staff-site';

const sessions = useSessions();

const onDesk = (id, steps, more = {}) => ({ id, before: '', steps: ['Go to /desk', ...steps], ...more });

/** Sends a message, and waits for the cases that its answer frees. */
async function answer(tester, message) {
  await tester.session.send(message);
  await tester.settled();
}

test('the line that holds up the most cases comes first, and one answer serves them all', async () => {
  const tester = await withStaffSite(sessions);
  const paperwork = (id, note) =>
    onDesk(id, ['Do the usual filing'], { data: `Memo: ${note}`, expected: `"Saved: ${note}" is shown` });
  await tester.importFile([
    onDesk('A', ['Click Make report'], { expected: 'The operation succeeds' }),
    paperwork('B', 'first memo'),
    paperwork('C', 'second memo'),
  ]);
  expect(tester.queue().map(({ text, cases }) => [text, cases.length])).toEqual([
    ['Do the usual filing', 2],
    ['The operation succeeds', 1],
  ]);

  await tester.say('/aee import help', 'question');
  expect(tester.shown.session).toMatchObject({ isHelping: true, lesson: 'Do the usual filing' });
  expect(tester.page().url()).toContain('/desk');
  await tester.say('done', 'failed');
  await tester.say('type first memo into Note\nclick Save', 'done');
  await answer(tester, 'done');
  expect(tester.statuses()).toEqual(['needsHelp', 'saved', 'saved']);
  expect(tester.script(tester.cases()[2].name)).toContain("fill('second memo')");

  const offer = await tester.say('/aee import help', 'question');
  await tester.say(offer.quickReplies.find(({ label }) => label.includes('Report is ready')).message, 'saved');
  expect(tester.shown.session.mode).toBe('idle');
  expect(tester.record(tester.cases()[0].name).steps.at(-1).action).toMatchObject({ type: 'check' });
}, 120_000);

test('a precondition is shown by hand once and becomes a shared step, is confirmed, or is a saved login', async () => {
  const tester = await withStaffSite(sessions);
  const people = (id, before) => ({ id, before, steps: ['Click People'], expected: 'Carol King is listed' });
  await tester.importFile([
    people('A', 'The clerk is at work'),
    people('B', 'The clerk is at work'),
    onDesk('C', ['Click Make report'], { before: 'The printer has paper' }),
    onDesk('D', [], { before: 'Logged in as the supervisor', expected: '"Hello, ann" is shown' }),
  ]);
  await tester.say('/aee import help', 'question');
  await tester.session.setCapturing(true);
  await tester.page().getByLabel('Username').pressSequentially('ann');
  await tester.page().getByLabel('Password').pressSequentially(PASSWORDS.ann);
  await tester.page().getByRole('button').click();
  await expect.poll(() => tester.steps().length, { timeout: 15_000 }).toBe(3);
  await tester.session.setCapturing(false);
  await tester.say('/aee storage staff');
  await answer(tester, 'done');
  expect(tester.statuses()).toEqual(['saved', 'saved', 'needsHelp', 'needsHelp']);
  for (const { name } of tester.cases().slice(0, 2))
    expect(tester.script(name)).toContain('// Shared step: The clerk is at work');
  expect(filesHolding(tester.home, PASSWORDS.ann)).toEqual([]);

  await tester.session.helping.answerAtOnce({});
  await tester.settled();
  expect(tester.cases()[2]).toMatchObject({ status: 'saved', reason: 'It checks nothing.' });
  await tester.session.helping.answerAtOnce({ keys: [tester.queue()[0].key], login: 'staff' });
  await tester.settled();
  expect(tester.record(tester.cases()[3].name).access).toEqual({ login: 'staff' });
}, 120_000);

test('a result is never counted as checked without a check, and an answer can be taken back', async () => {
  const tester = await withStaffSite(sessions);
  await tester.importFile([
    onDesk('A', ['Click Make report'], { expected: 'The manager gets a letter' }),
    onDesk('B', ['Click Shredder'], { expected: '"Report is ready" is shown' }),
  ]);
  await tester.say('/aee import help 1', 'question');
  await tester.say('type x into Note', 'done');
  expect((await tester.say('done', 'failed')).text).toContain('needs a check');
  await answer(tester, 'skip');
  expect(tester.record(tester.cases()[0].name).steps).toHaveLength(2);

  await tester.say('/aee import help', 'question');
  tester.session.setPointing(true);
  await pointAt(tester, tester.page().getByRole('button', { name: 'Make report' }));
  await tester.say('Click it', 'done');
  await tester.say('done', 'saved');
  const copy = fs.readFileSync(await tester.session.imports.job.saveResults(), 'utf8');
  expect(copy).toMatch(/Not checked.*Left out: “The manager gets a letter”/);
  expect(copy.match(/Passed/g)).toHaveLength(1);

  await tester.session.helping.forgetAnswers(0);
  await tester.settled();
  await tester.say('/aee import help', 'question');
  await tester.say('/aee import failed');
  expect(tester.statuses()).toEqual(['failed', 'saved']);
}, 120_000);
