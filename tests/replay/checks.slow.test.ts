import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { basicRecord } from '../library/support';
import { useSessions } from '../session/harness';
import { BILL, CHECK } from './bill';
import { openPage, replayAlone } from './support';

const sessions = useSessions();
const WRONG = BILL.replace('= 42', '= 41');
const NO_TOTAL = BILL.replace(/<p><span>Total.*/, '').replace('sum.textContent = 42', "this.after(' Done')");

test('a check whose element is gone and a wait that ends in vain stay, so the script fails until the site is mended', async () => {
  const tester = await openPage(sessions, BILL);
  await tester.save('bill', 'click Add up', 'wait up to 2 seconds until the page shows "42"', CHECK);
  const script = tester.read('bill.mjs');
  tester.show(NO_TOTAL);
  await tester.say('/aee replay bill', 'info');
  expect((await tester.say('全部运行', 'question')).text).toContain('保留在脚本里，并把测试标记为未通过');
  expect((await tester.say('继续', 'question')).text).toMatch(/^第 2 步未通过[^]*第 3 步与记录不一致/);
  expect((await tester.say('继续', 'saved')).text).toContain('测试未通过，有 2 项检查不成立');
  expect(tester.read('bill.mjs')).toBe(script);
  expect((await tester.run('bill')).code).toBe(1);
  tester.show(BILL);
  expect((await tester.run('bill')).code).toBe(0);
});

test('at a failed check another check is an addition, and finishing there keeps it', async () => {
  const tester = await openPage(sessions, BILL);
  await tester.save('bill', 'click Add up', CHECK);
  tester.show(WRONG);
  await tester.say('/aee replay bill\nrun all', 'question');
  expect((await tester.say('make sure the total is 41', 'done')).text).toContain('Added as step 2');
  await tester.say('next', 'question');
  expect((await tester.say('finish', 'saved')).text).toContain('kept in the script');
  expect(tester.read('bill.mjs')).toMatch(/'41'[^]*'42'/);
  expect(await tester.resultOf('bill')).toBe('failed');
});

test('skip removes a failed check, and says so', async () => {
  const tester = await openPage(sessions, BILL);
  await tester.save('bill', 'click Add up', CHECK);
  tester.show(WRONG);
  await tester.say('/aee replay bill\nrun all', 'question');
  expect((await tester.say('skip', 'saved')).text).toContain('removed from the script');
  expect(await tester.resultOf('bill')).toBe('differed');
  expect((await tester.run('bill')).code).toBe(0);
});

test('a value that cannot be remembered stays as a failed check does', async () => {
  const tester = await openPage(sessions, BILL);
  await tester.save('bill', 'click Add up', 'return the total as total');
  const record = await tester.library.read('bill');
  record.recording.steps[1].action.type = 'remember';
  tester.show(NO_TOTAL);
  const { replay } = await replayAlone(sessions, record);
  await replay.accept(new AbortController().signal);
  expect(replay.result.status).toBe('failed');
  expect(replay.result.rows[1].result.steps).toEqual([record.recording.steps[1]]);
});

async function replayBasic(html, check) {
  const tester = await openPage(sessions, BILL);
  await tester.save('bill', 'click Add up', CHECK);
  const record = basicRecord(tester.site.origin, 'click Add up', check);
  fs.writeFileSync(path.join(tester.folder, 'records/bill.json'), JSON.stringify(record));
  tester.show(html);
  await tester.say('/aee replay bill', 'info');
  return tester;
}

test('a basic record’s failed check goes into the script', async () => {
  const tester = await replayBasic(WRONG, CHECK);
  await tester.say('run all', 'question');
  expect((await tester.say('continue', 'saved')).text).toContain('kept in the script');
  expect(tester.read('bill.mjs')).toContain("'42'");
  expect(await tester.resultOf('bill')).toBe('failed');
});

test('a basic record’s check that comes to no step leaves the earlier script alone', async () => {
  const tester = await replayBasic(BILL, 'make sure the Newsletter checkbox is ticked');
  const earlier = tester.read('bill.mjs');
  expect((await tester.say('run all', 'question')).text).toContain('no script can have it');
  const { text, script } = await tester.say('continue', 'saved');
  expect(text).toMatch(/The test failed[^]*Newsletter.*lacks it/);
  expect([script.name, tester.read('bill.mjs')]).toEqual(['bill-2', earlier]);
  expect(await tester.resultOf('bill')).toBe('failed');
});

test('a basic record’s check is not replaced by another step, and may be said again', async () => {
  const tester = await replayBasic(BILL, CHECK);
  await tester.say('next', 'done');
  expect((await tester.say('make sure the page shows "Pay"', 'done')).text).toContain('Added as step 2');
  await tester.say(CHECK, 'saved');
});
