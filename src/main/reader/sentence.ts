import { FILLERS, wordsOf } from '../../languages/vocabulary/terms';
import { patternsOf } from '../../languages/words';
import { meaningsIn, type Meaning } from '../parsing/meanings';
import { textOf, tokensOf, type Range, type Token } from '../parsing/tokens';
import { baseOf, phrasesOf, type Phrase } from '../parsing/word-classes';
import { once } from '../view/view';

/** The unit in which names are compared. A quotation is one token, and several words. */
export interface Word {
  text: string;
  token: number;
  /** An article or a symbol, which may match a name and need not. */
  isOptional: boolean;
}

/** What can be known of a line without the page. */
export interface Sentence {
  line: string;
  tokens: Token[];
  /** The token at which the instruction in hand begins. Those before it have been carried out. */
  first: number;
  /** For each token, the listed word that it is a form of. */
  bases: string[];
  phrases: Phrase[];
  /** For each token, the classes of the phrases that it is in. */
  classes: string[][];
  words: Word[];
}

/** Of a longer line only this much is read at once, so that time does not grow with its length. */
const READ = { before: 30, head: 120, tail: 60, wordsInToken: 60 };
const PUNCTUATION = /^[,.;:!、。，；：！()"'“”]$/;
const { afterYear, afterMonth, monthAndDay } = patternsOf('dates');
const DATE = new RegExp(
  String.raw`^\d{1,4}(?:[-/.]|${afterYear})\d\d?(?:[-/.]|${afterMonth})\d{1,4}|${monthAndDay}`,
  'i',
);

function windowOf(line: string, offset: number): { tokens: Token[]; first: number } {
  const all = tokensOf(line);
  const at = Math.max(
    0,
    all.findIndex(({ end }) => end > offset),
  );
  const first = Math.min(at, READ.before);
  const tokens = all.slice(at - first);
  const middle = tokens.slice(first + READ.head, -READ.tail);
  const [start, end] = [middle[0]?.start, middle.at(-1)?.end];
  if (start !== undefined && end !== undefined)
    tokens.splice(first + READ.head, middle.length, { kind: 'bulk', key: '…', text: '…', start, end });
  return { tokens, first };
}

export function sentenceOf(line: string, offset = 0): Sentence {
  const { tokens, first } = windowOf(line, offset);
  const bases = tokens.map(baseOf);
  const phrases = phrasesOf(line, tokens, bases);
  const classes = tokens.map((): string[] => []);
  for (const phrase of phrases) for (let at = phrase.from; at < phrase.to; at++) classes[at]?.push(phrase.class);
  const words = tokens.flatMap(({ kind, text, key }, token): Word[] => {
    if (token < first || PUNCTUATION.test(key)) return [];
    return wordsOf(text.slice(0, 600))
      .slice(0, READ.wordsInToken)
      .map((word) => ({ text: word, token, isOptional: kind === 'sign' || FILLERS.has(word) }));
  });
  return { line, tokens, first, bases, phrases, classes, words };
}

export const said = ({ line, tokens }: Sentence, range: Range): string => textOf(line, tokens, range);

/** The indexes of the words in some tokens. Optional words count only where there are no others. */
export function wordsWithin({ words }: Sentence, { from, to }: Range): number[] {
  const [needed, optional]: [number[], number[]] = [[], []];
  words.forEach(({ token, isOptional }, at) => {
    if (token >= from && token < to) (isOptional ? optional : needed).push(at);
  });
  return needed.length > 0 ? needed : optional;
}

/** The sign between the parts of a menu path. */
export const isArrow = ({ tokens }: Sentence, at: number): boolean => /^(?:>|>>|->|→|›|»)$/.test(tokens[at]?.key ?? '');

export const isWithin = (inner: Range, outer: Range): boolean => inner.from >= outer.from && inner.to <= outer.to;

/** The look of a value or a token, such as `email`, `date` or `Word`. */
export function shapeOf(text: string): string {
  if (/^\S+@\S+\.\w+$/.test(text)) return 'email';
  if (/^(?:https?:|www\.)/i.test(text)) return 'url';
  if (/^(?:[~.]?\/|[a-z]:\\).*|\.(?:pdf|png|jpe?g|csv|txt|docx?|xlsx?|zip|json)$/i.test(text)) return 'path';
  if (DATE.test(text)) return 'date';
  if (/^\d\d?:\d\d/.test(text)) return 'time';
  if (/^\+?\d[\d -]{6,}$/.test(text)) return 'phone';
  if (/^[$€£¥￥-]?\d[\d,.]*%?$/.test(text)) return 'number';
  if (/\p{Script=Han}/u.test(text)) return text.length > 6 ? 'hanText' : 'han';
  if (/\s/.test(text)) return /^\p{Lu}\S*(?:\s\p{Lu}\S*)*\s?$/u.test(text) ? 'Words' : 'words';
  if (/\d/.test(text)) return 'code';
  if (/^\p{Ll}+(?:\p{Lu}|_)/u.test(text)) return 'identifier';
  if (/^\p{Lu}{2,}$/u.test(text)) return 'WORD';
  return /^\p{Lu}/u.test(text) ? 'Word' : /^\p{L}/u.test(text) ? 'word' : 'sign';
}

/** What the words of a sentence mean, by the glossary. */
export const meaningsOf = once(({ words }: Sentence): Meaning[] => meaningsIn(words.map(({ text }) => text)));
