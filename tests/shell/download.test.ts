import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { downloadElectron } from '../../scripts/setup/download.js';
import { readJson, ROOT } from '../../scripts/setup/run.js';
import { serveProxy } from '../support/proxy';
import { serveSite } from '../support/site';

/** A copy of Electron's real installer, a mirror with a tiny archive for it, and a proxy that leads there. */
async function office(login) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-download-'));
  const installer = path.join(folder, 'electron');
  const original = path.join(ROOT, 'node_modules', 'electron');
  for (const file of ['install.js', 'package.json']) fs.cpSync(path.join(original, file), path.join(installer, file));
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  const { version } = readJson(path.join(original, 'package.json'));
  const name = `electron-v${version}-linux-x64.zip`;
  const zip = zipSync({ electron: new Uint8Array(1) });
  const checksums = { [name]: createHash('sha256').update(zip).digest('hex') };
  fs.writeFileSync(path.join(installer, 'checksums.json'), JSON.stringify(checksums));
  const mirror = await serveSite({ [`/v${version}/${name}`]: (_request, response) => response.end(zip) });
  const proxy = await serveProxy([mirror.origin], login);
  onTestFinished(async () => {
    proxy.close();
    await mirror.close();
    fs.rmSync(folder, { recursive: true });
  });
  const env = {
    ELECTRON_MIRROR: `${mirror.origin}/`,
    ELECTRON_INSTALL_PLATFORM: 'linux',
    ELECTRON_INSTALL_ARCH: 'x64',
    electron_config_cache: path.join(folder, 'cache'),
  };
  return {
    proxy,
    mirror,
    download: (variables) => downloadElectron(installer, { ...env, ...variables }),
    isInstalled: () => fs.existsSync(path.join(installer, 'dist', 'electron')),
  };
}

// The mirror speaks plain http, so its variable is HTTP_PROXY.
test.each([
  ['a proxy', undefined, (host) => ({ HTTP_PROXY: `http://${host}` })],
  ['one written with no scheme', undefined, (host) => ({ http_proxy: host })],
  ['npm’s proxy', undefined, (host) => ({ npm_config_proxy: `http://${host}` })],
  ['one with a password', 'ann:p@ss word', (host) => ({ HTTP_PROXY: `http://ann:p%40ss%20word@${host}` })],
])('Electron is downloaded through %s', async (_, login, variables) => {
  const { proxy, download, isInstalled } = await office(login);
  expect(await download(variables(proxy.host))).toBeUndefined();
  expect([proxy.passed.length, isInstalled()]).toEqual([1, true]);
});

test('a failed download says why in one line, without the password', async () => {
  const { proxy, mirror, download } = await office('ann:right');
  const refused = await download({ HTTP_PROXY: `http://ann:hunter2@${proxy.host}` });
  expect(refused).toMatch(/^.*407.*$/);
  // An https mirror is asked for through the tunnel of HTTPS_PROXY.
  const ELECTRON_MIRROR = `${mirror.origin.replace('http', 'https')}/`;
  expect(await download({ ELECTRON_MIRROR, HTTPS_PROXY: `http://${proxy.host}` })).toContain('407');
  const malformed = await download({ HTTPS_PROXY: 'http://ann:hunter2@127.0.0.1:port' });
  expect(malformed).toContain('not an address');
  expect(refused + malformed).not.toContain('hunter2');
  await mirror.close();
  expect(await download({})).toContain('ECONNREFUSED');
});
