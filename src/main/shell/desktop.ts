import { clipboard, dialog, nativeImage, shell, type BrowserWindow } from 'electron';
import fs from 'node:fs';
import { RequestProblem } from './problem';
import { appFile } from './window/assets';

const DRAG_ICON_WIDTH = 48;

function existing(file: string): string {
  if (!fs.existsSync(file)) throw new RequestProblem('fileGone');
  return file;
}

export function dragOut(window: BrowserWindow, file: string): void {
  const icon = nativeImage.createFromPath(appFile('resources', 'icon.png')).resize({ width: DRAG_ICON_WIDTH });
  window.webContents.startDrag({ file: existing(file), icon });
}

export function showInFolder(file: string): void {
  shell.showItemInFolder(existing(file));
}

export async function copyContent(file: string): Promise<void> {
  await clipboard.writeText(await fs.promises.readFile(existing(file), 'utf8'));
}

/** Opens a file or folder in the program that the system has for it. Only for what the app wrote itself. */
export async function openWithSystem(file: string): Promise<void> {
  if (await shell.openPath(existing(file))) throw new RequestProblem('cannotOpen');
}

export async function chooseFolder(window: BrowserWindow, title: string, start: string): Promise<string | undefined> {
  const properties = ['openDirectory' as const, 'createDirectory' as const];
  const { filePaths } = await dialog.showOpenDialog(window, { title, defaultPath: start, properties });
  return filePaths[0];
}

export async function chooseFile(
  window: BrowserWindow,
  title: string,
  extensions: string[],
): Promise<string | undefined> {
  const filters = [{ name: title, extensions }];
  const { filePaths } = await dialog.showOpenDialog(window, { title, filters, properties: ['openFile'] });
  return filePaths[0];
}
