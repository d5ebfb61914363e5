import { patternsOf } from '../../../languages/words';
import { anyOf, plainForms } from './courtesy';

const LONGEST_CHATTER = 120;

const EMOJI = '[\\u2600-\\u27bf\\ud83c-\\ud83e\\udc00-\\udfff\\ufe0f ]+';

const { praise, musing } = patternsOf('smallTalk');
const PRAISE = anyOf(praise, EMOJI);
const MUSING = anyOf(musing);
const { yesNoEnding, otherEnding } = patternsOf('questions');
const QUESTION = new RegExp(String.raw`(?:[?？]|${yesNoEnding}|${otherEnding})\s*$`);

export const endsAsQuestion = (text: string): boolean => QUESTION.test(text);

/** Small talk that is a set phrase, and so could otherwise pass for the name of a button or for a field and its value. */
export function chatter(clause: string): 'thanks' | 'other' | undefined {
  if (clause.length > LONGEST_CHATTER) return undefined;
  const forms = plainForms(clause);
  if (forms.some((form) => PRAISE.test(form))) return 'thanks';
  return forms.some((form) => MUSING.test(form) || form === '') ? 'other' : undefined;
}
