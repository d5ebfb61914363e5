const en = {
  unexpected: (detail: string): string => `Something unexpected went wrong: ${detail}`,
  problems: {
    unwritable: (path: string): string =>
      `I am not allowed to write to ${path}. Make it writable, or choose another folder in Settings.`,
    diskFull: (path: string): string =>
      `The disk that holds ${path} is full. Free some space, or choose another folder in Settings.`,
    vanished: (path: string): string =>
      `The folder ${path} is not there. Reconnect its drive, or choose another folder in Settings.`,
    notFolder: (path: string): string =>
      `A file is in the way of the folder ${path}. Move that file, or choose another folder in Settings.`,
    fileSystem: (path: string, detail: string): string =>
      `The system refused to work with ${path} (${detail}). Try again, or choose another folder in Settings.`,
    broken: (name: string, cause: string): string => `The record “${name}” cannot be used. ${cause}`,
    noTest: (name: string): string => `There is no saved test named “${name}”.`,
    noRecord: (name: string): string => `“${name}” has no record, so it can be run but not replayed or extended.`,
    noScript: (name: string): string => `“${name}” has no script yet. Replay it once to make one.`,
    noSteps: (name: string): string =>
      `The steps of “${name}” are not known here. Replay its record once, or record it again, and then export it.`,
    nameTaken: (name: string): string => `A test named “${name}” exists already. Choose another name.`,
    badName: (name: string): string => `“${name}” cannot be a name. Use a few English words, such as login-search.`,
    noTrash: (name: string): string => `“${name}” could not be moved to the trash, so it was left where it is.`,
    noLogin: (name: string): string => `There is no saved login named “${name}”. Sign in and save it first.`,
    brokenLogin: (name: string): string => `The saved login “${name}” is damaged. Sign in and save it again.`,
    expiredLogin: (name: string): string => `The saved login “${name}” has expired. Sign in and save it again.`,
  },
  defects: {
    empty: 'The file is empty.',
    encoding: 'Its text is not UTF-8, UTF-16 or GBK. Save it again as UTF-8.',
    notRecord: 'It is JSON, but not an Auto E2E record.',
    cutOff: 'The file ends too early; part of it is missing.',
    unreadable: 'The file cannot be opened.',
    newerFormat: 'It was written by a newer Auto E2E. Update the app to open it.',
    tooLarge: (megabytes: number): string => `It is larger than ${megabytes} MB.`,
    tooDeep: (limit: number): string => `Its data is nested more than ${limit} levels deep.`,
    tooManySteps: (limit: number): string => `It has more than ${limit} steps.`,
    tooManyMessages: (limit: number): string => `It has more than ${limit} messages.`,
    notJson: (line?: number): string => (line ? `It is not valid JSON at line ${line}.` : 'It is not valid JSON.'),
    missingKey: (where: string): string => `“${where}” is missing.`,
    badValue: (where: string): string => `“${where}” has a value that does not belong there.`,
    notWebAddress: (url: string): string => `“${url}” is not an http or https address.`,
    unknownVariable: (name: string): string => `A step uses the variable ${name}, which the record does not list.`,
  },
};

const zh: typeof en = {
  unexpected: (detail) => `出现了意外的问题：${detail}`,
  problems: {
    unwritable: (path) => `没有权限写入 ${path}。请开放写入权限，或在设置里换一个文件夹。`,
    diskFull: (path) => `${path} 所在的磁盘已满。请腾出空间，或在设置里换一个文件夹。`,
    vanished: (path) => `找不到文件夹 ${path}。请重新连接它所在的磁盘，或在设置里换一个文件夹。`,
    notFolder: (path) => `有一个文件占用了文件夹 ${path} 的位置。请移走该文件，或在设置里换一个文件夹。`,
    fileSystem: (path, detail) => `系统拒绝了对 ${path} 的操作（${detail}）。请重试，或在设置里换一个文件夹。`,
    broken: (name, cause) => `记录“${name}”无法使用。${cause}`,
    noTest: (name) => `没有名为“${name}”的测试。`,
    noRecord: (name) => `“${name}”没有记录，可以运行，但不能回放或追加步骤。`,
    noScript: (name) => `“${name}”还没有脚本。回放一次即可生成。`,
    noSteps: (name) => `这里没有“${name}”的步骤信息。请先回放它的记录或重新录制，然后再导出。`,
    nameTaken: (name) => `已经有名为“${name}”的测试了，请换一个名字。`,
    badName: (name) => `“${name}”不能用作名字。请用几个英文单词，例如 login-search。`,
    noTrash: (name) => `无法把“${name}”移到回收站，文件仍在原处。`,
    noLogin: (name) => `没有名为“${name}”的登录状态。请先登录并保存。`,
    brokenLogin: (name) => `登录状态“${name}”已损坏。请重新登录并保存。`,
    expiredLogin: (name) => `登录状态“${name}”已过期。请重新登录并保存。`,
  },
  defects: {
    empty: '文件是空的。',
    encoding: '文本编码不是 UTF-8、UTF-16 或 GBK。请另存为 UTF-8。',
    notRecord: '这是 JSON，但不是 Auto E2E 的记录。',
    cutOff: '文件提前结束，缺了一部分内容。',
    unreadable: '文件无法打开。',
    newerFormat: '它由更新版本的 Auto E2E 写入，请升级应用后再打开。',
    tooLarge: (megabytes) => `文件超过了 ${megabytes} MB。`,
    tooDeep: (limit) => `数据嵌套超过了 ${limit} 层。`,
    tooManySteps: (limit) => `步骤超过了 ${limit} 个。`,
    tooManyMessages: (limit) => `消息超过了 ${limit} 条。`,
    notJson: (line) => (line ? `第 ${line} 行不是有效的 JSON。` : '内容不是有效的 JSON。'),
    missingKey: (where) => `缺少“${where}”。`,
    badValue: (where) => `“${where}”的值不正确。`,
    notWebAddress: (url) => `“${url}”不是 http 或 https 网址。`,
    unknownVariable: (name) => `有步骤用到变量 ${name}，但记录里没有这个变量。`,
  },
};

export const libraryTexts = { en, zh };
