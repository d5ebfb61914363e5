import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { filesHolding, pointAt, useSessions } from './harness';

const sessions = useSessions();
const CHINESE = /\p{Script=Han}/u;

test('the start form’s switches count for a start in words, and not for a slash command', async () => {
  const { origin } = sessions.site;
  const tester = sessions.open();
  const keepsRecord = async (message, form) => {
    await tester.session.send('abort');
    await tester.replyTo(() => tester.session.send(message, { form }), 'info');
    return tester.shown.session.keepsRecord;
  };
  for (const message of [origin, `开始录制 ${origin}`, `I want to test the search on ${origin}`])
    expect(await keepsRecord(message, { record: true }), message).toBe(true);
  expect(await keepsRecord(origin, { record: false })).toBe(false);
  expect(await keepsRecord(`record ${origin} and keep a record`, { record: false })).toBe(true);
  for (const message of [`/aee ${origin}`, `record ${origin} without a record`, `开始录制 ${origin}，不保留记录`])
    expect(await keepsRecord(message, { record: true }), message).toBe(false);

  await keepsRecord(origin, { record: true, phone: true, capture: true });
  expect([tester.page().viewportSize().width, tester.shown.session.capturing]).toEqual([390, true]);
});

describe('a title', () => {
  test('is kept as typed, shown and searched, and stays through an edit and a replay', async () => {
    const title = '报销单审批驳回（QA-7）';
    const tester = await sessions.start();
    await tester.say('click Search', 'done');
    const { text, script } = await tester.say(`完成，命名为 ${title}`, 'saved');
    expect(text).toContain(title);
    expect(script.name).toMatch(/^[a-z\d-]+$/);
    await tester.say(`/aee edit ${script.name}`);
    await tester.say('click Finish\nfinish', 'saved');
    expect((await tester.say(`/aee replay ${title}`)).text).toContain(script.name);
    expect(fs.readFileSync((await tester.say('run all', 'saved')).report, 'utf8')).toContain(title);
    await tester.say('update record');

    expect(tester.record(script.name).title).toBe(title);
    expect(await tester.library.search('报销单')).toMatchObject([{ name: script.name, title }]);
    expect((await tester.say('/aee list')).text).toContain(title);
    const { report } = await tester.runTests(`运行 ${title}`, 'info');
    expect(tester.shown.run.tests).toMatchObject([{ title, status: 'passed' }]);
    expect(fs.readFileSync(report, 'utf8')).toContain(title);
  });

  test('needs no English word and no record, and can be given by renaming', async () => {
    const tester = await sessions.start('');
    await tester.say('click Search', 'done');
    await tester.say('finish as ***', 'failed');
    const { script } = await tester.say('finish as Поиск Товара', 'saved');
    expect(await tester.library.search('товара')).toMatchObject([{ name: script.name, title: 'Поиск Товара' }]);

    expect(await tester.library.rename(script.name, 'ログイン')).toBe(script.name);
    expect(await tester.library.search('ログイン')).toMatchObject([{ title: 'ログイン' }]);
    await tester.library.rename(script.name, 'Search: VIP');
    await tester.library.rename('search-vip', 'vip');
    expect(await tester.library.search('')).toMatchObject([{ name: 'vip', title: 'Search: VIP' }]);
  });
});

test('a part of a replay is saved under the title that it is given', async () => {
  const tester = await sessions.start();
  await tester.say('type tea in Keyword\nclick Search\nfinish as whole', 'saved');
  await tester.say('/aee replay whole', 'info');
  await tester.say('next');
  await tester.say('finish as Only typing', 'saved');
  expect(await tester.library.search('only')).toContainEqual(
    expect.objectContaining({ name: 'only-typing', title: 'Only typing', steps: 1 }),
  );
});

test.each(['设为保密', '把密码改成保密的', 'keep it secret'])(
  '“%s” makes the password a secret, and is not typed',
  async (message) => {
    const tester = await sessions.start();
    await tester.say('type hunter22 in Password', 'done');
    await tester.say(message, 'info');
    expect([tester.steps().length, tester.shown.variables]).toMatchObject([1, [{ secret: true }]]);
  },
);

describe('undo right after an edit', () => {
  test('takes back each kind of edit, and redo makes it again', async () => {
    const tester = await sessions.start();
    const { session, shown } = tester;
    await tester.say('type tea in Keyword\nclick Search\nclick Finish', 'done');
    const [fill, search] = shown.steps.map(({ id }) => id);
    const edits = [
      () => session.edit({ change: 'value', stepId: fill, value: 'coffee' }),
      () => session.edit({ change: 'makeVariable', stepId: fill, name: 'drink' }),
      () => session.edit({ change: 'sample', name: 'drink', value: 'cocoa' }),
      () => session.edit({ change: 'default', name: 'drink', value: 'water' }),
      () => session.edit({ change: 'move', stepId: search, toIndex: 0 }),
      async () => {
        await session.edit({ change: 'retarget', stepId: search });
        await pointAt(tester, tester.page().getByRole('button', { name: 'Greet' }));
      },
      () => session.edit({ change: 'delete', stepId: fill }),
      () => tester.say('delete step 1'),
    ];
    const list = () => structuredClone([shown.steps, shown.variables]);
    const lists = [list()];
    for (const edit of edits) {
      await edit();
      lists.push(list());
    }
    for (const earlier of lists.slice(0, -1).reverse()) {
      expect((await tester.say('undo', 'info')).text).toContain('Took back');
      expect(list()).toEqual(earlier);
    }
    for (const later of lists.slice(1)) {
      await tester.say('redo', 'info');
      expect(list()).toEqual(later);
    }
  });

  test('takes back a variable that was made in the chat, and keeps its step', async () => {
    const tester = await sessions.start();
    await tester.say('type tea in Keyword', 'done');
    await tester.say('make that a variable called drink');
    await tester.say('undo', 'info');
    expect([tester.steps(), tester.shown.variables]).toEqual([['Type “tea” into Keyword'], []]);
  });

  test('removes the last step when it is named, or when a step came after the edit', async () => {
    const tester = await sessions.start();
    await tester.say('type tea in Keyword\nclick Search\nclick Finish', 'done');
    const edit = (value) => tester.session.edit({ change: 'value', stepId: tester.shown.steps[0].id, value });
    await edit('coffee');
    await tester.say('undo the last step');
    await edit('cocoa');
    await tester.say('click Finish\nundo\nundo');
    expect(tester.steps()).toEqual(['Type “cocoa” into Keyword']);
  });

  test('brings no password back into the open, and removes no step in its place', async () => {
    const tester = await sessions.start();
    await tester.say('type hunter22 in Password\nclick Search', 'done');
    const [fill, search] = tester.shown.steps.map(({ id }) => id);
    await tester.session.edit({ change: 'move', stepId: search, toIndex: 0 });
    await tester.session.edit({ change: 'makeSecret', stepId: fill });
    expect((await tester.say('undo')).text).toContain('cannot be taken back');
    expect(tester.steps()).toHaveLength(2);
    await tester.say('undo');
    expect(tester.steps()).toEqual(['Click Search']);
    expect(filesHolding(tester.home, 'hunter22')).toEqual([]);
  });
});

test('a reply is in the language of its message, else of this recording, else of the window', async () => {
  const { origin } = sessions.site;
  const tester = sessions.open();
  const expectIn = async (language, message, how) => {
    const { text } = await tester.replyTo(() => tester.session.send(message, how));
    const [line] = text.split('\n');
    expect(CHINESE.test(line) ? 'zh' : 'en', `${message} got: ${text}`).toBe(language);
  };
  await expectIn('zh', `开始录制 ${origin}/?search`);
  await expectIn('zh', '点击 Edit');
  await expectIn('zh', '2');
  await expectIn('zh', 'undo', { isButton: true });
  await expectIn('en', 'redo');
  await expectIn('en', '撤销', { isButton: true });
  await expectIn('zh', '点击 Edit');
  await expectIn('en', 'the second one');
  await expectIn('zh', '点击 Search');
  await expectIn('en', 'reload');
  await expectIn('zh', '完成，命名为 the-search');

  await expectIn('en', '/aee list');
  await expectIn('zh', '帮助');
  const { text, report } = await tester.runTests('/aee run all');
  expect(text + fs.readFileSync(report, 'utf8')).not.toMatch(CHINESE);
  await expectIn('zh', '帮助');
  await expectIn('en', origin);
  await expectIn('zh', '点击 Search');
  await expectIn('en', `/aee ${origin}`);
  await expectIn('zh', 'Resume', { isButton: true });
});
