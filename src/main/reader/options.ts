import { patternsOf } from '../../languages/words';
import { clearestOf } from './marks';
import { sentenceOf } from './sentence';

const PLACEHOLDER = new RegExp(`^$|^-+|^${patternsOf('labels').noChoice}`, 'i');

/** The option that the words name, also as "the second one" or "25 rows". */
export function optionNamed<Option>(
  words: string,
  options: Option[],
  textOf: (option: Option) => string,
): Option | undefined {
  const direct = clearestOf(words, options, textOf);
  if (direct !== undefined) return direct;
  const { tokens, classes, phrases, line } = sentenceOf(words);
  const isAround = (at: number): boolean =>
    classes[at]?.some((name) => /^(?:kind\.|article|ordinal)/.test(name)) === true;
  const named = tokens.filter((_, at) => !isAround(at));
  const ordinal = phrases.find((phrase) => phrase.class === 'ordinal')?.number;
  if (ordinal !== undefined)
    return named.length > 0 ? undefined : options.filter((option) => !PLACEHOLDER.test(textOf(option))).at(ordinal);
  return named.length > 0 && named.length < tokens.length
    ? clearestOf(line.slice(named[0]?.start, named.at(-1)?.end), options, textOf)
    : undefined;
}
