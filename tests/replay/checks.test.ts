import { expect, test } from 'vitest';
import { useSessions } from '../session/harness';
import { BILL, CHECK } from './bill';
import { openPage } from './support';

const sessions = useSessions();

test('Continue keeps a failed check in the script and the record, and the test has failed', async () => {
  const tester = await openPage(sessions, BILL);
  await tester.save('bill', 'click Add up', CHECK, 'click Pay');
  const [script, recorded] = [tester.read('bill.mjs'), tester.record('bill').steps[1]];
  tester.show(BILL.replace('= 42', '= 41'));
  await tester.say('/aee replay bill', 'info');
  for (const status of ['done', 'question']) await tester.say('next', status);
  expect(tester.lastReply().text).toContain('Continue keeps it in the script and marks the test as failed');
  expect((await tester.say('continue', 'info')).text).toMatch(/^Step 2 failed. The check stays in the script/);
  expect(tester.verdicts()).toEqual(['matched', 'failed', 'pending']);

  const { text, report } = await tester.say('next', 'saved');
  expect(text).toMatch(/The test failed, as 1 check did not hold:\n• Step 2: .*42.*kept in the script.*41/);
  expect(tester.read(report)).toMatch(/class="verdict failed"[^]*<li class="failed">/);
  expect(await tester.resultOf('bill')).toBe('failed');
  expect(tester.read('bill.mjs')).toBe(script);

  await tester.say('update record');
  expect(tester.record('bill').steps[1]).toEqual(recorded);
  tester.show(BILL);
  await tester.say('/aee replay bill', 'info');
  expect((await tester.say('run all', 'saved')).text).toContain('matched cleanly');
});

test('a step of the tester’s own is added before a check, and replaces it only after Adjust', async () => {
  const tester = await openPage(sessions, BILL);
  await tester.save('bill', 'click Add up', CHECK, 'make sure the page shows "Bill"', CHECK, 'return the page title');
  await tester.say('/aee replay bill\nnext', 'done');
  for (const message of ['take a screenshot', 'return the page title as name', 'make sure the page shows "Pay"'])
    expect((await tester.say(message, 'done')).text).toContain('Added as step');
  await tester.say('adjust', 'info');
  expect((await tester.say('wait until the page shows "Subtotal"', 'done')).text).toContain('Added as step');
  await tester.say('make sure the page shows "Subtotal: 40"', 'done');
  expect((await tester.say('跳过', 'info')).text).toContain('已从脚本中删除第 7 步的检查');
  await tester.say(CHECK, 'done');
  expect((await tester.say('take a screenshot', 'done')).text).toContain('Added as step');
  expect(tester.verdicts().slice(5)).toEqual(['adjusted', 'accepted', 'matched', 'adjusted', 'pending']);

  expect((await tester.say('next', 'saved')).text).toMatch(
    /Step 6: changed to .*\n.*Step 7: .*removed from the script/,
  );
  expect(tester.read('bill.mjs').match(/(?<=step\(\d+, 'Check ).*?(?=',)/g)).toEqual(
    ['Pay', 'Subtotal: 40', '42'].map((text) => expect.stringContaining(text)),
  );
});
