const lines = (...all: string[]): string => all.join('\n');

const COMMANDS_EN = lines(
  '• /aee ADDRESS record: start recording, and keep a record for replay',
  '• /aee capture ADDRESS record: the same, with your own clicks recorded',
  '• /aee replay WORDS: replay the saved test that fits the words',
  '• /aee list, /aee edit NAME, /aee rm NAME: list, add to or delete saved tests',
  '• /aee storage NAME ADDRESS: sign in once and keep the login',
  '• /aee ADDRESS login NAME: start recording from that login',
  '• /aee names, /aee forget NAME: list or forget the names that you have shown me',
  '• resume: bring back an unfinished recording',
);

export const helpEn = {
  idle: lines('Send the address of a site to start recording. You can also say:', COMMANDS_EN),
  usage: lines('I do not know that command. These are the ones I do know:', COMMANDS_EN),
  record: lines(
    'Say what to do, in your own words. Paste a list to run several steps.',
    '• Act: click Sign in · type Alice in Name · choose Express in Delivery · tick Gift wrap · press Enter',
    '• Be exact: click Delete in the Alice row · click the second Edit',
    '• Check: make sure the total is 42 · wait until Loading is gone',
    '• Return data: return the table as JSON · return the order number as orderId',
    '• Variables: the email is a variable called email, for now use demo@example.com',
    '• Control: undo · redo · run all · finish · finish as NAME · abort',
  ),
  replay: lines(
    'This is a replay of a saved test.',
    '• next: run one step · run all: run the rest',
    '• Say an instruction of your own to do it in place of the next step.',
    '• After a difference: continue to accept it · adjust to do the step another way · stop',
    '• To try other data, change a variable before its step runs.',
  ),
};

const COMMANDS_ZH = lines(
  '• /aee 网址 record：开始录制，并保留记录以便回放',
  '• /aee capture 网址 record：同上，并录下你自己的点击和输入',
  '• /aee replay 关键词：回放最符合的测试',
  '• /aee list、/aee edit 名称、/aee rm 名称：列出、续录或删除已保存的测试',
  '• /aee storage 名称 网址：登录一次，保存登录状态',
  '• /aee 网址 login 名称：用保存的登录状态开始录制',
  '• /aee names、/aee forget 叫法：列出或忘记你教过我的叫法',
  '• 恢复录制：找回未完成的录制',
);

export const helpZh: typeof helpEn = {
  idle: lines('发一个网址给我就可以开始录制。也可以说：', COMMANDS_ZH),
  usage: lines('我不认识这个命令。可用的命令有：', COMMANDS_ZH),
  record: lines(
    '用你自己的话说要做什么。粘贴多行可以依次执行。',
    '• 操作：点击登录 · 姓名填张三 · 配送方式选择快递 · 勾选礼品包装 · 按回车',
    '• 说得更具体：点击张三那一行的删除 · 点击第二个编辑',
    '• 检查：应该看到 保存成功 · 等待 加载中 消失',
    '• 返回数据：把表格作为 JSON 返回 · 返回订单号',
    '• 变量：把收货人当成变量 recipientName，录制时先填 张三',
    '• 控制：撤销 · 重做 · 全部运行 · 完成 · 放弃',
  ),
  replay: lines(
    '现在是在回放已保存的测试。',
    '• 下一步：运行一步 · 全部运行：运行剩下的步骤',
    '• 直接说一条指令，就会用它代替下一步。',
    '• 出现差异时：继续（接受差异） · 调整（换个做法） · 停止',
    '• 想换数据，就在那一步运行之前修改变量。',
  ),
};
