import fs from 'node:fs';
import path from 'node:path';
import { readJson, ROOT } from '../../scripts/setup/run.js';
import { runCommand, startCommand } from '../support/cli';
import { expect, test } from './support/fixtures';

/** Records that open `/NAME` and check its heading. */
function saveTests(workspace, site, tagsByName) {
  const folder = path.join(workspace, 'auto-e2e', 'records');
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, tags] of Object.entries(tagsByName)) {
    site.routes[`/${name}`] = '<h1>Ready</h1>';
    const steps = [{ id: '1', language: 'en', action: { type: 'check', condition: { is: 'shown', text: 'Ready' } } }];
    const record = { targetUrl: `${site.origin}/${name}`, messages: [], formatVersion: 1, steps, tags };
    fs.writeFileSync(path.join(folder, `${name}.json`), JSON.stringify(record));
  }
}

/** Leaves the page of a test loading. Resolves once it is asked for, with whether its browser is still connected. */
const holdUp = (site, name) =>
  new Promise((resolve) => (site.routes[`/${name}`] = ({ socket }) => resolve(() => !socket.destroyed)));

test('lists and exports tests, and a wrong call exits with 2 and names its cause', async ({ workspace, site }) => {
  saveTests(workspace, site, { cart: ['smoke'], login: [] });
  const cart = path.join(workspace, 'auto-e2e/records/cart.json');
  fs.writeFileSync(cart, JSON.stringify({ ...readJson(cart), title: '加入购物车' }));
  const run = (...args) => runCommand(workspace, args);
  expect((await run('list')).stdout).toBe('cart   smoke  “加入购物车”\nlogin\n');
  expect((await run('--version')).stdout).toBe(`${readJson(path.join(ROOT, 'package.json')).version}\n`);
  const listed = await runCommand(workspace, ['list', '--json', '--workspace', 'auto-e2e'], {
    AUTO_E2E_WORKSPACE: ROOT,
  });
  expect(listed.json.tests).toMatchObject([
    { name: 'cart', title: '加入购物车', tags: ['smoke'] },
    { name: 'login', tags: [] },
  ]);
  expect(await run('export', 'out/project', 'cart', '--json')).toMatchObject({
    code: 0,
    json: { tests: [{ name: 'cart' }] },
  });
  expect(fs.readdirSync(path.join(workspace, 'out/project/tests'))).toEqual([
    'cart.spec.js',
    'fixtures.js',
    'helpers.js',
  ]);

  const wrongCalls = {
    'export out/project': 'has files in it',
    'run cart lgoin': 'no saved test named “lgoin”',
    'run --tag slow --lang zh': '没有带“slow”标签的测试',
    'run --env uat': 'no environment named “uat”',
    'list --workspace nowhere': 'no saved tests in',
    'run --workers 0': 'whole number',
    'run emial=x': 'variable called emial',
    rnu: 'Did you mean run?',
  };
  for (const [call, cause] of Object.entries(wrongCalls))
    expect(await run(...call.split(' '), '--json'), call).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
});

test('two workers run side by side, each with its own cookies, and a pipe gets no colour', async ({
  workspace,
  site,
}) => {
  saveTests(workspace, site, { first: [], second: [], third: [] });
  const [waiting, cookies] = [[], []];
  site.routes['/first'] =
    site.routes['/second'] =
    site.routes['/third'] =
      (request, response) => {
        cookies.push(request.headers.cookie);
        waiting.push(() => response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'a=1' }).end('Ready'));
        if (cookies.length >= 2) waiting.splice(0).forEach((answer) => answer());
      };
  const { code, stdout, stderr } = await runCommand(workspace, ['run', '--workers', '2']);
  expect([code, cookies]).toEqual([0, [undefined, undefined, undefined]]);
  expect(stdout).toMatch(/^Ran 3 tests .*: 3 passed\.\nReport: /);
  expect(stderr).toMatch(/^Running 3 tests\.\n(\[\d\/3] Passed \w+ \(\d+ s\)\n){3}$/);
});

for (const [signal, code] of [
  ['SIGINT', 130],
  ['SIGKILL', null],
]) {
  test(`${signal} closes the browser, and keeps the results so far`, async ({ workspace, site }) => {
    test.skip(process.platform === 'win32');
    saveTests(workspace, site, { first: [], second: [] });
    const held = holdUp(site, 'second');
    const { child, ended } = startCommand(workspace, ['run', '--junit', 'junit.xml']);
    const isConnected = await held;
    child.kill(signal);
    expect((await ended).code).toBe(code);
    await expect.poll(isConnected).toBe(false);

    const { tests } = (await runCommand(workspace, ['list', '--json'])).json;
    expect(tests.map(({ lastResult }) => lastResult)).toEqual(['passed', null]);
    expect(fs.readFileSync(path.join(workspace, 'junit.xml'), 'utf8')).toMatch(
      /"first"[^>]*><\/testcase>\s*<testcase name="second"[^>]*><error/,
    );
    const [report] = fs.readdirSync(path.join(workspace, 'auto-e2e/reports'));
    expect(fs.readFileSync(path.join(workspace, 'auto-e2e/reports', report), 'utf8')).toContain(
      'Only 1 of 2 tests ran',
    );
  });
}

test('the command line finds the window’s workspace in a Documents folder of another name', async ({
  launch,
  workspace,
  site,
}) => {
  test.skip(process.platform !== 'linux', 'Only there can a test move the Documents folder.');
  const documents = path.join(workspace, '文档');
  saveTests(documents, site, { cart: [] });
  fs.writeFileSync(path.join(workspace, 'user-dirs.dirs'), `XDG_DOCUMENTS_DIR="${documents}"\n`);
  const env = { XDG_CONFIG_HOME: workspace, AUTO_E2E_WORKSPACE: '' };
  await launch({ env, args: [`--user-data-dir=${path.join(workspace, 'Auto E2E')}`] });
  await expect.poll(async () => (await runCommand(workspace, ['list'], env)).stdout).toBe('cart\n');
});
