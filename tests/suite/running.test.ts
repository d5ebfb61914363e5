import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { printBugReport } from '../../src/main/suite/report/bug-report';
import { basicRecord } from '../library/support';
import { filesHolding, useSessions } from '../session/harness';
import { runScript } from '../support/run-script';
import { PASSWORD, RELEASE, savedFiles } from './office';
import { serveOffice, withTests } from './support';

const sessions = useSessions();

test('tests run in an environment with its values, a secret is asked for once, and no file changes', async () => {
  const tester = await withTests(sessions, ['expense', 'login', 'shop']);
  const staging = await serveOffice();
  await tester.site.close();
  await tester.library.changeEnvironment({
    environment: { name: 'staging', baseUrl: staging.crossSite, values: { amount: '99' } },
  });
  await tester.library.changeTags(['login', 'shop'], { add: ['smoke'], remove: [] });
  const before = savedFiles(tester.folder);

  await tester.say('please run all tests on staging', 'question');
  expect((await tester.giveSecret(PASSWORD, 'info')).text).toMatch(/^Ran 3 tests on staging in .*: 3 passed\.$/);
  expect(await tester.library.lastResult('expense')).toMatchObject({
    url: `${staging.crossSite}/expense`,
    values: ['amount = 99'],
  });
  expect((await tester.library.lastResult('shop')).steps[2].actual.picture).toMatch(/^data:image\/jpeg/);

  tester.settings.environment = 'staging';
  expect((await tester.runTests('运行 smoke 标签', 'info')).text).toContain('2 个通过');
  tester.session.runs.ticked = ['shop'];
  await tester.runTests('run the ticked tests', 'info');
  expect(tester.statuses()).toEqual({ shop: 'passed' });
  expect((await tester.library.search('shop'))[0].results).toHaveLength(3);
  expect(savedFiles(tester.folder)).toEqual(before);

  tester.settings.environment = 'gone';
  expect((await tester.say('/aee run all', 'failed')).text).toContain('no environment named “gone”');
});

test('a failure is told in words, with the steps, the console and the requests, and without the secret', async () => {
  const tester = await withTests(sessions, ['login']);
  const leak = `const typed = document.querySelector('input').value; console.error('refused ' + typed);
    fetch('/check/' + encodeURIComponent(typed) + '?sid=s3ss10n').then(() =>
      document.body.insertAdjacentHTML('beforeend', '<p role=alert>Error: ' + '.'.repeat(66) + typed.replace('&', '&amp;amp;') + '</p>'))`;
  tester.change(["location = '/home'", leak]);
  await tester.say('/aee run all', 'question');
  const { text, report, quickReplies } = await tester.giveSecret(PASSWORD, 'failed');
  expect(text).toMatch(/login: Failed\. Step 2 \(Click Sign in\): The page reports a problem/);
  expect(quickReplies.map(({ message }) => message)).toEqual(['/aee run failed', 'Enter the secrets again']);

  const result = await tester.library.lastResult('login');
  expect(result.steps[1].actual.picture).toBeUndefined();
  expect(printBugReport('login', result, 'en')).toMatch(
    /1\. Open http.*\n2\. Type .*\n3\. Click Sign in\n\nExpected:[^]*Dashboard[^]*Actual:[^]*- refused ••••••[^]*GET http.*\/check\/••••••\?… → 404/,
  );
  expect(fs.readFileSync(report, 'utf8')).toContain('refused ••••••');
  for (const secret of ['tr0ub', 's3ss10n']) expect(filesHolding(tester.home, secret)).toEqual([]);
  expect(JSON.stringify(tester.shown)).not.toContain('tr0ub');

  await tester.say('Enter the secrets again', 'info');
  await tester.say('run the failed tests', 'question');
  expect((await tester.giveSecret('', 'info')).text).toContain('login: Skipped. It needs the secret password');
});

test('a failed test is tried again only when that is turned on, and is then marked as unsteady', async () => {
  const tester = await withTests(sessions, ['total']);
  const sound = tester.site.routes['/total'];
  let visits = 0;
  tester.site.routes['/total'] = (request, response) =>
    ++visits < 3 ? response.writeHead(500).end() : response.writeHead(200, { 'content-type': 'text/html' }).end(sound);
  await tester.runTests('run total', 'failed');
  expect(visits).toBe(1);
  tester.settings.retriesFailed = true;
  expect((await tester.runTests('run total', 'info')).text).toMatch(/1 unsteady\.\n• total: Unsteady\. Could not open/);
  expect((await tester.library.search(''))[0].results.map(({ status }) => status)).toEqual(['failed', 'unsteady']);
});

test('the conversation goes on during a run, and Stop keeps the results so far', async () => {
  const tester = await withTests(sessions, ['expense', 'total']);
  const asked = new Promise((resolve) => (tester.site.routes['/total'] = resolve));
  await tester.session.send('run all');
  await asked;
  expect((await tester.say('run total', 'failed')).text).toContain('running already');
  await tester.say(`/aee ${tester.site.origin}/shop record`, 'info');
  await tester.say('click Add to cart', 'done');
  const { text, report } = await tester.runTests(() => tester.session.runs.stop(), 'info');
  expect(text).toBe('The run was stopped: 1 passed, 1 not run.');
  expect(fs.readFileSync(report, 'utf8')).toContain('Only 1 of 2 tests ran');
  expect(await tester.library.lastResult('total')).toBeUndefined();
  await tester.say('finish as meanwhile', 'saved');
  expect(JSON.stringify(tester.record('meanwhile').messages)).not.toContain('stopped');
});

test('the tokens of a saved login are masked, however much else it holds', async () => {
  const tester = await withTests(sessions, ['shop']);
  const localStorage = { session: '{"token":"eyJhbGciOi9.c2Vj"}', cache: 'x1'.repeat(200_000) };
  await tester.library.saveLogin('staff', tester.site.origin, {
    cookies: [],
    origins: [{ origin: tester.site.origin, localStorage, sessionStorage: {} }],
  });
  fs.writeFileSync(
    path.join(tester.folder, 'records/shop.json'),
    JSON.stringify({ ...tester.record('shop'), access: { login: 'staff' } }),
  );
  tester.change([
    `out.textContent = 'In the cart'`,
    `console.error(localStorage.session); out.innerHTML = '<b role=alert>Error: no</b>'`,
  ]);
  await tester.runTests('run shop', 'failed');
  expect((await tester.library.lastResult('shop')).consoleErrors).toEqual(['{"token":"••••••"}']);
  expect((await tester.library.lastResult('shop')).steps[0].actual.picture).toBeDefined();

  tester.change([`out.textContent = 'In the cart'`, `out.innerHTML = '<b role=alert>Error: ' + localStorage.session`]);
  await tester.runTests('run shop', 'failed');
  expect((await tester.library.lastResult('shop')).steps[0].actual.picture).toBeUndefined();
});

test('the button under a run repeats its own failures, and no test of a like name or of another run', async () => {
  const tester = await withTests(sessions, ['total']);
  const staging = await serveOffice(RELEASE);
  for (const name of ['test-total', 'total-on-staging', 'total-2'])
    fs.writeFileSync(path.join(tester.folder, `records/${name}.json`), tester.read('records/total.json'));
  await tester.library.changeEnvironment({ environment: { name: 'staging', baseUrl: staging.origin, values: {} } });
  await tester.library.addResult('test-total', { status: 'failed', at: 1, steps: [] });

  const { quickReplies } = await tester.runTests('/aee run test total, total-2 on staging', 'failed');
  await tester.runTests(quickReplies[0].message, 'failed');
  expect(tester.statuses()).toEqual({ total: 'failed', 'total-2': 'failed' });
  await tester.runTests('/aee run test total on staging', 'failed');
  expect(tester.statuses()).toEqual({ total: 'failed' });
});

test('no step is done on the recorded site when staging redirects to it', async () => {
  const tester = await withTests(sessions, ['shop']);
  const staging = await serveOffice();
  staging.routes['/shop'] = (request, response) =>
    response.writeHead(302, { location: `${tester.site.origin}/shop` }).end();
  expect((await tester.runTests(`run shop on ${staging.origin}`, 'failed')).text).toMatch(
    'The page left this environment',
  );
});

test('a word that has no part leads to a question, and `/aee run all` in a replay is about its steps', async () => {
  const tester = await withTests(sessions, ['total']);
  expect((await tester.say('do not run all tests', 'question')).text).toContain('I found no part for “not”');
  expect((await tester.say('no', 'info')).text).toBe('Nothing was run.');
  expect((await tester.say('/aee run smoke', 'failed')).text).toContain(
    'No test, tag or environment is called “smoke”',
  );
  expect((await tester.say('rerun the failures', 'info')).text).toContain('No test failed');
  expect(tester.shown.run).toBeUndefined();
  await tester.say('/aee replay total', 'info');
  await tester.say('/aee run all', 'saved');
  expect((await tester.say('run all', 'question')).text).toBe('Shall I run total on the recorded site now?');
  expect(fs.readdirSync(path.join(tester.folder, 'reports'))).toEqual([expect.stringMatching(/^total-/)]);
});

test('a test keeps its language, time zone and phone size, in a run and in its script on another site', async () => {
  const shows = `<h1>Probe</h1><p>Seen: <b id="seen"></b></p><script>seen.textContent = [navigator.language,
    Intl.DateTimeFormat().resolvedOptions().timeZone, innerWidth, /Mobile/.test(navigator.userAgent)].join(' ')</script>`;
  const region = { locale: 'zh-CN', timeZone: 'Pacific/Kiritimati' };
  const tester = await withTests(sessions, [], { region: () => region });
  const other = await serveOffice();
  tester.site.routes['/probe'] = other.routes['/v2/probe'] = shows;
  await tester.say(`record ${tester.site.origin}/probe at phone size and keep a record`, 'info');
  await tester.say('make sure the page shows "zh-CN Pacific/Kiritimati 390 true"', 'done');
  await tester.say('finish as probe', 'saved');
  expect(tester.record('probe')).toMatchObject({ formatVersion: 4, device: { ...region, screen: 'phone' } });

  Object.assign(region, { locale: 'en-GB', timeZone: 'UTC' });
  await tester.site.close();
  expect((await tester.runTests(`run probe on ${other.origin}/v2`, 'info')).text).toContain('1 passed');
  const script = await runScript(path.join(tester.folder, 'probe.mjs'), undefined, {
    AUTO_E2E_BASE_URL: `${other.origin}/v2/`,
  });
  expect(script).toMatchObject({ code: 0, stderr: '' });
});

test('a value that the field does not take fails the test', async () => {
  const tester = await withTests(sessions, ['expense']);
  await tester.library.changeEnvironment({ environment: { name: 'big', baseUrl: '', values: { amount: '99' } } });
  tester.change(['<input>', '<input oninput="if (this.value > 50) this.value = 50">']);
  expect((await tester.runTests('run expense on big', 'failed')).text).toMatch(/Step 1 .*did not take that value/);
});

test('a password in a record with only messages stays out of the results', async () => {
  const tester = await withTests(sessions, ['total']);
  const record = basicRecord('http://127.0.0.1:1/login', 'type hunter22 into Password', '密码填 opensesame');
  fs.writeFileSync(path.join(tester.folder, 'records/basic.json'), JSON.stringify(record));
  await tester.runTests('run basic', 'failed');
  expect((await tester.library.lastResult('basic')).steps.map(({ text }) => text)).toEqual([
    'type •••••• into Password',
    '密码填 ••••••',
  ]);
});
