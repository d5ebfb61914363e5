import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/setup/run.js';
import { appEnvironment } from '../e2e/support/app';
import { expect, test } from '../e2e/support/fixtures';
import { runCommand } from '../support/cli';
import { runScript } from '../support/run-script';
import { recordSignIn, run, withInstalledApp } from './support';

test.skip(process.platform !== 'linux');

const SOURCES = {
  async 'the packed tarball'(folder) {
    await run('npm', ['pack', '--pack-destination', folder], { cwd: ROOT });
    return path.join(
      folder,
      fs.readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  // What is committed, not the working tree.
  'a git URL': () => `git+${pathToFileURL(ROOT).href}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the auto-e2e command records, saves and runs a test`, async ({ workspace, site }) => {
    const prefix = path.join(workspace, 'global');
    await run('npm', ['install', '--global', '--prefix', prefix, await source(workspace)], { cwd: workspace });

    // The command must find an Electron by itself. A mirror that has none sends it to the fallback.
    const env = { ...appEnvironment(workspace), AUTO_E2E_ELECTRON: undefined, ELECTRON_MIRROR: `${site.origin}/` };
    await withInstalledApp({ command: path.join(prefix, 'bin/auto-e2e'), workspace, env }, async (app) => {
      const { code, stderr } = await runScript(await recordSignIn(app));
      expect(code, stderr).toBe(0);
    });
    const { json } = await runCommand(workspace, ['run', '--json'], {}, [path.join(prefix, 'bin/auto-e2e')]);
    expect(json.tests).toMatchObject([{ name: 'sign-in', status: 'passed' }]);
  });
}
