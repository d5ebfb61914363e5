import { setFlagsFromString } from 'node:v8';
import { app, Menu } from 'electron';
import { isCommand, runCommand } from './cli';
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

// Electron reaches for a display only once this module has loaded, so a command that ends here needs none.
// Outside a package, the arguments are Electron's own, and the `auto-e2e` command has dealt with commands.
const args = process.argv.slice(1);
if (app.getAppPath().endsWith('.asar') && isCommand(args)) process.exit(await runCommand(args));

if (claimUserData()) {
  // Loading the app would make V8 enlarge its space for new objects for good. The pages' processes are not affected.
  setFlagsFromString('--semi-space-growth-factor=1');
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
