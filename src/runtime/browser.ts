import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { connect } from 'node:tls';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';
import { TIMEOUT_MS } from './timing';

/** Starts AUTO_E2E_BROWSER, or else the first that is there of Playwright's own, Chrome, Edge and Chromium. */
export async function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  const { AUTO_E2E_BROWSER, AUTO_E2E_HEADED, PATH = '' } = process.env;
  const folders = [...PATH.split(':'), '/usr/bin', '/Applications/Chromium.app/Contents/MacOS'];
  const files = folders.flatMap((folder) => [`${folder}/chromium`, `${folder}/chromium-browser`]).filter(existsSync);
  const found = [{}, { channel: 'chrome' }, { channel: 'msedge' }, ...files.map((file) => ({ executablePath: file }))];
  let started: Browser | string = '';
  for (const choice of AUTO_E2E_BROWSER ? [{ executablePath: AUTO_E2E_BROWSER }] : found) {
    started = await chromium.launch({ headless: AUTO_E2E_HEADED !== '1', ...options, ...choice }).catch(String);
    if (typeof started !== 'string') return started;
  }
  throw new Error(`No browser could be started. Install Chrome or Edge, or set AUTO_E2E_BROWSER.\n${started}`);
}

/** Browser arguments that accept the certificates which these sites present, and no other untrusted one. */
export async function trustCertificates(origins: string[]): Promise<string[]> {
  const keys = origins.map(async (origin) => {
    const { hostname, port } = new URL(origin);
    const host = hostname.replace(/^\[|\]$/g, '');
    const servername = isIP(host) ? undefined : host;
    const socket = connect({ host, servername, port: Number(port || 443), rejectUnauthorized: false });
    try {
      await once(socket, 'secureConnect', { signal: AbortSignal.timeout(TIMEOUT_MS) });
      const { publicKey } = new X509Certificate(socket.getPeerCertificate().raw);
      return createHash('sha256')
        .update(publicKey.export({ type: 'spki', format: 'der' }))
        .digest('base64');
    } catch {
      // The step that goes to this site will say that it cannot be reached.
      return '';
    } finally {
      socket.destroy();
    }
  });
  return [`--ignore-certificate-errors-spki-list=${(await Promise.all(keys)).filter(Boolean).join()}`];
}
