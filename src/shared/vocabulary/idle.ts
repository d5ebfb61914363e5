import { isSlip } from './slips';
import { termsOf } from './terms';

/** Words that do not tell one element from another: grammar, politeness, gestures, and names for parts of any page. */
const IDLE_WORDS = `
a an the this that these those it its them her him my our your their one ones of in on at to for from with by into onto
inside within under below above over beside next near between and then now again just also too please so there here
which whose where who is are be has have having named called labelled labeled titled marked saying says shown showing
displayed listed visible located currently current whatever whichever some only both right left top bottom upper lower
corner side middle end very up down out off back forward through about regarding i we you me want would like need
let lets can could will should go going move head jump navigate proceed try do make get take give use using put have
click clicking press pressing tap hit push select choose pick open switch turn flip toggle set change see look view show
bring launch trigger run little small tiny big large main primary round red orange yellow green blue purple grey gray
white black dark coloured colored button btn link icon symbol sign tab menu item entry option choice row line record card
tile box field input control checkbox radio dropdown list table grid column cell section area panel group block part page
screen form header heading title bar toolbar navbar site nav navigation sidebar footer tree node folder branch accordion question
slot chip tag label badge pill value amount figure number text word content banner message alert notice result thing widget
same corresponding relevant via found kindly quickly simply instead once still already about over across
step mode view way filter request endpoint operation
的 地 得 之 了 着 过 吧 啊 呀 哦 呗 嘛 啦 一下 一次 下 一 个 条 台 项 张 件 位 只 款 篇 单 笔 份 行 列 些 这 那 它 其 此 该 本 每 两 筛选 接口 都 也 就 再 还
又 先 然后 接着 接下来 现在 目前 当前 此时 把 将 给 对 在 从 往 向 到 至 于 和 与 跟 及 是 为 叫 叫做 名为 名叫 写着 带 带有 有 含 包含 所在 对应 属于 关于
里 里面 中 中间 内 上 上面 上方 上边 下面 下方 下边 底下 旁 旁边 边上 附近 前面 后面 左 右 左边 右边 左侧 右侧 左上角 右上角 左下角 右下角 顶部 底部 最 处
帮忙 顺便 顺手 直接 另外 同样 依次 故意 随便 那里 那边 那儿 这里 这边 这儿 位于 处于 刚才 刚刚 出现 弹出 显示 一点 它们 他 她
我 你 要 想 需要 帮 帮我 麻烦 可以 来 去 起来 出来 进去 进行 执行 做 用 使用 试试 看 看看 查看 点 点击 单击 按 戳 选 选择 选中 选上 挑 开 打开 点开 进 进入
切 切换 换 换成 改 改成 改为 设 设为 设成 调 成 跳 转 找 找到 小 大 红 橙 黄 绿 蓝 紫 灰色 色 按钮 键 链接 图标 符号 标签 标签页 页签 选项卡 菜单 菜单项 选项
筛选项 条件 记录 数据 卡片 框 输入框 字段 栏 复选框 勾选框 单选 开关 下拉 列表 表格 表 表头 单元格 区域 部分 模块 面板 分组 页 页面 界面 表单 标题 工具栏 导航
视图 模式 侧边栏 树 节点 目录 值 号 数 数值 文字 文本 内容 字样 信息 提示 结果 功能 入口 操作 东西
`;
const OFTEN_MISTYPED = ['button', 'checkbox', 'dropdown', 'field'];
const LONGEST_WORD = 3;

const IDLE = new Set(
  IDLE_WORDS.trim()
    .split(/\s+/)
    .map((word) => termsOf(word).words.join(' ')),
);

/** The positions of the words that are idle. */
export function idlePositions(words: string[]): Set<number> {
  const idle = new Set<number>();
  for (const start of words.keys()) {
    for (let length = 1; length <= LONGEST_WORD; length++) {
      const phrase = words.slice(start, start + length).join(' ');
      if (!IDLE.has(phrase) && !OFTEN_MISTYPED.some((word) => isSlip(phrase, word))) continue;
      for (let at = start; at < Math.min(words.length, start + length); at++) idle.add(at);
    }
  }
  return idle;
}

export const isIdle = (text: string): boolean => idlePositions(termsOf(text).words).size === termsOf(text).words.length;
