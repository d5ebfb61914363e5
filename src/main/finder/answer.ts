import { isVerbless } from '../language/intents';
import { readInstructions } from '../language/read';
import { readReferences } from '../language/reference';
import { NUMBER, readNumber } from '../language/numbers';
import { pattern, strip } from '../language/patterns';
import type { ChoiceOption } from './resolution';
import { clearestOf } from './search/similarity';

const BY_NUMBER = pattern`^(?:number |no\.? ?|option |#|第)?(${NUMBER}) ?[个号项]?$`;
const LEAD_IN = /^(?:i mean[t]? |use |take |pick |choose |select |就是?|我是说|我说的是|选择?|用|要)/i;
const THE_ONE = /^(?:the )?one (?:in|for|with|under|next to|of|on) (?:the )?|的?[那这]一?[个条行]$|[里中]?的$/i;

/** The option that an answer to "which one?" picks: by number, by position, or by words of its label. */
export function chosenOption(answer: string, options: Pick<ChoiceOption, 'label'>[]): number | undefined {
  const said = strip(answer.trim(), /[.。!！]$|,? please$|吧$/i, LEAD_IN);
  const number = BY_NUMBER.exec(said)?.[1];
  if (number !== undefined && options[readNumber(number) - 1]) return readNumber(number) - 1;
  const references = readReferences(strip(said, THE_ONE)).filter(({ scope }) => !scope);
  const position = references.find(({ name, ordinal, sides }) => name === '' && (ordinal !== undefined || sides));
  const ordinal =
    position?.ordinal ?? (position?.sides?.some((side) => side === 'top' || side === 'left') ? 0 : position && -1);
  if (ordinal !== undefined) return options.at(ordinal) && (ordinal + options.length) % options.length;

  const hasVerb = readInstructions(said).some(({ readings }) => !readings.every(isVerbless));
  const chosen = hasVerb
    ? undefined
    : references.map(({ name }) => clearestOf(name, options, ({ label }) => label)).find(Boolean);
  const isOnlyOne = options.filter(({ label }) => label === chosen?.label).length === 1;
  return chosen && isOnlyOne ? options.indexOf(chosen) : undefined;
}
