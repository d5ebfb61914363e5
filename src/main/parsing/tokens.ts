// A message as tokens with offsets. Nothing is ever rewritten, so every later stage points at the tester's own text.

export interface Token {
  /** `bulk` stands for the middle of a very long line, which can only be part of a value. */
  kind: 'word' | 'han' | 'number' | 'sign' | 'quote' | 'address' | 'bulk';
  /** Lowercase, with full-width forms made plain. */
  key: string;
  /** As typed. A quotation is one token, and its text is what stands between the marks. */
  text: string;
  start: number;
  end: number;
}

/** Tokens `from` up to, and without, `to`. */
export interface Range {
  from: number;
  to: number;
}

const PAIRS = ['""', '``', '“”', '「」', '『』', '【】', '《》', '«»', '„“', '””', '““'];
/** The search for a closing mark is bounded, so that a line full of opening marks stays cheap. */
const QUOTED = [
  ...PAIRS.map(([open = '', close = '']) => `${open}[^${close}${open}]*${close}`),
  // An icon that is written as it looks.
  '(?<!^)\\([ix?!+]\\)',
  // An apostrophe inside a word neither opens nor closes a quotation.
  "(?<![A-Za-z0-9])['‘](?:[^'‘’]|(?<=[A-Za-z])['’](?=[A-Za-z]))*['’](?![A-Za-z0-9])",
].join('|');
const LETTER = String.raw`(?:(?!\p{Script=Han})[\p{L}\p{M}\p{N}_])`;
const KINDS = {
  address: String.raw`(?<!/)\{\s*"[^]*\}|\[\s*[{"][^]*\]|https?://[^\s，。；“”"）\p{Script=Han}]*[^\s，。；“”".,;)）\p{Script=Han}]`,
  quote: QUOTED,
  han: String.raw`\p{Script=Han}`,
  number: String.raw`(?:\d{1,4}(?:/\d{1,4})+|\d+(?:[.:-]\d+|,\d{3}(?!\d))*)(?!${LETTER}|[@-]${LETTER})`,
  word: String.raw`['’]s(?!${LETTER})|${LETTER}+(?:(?:[-.@]|['’](?!s\b))${LETTER}+)*`,
  sign: String.raw`->|=>|>>|\S`,
};
const TOKEN = new RegExp(
  Object.values(KINDS)
    .map((pattern) => `(${pattern})`)
    .join('|'),
  'gu',
);
const KIND_NAMES = Object.keys(KINDS) as (keyof typeof KINDS)[];

export function tokensOf(message: string): Token[] {
  return [...message.matchAll(TOKEN)].map((match) => {
    const kind = KIND_NAMES.find((_, at) => match[at + 1] !== undefined) ?? 'sign';
    const text = kind === 'quote' ? match[0].slice(1, -1) : match[0];
    const key = kind === 'quote' ? '""' : text.normalize('NFKC').toLowerCase().replaceAll('’', "'");
    return { kind, key, text, start: match.index, end: match.index + match[0].length };
  });
}

/** The tester's exact text for some tokens. A quotation that stands alone loses its marks, but a title keeps its own. */
export function textOf(message: string, tokens: Token[], { from, to }: Range): string {
  const [first, last] = [tokens[from], tokens[to - 1]];
  if (!first || !last) return '';
  const isQuotation = first === last && first.kind === 'quote' && message[first.start] !== '《';
  return isQuotation ? first.text : message.slice(first.start, last.end);
}

export const indexesOf = ({ from, to }: Range): number[] => Array.from({ length: to - from }, (_, at) => from + at);
