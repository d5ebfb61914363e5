// Whether some words say what is so, or tell to do something.
import type { Range } from '../parsing/tokens';
import type { Cue, CueName } from './cues';
import type { Words } from './words';

function verbsAt(words: Words, places: number[], classes: RegExp): Range[] {
  const isName = (verb: Range): boolean => words.isChinese && words.isName(verb);
  return words.sentence.phrases.filter(
    (verb) => classes.test(verb.class) && places.includes(verb.from) && !isName(verb),
  );
}

/** "Should" and "verify" leave no doubt. A lone "check" may tick a box, and one character may be anything. */
export const isAsserted = (words: Words): boolean =>
  words
    .all('asserts')
    .some((cue) => !words.all('weaklyAsserts').some(({ from, to }) => from === cue.from && to === cue.to));

export const isWait = (words: Words): boolean =>
  words.all('waits').some((cue) => words.before(cue).content.length === 0);

/** Its verb tells what has happened, as "went down" and "opens" do. */
export const isTold = (words: Words): boolean =>
  words.mentions('tells') && !words.has('orders') && !words.startsAt(words.content[0], 'types');

/** The verb of typing. In English it opens the instruction, since "input" and "type" are nouns too. */
export const typingVerb = (words: Words, ...names: CueName[]): Cue | undefined =>
  words.all(...names).find((cue) => words.isChinese || words.before(cue).isSpent || words.keyAt(cue.from - 1) === ',');

export const isStatement = (words: Words): boolean =>
  (words.has('asserts', 'is', 'arrived') ||
    isWait(words) ||
    isTold(words) ||
    (!words.isChinese && words.mentions('is'))) &&
  !words.has('orders');

/** It tells to do something with the mouse. In Chinese the verb may stand anywhere, unless it is a single character. */
export function isClick(words: Words): boolean {
  const [first] = words.content;
  const verbs = verbsAt(
    words,
    words.isChinese ? words.content : words.content.slice(0, 1),
    /^do\.(?:click|double|right|hover|drag|scroll|upload)$/,
  );
  return verbs.some(
    ({ from, to }) => !words.isChinese || to - from > 1 || (from === first && !words.startsAt(from, 'sorted')),
  );
}

export function isOrder(words: Words): boolean {
  const opens = verbsAt(words, words.content.slice(0, 1), /^do\.(?!check|wait)/).some(
    ({ from }) => !words.keyAt(from).endsWith('ed'),
  );
  const types =
    words.isChinese &&
    verbsAt(words, words.content, /^do\.(?:type|choose|tick)$/).some(({ from, to }) => to - from > 1);
  return isClick(words) || words.has('orders') || (!isStatement(words) && (opens || types));
}
