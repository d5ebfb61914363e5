import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const pictureOf = (page) =>
  page.screenshot({ type: 'jpeg', quality: 20, caret: 'initial', timeout: 4000 }).then(
    (jpeg) => `data:image/jpeg;base64,${jpeg.toString('base64')}`,
    () => undefined,
  );

/**
 * The app's stage on plain Chromium. It asks no questions: `contextOptions` can stand for their answers. Pictures decide
 * nothing and are slow, so they are taken only on request.
 */
export function chromiumStage(browser, contextOptions = {}, { pictures = false } = {}) {
  return async () => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...contextOptions });
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'auto-e2e-downloads-'));
    const listeners = [];
    context.on('page', (page) =>
      page.on('download', (download) => {
        const name = download.suggestedFilename();
        const finished = download.saveAs(path.join(folder, name)).then(() => path.join(folder, name));
        finished.catch(() => {});
        for (const listener of listeners) listener({ name, finished });
      }),
    );
    await context.newPage();
    return {
      context,
      show: (page) => void page.bringToFront().catch(() => {}),
      onDownload: (listener) => void listeners.push(listener),
      picture: pictures ? pictureOf : async () => undefined,
      close: async () => {
        await context.close();
        fs.rmSync(folder, { recursive: true, force: true });
      },
    };
  };
}
