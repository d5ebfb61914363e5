import { app, Menu } from 'electron';
import { startLogging } from './shell/faults';
import { guardEverything } from './shell/guards';
import { answerSecondCopy, claimUserData } from './shell/single-copy';
import { Settings } from './shell/storage/settings';
import { SystemVault } from './shell/storage/vault';
import { registerWindowScheme } from './shell/window/assets';
import { serveRequests } from './shell/window/ipc';
import { openWindow } from './shell/window/window';

function start(): void {
  const vault = new SystemVault(app.getPath('userData'));
  const settings = new Settings(app.getPath('userData'), vault);
  const window = openWindow();
  // Most of the app is loaded only now, while the window's own process starts.
  const connected = import('./shell/connect').then(({ connectWindow }) => connectWindow(window, settings, vault));
  serveRequests(window.webContents, connected);
  app.on('second-instance', () => answerSecondCopy(window));
  window.on('closed', () => app.quit());
}

if (claimUserData()) {
  startLogging();
  guardEverything();
  registerWindowScheme();
  // Saves building Electron's default menu.
  Menu.setApplicationMenu(null);
  void app.whenReady().then(start);
} else {
  // Imported above, the texts would hold up the window at every start.
  void import('../languages/texts').then(({ TEXTS }) => {
    for (const { shell } of Object.values(TEXTS)) console.log(shell.alreadyOpen);
    app.quit();
  });
}
