import type * as en from '../../en/texts/help';

const lines = (...all: string[]): string => all.join('\n');

const COMMANDS = lines(
  '• /aee 网址 record：开始录制，并保留记录以便回放',
  '• /aee 网址 phone record：同上，使用手机尺寸',
  '• /aee capture 网址 record：同上，并录下你自己的点击和输入',
  '• 运行全部测试、重跑失败的测试、/aee run 标签、在 staging 上运行 名称：运行已保存的测试',
  '• /aee replay 关键词：回放最符合的测试',
  '• /aee list、/aee edit 名称、/aee rm 名称：列出、续录或删除已保存的测试',
  '• /aee storage 名称 网址：登录一次，保存登录状态',
  '• /aee 网址 login 名称：用保存的登录状态开始录制',
  '• /aee names、/aee forget 叫法：列出或忘记你教过我的叫法',
  '• /aee import 文件，或把用例粘贴到这里：把测试用例变成测试',
  '• /aee shared、/aee forget 名称：列出或忘记共享步骤',
  '• 恢复录制：找回未完成的录制',
);

export const help: typeof en.help = {
  idle: lines('发一个网址给我就可以开始录制。也可以说：', COMMANDS),
  usage: lines('我不认识这个命令。可用的命令有：', COMMANDS),
  record: lines(
    '用你自己的话说要做什么。粘贴多行可以依次执行。',
    '• 操作：点击登录 · 姓名填张三 · 配送方式选择快递 · 勾选礼品包装 · 按回车',
    '• 说得更具体：点击张三那一行的删除 · 点击第二个编辑',
    '• 检查：应该看到 保存成功 · 等待 加载中 消失',
    '• 返回数据：把表格作为 JSON 返回 · 返回订单号',
    '• 变量：把收货人当成变量 recipientName，录制时先填 张三',
    '• 共享：把第1到3步存为 登录，之后在任何测试里说“登录”',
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
