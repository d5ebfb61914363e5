/**
 * Matches `text` as a person would read it: in any case, spacing and width of punctuation, but not from the middle of a
 * word ("paid" in "unpaid") and not as a part of a number (42 in 420). An empty text matches only emptiness.
 */
export function textPattern(text: string, { whole = false } = {}): RegExp {
  const plain = text.normalize('NFKC').replace(/[‘’]/g, "'").replace(/[“”]/g, '"').trim();
  const lookalikes: Record<string, string> = {
    "'": "['‘’]",
    '"': '["“”]',
    '...': '(?:\\.{3}|…)',
    '¥': '[¥￥]',
    '《': '《?',
    '》': '》?',
  };
  const tokens = [...plain.matchAll(/\.{3}|\S/gu)].map(({ 0: token, index }) => {
    const escaped = token.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
    const fullWidth = /^[!-~]$/.test(token) && `(?:${escaped}|${String.fromCharCode(token.charCodeAt(0) + 0xfee0)})`;
    // Between two digits a space makes two numbers, so there it counts.
    const gap = /\d/.test(token) && /\d(\s*)$/.exec(plain.slice(0, index));
    return (index === 0 ? '' : gap ? gap[1] && '\\s+' : '\\s*') + (lookalikes[token] ?? (fullWidth || escaped));
  });
  const body = `(?:${tokens.join('')}|${text.trim().replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')})`;
  const cents = /(?<![.\d])\d+$/.test(plain) ? '(?:\\.00?)?' : '';
  if (whole || plain === '') return new RegExp(`^\\s*${body}${cents}\\s*$`, 'iu');

  const start = /^\d/.test(plain) ? '(?<!\\d[.,]?|(?:^|\\s)[-−])' : /^[a-z]/i.test(plain) ? '(?<![a-z])' : '';
  const end = /\d$/.test(plain) ? `${cents}(?![.,]?\\d)` : '';
  return new RegExp(start + body + end, 'iu');
}

/** Matches the text in any case and spacing, but not "paid" in "unpaid", nor 42 in 420. */
export function phrase(text: string): RegExp {
  const pieces = text.match(/[a-z]+|\d[\d ]*\d|\S/giu)?.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'));
  const start = /^\s*\d/.test(text) ? '(?<!\\d[.,]?|[-−])' : /^\s*[a-z]/i.test(text) ? '(?<![a-z])' : '';
  const end = /\d\s*$/.test(text) ? '(\\.00?)?(?![.,]?\\d)' : '';
  return new RegExp(start + (pieces?.join('\\s*') ?? '(?!)') + end, 'i');
}
