import type * as en from '../../en/words/numbers';

const DIGITS = '零一二三四五六七八九';
const ONE_AND_UP = '[一二两三四五六七八九十]+';
const COUNT = String.raw`\d+|${ONE_AND_UP}`;

export const readNumber: typeof en.readNumber = (word) => {
  if (!new RegExp(numbers.word).test(word)) return undefined;
  const [tens = '', ones] = word.replace('两', '二').split('十');
  return ones === undefined ? DIGITS.indexOf(tens) : DIGITS.indexOf(tens || '一') * 10 + DIGITS.indexOf(ones || '零');
};

/** An ordinal is 第 and a number, never a word of its own. */
export const readOrdinal: typeof en.readOrdinal = () => undefined;

export const numbers: typeof en.numbers = {
  word: `[${DIGITS}十两]+`,
  ofSeconds: `(${ONE_AND_UP})`,
  ofMinutes: `(${ONE_AND_UP})`,
  seconds: '秒',
  minutes: '分钟',
  milliseconds: '毫秒',
};

export const counting: typeof en.counting = {
  nthFromEnd: `倒数第 ?(${COUNT})`,
  nth: `(?<!倒数)第 ?(${COUNT})`,
  last: '最后(?:一(?![次遍下步])|(?=[个条行项列张件位篇题页款的那]))|末(?=[行条项页])',
  top: '首(?=[个条行项])|头一|最[上顶][面边]?的?那?一?(?=[条行项])',
  bottom: '最[下底][面边下]?的?那?一?(?=[条行项])',
  lastButOne: '',
  ordinal: '',
  item: '',
  question: String.raw`(?<=问题 ?)(\d+)`,
  firstFew: `[前头] ?(${COUNT}) ?(?=[个条行项封题张件位])`,
  times: `(?<![第倒])(?!二)(${COUNT}) ?(?:[次遍]|下(?![拉单载面方一]))`,
  twice: '',
};

export const numbering: typeof en.numbering = {
  testCase: '',
  step: '步骤 ?',
  digit: '[一二三四五六七八九十]',
  other: String.raw`第[\d一二三四五六七八九十]+步|(?:预期|期望)(?:结果)? ?\d+`,
};
