import fs from 'node:fs';
import path from 'node:path';
import { app, type BrowserWindow } from 'electron';
import { CHANNELS } from '../../shared/channels';
import type { MenuCommand } from '../../shared/ipc';

function canWriteIn(folder: string): boolean {
  const file = path.join(folder, `.writable-${process.pid}`);
  try {
    fs.writeFileSync(file, '.');
    return true;
  } catch {
    return false;
  } finally {
    if (fs.existsSync(file)) fs.rmSync(file);
  }
}

/**
 * Whether this copy may run. Two copies on one user-data folder would overwrite each other's drafts. On a full or
 * read-only disk no lock can be made either, and there the app must still open, to say what is wrong.
 */
export const claimUserData = (): boolean => app.requestSingleInstanceLock() || !canWriteIn(app.getPath('userData'));

export function answerSecondCopy(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.webContents.send(CHANNELS.menu, 'alreadyOpen' satisfies MenuCommand);
}
