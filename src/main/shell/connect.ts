import { dialog, type BrowserWindow } from 'electron';
import fs from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { TEXTS } from '../../languages/texts';
import { CHANNELS } from '../../shared/channels';
import { loadPlaywright } from './browser/playwright';
import { openWithSystem } from './desktop';
import { log } from './log';
import { explainRequestError, requestHandlers } from './requests';
import { Services } from './services';
import type { Settings } from './storage/settings';
import type { SystemVault } from './storage/vault';
import type { Backend } from './window/ipc';
import { installMenu, offerTextMenu, type MenuActions } from './window/menu';

/** Long enough for the window to have drawn its first state. */
const PLAYWRIGHT_DELAY_MS = 500;
/** A hung page must not keep the app from closing. */
const CLOSE_PATIENCE_MS = 3000;

/** Puts the app behind its window: requests, the menu, and an orderly close. */
export function connectWindow(window: BrowserWindow, settings: Settings, vault: SystemVault): Backend {
  const services = new Services(window, settings, vault);
  const explain = (error: unknown): string => explainRequestError(error, settings.language);
  const actions = menuActions(services, explain);
  const handlers = requestHandlers(services, () => {
    installMenu(settings.language, actions);
    services.publishSettings();
  });
  installMenu(settings.language, actions);
  offerTextMenu(window.webContents, () => settings.language);

  // Loading it blocks this process for a moment, which is best spent while the tester reads the start screen.
  const loadSoon = (): void => void delay(PLAYWRIGHT_DELAY_MS).then(loadPlaywright);
  if (window.webContents.isLoading()) window.webContents.once('did-finish-load', loadSoon);
  else loadSoon();

  window.once('close', (event) => {
    event.preventDefault();
    const closed = services.close().catch((error: unknown) => log.error('closing failed', error));
    void Promise.race([closed, delay(CLOSE_PATIENCE_MS)]).then(() => window.destroy());
  });
  return { handlers, explain };
}

function menuActions(services: Services, explain: (error: unknown) => string): MenuActions {
  const { window, settings, session, pane } = services;
  const report = (error: unknown): void => void dialog.showMessageBox(window, { message: explain(error) });
  return {
    command(command) {
      window.webContents.focus();
      window.webContents.send(CHANNELS.menu, command);
    },
    focusPage: () => pane.focus(),
    openTestsFolder() {
      const folder = services.testsFolder;
      fs.mkdir(folder, { recursive: true })
        .then(() => openWithSystem(folder))
        .catch(report);
    },
    showPhrases: () => void session.send(TEXTS[settings.language].shell.helpMessage, { isButton: true }),
    openLog: () => void openWithSystem(log.file ?? '').catch(report),
  };
}
