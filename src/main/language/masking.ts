// Quoted text, JSON and addresses are swapped for one character each, so that no word inside them is read as grammar.

const FIRST_MASK = 0xe000;
const MOST_MASKS = 6000;
const PAIRS = ['“”', '「」', '『』', '【】', '《》', '«»', '„“', '””', '““'];

const QUOTED = [
  '"[^"]*"',
  '`[^`]*`',
  ...PAIRS.map(([open = '', close = '']) => `${open}[^${close}]*${close}`),
  // An apostrophe inside a word neither opens nor closes a quotation.
  "(?<![A-Za-z0-9])['‘](?:[^'’]|(?<=[A-Za-z])['’](?=[A-Za-z]))*['’](?![A-Za-z0-9])",
].join('|');
const VERBATIM = [
  '(?<!/)\\{\\s*"[^]*\\}',
  '\\[\\s*[{"][^]*\\]',
  'https?://[^\\s，。；“”"]*[^\\s，。；“”".,;]',
  '\\p{Co}',
].join('|');
const SPANS = new RegExp(`${VERBATIM}|${QUOTED}`, 'gu');
const WHOLLY_QUOTED = new RegExp(`^(?:${QUOTED})$`, 'u');

/** Matches one masked span, for use inside other patterns. */
export const MASK = '[\\ue000-\\uf8ff]';
const MASKS = new RegExp(MASK, 'g');

export const hasMask = (text: string): boolean => new RegExp(MASK).test(text);
export const isMask = (text: string): boolean => text.length === 1 && hasMask(text);
export const isQuoted = (text: string): boolean => WHOLLY_QUOTED.test(text);
export const unquote = (text: string): string => (isQuoted(text) ? text.slice(1, -1) : text);

export interface Masked {
  text: string;
  /** Puts the original spans back into any part of the masked text. */
  restore: (part: string) => string;
}

export function mask(original: string): Masked {
  const spans: string[] = [];
  const text = original
    .replace(SPANS, (span) =>
      spans.length < MOST_MASKS ? String.fromCharCode(FIRST_MASK + spans.push(span) - 1) : span,
    )
    .replace(/\s+/g, ' ')
    .trim();
  const restore = (part: string): string =>
    part.replace(MASKS, (found) => spans[found.charCodeAt(0) - FIRST_MASK] ?? found);
  return { text, restore };
}
