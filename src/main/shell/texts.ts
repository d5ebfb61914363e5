import type { Language } from '../../shared/language';

const en = {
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

const zh: typeof en = {
  problems: {
    unsafeAddress: '地址必须以 https:// 开头（本机地址除外），且不能包含密码。',
    noKeyring: '这台电脑没有可用于加密的密钥环，所以没有保存密钥。请改用环境变量 AUTO_E2E_ANTHROPIC_KEY。',
    settingsNotSaved: '设置没能保存，退出后会失效。磁盘可能已满或为只读。',
    fileGone: '这个文件已经不在了，可能被移动或删除了。',
    cannotOpen: '这台电脑上没有能打开这个文件的程序。',
  },
  chooseWorkspace: '选择保存测试的位置',
  chooseExportFolder: '选择存放项目的位置',
  alreadyOpen: 'Auto E2E 已经打开，已切换到它的窗口。',
  menu: {
    file: '文件(&F)',
    library: '已保存的测试',
    openFolder: '打开测试文件夹',
    settings: '设置…',
    quit: '退出',
    edit: '编辑(&E)',
    undo: '撤销输入',
    redo: '重做输入',
    cut: '剪切',
    copy: '复制',
    paste: '粘贴',
    selectAll: '全选',
    view: '视图(&V)',
    focusMessage: '转到消息框',
    focusAddress: '转到地址栏',
    focusPage: '转到网页',
    fullScreen: '全屏',
    help: '帮助(&H)',
    phrases: '我可以说什么？',
    openLog: '打开日志',
    about: '关于 Auto E2E',
  },
};

export const TEXTS: Record<Language, typeof en> = { en, zh };

/** A request that failed for a reason that the tester should read. */
export class Problem extends Error {
  constructor(readonly reason: keyof typeof en.problems) {
    super(reason);
  }
}
