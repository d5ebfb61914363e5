import type * as en from '../../en/texts/shell';

export const shell: typeof en.shell = {
  problems: {
    unsafeAddress: '地址必须以 https:// 开头（本机地址除外），且不能包含密码。',
    noKeyring: '这台电脑没有可用于加密的密钥环，所以没有保存密钥。请改用环境变量 AUTO_E2E_ANTHROPIC_KEY。',
    keychainRefused:
      '系统钥匙串拒绝了访问，所以没有保存密钥。请重启 Auto E2E 并允许访问，或改用环境变量 AUTO_E2E_ANTHROPIC_KEY。',
    keychainLocked:
      '系统钥匙串没能解开记住的密码或 Claude 密钥，这次先不用它。它仍然保存着：请重启 Auto E2E 并允许访问钥匙串，或重新输入。',
    secretNotKept: '没能记住这个密码，退出后会失效。系统钥匙串拒绝了访问，或者磁盘已满。',
    dialogRefused:
      '页面弹出了对话框，我已将它取消：在这个版本的 Electron 上，Auto E2E 无法回答对话框。如果它还在，请关掉它。要测试这一步，请安装最新的 Auto E2E。',
    settingsNotSaved: '设置没能保存，退出后会失效。磁盘可能已满或为只读。',
    fileGone: '这个文件已经不在了，可能被移动或删除了。',
    cannotOpen: '这台电脑上没有能打开这个文件的程序。',
  },
  proxy: {
    asks: (proxy) => `网络代理 ${proxy} 需要用户名和密码。请填在表单里，不要发在对话中。`,
    refused: (proxy) => `代理 ${proxy} 没有接受这组用户名和密码，请在表单里再试一次。`,
    declined: '你没有登录代理，所以它不会放行任何请求。',
    kept: '代理的密码只保留到退出为止，不会写进任何测试。',
  },
  chooseCases: '测试用例',
  chooseWorkspace: '选择保存测试的位置',
  chooseExportFolder: '选择存放项目的位置',
  alreadyOpen: 'Auto E2E 已经打开，已切换到它的窗口。',
  helpMessage: '帮助',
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
