export const shell = {
  problems: {
    unsafeAddress: 'The address must start with https://, unless it is on this computer, and hold no password.',
    noKeyring:
      'This computer has no keyring to encrypt the key with, so it was not kept. Set AUTO_E2E_ANTHROPIC_KEY instead.',
    settingsNotSaved:
      'The settings could not be saved, and last only until you quit. The disk may be full or read-only.',
    fileGone: 'That file is no longer there. It may have been moved or deleted.',
    cannotOpen: 'No program on this computer could open that file.',
  },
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
