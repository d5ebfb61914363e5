// What can be told from a description of an element wherever in it the words stand.
import type { Colour } from '../../injected/observe/seen';
import { mask, unquote } from './masking';
import { nounsIn, wordsFor, type Noun } from './nouns';
import { ENGLISH_ORDINAL, NUMBER, readNumber, readOrdinal } from './numbers';
import { pattern } from './patterns';
import { COLOURS, COUNTED, EN_SIDE, sidesIn, ZH_SIDE, type Side } from './reference';

export interface Traits {
  quotations: string[];
  /** Words that a capital, a digit or the other script marks as the page's own. */
  names: string[];
  /** Kinds of thing that can be meant with no name at all. */
  nouns: Noun[];
  /** The tester's word for a dialog, when they said that it is in one. */
  dialog?: string;
  ordinal?: { index: number; words: string };
  colour?: Colour;
  sides: Side[];
}

const STANDING_ALONE: Noun[] = ['checkbox', 'switch', 'radio', 'dropdown', 'textbox', 'textarea', 'row', 'notice'];
const ORDINAL = pattern`\b(${ENGLISH_ORDINAL})\b|第 ?(${NUMBER})|最后|\b(?:bottom|top)(?:most)?(?= ${COUNTED})`;

function ordinalIn(text: string): Traits['ordinal'] {
  const [words, english, chinese] = ORDINAL.exec(text) ?? [];
  if (words === undefined) return undefined;
  return {
    words,
    index: english ? readOrdinal(english) : chinese ? readNumber(chinese) - 1 : /^top/i.test(words) ? 0 : -1,
  };
}

export function readTraits(phrase: string): Traits {
  const { text, restore } = mask(phrase);
  const ordinal = ordinalIn(text);
  const rest = text.replace(ordinal?.words ?? '', ' ');
  const names = /\p{Script=Han}/u.test(text) ? /[a-z\d]+/gi : /(?<!^)\b\p{Lu}\w*|\w*\d\w*|\p{Script=Han}/gu;
  const colours = Object.keys(COLOURS) as Colour[];
  return {
    quotations: (text.match(/\p{Co}/gu) ?? []).map((span) => unquote(restore(span))),
    names: text.match(names) ?? [],
    nouns: nounsIn(text, STANDING_ALONE),
    dialog: wordsFor('dialog', text),
    ordinal,
    colour: colours.find((colour) => pattern`(?<![a-z])${COLOURS[colour]}(?: |色)`.test(text)),
    sides: sidesIn(pattern`\b${EN_SIDE}\b(?! of (?!the (?:page|screen)))|${ZH_SIDE}`.exec(rest)?.[0] ?? ''),
  };
}
