import type * as en from '../../en/texts/runner';

export const runner: typeof en.runner = {
  title: (name) => `试运行脚本 ${name}`,
  found: (text) => `这一条不成立。页面上是“${text}”。`,
  remembered: (label) => `${label}（留空则使用已记住的值）`,
  missing: (names) => `请先填写 ${names.join('、')}。`,
  hung: '脚本迟迟没有进入下一步，也没有结束，所以被停止了。',
  ended: (detail) => `脚本没有返回结果就结束了。${detail && `\n${detail}`}`,
};
