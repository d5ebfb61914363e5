import type { DownloadItem, WebContents } from 'electron';
import fs from 'node:fs';
import path from 'node:path';
import type { StageDownload } from '../../page/stage';

const MAX_DOWNLOADS_PER_INPUT = 30;

/** Stops a page that downloads without end. As in a browser, a click or a key allows more. */
export class DownloadLimit {
  private count = 0;

  watch(tab: WebContents): void {
    tab.on('input-event', (_event, { type }) => {
      if (type === 'mouseUp' || type === 'keyUp') this.count = 0;
    });
  }

  allowsAnother(): boolean {
    return ++this.count <= MAX_DOWNLOADS_PER_INPUT;
  }
}

/** Creates an empty file under a name that is still free, so that no download replaces another. */
function reserveFile(folder: string, name: string): string {
  fs.mkdirSync(folder, { recursive: true });
  const { name: stem, ext } = path.parse(name);
  for (let copy = 1; ; copy++) {
    const file = path.join(folder, copy === 1 ? name : `${stem} (${copy})${ext}`);
    try {
      fs.writeFileSync(file, '', { flag: 'wx' });
      return file;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/** Saves a download in `folder`, whatever name the site gave it, and with no dialog. */
export function saveDownload(item: DownloadItem, folder: string): StageDownload {
  const name = path.basename(item.getFilename()) || 'download';
  const finished = new Promise<string>((resolve, reject) => {
    const file = reserveFile(folder, name);
    item.setSavePath(file);
    item.on('updated', (_event, state) => {
      // Chromium would wait to resume it. Cancelling from inside its own notification is not safe.
      if (state === 'interrupted') setImmediate(() => item.cancel());
    });
    item.once('done', (_event, state) => {
      if (state === 'completed') return resolve(file);
      fs.rm(file, { force: true }, () => reject(new Error(`The download of ${name} was ${state}.`)));
    });
  });
  // Nobody waits for a download that the tester started by hand.
  finished.catch(() => undefined);
  if (!item.getSavePath()) item.cancel();
  return { name, finished };
}
