const en = {
  title: (name: string): string => `Run ${name}`,
  remembered: (label: string): string => `${label} (leave empty to use the remembered one)`,
  missing: (names: string[]): string => `Fill in ${names.join(', ')} first.`,
  ended: (detail: string): string => `The script ended without a result.${detail && `\n${detail}`}`,
};

const zh: typeof en = {
  title: (name) => `运行 ${name}`,
  remembered: (label) => `${label}（留空则使用已记住的值）`,
  missing: (names) => `请先填写 ${names.join('、')}。`,
  ended: (detail) => `脚本没有返回结果就结束了。${detail && `\n${detail}`}`,
};

export const runnerTexts = { en, zh };
