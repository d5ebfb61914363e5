import { pageWords } from '../../languages/page-words';
import { compareMeanings } from '../../languages/vocabulary/likeness';
import { areNear, isActionMeaning, sameMeaning, termsOf } from '../../languages/vocabulary/terms';

/**
 * How a name of today relates to the recorded one. `recast` has another harmless verb, as "Save expense" has for "Add
 * expense". `opposed` is never taken unasked, whatever else agrees.
 */
export type NameChange = 'same' | 'reworded' | 'related' | 'recast' | 'unrelated' | 'unknown' | 'opposed';

const TURNING = new RegExp(`^${pageWords('turning')}$`);
const DESTRUCTIVE = new RegExp(pageWords('destructive'), 'i');
/** Ways to say "send this form", which sites swap freely. */
const SUBMITTING = new Set(['save', 'submit', 'confirm', 'apply', 'update', 'send']);
/** Ways to say "keep what I have entered". On two different buttons they may well do different things. */
const ENTERING = new Set([...SUBMITTING, 'add', 'create', 'new', 'record', 'log', 'store', 'finish', 'continue']);

const negates = (word: string, other: string): boolean => word.replace(/^(un|de|dis|in)/, '') === other;
const numbersIn = (words: string[]): string => words.filter((word) => /\d/.test(word)).join();

/** One verb of entering has given way to another, and what is entered has not become something else. */
function isRecast(lost: string[], gained: string[]): boolean {
  const [oldRest, newRest] = [lost, gained].map((words) => words.filter((word) => !ENTERING.has(word))) as [
    string[],
    string[],
  ];
  const swapsVerb = oldRest.length < lost.length && newRest.length < gained.length;
  return swapsVerb && ![...oldRest, ...newRest].some(isActionMeaning) && Math.min(oldRest.length, newRest.length) === 0;
}

export function nameChange(recorded: string, current: string): NameChange {
  if (recorded === '' || current === '') return 'unknown';
  if (sameMeaning(recorded, current)) return 'same';
  if (DESTRUCTIVE.test(current) && !DESTRUCTIVE.test(recorded)) return 'opposed';
  const { kept, lost, gained } = compareMeanings(termsOf(recorded).meanings, termsOf(current).meanings);
  const changed = [...lost, ...gained];
  const isNegation = lost.some((a) => gained.some((b) => negates(a, b) || negates(b, a)));
  if (isNegation || changed.some((word) => TURNING.test(word))) return 'opposed';
  if (numbersIn(lost) !== '' && numbersIn(gained) !== '') return 'opposed';

  // Beside an action that stays, these are no actions of their own: "Save changes", "Add new".
  const keepsAction = kept.some(isActionMeaning);
  const isAction = (word: string): boolean =>
    isActionMeaning(word) && !(keepsAction && /^(change|new|detail)$/.test(word));
  const [oldActions, newActions] = [lost.filter(isAction), gained.filter(isAction)];
  const areAlike = (a: string, b: string): boolean => areNear(a, b) || (SUBMITTING.has(a) && SUBMITTING.has(b));
  const isReplaced = (word: string, others: string[]): boolean => others.some((other) => areAlike(word, other));
  const actionsAgree =
    oldActions.every((word) => isReplaced(word, gained)) && newActions.every((word) => isReplaced(word, lost));
  if (!actionsAgree) return isRecast(lost, gained) ? 'recast' : 'opposed';
  if (lost.length === 0 || gained.length === 0) return 'reworded';
  return lost.every((word) => isReplaced(word, gained)) ? 'related' : 'unrelated';
}

export const sharesWord = (a: string, b: string): boolean =>
  compareMeanings(termsOf(a).meanings, termsOf(b).meanings).kept.length > 0;

export const namesAction = (name: string): boolean => termsOf(name).meanings.some(isActionMeaning);
