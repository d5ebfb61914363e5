import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/setup/run.js';
import { runScript } from '../support/run-script';
import { appEnvironment, appFlags } from './support/app';
import { expect, test } from './support/fixtures';
import { hasRealInput, screenPoint, xdotool } from './support/screen';

const menuLabels = (app) =>
  app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label));

async function recordTitle(app, site, name) {
  site.routes['/'] = '<title>Hello there</title><h1>Hello</h1>';
  await app.say(`/aee ${site.origin} record`, 'info');
  await app.say('return the page title', 'done');
  await app.say(`finish as ${name}`, 'saved');
}

test('the script is dragged out with the real mouse, and the dropped file runs', async ({ app, site }) => {
  test.skip(!hasRealInput);
  await recordTitle(app, site, 'say-hello');
  site.routes['/drop'] = `<body style="height: 100vh" ondragover="event.preventDefault()"
    ondrop="event.preventDefault(); window.dropped = event.dataTransfer.files[0]">`;
  await app.electron.evaluate(async ({ BrowserWindow }, url) => {
    globalThis.target = new BrowserWindow({ x: 0, y: 300, width: 400, height: 400, alwaysOnTop: true });
    await globalThis.target.loadURL(url);
  }, `${site.origin}/drop`);
  const target = await app.page(`${site.origin}/drop`);

  const from = await screenPoint(app, app.window.getByRole('group', { name: 'say-hello.mjs' }));
  const to = { x: 200, y: 500 };
  await xdotool('mousemove', from.x, from.y, 'sleep', 0.2, 'mousedown', 1);
  for (const share of [0.01, 0.02, 0.04, 0.2, 0.5, 0.9, 0.95, 0.98, 1]) {
    const [x, y] = ['x', 'y'].map((axis) => Math.round(from[axis] + (to[axis] - from[axis]) * share));
    await xdotool('sleep', 0.15, 'mousemove', x, y);
  }
  await xdotool('sleep', 0.3, 'mouseup', 1);

  await expect.poll(() => target.evaluate(() => window.dropped?.name)).toBe('say-hello.mjs');
  const { code, stdout, stderr } = await runScript(await target.evaluate(() => window.dropped.text()));
  expect(code, stderr).toBe(0);
  expect(stdout).toContain('Hello there');
});

test('a saved test is copied, exported and moved to the trash', { tag: '@slow' }, async ({ app, site, workspace }) => {
  await recordTitle(app, site, 'say-hello');
  const [script] = app.scripts();
  await app.request('copyScript', { name: 'say-hello' });
  expect(await app.electron.evaluate(({ clipboard }) => clipboard.readText())).toBe(fs.readFileSync(script, 'utf8'));

  // The system's folder chooser cannot be driven on every platform.
  await app.electron.evaluate(({ dialog }, folder) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
  }, workspace);
  const { value: project } = await app.request('exportTests', { names: ['say-hello'] });
  expect(path.dirname(project)).toBe(workspace);
  expect(fs.readdirSync(project)).toContain('package.json');

  await app.say('/aee rm say-hello', 'info');
  expect(app.scripts()).toEqual([]);
  if (process.platform === 'linux') {
    expect(fs.readdirSync(path.join(workspace, 'system-data/Trash/files'))).toContain('say-hello.mjs');
  }
  expect(await app.request('showScript', { name: 'say-hello' })).toEqual({ ok: false, problem: expect.any(String) });
});

test(
  'settings last, Help opens the log, and closing the window keeps the steps',
  { tag: '@slow' },
  async ({ launch, site }) => {
    const first = await launch();
    expect(await menuLabels(first)).toContain('&Help');
    const refused = await first.request('changeSettings', { claudeAddress: 'ftp://127.0.0.1' });
    expect(refused).toEqual({ ok: false, problem: expect.stringContaining('https://') });
    await first.request('changeSettings', { claudeKey: 'made-up-key' });
    site.routes['/'] = '<button>Go on</button>';
    await first.say(`/aee ${site.origin}`, 'info');
    await first.say('click Go on', 'done');
    await first.request('changeSettings', { language: 'zh', theme: 'dark' });
    expect(await menuLabels(first)).toContain('帮助(&H)');
    const opened = await first.electron.evaluate(
      ({ Menu, shell }) =>
        new Promise((resolve) => {
          shell.openPath = async (file) => resolve(file);
          Menu.getApplicationMenu().getMenuItemById('openLog').click();
        }),
    );
    await first.quit();

    const own = fs.readdirSync(first.userData).filter((name) => name.endsWith('.json'));
    expect(own).toContain('settings.json');
    for (const name of own)
      expect(fs.readFileSync(path.join(first.userData, name), 'utf8')).not.toContain('made-up-key');
    expect(fs.readFileSync(opened, 'utf8')).toMatch(/started[^]*quit/);

    const second = await launch();
    expect((await second.request('getState')).value).toMatchObject({ language: 'zh', settings: { theme: 'dark' } });
    expect(await second.window.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);
    await second.say('resume');
    await expect(second.steps).toHaveCount(1);
  },
);

test(
  'the app gets over broken settings, a second copy and a crash of its window',
  { tag: '@slow' },
  async ({ launch, workspace, site }) => {
    const settings = path.join(workspace, 'user-data', 'settings.json');
    fs.mkdirSync(path.dirname(settings));
    fs.writeFileSync(settings, '{"formatVersion": 1, "theme":');
    const app = await launch();
    expect(fs.readFileSync(`${settings}.unreadable`, 'utf8')).toBe('{"formatVersion": 1, "theme":');
    site.routes['/'] = '<button>Go on</button>';
    await app.say(`/aee ${site.origin}`, 'info');

    // The notice fades before a busy machine has closed the copy.
    await app.window.evaluate(() => {
      const notice = () => (window.noticed ||= document.body.textContent.includes('already open'));
      new MutationObserver(notice).observe(document.body, { subtree: true, childList: true, characterData: true });
    });
    const copy = [ROOT, ...appFlags(workspace)];
    const { stdout } = await promisify(execFile)(process.env.AUTO_E2E_ELECTRON, copy, {
      env: appEnvironment(workspace),
    });
    expect(stdout).toContain('already open');
    await expect.poll(() => app.window.evaluate(() => window.noticed)).toBe(true);
    await app.say('click Go on', 'done');

    const steps = await app.electron.evaluate(async ({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      await new Promise((resolve) => webContents.once('did-finish-load', resolve));
      return webContents.executeJavaScript(`autoE2E.request('send', { text: 'click Go on' })
      .then(() => autoE2E.request('getState')).then(({ value }) => value.steps.length)`);
    });
    expect(steps).toBe(2);
  },
);
