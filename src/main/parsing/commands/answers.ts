import { patternsOf } from '../../../languages/words';
import { anyOf, plainForms } from './courtesy';

const LONGEST_ANSWER = 200;

const answers = patternsOf('answers');
const YES = anyOf(answers.yes);
const NO = anyOf(answers.no);
const OPENS_WITH_YES = new RegExp(`^${answers.yesOpening},? ?`);
const OPENS_WITH_NO = new RegExp(`^${answers.noOpening}`);

/** Yes or no, in the many ways of answering a question or a page's own dialog. */
export function readYesNo(message: string): boolean | undefined {
  if (message.length > LONGEST_ANSWER) return undefined;
  const forms = plainForms(message).flatMap((form) => [form, form.replace(OPENS_WITH_YES, '')]);
  // "No" is also a polite opening, so it is tried on every form first: "no, leave it" must not become yes.
  if (forms.some((form) => NO.test(form))) return false;
  const isYes = forms.some((form) => YES.test(form));
  return isYes ? !OPENS_WITH_NO.test(forms[0] ?? '') : undefined;
}

const { please, type, intoDialog, thenAccept } = patternsOf('typedAnswer');
const TYPED = new RegExp(`^${please}?${type}(.+?)${intoDialog}?${thenAccept}?$`, 'is');

/** The text that an answer supplies: "type Alice", a quoted text, or the whole message. */
export function readTypedText(message: string): string {
  const text = message.trim();
  return (TYPED.exec(text)?.[1] ?? text).replace(/^["“「'](.*)["”」']$/s, '$1');
}

export type PointedVerb = 'click' | 'checkText' | 'wait' | 'extract';

const pointed = patternsOf('pointed');
const POINTED: [PointedVerb, RegExp][] = [
  ['click', anyOf('1', pointed.click)],
  ['checkText', anyOf('2', pointed.checkText)],
  ['wait', anyOf('3', pointed.wait)],
  ['extract', anyOf('4', pointed.extract)],
];
const EXTRACT_AS = new RegExp(`^${pointed.extractAs}(.+)$`, 'i');

/** What to do with the element that the tester pointed at. */
export function readPointedVerb(message: string): { verb: PointedVerb; name?: string } | undefined {
  if (message.length > LONGEST_ANSWER) return undefined;
  const forms = plainForms(message);
  const verb = POINTED.find(([, pattern]) => forms.some((form) => pattern.test(form)))?.[0];
  if (verb) return { verb };
  const name = EXTRACT_AS.exec(message.trim())?.[1];
  return name ? { verb: 'extract', name } : undefined;
}
