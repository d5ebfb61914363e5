import fs from 'node:fs';
import path from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { SANDBOX_FLAGS } from '../../scripts/setup/electron.js';
import { readJson, ROOT } from '../../scripts/setup/run.js';
import { SHEETS, xlsxOf } from '../cases/files';
import { appEnvironment } from '../e2e/support/app';
import { expect, test } from '../e2e/support/fixtures';
import { runCommand } from '../support/cli';
import { recordSignIn, run, withInstalledApp } from './support';

const UNPACKED = path.join(ROOT, 'dist/linux-unpacked');

test.skip(process.platform !== 'linux');
test.beforeAll(() => run('npm', ['run', 'package'], { cwd: ROOT }));

/** A folder with every program of the system but Node and its tools. */
function pathWithoutNode(folder) {
  fs.mkdirSync(folder);
  for (const name of fs.readdirSync('/usr/bin')) {
    if (!/^(node|nodejs|npm|npx|corepack)$/.test(name)) fs.symlinkSync(`/usr/bin/${name}`, path.join(folder, name));
  }
  return folder;
}

test('copied elsewhere and with no Node, the app records, saves, runs, replays and reads cases', async ({
  workspace,
}) => {
  const home = path.join(workspace, 'Auto E2E 应用');
  fs.cpSync(UNPACKED, home, { recursive: true });
  const env = {
    ...appEnvironment(workspace),
    PATH: pathWithoutNode(path.join(workspace, 'bin')),
    NODE_PATH: undefined,
  };

  await withInstalledApp({ command: path.join(home, 'auto-e2e'), workspace, env }, async (app) => {
    await recordSignIn(app);
    await app.window.getByRole('button', { name: 'Check that it runs' }).click();
    await app.window.getByRole('form').getByRole('button', { name: 'Run' }).click();
    const lastRun = async () => (await app.request('getState')).value.scriptRun;
    await expect
      .poll(lastRun, { timeout: 90_000 })
      .toMatchObject({ phase: 'passed', output: expect.stringContaining('title') });

    await app.say('/aee replay sign-in');
    await app.say('run all', 'saved');

    // A workbook is read in a thread, whose code and libraries are inside the archive.
    const file = path.join(workspace, 'cases.xlsx');
    fs.writeFileSync(file, await xlsxOf(SHEETS.en));
    await app.say(`/aee import "${file}"`);
    await expect(app.window.getByRole('main')).toContainText('2 cases read');
  });

  // With no display, and with a script that has no record beside the one that has.
  fs.copyFileSync(path.join(workspace, 'auto-e2e/sign-in.mjs'), path.join(workspace, 'auto-e2e/alone.mjs'));
  const command = [path.join(home, 'auto-e2e'), ...SANDBOX_FLAGS];
  const { code, json, stderr } = await runCommand(workspace, ['run', '--json'], { PATH: env.PATH }, command);
  expect([code, ...json.tests.map(({ status }) => status)], stderr).toEqual([0, 'passed', 'passed']);
  expect((await runCommand(workspace, ['run', 'other'], {}, command)).code).toBe(2);
});

test('the fuses keep the app from being used as Node or given other code', async () => {
  const wire = await getCurrentFuseWire(path.join(UNPACKED, 'auto-e2e'));
  const isOn = (name) => String.fromCharCode(wire[FuseV1Options[name]]) === '1';
  const off = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'GrantFileProtocolExtraPrivileges',
    'EnableCookieEncryption',
  ];
  const on = ['OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'];
  expect([...off, ...on].filter(isOn)).toEqual(on);
});

test('the .deb has a menu entry, an icon, a command and the sandbox helper', async ({ workspace }) => {
  const { version } = readJson(path.join(ROOT, 'package.json'));
  const deb = path.join(
    ROOT,
    'dist',
    fs.readdirSync(path.join(ROOT, 'dist')).find((name) => name.endsWith('.deb')),
  );
  expect(await run('dpkg-deb', ['--show', deb])).toBe(`auto-e2e\t${version}\n`);
  expect(await run('dpkg-deb', ['--contents', deb])).toMatch(/^-rwsr-xr-x root\/root .*chrome-sandbox$/m);

  await run('dpkg-deb', ['--extract', deb, workspace]);
  const entry = fs.readFileSync(path.join(workspace, 'usr/share/applications/auto-e2e.desktop'), 'utf8');
  const [program, icon] = ['Exec', 'Icon'].map((key) => new RegExp(`^${key}=(.*)$`, 'm').exec(entry)[1]);
  expect(fs.statSync(path.join(workspace, program)).mode & 0o777).toBe(0o755);
  expect(fs.readlinkSync(path.join(workspace, 'usr/bin/auto-e2e'))).toBe(program);
  expect(fs.readdirSync(path.join(workspace, 'usr/share/icons/hicolor/512x512/apps'))).toEqual([`${icon}.png`]);
});
