const ENGLISH = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const DIGITS = '零一二三四五六七八九';

export const NUMBER = `[0-9０-９]+(?:\\.\\d+)?|${ENGLISH.join('|')}|[${DIGITS}十两]+`;

/** Reads anything that `NUMBER` matches. */
export function readNumber(text: string): number {
  const plain = text
    .normalize('NFKC')
    .toLowerCase()
    .replace('两', '二')
    .replace(/^[$€£¥]|,/g, '');
  if (ENGLISH.includes(plain)) return ENGLISH.indexOf(plain);
  if (/^\d/.test(plain)) return Number.parseFloat(plain);
  const [tens = '', ones] = plain.split('十');
  return ones === undefined ? DIGITS.indexOf(tens) : DIGITS.indexOf(tens || '一') * 10 + DIGITS.indexOf(ones || '零');
}

/** The index that an English ordinal stands for: 0 for the first, -1 for the last. */
export function readOrdinal(text: string): number {
  const word = text.toLowerCase();
  return /^\d/.test(word) ? Math.max(0, Number.parseInt(word) - 1) : ORDINALS.indexOf(word);
}
