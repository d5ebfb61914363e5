import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { delimiter, join } from 'node:path';
import { connect } from 'node:tls';
import { chromium, type Browser, type BrowserContextOptions, type LaunchOptions, type Page } from 'playwright-core';
import { watchRequests } from './settle';
import { TIMEOUT_MS } from './timing';

/** The browsers to try, in order: AUTO_E2E_BROWSER alone, or Playwright's own, then Chrome, Edge and Chromium. */
export function browserChoices(): LaunchOptions[] {
  if (process.env.AUTO_E2E_BROWSER) return [{ executablePath: process.env.AUTO_E2E_BROWSER }];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/bin',
    '/Applications/Chromium.app/Contents/MacOS',
  ];
  const installed = folders.flatMap((folder) =>
    ['chromium', 'chromium-browser', 'Chromium'].map((name) => join(folder, name)),
  );
  const onPath = installed.filter((file) => existsSync(file)).map((executablePath) => ({ executablePath }));
  return [{}, { channel: 'chrome' }, { channel: 'msedge' }, ...onPath];
}

export async function launchBrowser(args: string[] = []): Promise<Browser> {
  let reason = '';
  for (const choice of browserChoices()) {
    try {
      return await chromium.launch({ ...choice, args, headless: process.env.AUTO_E2E_HEADED !== '1' });
    } catch (error) {
      reason = (error as Error).message.replace(/\n.*/s, '');
    }
  }
  const advice = 'Install Chrome or Edge, run "npx playwright install chromium", or set AUTO_E2E_BROWSER to a path.';
  throw new Error(`No browser could be started. ${advice}\n${reason}`);
}

/** A tab with no cookies or storage, as wide as the one that was recorded. */
export async function newPage(browser: Browser, options: BrowserContextOptions = {}): Promise<Page> {
  // With no window, a site's Copy button is refused unless it is allowed.
  const permissions = ['clipboard-write'];
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, permissions, ...options });
  context.setDefaultTimeout(TIMEOUT_MS);
  context.setDefaultNavigationTimeout(TIMEOUT_MS * 2);
  watchRequests(context);
  return context.newPage();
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
