import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { verifyArchive } from '../../scripts/setup/fallback-electron.js';
import { requireNode } from '../../scripts/setup/project.js';
import { readJson, ROOT } from '../../scripts/setup/run.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

test.runIf(process.platform === 'linux').each(['scripts/start.js', 'scripts/dev.js', 'bin/auto-e2e.js'])(
  'with no display, %s says so in one line',
  (script) => {
    const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
    const { status, stdout, stderr } = spawnSync(process.execPath, [script], { cwd: ROOT, env, encoding: 'utf8' });
    expect(status).toBe(1);
    expect(stdout + stderr).toMatch(/^.*no display.*\n$/);
  },
);

test('an archive with another hash is not used as the fallback Electron', async () => {
  await expect(verifyArchive(import.meta.filename)).rejects.toThrow('SHA-256');
});

test('a Node that cannot run Electron’s installer is turned away', () => {
  const { node } = readJson(path.join(ROOT, 'package.json')).engines;
  for (const good of ['20.19.0', '20.20.1', '22.12.0', '24.0.0']) requireNode(node, good);
  for (const bad of ['18.20.0', '20.18.3', '21.7.3', '22.11.0']) expect(() => requireNode(node, bad)).toThrow('22.12');
});

test('VERSION, package.json and the changelog agree', () => {
  const { version } = readJson(path.join(ROOT, 'package.json'));
  expect(read('VERSION').trim()).toBe(version);
  expect(/^## \[?(\d[\d.]*)/m.exec(read('CHANGELOG.md'))[1]).toBe(version);
});

test('every package has an exact version, which set-up compares with the installed one', () => {
  const { dependencies, devDependencies } = readJson(path.join(ROOT, 'package.json'));
  const versions = Object.entries({ ...dependencies, ...devDependencies });
  expect(versions.filter(([, version]) => !/^\d+\.\d+\.\d+$/.test(version))).toEqual([]);
});
