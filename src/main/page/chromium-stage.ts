import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { deviceOptions, VIEWPORTS } from '../../shared/device';
import type { OpenStage, StageDownload } from './stage';

const pictureOf = (page: Page): Promise<string | undefined> =>
  page.screenshot({ type: 'jpeg', quality: 80, caret: 'initial', timeout: 4000 }).then(
    (jpeg) => `data:image/jpeg;base64,${jpeg.toString('base64')}`,
    () => undefined,
  );

/**
 * Stages in a plain Chromium, for running with no window. They ask no questions, so a page that needs more trust or
 * another password than the test brings fails to load. Pictures are slow, so they are taken only on request.
 */
export function chromiumStage(browser: Browser, { pictures = false } = {}): OpenStage {
  return async (_questions, { device, trustsCertificate, credentials } = {}) => {
    const context = await browser.newContext({
      viewport: VIEWPORTS.desktop,
      ...deviceOptions(device),
      permissions: ['clipboard-write'],
      ignoreHTTPSErrors: trustsCertificate,
      httpCredentials: credentials,
    });
    const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'auto-e2e-downloads-'));
    const listeners: ((download: StageDownload) => void)[] = [];
    context.on('page', (page) =>
      page.on('download', (download) => {
        const name = download.suggestedFilename();
        const file = path.join(folder, name);
        const finished = download.saveAs(file).then(() => file);
        // Only the step that caused a download waits for it.
        finished.catch(() => undefined);
        for (const listener of listeners) listener({ name, finished });
      }),
    );
    await context.newPage();
    return {
      context,
      show: (page) => void page.bringToFront().catch(() => undefined),
      onDownload: (listener) => void listeners.push(listener),
      picture: pictures ? pictureOf : () => Promise.resolve(undefined),
      async close() {
        await context.close();
        await fs.rm(folder, { recursive: true, force: true });
      },
    };
  };
}
