import type * as en from '../../en/texts/finder';

export const finder: typeof en.finder = {
  collections: {
    table: '表格',
    list: '列表',
    parts: (name) => name,
    rows: '表格的行',
    items: '列表项',
    under: (title, isTable) => `${title}的${isTable ? '行' : '列表项'}`,
  },
  kinds: { dialog: '弹窗', notice: '提示', table: '表格', error: '报错', spinner: '加载标志' },
  close: '关闭',
  completions: {
    fill: (name) => `在${name}输入 `,
    set: (name) => `${name}选择 `,
    tick: (name) => `勾选${name}`,
    click: (name) => `点击${name}`,
    afterOpening: (opening, name) => (opening === '在' ? `在${name}输入 ` : opening + name),
  },
};
