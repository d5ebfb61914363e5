import { BrowserWindow, nativeTheme, screen } from 'electron';
import { SANDBOXED } from '../guards';
import { log } from '../log';
import { appFile, serveWindowFiles, WINDOW_URL } from './assets';

const PREFERRED_SIZE = { width: 1500, height: 920 };
/** The colours of the window's own page, so that it does not flash before its first paint. */
const BACKGROUND = { light: '#f6f6f9', dark: '#131318' };
/** A window that crashes as it loads is not loaded again and again. */
const MIN_MS_BETWEEN_RELOADS = 5000;

export function openWindow(): BrowserWindow {
  const { workAreaSize } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    title: 'Auto E2E',
    icon: appFile('resources', 'icon.png'),
    width: Math.min(PREFERRED_SIZE.width, workAreaSize.width),
    height: Math.min(PREFERRED_SIZE.height, workAreaSize.height),
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? BACKGROUND.dark : BACKGROUND.light,
    webPreferences: { ...SANDBOXED, preload: appFile('out', 'preload', 'index.cjs') },
  });
  window.webContents.on('will-frame-navigate', (event) => {
    if (event.url !== WINDOW_URL) event.preventDefault();
  });
  serveWindowFiles();
  reloadAfterCrash(window);
  window.loadURL(WINDOW_URL).catch((error: unknown) => log.error('window did not load', error));
  return window;
}

/** The state lives in this process, so the window comes back as it was. */
function reloadAfterCrash({ webContents }: BrowserWindow): void {
  let lastReload = -Infinity;
  webContents.on('render-process-gone', () => {
    if (performance.now() - lastReload < MIN_MS_BETWEEN_RELOADS) return;
    lastReload = performance.now();
    setImmediate(() => webContents.isDestroyed() || webContents.reload());
  });
}
