import type * as en from '../../en/words/keys';

export const keyNames: typeof en.keyNames = {
  Enter: '回车|换行',
  Tab: '制表',
  Escape: '',
  Space: '空格',
  Backspace: '退格',
  Delete: '删除',
  Home: '',
  End: '',
  Insert: '',
  PageUp: '',
  PageDown: '',
  ArrowUp: '向?上(?:箭头|方向)?|方向键?上',
  ArrowDown: '向?下(?:箭头|方向)?|方向键?下',
  ArrowLeft: '向?左(?:箭头|方向)?|方向键?左',
  ArrowRight: '向?右(?:箭头|方向)?|方向键?右',
};

export const modifiers: typeof en.modifiers = {
  ControlOrMeta: '',
  Shift: '',
  Alt: '',
  Meta: '',
};

export const keyWords: typeof en.keyWords = {
  before: '键盘上?的?',
  after: String.raw`\s*(?:组合|快捷)?键`,
  plus: '加',
  surelyKey: '键|回车',
  enter: '回车',
};
