import fs from 'node:fs';
import { expect, test } from 'vitest';
import { SHOP, useSessions } from './harness';

const sessions = useSessions();

async function saved(name, list, tester = sessions.open(), at = '/') {
  await tester.say(`/aee ${sessions.site.origin}${at} record\n${list}\nfinish as ${name}`, 'saved');
  return tester;
}

test('a replay right after saving runs on changed samples and saves again', async () => {
  const tester = await saved(
    'find-tea',
    'the keyword is a variable called keyword, for now use Teapot\nclick Search\nclick the Teapot link',
  );
  const before = JSON.stringify(tester.record('find-tea'));
  expect((await tester.say('/aee replay find-tea', 'info')).text).toContain('find-tea');
  await tester.session.edit({ change: 'sample', name: 'keyword', value: 'Kettle' });
  await tester.say('next', 'done');
  expect(tester.shown.steps.map(({ verdict }) => verdict)).toEqual(['matched', 'pending', 'pending']);
  expect(await tester.page().locator('#keyword').inputValue()).toBe('Kettle');
  await tester.say('click Search', 'done');
  const { text, report, quickReplies } = await tester.say('run all', 'saved');
  expect(text).toContain('replay mode');
  expect(fs.existsSync(report)).toBe(true);
  expect(JSON.stringify(tester.record('find-tea'))).toBe(before);
  await tester.say(quickReplies[0].message, 'info');
  expect(tester.record('find-tea').variables[0].sample).toBe('Kettle');
});

test('a tie is put to the tester, and a mismatch pauses', async () => {
  const { routes } = sessions.site;
  routes['/changing'] = SHOP;
  const tester = await saved('orders-north', 'click Orders', undefined, '/changing');
  await saved('orders-south', 'click Orders', tester, '/changing');
  await tester.say('/aee replay nothing like it', 'failed');
  expect((await tester.say('/aee list', 'info')).text).toMatch(/orders-south[^]*orders-north/);
  await tester.say('/aee replay orders', 'question');
  routes['/changing'] = SHOP.replace('href="/next"', 'href="/gone"');
  await tester.say('the south one', 'info');
  expect(tester.shown.session.replay).toEqual({ name: 'orders-south', position: 0 });
  expect((await tester.say('run all', 'question')).mismatch).toBeDefined();
  await tester.say('stop', 'info');
  await tester.say('/aee rm orders-north', 'info');
  expect((await tester.say('/aee list')).text).not.toContain('orders-north');
});

test('a record of only a conversation replays, pasted or dropped', async () => {
  const said = [
    `/auto-e2e ${sessions.site.origin} record`,
    'type Teapot in Keyword',
    'make that a variable called keyword',
  ];
  const messages = [...said, 'click Orders', 'undo', 'thanks', 'click Search', 'finish']
    .flatMap((content) => [
      { role: 'user', content },
      { role: 'assistant', content: 'Done.' },
    ])
    .map((message, at) => ({ index: at + 1, ...message }));
  const basic = {
    skillVersion: '1.0.0',
    targetUrl: sessions.site.origin,
    scriptFile: 'auto-e2e/old.mjs',
    recordFile: 'auto-e2e/records/old.json',
    messages,
  };
  const tester = sessions.open();
  await tester.replyTo(() => tester.session.replayFile('broken.json', Buffer.from('{"messages": [')), 'failed');
  await tester.replyTo(() => tester.session.replayFile('old.json', Buffer.from(JSON.stringify(basic))), 'info');
  await tester.say(`/aee replay ${JSON.stringify(basic, null, 2)}`, 'info');
  const source = fs.readFileSync((await tester.say('run all', 'saved')).script.path, 'utf8');
  expect(source).toContain('params.keyword');
  expect(source).not.toMatch(/Teapot|Orders/);
});

test('a saved test can be opened and added to', async () => {
  const tester = await saved('grow', 'click Orders');
  await tester.say('/aee edit grow', 'info');
  await tester.say('click Home', 'done');
  expect((await tester.say('finish', 'saved')).script.name).toBe('grow');
  expect(tester.record('grow').steps).toHaveLength(2);
});
