import { expect, test } from 'vitest';
import { runScript } from '../support/run-script';
import { filesHolding, pointAt, useSessions } from './harness';

const sessions = useSessions();
const SLOW = { timeout: 15_000 };

test('every edit of the step list, and running the steps again to try them', async () => {
  const tester = await sessions.start();
  const { session, shown } = tester;
  await tester.say('click Search\ntype tea in Keyword\nclick Finish', 'done');
  const [search, fill, finish] = shown.steps.map(({ id }) => id);
  await session.edit({ change: 'value', stepId: fill, value: 'coffee' });
  await session.edit({ change: 'move', stepId: search, toIndex: 1 });
  await session.edit({ change: 'delete', stepId: finish });
  expect(shown.steps).toMatchObject([
    { description: 'Type “coffee” into Keyword', untried: true },
    { id: search, untried: true },
  ]);
  await session.edit({ change: 'makeVariable', stepId: fill, name: '搜索词' });
  const [{ name }] = shown.variables;
  await session.edit({ change: 'default', name, value: 'water' });
  await session.edit({ change: 'sample', name, value: 'cocoa' });
  expect(shown.variables).toMatchObject([{ name: 'keyword', sample: 'cocoa', default: 'water' }]);
  await tester.say('run all', 'info');
  expect(shown.steps.filter(({ untried }) => untried)).toEqual([]);
  expect(await tester.page().locator('#found').textContent()).toBe('cocoa');
  await session.edit({ change: 'makeLiteral', stepId: fill });
  expect([tester.steps()[0], shown.variables]).toEqual(['Type “cocoa” into Keyword', []]);
});

test('pointing offers actions, answers “which one?” and retargets a step', async () => {
  const tester = await sessions.start();
  const button = (name) => tester.page().getByRole('button', { name }).last();
  tester.session.setPointing(true);
  expect((await pointAt(tester, button('Finish'))).status).toBe('question');
  expect(await tester.outcome()).toBe('Nothing');
  await tester.say('Click it', 'done');

  await tester.say('click Edit', 'question');
  expect((await pointAt(tester, button('Edit'))).status).toBe('done');

  await tester.session.edit({ change: 'retarget', stepId: tester.shown.steps[0].id });
  await pointAt(tester, button('Search'));
  expect(tester.shown.steps).toMatchObject([
    { description: 'Click Search', untried: true },
    { description: 'Click Edit in the Bob row' },
  ]);
});

test('the toolbar records only what the tester wants kept, and a script follows their tabs', async () => {
  sessions.site.routes['/tabs'] = '<title>Tabs</title><a href="/next">Orders</a> <a href="/" target="_blank">Shop</a>';
  const tester = await sessions.start('', { at: '/tabs' });
  const { session, replyTo } = tester;
  await tester.say('click Orders\nundo');
  expect((await replyTo(() => session.browse({ type: 'back' }), 'info')).text).toContain('not recorded');
  await replyTo(() => session.browse({ type: 'goto', url: 'file:///etc/hosts' }), 'failed');
  const { quickReplies } = await replyTo(() => session.browse({ type: 'reload' }), 'info');
  expect(tester.steps()).toEqual([]);
  await tester.say(quickReplies[0].message, 'done');

  const first = tester.page();
  await tester.say('click Shop', 'done');
  await replyTo(() => session.closeTab(first), 'done');
  await session.setCapturing(true);
  await replyTo(() => session.browse({ type: 'goto', url: `${sessions.site.origin}/next` }), 'done');
  await tester.say('return the title', 'done');
  expect(
    tester
      .steps()
      .map((step) => step.split(' ')[0])
      .join(),
  ).toBe('Reload,Click,Switch,Close,Go,Return');
  const { stdout, stderr } = await runScript((await tester.say('finish', 'saved')).script.path);
  expect(stdout, stderr).toContain('Orders');
});

test('hand and chat steps mix in order, and a password typed by hand is in no file', async () => {
  const tester = await sessions.start('capture record', { pictures: true });
  const page = tester.page();
  await page.locator('#password').click();
  await page.keyboard.type('hunter2!x', { delay: 40 });
  await tester.say('type tea in Keyword', 'done');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect.poll(() => tester.steps().length, SLOW).toBe(3);
  await tester.session.setCapturing(false);
  await page.getByRole('button', { name: 'Finish' }).click();
  await tester.say('type hunter2!x in Email', 'done');
  expect(tester.steps()).toEqual([
    'Type “{password}” into Password',
    'Type “tea” into Keyword',
    'Click Search',
    'Type “{password}” into Email',
  ]);
  expect(JSON.stringify(tester.shown)).not.toContain('hunter');
  expect(filesHolding(tester.home, 'hunter')).toEqual([]);

  const { script } = await tester.say('finish', 'saved');
  const record = tester.record(script.name);
  expect(record.messages.map(({ content }) => content)).toContain('Click Search');
  expect(record.steps.slice(2).map(({ outcome }) => Boolean(outcome.picture))).toEqual([true, false]);
  await tester.say(`/aee replay ${script.name}`, 'question');
  await tester.replyTo(() => tester.session.submitForm({ values: { password: 'hunter2!x' }, remember: true }), 'info');
  await tester.say('run all', 'saved');
  expect(filesHolding(tester.home, 'hunter')).toEqual([]);
  const { quickReplies } = await tester.say(`/aee replay ${script.name}`, 'info');
  await tester.say(quickReplies[0].message, 'question');
});

test('a password typed in the chat is mentioned once, and one click takes it out of everything', async () => {
  const tester = await sessions.start();
  expect((await tester.say('type hunter2!x in Password', 'done')).text).toContain('saved as you typed it');
  const { text, quickReplies } = await tester.say('type hunter2!x in Password', 'done');
  expect(text).not.toContain('saved as you typed it');
  expect(filesHolding(tester.home, 'hunter')).toHaveLength(1);
  await tester.say(quickReplies[0].message, 'info');
  expect(filesHolding(tester.home, 'hunter')).toEqual([]);
  expect(tester.shown.variables).toEqual([{ name: 'password', description: 'Password', secret: true }]);
  await tester.say('finish', 'saved');
  expect(JSON.stringify(tester.shown)).not.toContain('hunter');
  expect(filesHolding(tester.home, 'hunter')).toEqual([]);
});
