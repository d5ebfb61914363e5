// The texts of a page that a statement holds, with or without quotation marks.
import { patternsOf } from '../../languages/words';
import { textPattern } from '../../runtime';
import { tokensOf } from '../parsing/tokens';
import { squashed } from '../view/view';
import { every, saysOnly, withoutSorts } from './quoting';

const LONGEST_NAME = 16;
const MOST_TOKENS = 120;

const words = patternsOf('caseResults');
/** The words that say no more than that a text can be seen, and those that also say roughly where. */
export const SEEING = [words.seeing, words.not, words.still, words.and].map(every);
export const PLACING = [every(words.placing), ...SEEING];

export interface Named {
  text: string;
  start: number;
  end: number;
  isQuoted: boolean;
}

/** A message may be quoted with a sign in the place of its number. Then its longest part stands for it. */
function lastingPart(text: string, texts: string[]): string {
  const parts = text.split(/#?(?:<[^<>]+>|\b[xX]{2,}\b|(?<=#)[nNxX]\b)/).map((part) => part.trim());
  const [longest = text] = parts.toSorted((a, b) => b.length - a.length);
  return longest.length < 3 || texts.some((line) => line.includes(text)) ? text : longest;
}

/** The quotations, and the longest runs of other words that are a whole text of a page or look like a name in one. */
export function namesIn(statement: string, texts: string[]): Named[] {
  const tokens = tokensOf(statement).slice(0, MOST_TOKENS);
  const wholes = new Set(texts.map((text) => squashed(text).replace(/[:：.。!！]$/, '')));
  const isName = (text: string, start: number): boolean => {
    if (!/^[\p{L}\p{N}#$€£¥]/u.test(text) || !/[\p{L}\p{N})）%]$/u.test(text) || /^(?:[a-z]{1,2}|\D)$/.test(text))
      return false;
    if (saysOnly(text, ...PLACING)) return start > 0 && /^\p{Lu}/u.test(text) && texts.includes(text);
    // A common noun is on many a page, also as a caption with a capital.
    if (/^[a-z]+$/.test(text) ? !texts.includes(text) : !/^\p{Lu}/u.test(text) && saysOnly(withoutSorts(text)))
      return false;
    if (wholes.has(squashed(text))) return true;
    const ends = [text.split(' ', 1).join(''), text.split(' ').at(-1) ?? ''];
    const isMarked = /^[ -~]+$/.test(text) && ends.every((word) => !saysOnly(word, ...PLACING));
    const isWord = /^[a-z ]+$/.test(text) && !/\p{Script=Han}/u.test(statement);
    return isMarked && !isWord && texts.some((line) => line.includes(text) && textPattern(text).test(line));
  };
  const found: Named[] = [];
  for (const [at, { kind, text, start, end }] of tokens.entries()) {
    if (start < (found.at(-1)?.end ?? 0)) continue;
    const run = tokens.slice(at, at + LONGEST_NAME);
    const quoteAt = run.findIndex((token) => token.kind === 'quote');
    const last = run
      .slice(0, quoteAt < 0 ? undefined : quoteAt)
      .findLast((token) => isName(statement.slice(start, token.end), start));
    if (kind === 'quote') found.push({ text: lastingPart(text, texts), start, end, isQuoted: true });
    else if (last) found.push({ text: statement.slice(start, last.end), start, end: last.end, isQuoted: false });
  }
  return found;
}
