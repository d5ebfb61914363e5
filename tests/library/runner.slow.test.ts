import { fork } from 'node:child_process';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Runner } from '../../src/main/runner/runner';
import { runScript } from '../../src/main/runner/script-run';
import { printScript } from '../../src/main/script/script';
import { browserPath } from '../support/chromium';
import { serveSite } from '../support/site';
import { byRole, memoryVault, openLibrary, recordingOf } from './support';

let site;
beforeEach(() => {
  vi.stubEnv('AUTO_E2E_BROWSER', browserPath);
  vi.stubEnv('AUTO_E2E_SETTLE_MS', '0');
});
beforeAll(async () => {
  site = await serveSite({
    '/': '<input aria-label="Name" oninput="document.title = this.value"><input aria-label="Code">',
  });
});
afterAll(() => site.close());

function openRunner() {
  const opened = openLibrary(onTestFinished);
  const views = [];
  const children = [];
  const runner = new Runner({
    library: opened.library,
    vault: memoryVault(),
    language: () => 'en',
    onChange: (view) => views.push(view),
    fork: (file, options) => children[children.push(fork(file, [], { ...options, execArgv: [], stdio: 'pipe' })) - 1],
  });
  const save = (recording, script = printScript(recording, 'greet')) =>
    opened.library.save({ name: 'greet', recording, script, version: '1.1.0' });
  return { ...opened, runner, views, children, save };
}

const fill = (label, variable) => ({ type: 'fill', target: byRole('textbox', label), value: [{ variable }] });

test('runs the saved script with the values of the form, where no Playwright is installed', async () => {
  const { runner, views, children, save, library } = openRunner();
  const actions = [fill('Name', 'name'), { type: 'extract', name: 'title', source: { of: 'title' } }];
  await save(recordingOf(site.origin, actions, [{ name: 'name', description: 'Name', sample: 'Ann' }]));
  await runner.prepare('greet');
  expect(views.at(-1)).toMatchObject({ phase: 'form', form: { fields: [{ name: 'name', value: 'Ann' }] } });
  await runner.start({ values: { name: '' }, remember: false });
  expect([views.at(-1).phase, views.at(-1).output, children.length]).toEqual(['form', 'Fill in name first.', 0]);

  await runner.start({ values: { name: '张三' }, remember: false });
  expect(views.at(-1)).toMatchObject({ phase: 'passed', output: JSON.stringify({ title: '张三' }, null, 2) });
  expect([...new Set(views.filter(({ phase }) => phase === 'running').map(({ started }) => started))]).toEqual([
    0, 1, 2,
  ]);
  expect((await library.search(''))[0].lastResult).toBe('passed');
});

test('names the failing step', async () => {
  vi.stubEnv('AUTO_E2E_TIMEOUT_MS', '3000');
  const { runner, views, save, library } = openRunner();
  await save(recordingOf(site.origin, [{ type: 'click', target: byRole('button', 'Pay') }]));
  await runner.prepare('greet');
  await runner.start({ values: {}, remember: false });
  expect(views.at(-1)).toMatchObject({
    phase: 'failed',
    started: 1,
    output: 'Step 1 (Click Pay): “Pay” is not on the page.',
    picture: expect.stringMatching(/^data:image/),
    details: expect.stringContaining('locator.click'),
  });
  expect((await library.search(''))[0].lastResult).toBe('failed');
});

test.each([true, false])("says what a check found instead, with Playwright's `expect` (plain: %s)", async (plain) => {
  const { runner, views, save } = openRunner();
  const condition = { is: 'value', target: byRole('textbox', 'Name'), text: 'Bob', match: 'equals' };
  const typing = { type: 'fill', target: condition.target, value: 'Ann' };
  await save(recordingOf(site.origin, [typing, { type: 'wait', condition, seconds: 2, plain }]));
  await runner.prepare('greet');
  await runner.start({ values: {}, remember: false });
  expect(views.at(-1).output).toMatch(/^Step 2 .*This did not hold\. The page has “Ann”\.$/);
});

test('Stop ends the script and its browser', async () => {
  const { runner, views, save } = openRunner();
  let isConnected = false;
  site.routes['/stream'] = (_request, response) => {
    isConnected = true;
    response
      .on('close', () => (isConnected = false))
      .writeHead(200, { 'content-type': 'text/event-stream' })
      .write('\n');
  };
  site.routes['/live'] = '<script>new EventSource("/stream")</script>';
  await save(recordingOf(`${site.origin}/live`, [{ type: 'pause', seconds: 600 }]));
  await runner.prepare('greet');
  const running = runner.start({ values: {}, remember: false });
  await expect.poll(() => isConnected, { timeout: 40_000 }).toBe(true);
  runner.stop();
  await running;
  expect(views.at(-1).phase).toBe('stopped');
  await expect.poll(() => isConnected, { timeout: 10_000 }).toBe(false);
});

test('a remembered secret reaches the script, and never the window', async () => {
  const { runner, views, save } = openRunner();
  const recording = recordingOf(site.origin, [], [{ name: 'password', description: '', secret: true }]);
  await save(
    recording,
    'export default async (params) => ({ echo: params.password, length: params.password.length });',
  );
  for (const password of ['tr0ub"4dor', '']) {
    await runner.prepare('greet');
    await runner.start({ values: { password }, remember: true });
    expect(JSON.parse(views.at(-1).output)).toEqual({ echo: '••••••', length: 10 });
  }
  expect(JSON.stringify(views)).not.toContain('tr0ub');
});

test('a script that was broken by an edit says why', async () => {
  const { runner, views, put } = openRunner();
  put('edited.mjs', 'export default async function run( {');
  await runner.prepare('edited');
  await runner.start({ values: {}, remember: false });
  expect(views.at(-1)).toMatchObject({ phase: 'failed', output: expect.stringContaining('Unexpected end') });
});

test('a script that is stuck in a loop is ended, and fails', async () => {
  const { put, at } = openRunner();
  put('stuck.mjs', 'export default async function run() { for (;;); }');
  const job = {
    script: at('stuck.mjs'),
    params: {},
    steps: [],
    secrets: [],
    language: 'en',
    onStep() {},
    longestStepMs: 2000,
  };
  const { result } = await runScript((file, options) => fork(file, [], { ...options, execArgv: [], stdio: 'pipe' }), {
    ...job,
    signal: new AbortController().signal,
  });
  expect(result).toMatchObject({ status: 'failed', reason: expect.stringContaining('was stopped') });
});
