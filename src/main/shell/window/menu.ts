import { app, Menu, type MenuItemConstructorOptions, type WebContents } from 'electron';
import { TEXTS } from '../../../languages/texts';
import type { MenuCommand } from '../../../shared/ipc';
import type { Language } from '../../../shared/language';
import { appFile } from './assets';

export interface MenuActions {
  command: (command: MenuCommand) => void;
  focusPage: () => void;
  openTestsFolder: () => void;
  showPhrases: () => void;
  openLog: () => void;
}

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

function clipboardItems(language: Language): MenuItemConstructorOptions[] {
  return (['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({
    role,
    label: TEXTS[language].shell.menu[role],
  }));
}

export function installMenu(language: Language, actions: MenuActions): void {
  const texts = TEXTS[language].shell.menu;
  const command = (id: MenuCommand & keyof typeof texts, accelerator: string): MenuItemConstructorOptions => ({
    id,
    label: texts[id],
    accelerator,
    click: () => actions.command(id),
  });
  const file: MenuItemConstructorOptions[] = [
    command('library', 'CmdOrCtrl+O'),
    { label: texts.openFolder, click: actions.openTestsFolder },
    SEPARATOR,
    command('settings', 'CmdOrCtrl+,'),
    SEPARATOR,
    { role: 'quit', label: texts.quit },
  ];
  const edit: MenuItemConstructorOptions[] = [
    { role: 'undo', label: texts.undo },
    { role: 'redo', label: texts.redo },
    SEPARATOR,
    ...clipboardItems(language),
  ];
  const view: MenuItemConstructorOptions[] = [
    command('focusMessage', 'CmdOrCtrl+J'),
    command('focusAddress', 'CmdOrCtrl+L'),
    { id: 'focusPage', label: texts.focusPage, accelerator: 'F6', click: actions.focusPage },
    SEPARATOR,
    { role: 'togglefullscreen', label: texts.fullScreen },
  ];
  const help: MenuItemConstructorOptions[] = [
    { id: 'phrases', label: texts.phrases, accelerator: 'F1', click: actions.showPhrases },
    { id: 'openLog', label: texts.openLog, click: actions.openLog },
    SEPARATOR,
    { role: 'about', label: texts.about },
  ];
  // Linux shows only what is set here, and outside a package macOS would show Electron's version.
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    iconPath: appFile('resources', 'icon.png'),
  });
  const isMac = process.platform === 'darwin';
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' as const }] : []),
      { label: texts.file, submenu: file },
      { label: texts.edit, submenu: edit },
      { label: texts.view, submenu: view },
      ...(isMac ? [{ role: 'windowMenu' as const }] : []),
      { label: texts.help, role: 'help', submenu: help },
    ]),
  );
}

/** Cut, copy and paste on a right click in the window. Tabs have no such menu: a right click there is a step. */
export function offerTextMenu(window: WebContents, language: () => Language): void {
  window.on('context-menu', (_event, { isEditable, selectionText }) => {
    const items = clipboardItems(language()).filter(({ role }) => isEditable || role === 'copy');
    if (isEditable || selectionText) Menu.buildFromTemplate(items).popup();
  });
}
