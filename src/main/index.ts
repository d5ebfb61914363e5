import { app, Menu } from 'electron';
import { connectWindow } from './shell/connect';
import { startLogging } from './shell/faults';
import { guardEverything } from './shell/guards';
import { Settings } from './shell/storage/settings';
import { SystemVault } from './shell/storage/vault';
import { TEXTS } from './shell/texts';
import { registerWindowScheme } from './shell/window/assets';
import { bringForward, openWindow } from './shell/window/window';

function start(): void {
  const vault = new SystemVault(app.getPath('userData'));
  const settings = new Settings(app.getPath('userData'), vault);
  const window = openWindow();
  connectWindow(window, settings, vault);
  app.on('second-instance', () => bringForward(window));
  window.on('closed', () => app.quit());
}

// The lock is per user-data folder. Two copies on one folder would overwrite each other's drafts.
if (app.requestSingleInstanceLock()) {
  startLogging();
  guardEverything();
  registerWindowScheme();
  // Saves building Electron's default menu.
  Menu.setApplicationMenu(null);
  void app.whenReady().then(start);
} else {
  console.log(`${TEXTS.en.alreadyOpen}\n${TEXTS.zh.alreadyOpen}`);
  app.quit();
}
