import { LANGUAGES, patternsOf } from '../../languages/words';

export const CASE_WORDS = patternsOf('caseWords');

const whole = (pattern: string): ((text: string) => boolean) => {
  const expression = new RegExp(`^(?:${pattern})[.。]?$`, 'i');
  return (text) => text.length < 40 && expression.test(text.trim());
};
const matching = (pattern: string): ((text: string) => boolean) => {
  const expression = new RegExp(pattern, 'i');
  return (text) => expression.test(text);
};

export const isPlaceholder = whole(`[(（]?${CASE_WORDS.placeholder}[)）]?|[-–—/\\\\]{1,4}|""|`);
export const isSameAsAbove = whole(`${CASE_WORDS.sameAsAbove}|〃`);
export const isPriority = whole(CASE_WORDS.priority);
export const isNoTag = whole(CASE_WORDS.noTag);
export const isVerdict = whole(`${CASE_WORDS.verdict}|[√✓✔✅×✗❌]`);
export const isPreconditionRow = whole(CASE_WORDS.preconditionRow);
export const isSharedStepsRow = whole(CASE_WORDS.sharedStepsRow);
export const isOtherRow = whole(CASE_WORDS.otherRow);
export const isStepNumber = whole(`#?\\d{1,4}(?:\\.\\d{1,2})?[)、]?|${CASE_WORDS.stepNumber}`);
/** Such as 12, TC-01 or LOGIN_3.a. */
export const isId = (text: string): boolean => /^[\w#.-]{1,40}$/.test(text) && /\d/.test(text);

export const beginsWithAction = matching(`^${CASE_WORDS.action}`);
export const readsAsOutcome = matching(CASE_WORDS.outcome);
export const namesGroup = matching(CASE_WORDS.group);
export const isNote = matching(`^${CASE_WORDS.note} ?[:：]`);

export const NUMERALS = LANGUAGES.map(({ caseWords }) => caseWords.numerals).join('');

/** A number below a hundred in digits of any width, or in numerals. */
export function numberOf(written: string): number {
  const digits = Number(written.normalize('NFKC'));
  if (!Number.isNaN(digits)) return digits;
  return [...written].reduce((sum, numeral) => {
    const value = (NUMERALS.indexOf(numeral) % 10) + 1;
    return value === 10 ? (sum || 1) * 10 : sum + value;
  }, 0);
}
