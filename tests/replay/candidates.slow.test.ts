import { expect, test } from 'vitest';
import { describeResult } from '../../src/main/replay/describe';
import { useSessions } from '../session/harness';
import { openPage, replayAlone } from './support';

const sessions = useSessions();

const button = (name, attributes = '') =>
  `<button ${attributes} onclick="out.textContent = 'Booked 12'; document.body.dataset.pressed = this.textContent">${name}</button>`;
const expenses = (...buttons) =>
  `<title>Expenses</title><h1>Expenses</h1><input aria-label="Amount">${buttons.join('')}<p id="out"></p>`;

async function replayWith(...buttons) {
  const tester = await openPage(sessions, expenses(button('Add expense', 'id="main"')));
  await tester.save('expense', 'click Add expense', 'make sure the page shows "Booked 12"');
  tester.show(expenses(...buttons));
  await tester.say('/aee replay expense', 'info');
  return Object.assign(tester, { pressed: () => tester.page().evaluate(() => document.body.dataset.pressed) });
}

test('a reworded button with its id and place is repaired', async () => {
  const tester = await replayWith(button('Save expense', 'id="main"'));
  expect((await tester.say('run all', 'saved')).text).toMatch(/1 repair:\n.*Add expense.* is now .*Save expense/);
  expect((await tester.run('expense')).code).toBe(0);
});

test('candidates are offered, and the chosen one is a repair', async () => {
  const tester = await replayWith(button('Delete expense', 'id="main"'), button('Book it'));
  const { text, quickReplies } = await tester.say('run all', 'question');
  expect(text).toMatch(/1\. .*Delete expense.*2\. .*Book it/);
  expect(text).not.toContain('wait');
  expect(quickReplies.map(({ message }) => message)).toEqual(['1', '2', 'continue', 'adjust', 'stop']);
  expect(await tester.pressed()).toBeUndefined();
  expect((await tester.say('下一步', 'question')).text).toContain('请按编号选一个');

  expect((await tester.say('2', 'done')).text).toContain('Book it');
  expect([await tester.pressed(), tester.verdicts()]).toEqual(['Book it', ['repaired', 'pending']]);
  expect((await tester.say('全部运行', 'saved')).text).toContain('1 处');
  expect((await tester.run('expense')).code).toBe(0);
});

test.each([
  ['continue', 'question', 'Step 2 does not match'],
  ['adjust', 'info', 'Tell me what to do'],
  ['stop', 'info', 'Stopped the replay'],
])('%s answers the question too, and presses nothing', async (answer, status, says) => {
  const tester = await replayWith(button('Delete expense', 'id="main"'));
  await tester.say('run all', 'question');
  expect(await tester.pressed()).toBeUndefined();
  expect((await tester.say(answer, status)).text).toContain(says);
});

test('with nobody to ask, a candidate is never taken', async () => {
  const tester = await replayWith(button('Delete expense', 'id="main"'));
  const { result, recording } = await replayAlone(sessions, await tester.library.read('expense'));
  expect([result.status, recording.steps]).toEqual(['failed', []]);
  expect(result.rows[0].result.mismatch.causes).toMatchObject([
    { is: 'lost', candidates: [{ label: 'Delete expense' }] },
  ]);
  expect(describeResult(result, 'stopped', 'zh').at(-1)).toMatch(/可能是：1\. .*Delete expense/);
});
