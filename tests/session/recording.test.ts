import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runScript } from '../support/run-script';
import { useSessions } from './harness';

const sessions = useSessions();

test('steps, talk, undo and saving, kept word for word', async () => {
  const tester = sessions.open();
  expect((await tester.say('click Search', 'info')).text).toContain('Nothing is being recorded');
  await tester.say(`/aee ${sessions.site.origin} record`, 'info');
  await tester.say('thanks, looks good', 'info');
  await tester.say('that was fast', 'info');
  await tester.say('done with the form, click Finish', 'done');
  expect((await tester.say('cancel the last step', 'info')).text).toContain('The page was not changed');
  expect([tester.steps(), await tester.outcome()]).toEqual([[], 'Finished']);
  await tester.say('redo', 'info');
  expect((await tester.say('click Orders', 'done')).text).toBe('Clicked Orders. Now on Your orders.');
  await tester.say('return the page title as title', 'done');
  expect(JSON.parse((await tester.say('return the URL as title', 'done')).data)).toEqual({
    title2: `${sessions.site.origin}/next`,
  });
  const { text, script } = await tester.say('done', 'saved');

  expect(script.name).toBe('finish-orders');
  for (const fact of [
    '1.1.0',
    'record mode',
    tester.folder,
    'finish-orders.mjs',
    'records/finish-orders.json',
    script.command,
  ]) {
    expect(text).toContain(fact);
  }
  const conversation = tester.shown.messages
    .slice(2)
    .map(({ role, text }, at) => ({ index: at + 1, role, content: text }));
  expect(tester.record(script.name).messages).toEqual(conversation);
  expect(tester.shown.session).toMatchObject({ mode: 'idle', draft: undefined });
});

test('later and earlier steps follow a variable, and the script runs on other values', async () => {
  const tester = await sessions.start('');
  await tester.say('type Teapot in Keyword and click Search', 'done');
  await tester.say('click the Teapot link', 'done');
  expect((await tester.say('make the keyword a variable called keyword', 'info')).text).toContain(
    'Step 3 had the same value',
  );
  expect((await tester.say('make sure it says Opened Teapot', 'done')).text).toContain('follows the variable keyword');
  expect(tester.steps().at(-1)).toBe('Check that “Opened {keyword}” is shown');
  expect(
    (await tester.say('the email is a variable called keyword, for now use ann@example.com', 'done')).text,
  ).toContain('keyword2');
  expect((await tester.say('undo')).text).toContain('The variable keyword2 went with it');
  await tester.say('the email is a variable called email, for now use ann@example.com', 'done');
  await tester.say('use it when it is missing', 'info');
  await tester.say('return the outcome', 'done');
  const { text, script } = await tester.say('finish as Tea run', 'saved');

  expect(text).toContain('Required variables: keyword\n');
  expect(fs.readFileSync(script.path, 'utf8')).not.toContain('Teapot');
  expect(fs.readdirSync(tester.folder).filter((name) => /\.mjs$/.test(name))).toEqual(['tea-run.mjs']);
  expect(fs.existsSync(path.join(tester.folder, 'records', 'tea-run.json'))).toBe(false);
  const { stdout, stderr } = await runScript(script.path, { keyword: 'Kettle' });
  expect(stdout, stderr).toContain('Opened Kettle');
});

test('a variable’s field is the one just filled, the one in focus, or the one named', async () => {
  sessions.site.routes['/zh'] = '<label>账号 <input></label><label>找商品 <input></label><label>收货人 <input></label>';
  const tester = await sessions.start('', { at: '/zh' });
  await tester.say('账号填 demo@example.com', 'done');
  await tester.say('这个邮箱是变量,变量名 email,当前值是 demo@example.com');
  await tester.say('点击找商品输入框', 'done');
  await tester.say('这一步里的搜索词后续会变,作为参数 searchKeyword,目前用 手机', 'done');
  await tester.say('把收货人当成变量 recipientName,录制时先填 张三', 'done');
  const typed = await tester
    .page()
    .locator('input')
    .evaluateAll((inputs) => inputs.map(({ value }) => value));
  expect(typed).toEqual(['demo@example.com', '手机', '张三']);
  const { text, script } = await tester.say('完成', 'saved');
  expect(text).toContain('email、searchKeyword、recipientName');
  for (const sample of typed) expect(fs.readFileSync(script.path, 'utf8')).not.toContain(sample);
});

test('a value that repeats a sample by chance can be kept as typed', async () => {
  const tester = await sessions.start();
  await tester.say('the keyword is a variable called keyword, for now use Teapot', 'done');
  const { quickReplies } = await tester.say('type Teapot in Email', 'done');
  await tester.say(quickReplies[0].message, 'info');
  expect(tester.steps()).toEqual(['Type “{keyword}” into Keyword', 'Type “Teapot” into Email']);
  await tester.say('finish', 'saved');
});

test('several steps are undone, one is deleted by number, and a lone failure is tried again', async () => {
  const tester = await sessions.start();
  await tester.say('type tea in Keyword\nclick Search\nclick Finish\nchoose Express in Delivery', 'done');
  await tester.say('undo the last two steps', 'info');
  await tester.say('wrong button, undo that and click Finish instead', 'done');
  expect((await tester.say('delete step 9', 'failed')).text).toContain('2 steps');
  await tester.say('delete step 1', 'info');
  expect((await tester.say('show me the code', 'info')).code).toContain("getByRole('button', { name: 'Finish'");
  await tester.say('click Export', 'failed');
  await tester.page().evaluate(() => document.body.insertAdjacentHTML('beforeend', '<button>Export</button>'));
  await tester.say('try again', 'done');
  expect(tester.steps()).toEqual(['Click Finish', 'Click Export']);
  expect((await tester.say('click Search, then finish recording', 'saved')).text).toContain('3 steps');
});

test('a pasted list stops at its first failure and keeps the rest at hand', async () => {
  const tester = await sessions.start();
  const { text } = await tester.say(
    '1. type tea in Keyword\n2. click Export\n3. click Search\n4. click Finish',
    'failed',
  );
  expect(text).toMatch(/Typed “tea”[^]*could not find “Export”[^]*Not done yet/);
  expect(tester.steps()).toHaveLength(1);
  const { quickReplies } = await tester.say('choose Express in Delivery', 'done');
  await tester.say(quickReplies.at(-1).message, 'done');
  expect(tester.steps().slice(2)).toEqual(['Click Search', 'Click Finish']);
});

test('messages queue, and Stop ends the one in hand and those behind it', async () => {
  const tester = await sessions.start();
  const { session, shown } = tester;
  const sent = ['click Search', 'wait 60 seconds', 'click Finish'].map((message) => session.send(message));
  await expect.poll(() => shown.session.busy, { timeout: 20_000 }).toBe('Wait 60 seconds');
  session.stop();
  await Promise.all(sent);
  expect(shown.messages.slice(-3).map(({ status }) => status)).toEqual(['done', 'info', 'info']);
  expect([tester.steps(), await tester.outcome()]).toEqual([['Click Search'], 'Nothing']);
  await tester.say('click Finish', 'done');
});

test('a site that does not load, a closed tab and an unwritable or vanished folder lose nothing', async () => {
  const { routes, origin } = sessions.site;
  routes['/down'] = (request) => request.socket.destroy();
  const tester = sessions.open();
  const { quickReplies } = await tester.say(`/aee ${origin}/down record`, 'failed');
  await tester.say('finish', 'failed');
  routes['/down'] = routes['/'];
  await tester.say(quickReplies[0].message, 'info');
  await tester.say('click Search', 'done');

  await tester.page().close();
  expect((await tester.say('click Finish', 'failed')).text).not.toMatch(/Target|Playwright|\bat \//);
  await tester.say('reopen the page', 'info');
  await tester.say('click Finish', 'done');

  fs.rmSync(tester.folder, { recursive: true, force: true });
  fs.writeFileSync(tester.folder, 'in the way');
  expect((await tester.say('finish', 'failed')).text).toContain('Your steps are kept');
  fs.rmSync(path.dirname(tester.folder), { recursive: true });
  expect(tester.record((await tester.say('finish', 'saved')).script.name).steps).toHaveLength(2);
});

test('what is beyond the limits, or no web address, is refused with its cause', async () => {
  const tester = await sessions.start();
  expect((await tester.say(`type ${'x'.repeat(30_000)} in Keyword`, 'failed')).text).toContain('20,000 characters');
  expect((await tester.say('click Search\n'.repeat(501), 'failed')).text).toContain('500 lines');
  expect((await tester.say('go to file:///etc/hosts', 'failed')).text).toContain('http://');
  expect((await tester.say('/aee what now', 'failed')).text).toContain('/aee replay');
  expect(tester.steps()).toEqual([]);
});
