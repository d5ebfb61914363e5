import { expect, onTestFinished, test } from 'vitest';
import { printReport } from '../../src/main/replay/report/report';
import { describeResult } from '../../src/main/replay/describe';
import { basicRecord } from '../library/support';
import { useSessions } from '../session/harness';
import { deskPages, FLOWS, serveDesk } from './desk';
import { replayAlone } from './support';

const sessions = useSessions();

test('a replay needs nobody, and its result is plain data that can be worded in any language', async () => {
  const site = await serveDesk();
  onTestFinished(site.close);
  const tester = sessions.open();
  await tester.say(`/aee ${site.origin}/login record`, 'info');
  for (const message of FLOWS.login) await tester.say(message, 'done');
  await tester.say('finish as login', 'saved');
  const record = await tester.library.read('login');

  const sound = await replayAlone(sessions, record);
  expect(sound.result).toMatchObject({ status: 'passed', position: 2 });
  expect(sound.recording.steps.map(({ action }) => action)).toEqual(record.recording.steps.map(({ action }) => action));

  Object.assign(site.routes, deskPages([["location = '/home?sid=41'", "say('Wrong password', 'alert')"]]));
  const { result } = await replayAlone(sessions, record);
  expect(result).toMatchObject({ status: 'failed', position: 1 });
  expect(result.rows[1].result.mismatch.causes[0]).toEqual({
    is: 'difference',
    kind: 'error',
    actual: 'Wrong password',
  });
  expect(describeResult(result, 'stopped', 'en').at(-1)).toContain('The page reports a problem: “Wrong password”');
  expect(describeResult(result, 'stopped', 'zh').at(-1)).toMatch(/第 2 步.*Wrong password/);
  expect(printReport(result, 'stopped', 'en', [])).toContain('<li class="mismatch">');
});

test('with nobody to ask, a question of the page is cancelled and an unclear message is a mismatch', async () => {
  const tester = sessions.open();
  const messages = [
    ['click Empty bin', 'Clicked.'],
    ['make sure the page shows "Kept"', 'It does.'],
    ['click Edit', 'Clicked.'],
  ];
  const text = JSON.stringify(basicRecord(sessions.site.origin, ...messages));
  const { result } = await replayAlone(sessions, tester.library.readBytes('basic.json', text));
  expect(result.rows.map(({ verdict }) => verdict)).toEqual(['matched', 'matched', 'mismatch']);
  expect(result.rows[2].result.mismatch.causes).toEqual([
    { is: 'notCarriedOut', text: '“Edit” could mean more than one thing in this page.' },
  ]);
});
