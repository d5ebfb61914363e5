import { patternsOf } from '../../languages/words';
import { NUMBER, readNumber } from '../parsing/numbers';
import { hitsIn, matchOf, pageTextOf } from '../reader/marks';
import { sentenceOf } from '../reader/sentence';

const { beforeNumber, afterNumber, please, beforeName } = patternsOf('choice');
const BY_NUMBER = new RegExp(`^(?:${beforeNumber}|#)?(${NUMBER}) ?${afterNumber}?${please}?[.。!！]?$`, 'i');
const LONGEST_ANSWER = 200;
/** Words that an answer may have besides those of its option. Any other makes it a new instruction. */
const AROUND_AN_ANSWER =
  /^(?:do\.choose|kind\.|preposition|article|courtesy|grammar|pronoun|subject|be$|near|under|ordinal|side\.)/;
const I_MEAN = new RegExp(`^${beforeName}`, 'i');

/** The option that an answer to "which one?" picks: by number, by position, or by words that only it has. */
export function chosenOption(answer: string, options: { words: string[] }[]): number | undefined {
  const number = BY_NUMBER.exec(answer.trim())?.[1];
  if (number !== undefined && options[readNumber(number) - 1]) return readNumber(number) - 1;
  if (answer.length > LONGEST_ANSWER) return undefined;
  const { words, classes, phrases } = sentenceOf(answer.trim().replace(I_MEAN, ''));
  const isAround = (at: number): boolean =>
    words[at]?.isOptional === true ||
    classes[words[at]?.token ?? 0]?.some((name) => AROUND_AN_ANSWER.test(name)) === true;
  const side = phrases.find((phrase) => phrase.class.startsWith('side.'))?.class;
  const ordinal =
    phrases.find((phrase) => phrase.class === 'ordinal')?.number ?? (side && (/top|left/.test(side) ? 0 : -1));
  if (typeof ordinal === 'number' && [...words.keys()].every(isAround)) return [...options.keys()].at(ordinal);
  const grades = options.map((option) => {
    const marks = hitsIn(
      option.words.map(pageTextOf),
      words.map(({ text }) => text),
    );
    const matches = [...marks].flatMap(
      ([text, hits]) =>
        matchOf(
          text,
          hits.filter(({ how }) => how !== 'near'),
          () => 0,
        ) ?? [],
    );
    const said = new Set(matches.flatMap((match) => match.words));
    return [...words.keys()].every((at) => said.has(at) || isAround(at))
      ? said.size + Math.max(0, ...matches.map(({ cover }) => cover)) / 2
      : -1;
  });
  const best = Math.max(...grades);
  const fitting = [...grades.keys()].filter((at) => grades[at] === best && best >= 0);
  if (typeof ordinal === 'number' && fitting.length > 1) return fitting.at(ordinal);
  return fitting.length === 1 && best > 0 ? fitting[0] : undefined;
}
