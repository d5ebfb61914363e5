import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Claude } from '../../src/main/claude/claude';
import { basicRecord } from '../library/support';
import { filesHolding, useSessions } from '../session/harness';
import { answer, serveAnthropic } from '../support/anthropic';
import { runScript } from '../support/run-script';
import { deskPages, FLOWS, serveDesk } from './desk';

const sessions = useSessions();
const GO_HOME = "location = '/home?sid=41'";

async function openDesk(options) {
  const site = await serveDesk();
  onTestFinished(site.close);
  const tester = sessions.open(options);
  return Object.assign(tester, {
    site,
    change: (...edits) => Object.assign(site.routes, deskPages(edits)),
    read: (file) => fs.readFileSync(path.resolve(tester.folder, file), 'utf8'),
    verdicts: () => tester.shown.steps.map(({ verdict }) => verdict),
    drop: (record) =>
      tester.replyTo(() => tester.session.replayFile('dropped.json', Buffer.from(JSON.stringify(record))), 'info'),
    async recordFlow(flow, messages = FLOWS[flow]) {
      await tester.say(`/aee ${site.origin}/${flow} record`, 'info');
      for (const message of messages) await tester.say(message);
      await tester.say(`finish as ${flow}`, 'saved');
    },
  });
}

test('a repair is named and goes into the new script; the record changes only on request', async () => {
  const tester = await openDesk();
  await tester.recordFlow('login');
  const [script, record] = [tester.read('login.mjs'), tester.read('records/login.json')];
  tester.change(['>Sign in</button>', '>Log in</button>']);
  await tester.say('/aee replay login', 'info');
  expect((await tester.say('next', 'done')).text).toContain('Next, step 2 of 2');
  expect(tester.verdicts()).toEqual(['matched', 'pending']);

  expect((await tester.say('next', 'saved')).text).toMatch(/1 repair:\n• Step 2: .*Sign in.* is now .*Log in/);
  expect((await runScript(path.join(tester.folder, 'login.mjs'))).code).toBe(0);
  expect(filesHolding(path.join(tester.folder, 'history'), script)).toHaveLength(1);
  expect(tester.read('records/login.json')).toBe(record);

  await tester.say('update record');
  expect(filesHolding(path.join(tester.folder, 'history'), record)).toHaveLength(1);
  await tester.say('/aee replay login', 'info');
  expect((await tester.say('run all', 'saved')).text).not.toContain('repair');
  expect((await tester.library.search(''))[0].lastResult).toBe('passed');
});

test('another value for a variable is no mismatch, though the address and the heading follow it', async () => {
  const tester = await openDesk();
  tester.site.routes['/find'] =
    `<h1>Find</h1><input aria-label="City"><button onclick="location = '/city?name=' + document.querySelector('input').value">Go</button>`;
  tester.site.routes['/city'] =
    `<h1></h1><script>document.title = document.querySelector('h1').textContent = new URLSearchParams(location.search).get('name')</script>`;
  await tester.recordFlow('find', ['the city is a variable called city, for now use Oslo', 'click Go']);
  expect((await tester.say('/aee replay find', 'info')).text).toContain('city = Oslo');
  await tester.session.edit({ change: 'sample', name: 'city', value: 'New York' });
  const { text, report } = await tester.say('run all', 'saved');
  expect(text).toContain('matched cleanly');
  expect(tester.read(report)).toContain('/city?name=New York');
});

test('what an undone step left in the page is not expected again', async () => {
  const tester = await openDesk();
  await tester.recordFlow('search', ['click Find', 'undo', 'type lamp in Keyword', 'click the Search link']);
  await tester.say('/aee replay search', 'info');
  expect((await tester.say('run all', 'saved')).text).toContain('matched cleanly');
});

test('a step that the tester adds stays in, and the expected one is still to come', async () => {
  const tester = await openDesk();
  await tester.recordFlow('login');
  tester.change(
    ['<button type="submit"', '<label>Team code <input id="code"></label><button type="submit"'],
    [GO_HOME, `$('#code').value ? (${GO_HOME}) : say('Code required', 'alert')`],
  );
  await tester.say('/aee replay login', 'info');
  await tester.say('run all', 'question');
  await tester.say('adjust', 'info');
  await tester.say('type T1 in Team code', 'done');
  expect(tester.verdicts()).toEqual(['matched', 'adjusted', 'pending']);
  expect((await tester.say('next', 'saved')).text).toMatch(
    /1 difference that you accepted:\n• Step 2: added .*Team code/,
  );
  expect(tester.read('login.mjs').match(/await step\([1-9]/g)).toHaveLength(3);
});

test('a step that has run can become a variable, and undo takes a step out of the script', async () => {
  const tester = await openDesk();
  await tester.recordFlow('search');
  await tester.say('/aee replay search', 'info');
  await tester.say('next', 'done');
  expect((await tester.say('make that a variable called keyword')).text).toContain('keyword is now a variable');
  for (const message of ['next', 'undo']) await tester.say(message);
  expect((await tester.say('how many steps so far?')).text).toContain('1 step so far, using keyword');
  await tester.say('run all', 'saved');
  const script = tester.read('search.mjs');
  expect(script).toContain('.fill(params.keyword)');
  expect(script.match(/'Click Find'/g)).toHaveLength(1);
});

test('a step that is tried again is saved with what the second try set off', async () => {
  const tester = await openDesk();
  await tester.recordFlow('login');
  const busy = "document.title = 'Busy'; say('Server error', 'alert')";
  tester.change([GO_HOME, `if (document.title !== 'Busy') { ${busy} } else if (confirm('Sure?')) ${GO_HOME}`]);
  await tester.say('/aee replay login', 'info');
  await tester.say('run all', 'question');
  await tester.say('try again', 'question');
  await tester.say('ok', 'saved');
  expect(tester.read('login.mjs').match(/step\(\d, 'Click[^']*/g)).toEqual([
    "step(2, 'Click Sign in",
    "step(3, 'Click Sign in, then answer OK",
  ]);
});

test('a variable that later rows read keeps its name', async () => {
  const tester = await openDesk();
  const declared = 'the keyword is a variable called keyword, for now use lamp';
  await tester.recordFlow('search', [declared, 'click Find', 'make sure the page shows "{keyword}"']);
  await tester.say('/aee replay search', 'info');
  await tester.say('next', 'done');
  expect((await tester.say('make that a variable called term')).text).toContain('already the variable keyword');
  expect((await tester.say('run all', 'saved')).text).toContain('matched cleanly');
});

test('Stop in the middle of a basic record’s line leaves none of its steps behind', async () => {
  const tester = await openDesk();
  const line = 'type lamp in Keyword, then wait 2 seconds';
  await tester.drop(basicRecord(`${tester.site.origin}/search`, line));
  const running = tester.session.send('run all');
  await expect.poll(() => tester.shown.session.busy, { timeout: 20_000 }).toBe('Wait 2 seconds');
  tester.session.stop();
  await running;
  const { script } = await tester.say('run all', 'saved');
  expect(tester.read(script.path).match(/\.fill\('lamp'\)/g)).toHaveLength(1);
});

test('finishing early saves the part beside the whole', async () => {
  const tester = await openDesk();
  await tester.recordFlow('login');
  const script = tester.read('login.mjs');
  await tester.say('/aee replay login', 'info');
  await tester.say('next', 'done');
  expect((await tester.say('finish', 'saved')).script.name).toBe('login-2');
  expect(tester.read('login.mjs')).toBe(script);
});

test('the report needs nothing else, holds no password, and keeps page text as text', async () => {
  const tester = await openDesk({ pictures: true });
  const withPassword = [
    '<button type="submit"',
    '<label>Password <input type="password"></label><button type="submit"',
  ];
  tester.change(withPassword);
  await tester.recordFlow('login', ['type open-sesame in Password', 'click the Sign in button']);
  tester.change(withPassword, [
    GO_HOME,
    "say('Failed: &amp;lt;img src=x onerror=alert(1)&amp;gt;&amp;lt;/li&amp;gt;', 'alert')",
  ]);
  await tester.say('/aee replay login', 'info');
  const { mismatch } = await tester.say('run all', 'question');
  expect([mismatch.expected.lines.join(), mismatch.actual.lines.join()]).toEqual([
    expect.stringContaining('Dashboard'),
    expect.stringContaining('Failed'),
  ]);
  const { report } = await tester.say('stop', 'info');
  expect((await tester.library.search(''))[0].lastResult).toBe('failed');

  expect(tester.read(report)).not.toContain('open-sesame');

  const page = await sessions.browser.newPage();
  onTestFinished(() => page.close());
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(report).href);
  expect(await page.locator('details[open] .note').first().innerText()).toContain(
    'Failed: <img src=x onerror=alert(1)></li>',
  );
  expect(
    await page.locator('details[open] img').evaluateAll((all) => all.map((image) => image.naturalWidth > 0)),
  ).toEqual([true, true]);
  expect(requests.filter((url) => !url.startsWith('data:'))).toEqual([pathToFileURL(report).href]);
});

test('Claude gives its view of an unclear case, and the tester still decides', async () => {
  const service = await serveAnthropic(answer({ same: true, reason: 'Both confirm the order.' }));
  onTestFinished(service.close);
  const tester = await openDesk({ claude: async () => new Claude(service.settings) });
  await tester.recordFlow('checkout', ['click Place order']);
  tester.change(['Order A1001 placed', 'It is on its way']);
  await tester.say('/aee replay checkout', 'info');
  expect(await tester.say('run all', 'question')).toMatchObject({
    usedClaude: true,
    text: expect.stringContaining('Both confirm the order.'),
  });
  expect(JSON.stringify(service.requests)).not.toContain('base64');
});

test('a file is uploaded unasked only where this tester chose it', async () => {
  const tester = await openDesk();
  const file = path.join(tester.home, 'photo.png');
  fs.writeFileSync(file, 'picture');
  tester.site.routes['/photo'] = '<h1>Profile</h1><label>Photo <input type="file"></label>';
  const attached = () =>
    tester
      .page()
      .locator('input')
      .evaluate((input) => input.files.length);
  await tester.recordFlow('photo', [`upload ${file} to Photo`, 'make sure the page shows Profile']);
  await tester.say('/aee replay photo', 'info');
  await tester.say('run all', 'saved');

  for (const record of [
    tester.record('photo'),
    basicRecord(`${tester.site.origin}/photo`, `upload ${file} to Photo`, 'hover over Photo'),
  ]) {
    await tester.drop(record);
    expect((await tester.say('next', 'question')).text).toContain(`would upload ${file}`);
    await tester.say('next', 'question');
    expect(await attached()).toBe(0);
    await tester.say('continue', 'done');
    expect(await attached()).toBe(1);
    await tester.say('stop');
  }

  await tester.drop(basicRecord(`${tester.site.origin}/photo`, `set Photo to "${file}"`));
  expect((await tester.say('next', 'question')).text).toContain(`would upload ${file}`);
  expect(await attached()).toBe(0);
});

describe('a record with only the five basic keys', () => {
  const login = (origin, ...last) =>
    basicRecord(
      `${origin}/login`,
      'type bob@example.com in Email',
      'undo',
      'thanks',
      'type ann@example.com in Email',
      last,
      'finish',
    );

  test.each([
    ['click the Sign in button', 'Clicked it, and we are now on the Dashboard page.'],
    ['点击登录按钮', '已点击登录，页面跳转到工作台。'],
  ])('replays and saves a script: %s', async (...turn) => {
    const tester = await openDesk();
    await tester.drop(login(tester.site.origin, ...turn));
    expect(tester.steps()).toEqual(['type ann@example.com in Email', turn[0]]);
    const { script } = await tester.say('run all', 'saved');
    expect(tester.read(script.path)).toContain('ann@example.com');
  });

  test('has its variables from the start, and asks nothing about words that only look like a file', async () => {
    const tester = await openDesk();
    const declaration = '这个邮箱是变量,变量名 email,当前值是 profile@example.com';
    await tester.drop(basicRecord(`${tester.site.origin}/login`, declaration, '点击登录按钮'));
    expect(tester.shown.variables).toMatchObject([{ name: 'email', sample: 'profile@example.com' }]);
    await tester.session.edit({ change: 'sample', name: 'email', value: 'li@example.com' });
    await tester.say('下一步', 'done');
    expect(await tester.page().locator('#email').inputValue()).toBe('li@example.com');
    const source = tester.read((await tester.say('全部运行', 'saved')).script.path);
    expect(source).toContain('params.email');
    expect(source).not.toContain('@example.com');
  });

  test('pauses where the page is not as the reply said', async () => {
    const tester = await openDesk();
    tester.change(['/home?sid=41', '/other']);
    await tester.drop(login(tester.site.origin, 'click the Sign in button', 'Signed in. Now on Dashboard.'));
    expect((await tester.say('run all', 'question')).text).toContain('“Billing” instead of “Dashboard”');
  });
});
