import { expect, test } from 'vitest';
import { Turns } from '../../src/main/session/chat/turns';

function openTurns() {
  const log = [];
  const turns = new Turns({
    postReply: async (question) => void log.push(question ? `asked ${question.text}` : 'replied'),
    explain: (error) => log.push(`error ${error.message}`),
    isSmallTalk: (text) => text === 'thanks',
    changed: () => {},
  });
  const ask = async (text, blocksPage = false) => {
    const read = (input) => (/^\d$/.test(input.text) ? input.text : undefined);
    log.push(`${text}: ${await turns.ask({ text, blocksPage, read })}`);
  };
  const send = (text, handle = () => void log.push(`did ${text}`)) => turns.take({ text }, handle, () => {});
  return { turns, log, ask, send };
}

test('questions that pages put at once are answered one after another', async () => {
  const { turns, log, ask, send } = openTurns();
  for (const tab of ['first', 'second']) void turns.forPage(() => ask(tab, true));
  for (const text of ['1', 'thanks', '2']) await send(text);
  expect(log).toEqual(['asked first', 'first: 1', 'asked second', 'asked second', 'second: 2', 'replied']);
});

test('an instruction drops every question, and waits for their work to wind up', async () => {
  const { turns, log, ask, send } = openTurns();
  void turns.forPage(() => ask('first', true).then(() => ask('again', true)));
  void turns.forPage(() => ask('second', true));
  await send('click');
  expect(log).toEqual([
    'asked first',
    'first: undefined',
    'second: undefined',
    'again: undefined',
    'did click',
    'replied',
  ]);
  expect(turns.question).toBeUndefined();
});

test('a frozen page goes before a question about what to do next', async () => {
  const { turns, log, ask, send } = openTurns();
  await send('edit', () => ask('which'));
  void turns.forPage(() => ask('alert', true));
  await send('1');
  expect(log).toEqual(['asked which', 'asked alert', 'which: undefined', 'alert: 1', 'replied']);
});

test('a page that asks while an answer is being read does not leave the queue waiting', async () => {
  const { turns, log, ask, send } = openTurns();
  const read = () => (void turns.forPage(() => ask('alert', true)), 'the first');
  await send('edit', async () => void (await turns.ask({ text: 'which', read })));
  await send('1');
  expect(log).toEqual(['asked which', 'asked alert', 'alert: 1', 'replied']);
});
