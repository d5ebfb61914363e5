import { brief } from '../../description-parts';
import type * as en from '../../en/texts/checking';

export const checks: typeof en.checks = {
  madeUp: (name, value, isDate) =>
    `这次 {${name}} 是“${brief(value)}”。${isDate ? '每次运行都从当天算起。' : '每次运行都会重新生成。'}`,
  remembered: (name, value) => `这次它是“${brief(value)}”。后面的步骤可以用 {${name}} 引用它。`,
  recalled: (number, value) => `它之前是“${brief(value)}”。我加了第 ${number} 步，让每次运行都先读取当时的值。`,
  neverSeen: (text) => `这次录制中从未出现过“${brief(text)}”。如果写错了，这个检查就永远不会失败。`,
  differsAtEachRun: (name) => `${name} 的值每次运行都会重新取得，不能手动设置。`,
  usedTooEarly: (number, name) =>
    `第 ${number} 步用到了 {${name}}，但前面没有记下这个值的步骤。请移动或删除步骤后再完成。`,
  noCheck: (hasOffers) =>
    `这个测试没有任何检查，只要步骤能做完就算通过。${hasOffers ? '点下面的按钮可以加上一个。' : ''}`,
  added: (description, file) => `已加到 ${file}：${description}。`,
  doubts: {
    nearlyThere: (text) => `这次录制中没有出现过“${brief(text)}”，但有和它相近的文字。写错的检查永远不会失败。`,
    looksLikeError: (text) => `页面显示着“${brief(text)}”，看起来像是报错。`,
    vague: (text) => `“${brief(text)}”没有说明要看页面上的什么。`,
  },
  obstacles: {
    alreadySo: () =>
      '上一步之前就已经是这样了，所以它证明不了上一步的效果。如果只想检查状态，可以说“是打开的”或“是关闭的”。',
    pageChanged: () => '给出这个检查之后页面已经变了，所以没有记录。',
    noEarlierValue: (about) =>
      `上一步之前我没有看到${about || '这个值'}。请在改变它的步骤之前说“记住${about || '它'}”。`,
    nothingToOrder: () => '这里没有两个不同的值，怎么排都成立。请在更长的列表上检查顺序。',
    noItems: (about) => `检查没有通过。预期${about || '列表'}有数据，但实际一条也没有。`,
    notRemembered: (about) => `我不知道“${about}”指的是哪个值，也不会把这几个字当成值。请在显示它的页面上说“记住……”。`,
    cannotType: (about) => `${about}不能直接输入，所以不能使用每次运行都不同的值。请说出要选的值。`,
    tooLong: () => '生成的文字长度须在 1 到 100,000 个字符之间。',
    isSecret: () => '密码不会从页面上读回。',
  },
};
