import { pageWords } from '../../languages/page-words';
import { compareMeanings } from '../../languages/vocabulary/likeness';
import { areNear, isActionMeaning, sameMeaning, termsOf } from '../../languages/vocabulary/terms';

/** How a name of today relates to the recorded one. `opposed` rules an element out, whatever else agrees. */
export type NameChange = 'same' | 'reworded' | 'related' | 'unrelated' | 'unknown' | 'opposed';

const TURNING = new RegExp(`^${pageWords('turning')}$`);
/** Ways to say "send this form", which sites swap freely. */
const SUBMITTING = new Set(['save', 'submit', 'confirm', 'apply', 'update', 'send']);

const negates = (word: string, other: string): boolean => word.replace(/^(un|de|dis|in)/, '') === other;
const numbersIn = (words: string[]): string => words.filter((word) => /\d/.test(word)).join();

export function nameChange(recorded: string, current: string): NameChange {
  if (recorded === '' || current === '') return 'unknown';
  if (sameMeaning(recorded, current)) return 'same';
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
  if (!actionsAgree) return 'opposed';
  if (lost.length === 0 || gained.length === 0) return 'reworded';
  return lost.every((word) => isReplaced(word, gained)) ? 'related' : 'unrelated';
}

export const namesAction = (name: string): boolean => termsOf(name).meanings.some(isActionMeaning);
