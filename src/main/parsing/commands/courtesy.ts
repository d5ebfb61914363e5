import { patternsOf } from '../../../languages/words';

/** Commands are short, and a longer message is not worth taking apart. */
const LONGEST_FORM = 200;

const NUMBERING = /^(?:\d{1,3}[.)、]|[-*•])\s*/;
const { opening, closing } = patternsOf('courtesy');
const OPENING = new RegExp(String.raw`^${opening}[\s,.!:;。]*(?=\S)`);
const CLOSING = new RegExp(String.raw`(?<=\S)[\s,.!。]*${closing}$`);
const END_MARKS = /[\s.!?,;。~…]+$/;

function peel(form: string, pattern: RegExp): string[] {
  return pattern.test(form) ? [form, ...peel(form.replace(pattern, ''), pattern)] : [form];
}

const flatten = (text: string): string => text.normalize('NFKC').toLowerCase().replaceAll('’', "'");

/**
 * The message in lowercase with plain punctuation, then with one polite word after another taken off its ends.
 * Every stage is kept, because a word such as "ok" may be the message itself.
 */
export function plainForms(message: string): string[] {
  const plain = flatten(message).replace(/\s+/g, ' ').trim();
  const form = plain.replace(NUMBERING, '').replace(END_MARKS, '');
  return form.length > LONGEST_FORM ? [form] : peel(form, OPENING).flatMap((opened) => peel(opened, CLOSING));
}

/** A part of one of the message's plain forms, with the capitals and the punctuation that it was typed with. */
export function asTyped(part: string, message: string): string {
  const typed = message.replace(/\s+/g, ' ');
  const at = flatten(typed).lastIndexOf(part);
  const offsetOf = (length: number): number =>
    Array.from({ length: typed.length + 1 }, (_, end) => flatten(typed.slice(0, end))).findLastIndex(
      (start) => start.length <= length,
    );
  return at < 0 ? part : typed.slice(offsetOf(at), offsetOf(at + part.length));
}

/** A pattern that matches a whole message in one of these ways. */
export const anyOf = (...ways: string[]): RegExp => new RegExp(`^(?:${ways.join('|')})$`);
