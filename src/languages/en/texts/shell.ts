export const shell = {
  problems: {
    unsafeAddress: 'The address must start with https://, unless it is on this computer, and hold no password.',
    noKeyring:
      'This computer has no keyring to encrypt the key with, so it was not kept. Set AUTO_E2E_ANTHROPIC_KEY instead.',
    keychainRefused:
      'The system’s keychain refused, so the key was not kept. Restart Auto E2E and allow it, or set AUTO_E2E_ANTHROPIC_KEY.',
    keychainLocked:
      'The system’s keychain did not open a remembered password or the Claude key, so I go on without it. It is still stored: restart Auto E2E and allow the keychain, or enter it again.',
    secretNotKept:
      'The password could not be remembered, and lasts only until you quit. The system’s keychain refused, or the disk is full.',
    dialogRefused:
      'The page opened a dialog, and I cancelled it: with this version of Electron, Auto E2E cannot answer dialogs. If its box is still there, close it. Install the newest Auto E2E to test this step.',
    settingsNotSaved:
      'The settings could not be saved, and last only until you quit. The disk may be full or read-only.',
    fileGone: 'That file is no longer there. It may have been moved or deleted.',
    cannotOpen: 'No program on this computer could open that file.',
  },
  proxy: {
    asks: (proxy: string): string =>
      `Your network’s proxy, ${proxy}, asks for a user name and password. Enter them in the form, not in the chat.`,
    refused: (proxy: string): string =>
      `The proxy ${proxy} did not accept that user name and password. Try again in the form.`,
    declined: 'You did not sign in to the proxy, so it lets nothing through.',
    kept: 'The proxy’s password is kept until you quit, and is no part of any test.',
  },
  chooseCases: 'Test cases',
  chooseWorkspace: 'Choose where your tests are kept',
  chooseExportFolder: 'Choose where to put the project',
  alreadyOpen: 'Auto E2E is already open, so its window was brought to the front.',
  /** What the menu's help item sends to the chat. */
  helpMessage: 'help',
  menu: {
    file: '&File',
    library: 'Saved Tests',
    openFolder: 'Open Tests Folder',
    settings: 'Settings…',
    quit: 'Quit',
    edit: '&Edit',
    undo: 'Undo Typing',
    redo: 'Redo Typing',
    cut: 'Cut',
    copy: 'Copy',
    paste: 'Paste',
    selectAll: 'Select All',
    view: '&View',
    focusMessage: 'Go to Message Box',
    focusAddress: 'Go to Address',
    focusPage: 'Go to Page',
    fullScreen: 'Full Screen',
    help: '&Help',
    phrases: 'What Can I Say?',
    openLog: 'Open Log',
    about: 'About Auto E2E',
  },
};
