import { compareMeanings } from '../../../languages/vocabulary/likeness';
import { areNear, isActionMeaning, termsOf } from '../../../languages/vocabulary/terms';
import { patternsOf } from '../../../languages/words';

/** Any word with a digit in it: an id, an order number, a price, a count, a date or a time. */
const NUMBERED = /(?<![a-z\d_-])[a-z_-]*\d[\w:./-]*/gi;

const outcomes = patternsOf('outcomes');
const TIME_WORDS = new RegExp(outcomes.time, 'gi');
const SMALL_WORD = new RegExp(`^${outcomes.smallWord}$`);
const TROUBLE = new RegExp(outcomes.trouble, 'i');
const NO_TROUBLE = new RegExp(outcomes.noTrouble, 'gi');
const SERVER_TROUBLE = new RegExp(outcomes.serverTrouble, 'i');
const REFUSAL = new RegExp(outcomes.refusal, 'i');
const SUCCESS = new RegExp(outcomes.success, 'i');
const NO_RESULTS = new RegExp(outcomes.noResults, 'i');

export const soundsLikeTrouble = (text: string): boolean => TROUBLE.test(text.replace(NO_TROUBLE, ''));
export const soundsLikeServerTrouble = (text: string): boolean => SERVER_TROUBLE.test(text);
export const soundsLikeSuccess = (text: string): boolean => SUCCESS.test(text) && !soundsLikeTrouble(text);
export const soundsLikeRefusal = (text: string): boolean => REFUSAL.test(text);
export const soundsEmpty = (text: string): boolean => NO_RESULTS.test(text);

/** What a text says, without the parts that differ from run to run. */
export function gist(text: string): Set<string> {
  const lasting = text.replace(NUMBERED, ' ').replace(TIME_WORDS, ' ');
  return new Set(termsOf(lasting).meanings.filter((word) => /\p{L}/u.test(word) && !SMALL_WORD.test(word)));
}

const overlap = (a: string, b: string): ReturnType<typeof compareMeanings> =>
  compareMeanings([...gist(a)], [...gist(b)]);

/** The same words, or their synonyms, apart from numbers and times. */
function saysTheSame(a: string, b: string): boolean {
  const { lost, gained } = overlap(a, b);
  return lost.length + gained.length === 0;
}

/** One could be a rewording of the other: it holds all of the other's words, or most words are shared. */
export function resembles(a: string, b: string): boolean {
  if (soundsLikeTrouble(a) !== soundsLikeTrouble(b)) return false;
  const { kept, lost, gained } = overlap(a, b);
  const changed = lost.length + gained.length;
  return changed === 0 || (kept.length > 0 && Math.min(lost.length, gained.length) === 0) || 2 * kept.length > changed;
}

/** Each names an action, and they have none in common, as "Remove this member?" and "Edit member" do. */
export function namesOtherAction(a: string, b: string): boolean {
  const actionsIn = (text: string): string[] =>
    [...gist(text)].filter((word) => isActionMeaning(word) && word !== 'confirm');
  const [first, second] = [actionsIn(a), actionsIn(b)];
  const isShared = first.some((action) => second.some((other) => action === other || areNear(action, other)));
  return first.length > 0 && second.length > 0 && !isShared;
}

/** The texts of `texts` that `others` has no counterpart for. */
export const without = (texts: string[], others: string[]): string[] =>
  texts.filter((text) => !others.some((other) => saysTheSame(text, other)));
