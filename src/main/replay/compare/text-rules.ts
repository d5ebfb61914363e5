import { patternsOf } from '../../../languages/words';
import { definitionOf } from '../../../shared/action';
import { MOST_CHANGED_LINES, type Outcome } from '../../../shared/outcome';
import { sameRoute } from './address';
import { pageChanged, type Change, type Rule } from './comparison';
import { soundsEmpty, soundsLikeTrouble, without } from './meaning';

const { ago, busy } = patternsOf('outcomes');
const CLOCK = new RegExp(String.raw`\d:\d\d|${ago}`);
const LOADING = new RegExp(String.raw`^${busy}[\s.…]*$`, 'i');

export const linesBrought = ({ text }: Outcome): string[] => text?.came ?? [];

/** A few new lines are the page's answer to the step. Many are content, and so is a table's row or a question. */
function answerIn(outcome: Outcome): string[] {
  const lines = linesBrought(outcome);
  return lines.length < MOST_CHANGED_LINES ? lines.filter((line) => !/ \| |[?？]$/.test(line)) : [];
}

/** Errors in plain text, which nothing in the page marks as a message. */
export const plainErrorsOf = ({ before, after }: Change): string[] =>
  sameRoute(before.url, after.url) ? answerIn(after).filter(soundsLikeTrouble) : [];

export const saysEmpty: Rule = ({ recorded, actual }) => {
  const brought = linesBrought(recorded.after);
  const wasKnown = [...brought, ...linesBrought(recorded.before)].some(soundsEmpty);
  const [line] = brought.length > 0 && !wasKnown ? answerIn(actual.after).filter(soundsEmpty) : [];
  return line === undefined ? undefined : { kind: 'emptyResult' };
};

/** The lines that came or went, apart from "Loading…" and those in which only a time has moved on. */
function changesIn({ text: { came, went } = { came: [], went: [] } }: Outcome): string[] {
  const telling = (lines: string[], others: string[]): string[] =>
    lines.filter((line) => !LOADING.test(line) && (!CLOCK.test(line) || without([line], others).length > 0));
  return [...telling(came, went), ...telling(went, came)];
}

/** Any answer will do, since text is reworded freely. No answer at all is a control that has stopped working. */
export const noAnswer: Rule = ({ action, recorded, actual, otherValues }) => {
  if (!definitionOf(action).expectsAnswer || otherValues) return undefined;
  if (changesIn(actual.after).length > 0 || actual.after.notices.length > 0 || pageChanged(actual)) return undefined;
  // What was late in the recording is counted to the next step there, and may have been on time now.
  const [expected, early] = [changesIn(recorded.after), changesIn(actual.before)];
  if (expected.length === 0 || expected.some((line) => early.includes(line))) return undefined;
  const [came] = linesBrought(recorded.after).filter((line) => expected.includes(line));
  return came === undefined ? { kind: 'nothingHappened' } : { kind: 'textMissing', expected: came };
};

/** The address and the title may be right though the page's script has failed, and drawn nothing. */
export const blankPage: Rule = ({ recorded, actual }) => {
  const expected = recorded.after.headings.find((heading) => linesBrought(recorded.after).includes(heading));
  const isBlank = actual.after.headings.length === 0 && linesBrought(actual.after).every((line) => LOADING.test(line));
  const wasLeft = actual.after.text !== undefined;
  return expected !== undefined && isBlank && wasLeft ? { kind: 'textMissing', expected } : undefined;
};
