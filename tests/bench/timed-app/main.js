// Starts the real app (BENCH_APP is its folder) or an empty window, and prints a line at each milestone. Both get the
// same treatment, and neither has a test tool attached.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { app, BrowserWindow } from 'electron';

const { BENCH_APP: appFolder, BENCH_PAGE: page } = process.env;

/** Runs in the window. Resolves once a frame with the message box in it has been drawn. */
async function usable() {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector('textarea')) await frame();
  await frame();
}

async function watch({ webContents }) {
  await new Promise((resolve) => webContents.once('did-finish-load', resolve));
  await webContents.executeJavaScript(`(${usable})()`);
  console.log('usable');
  if (!page) return;
  if (appFolder) await webContents.executeJavaScript(`autoE2E.request('send', { text: '/aee ${page}' })`);
  else await webContents.loadURL(page);
  setTimeout(() => console.log(`settled ${JSON.stringify(app.getAppMetrics())}`), 5000);
}

app.once('browser-window-created', (_event, window) => void watch(window));
if (appFolder) {
  app.setAppPath(appFolder);
  await import(pathToFileURL(path.join(appFolder, 'out/main/index.js')).href);
} else {
  app.once('ready', () => new BrowserWindow({ width: 1500, height: 920 }).loadURL('data:text/html,<textarea>'));
}
