import path from 'node:path';
import { patternsOf } from '../../../languages/words';
import { natureOf } from '../../../shared/action';
import type { Outcome } from '../../../shared/outcome';
import type { Change, Rule } from './comparison';
import {
  gist,
  resembles,
  soundsEmpty,
  soundsLikeRefusal,
  soundsLikeServerTrouble,
  soundsLikeSuccess,
  soundsLikeTrouble,
  without,
} from './meaning';
import { linesBrought, plainErrorsOf } from './text-rules';

const { loading } = patternsOf('outcomes');
const NO_VALUE = new RegExp(String.raw`^(|-+|—|n/a|null|undefined|\W*nan|\[object object\]|${loading}\W*)$`, 'i');
const LONGEST_SHOWN = 120;

const textsOf = ({ notices }: Outcome): string[] => notices.map(({ text }) => text);

/** What went wrong during a step, by the page's own account: a message, a dialog, an error page or a line of text. */
export function errorsOf({ before, after }: Change): string[] {
  const prominent = ({ title, headings, dialogs }: Outcome): string[] => [...headings.slice(0, 2), ...dialogs, title];
  const notices = after.notices.filter(({ text, isError }) => isError || soundsLikeTrouble(text));
  const shown = prominent(after).filter((text) => soundsLikeTrouble(text) || /^(40[134]|50[0-4])\b/.test(text));
  return [
    ...notices.map(({ text }) => text),
    ...without(shown, prominent(before)),
    ...plainErrorsOf({ before, after }),
  ];
}

/** `tolerated` are errors that the record has around this step: a message that comes late is counted to another step. */
export function errorRule(tolerated: string[]): Rule {
  return ({ action, recorded, actual }) => {
    const [expected, found] = [errorsOf(recorded), errorsOf(actual)];
    const known = [
      ...expected,
      ...tolerated,
      ...textsOf(recorded.after),
      ...linesBrought(recorded.after),
      ...recorded.after.headings,
      recorded.after.title,
    ];
    const fresh = found.find((error) => !known.some((text) => resembles(text, error)));
    const [wanted] = expected;
    if (wanted === undefined) return fresh === undefined ? undefined : { kind: 'error', actual: fresh };
    // The test is about an error. Its wording may change, but a crash is not the refusal that was recorded.
    if (fresh !== undefined && soundsLikeServerTrouble(fresh) && !expected.some(soundsLikeServerTrouble)) {
      return { kind: 'otherMessage', expected: wanted, actual: fresh };
    }
    const around = [actual.before, actual.after].flatMap((outcome) => [...textsOf(outcome), ...linesBrought(outcome)]);
    const cameEarly = around.some((text) => resembles(text, wanted));
    const isMissing = found.length === 0 && !cameEarly && natureOf(action) === 'activates';
    return isMissing ? { kind: 'errorMissing', expected: wanted } : undefined;
  };
}

export const confirmation: Rule = ({ action, recorded, actual }) => {
  const expected = textsOf(recorded.after).find(soundsLikeSuccess);
  if (natureOf(action) !== 'activates' || expected === undefined) return undefined;
  const elsewhere = [...textsOf(actual.before), ...actual.after.headings, ...actual.after.dialogs];
  const confirms = (text: string): boolean =>
    !soundsLikeRefusal(text) || textsOf(recorded.after).some(soundsLikeRefusal);
  const isElsewhere = elsewhere.some((text) => soundsLikeSuccess(text) && resembles(text, expected));
  if (textsOf(actual.after).some(confirms) || isElsewhere) return undefined;
  const [instead] = textsOf(actual.after);
  return { kind: instead === undefined ? 'noticeMissing' : 'otherMessage', expected, actual: instead };
};

const emptyNotice: Rule = ({ recorded, actual }) => {
  const said = ({ after }: Change): string[] => [...textsOf(after), ...after.headings].filter(soundsEmpty);
  const [text] = without(said(actual), [
    ...actual.before.headings,
    ...textsOf(actual.before),
    ...textsOf(recorded.before),
  ]);
  const hadResults = recorded.after.lists.some(({ rows }) => rows > 0) && said(recorded).length === 0;
  const hasResults = actual.after.lists.length > 0 && actual.after.lists.every(({ rows }) => rows > 0);
  return text !== undefined && hadResults && !hasResults ? { kind: 'emptyResult' } : undefined;
};

const field: Rule = ({ recorded, actual, otherValues }) => {
  const [expected, found] = [recorded.after.field, actual.after.field];
  if (!expected || !found) return undefined;
  if (expected.checked !== undefined && found.checked !== undefined && expected.checked !== found.checked) {
    return { kind: found.checked ? 'fieldTicked' : 'fieldUnticked' };
  }
  if (expected.value === undefined || found.value === undefined) return undefined;
  const bothOrNeither = (expected.value.trim() === '') === (found.value.trim() === '');
  const same = bothOrNeither && (otherValues || resembles(expected.value, found.value));
  return same ? undefined : { kind: 'fieldValue', expected: expected.value, actual: found.value };
};

function isEmpty(data: unknown): boolean {
  if (typeof data === 'string') return NO_VALUE.test(data.trim());
  return (
    data === null || data === undefined || data === 0 || (typeof data === 'object' && Object.keys(data).length === 0)
  );
}

/** Extracted data is expected to differ. What must last is its kind: a number, or rows with the recorded columns. */
function sameShape(expected: unknown, found: unknown): boolean {
  if (Array.isArray(expected))
    return Array.isArray(found) && (typeof expected[0] !== 'object' || sameShape(expected[0], found[0]));
  if (typeof expected === 'string' && typeof found === 'string') {
    const lostNumber =
      /\d/.test(expected) && gist(expected).size <= 1 && !/\d/.test(found) && expected.length !== found.length;
    return !lostNumber && (soundsLikeTrouble(expected) || !soundsLikeTrouble(found));
  }
  if (typeof expected !== 'object' || typeof found !== 'object') return typeof expected === typeof found;
  return without(Object.keys(expected ?? {}), Object.keys(found ?? {})).length === 0;
}

const data: Rule = ({ recorded, actual }) => {
  const [expected, found] = [recorded.after.data, actual.after.data];
  if (isEmpty(expected)) return undefined;
  const [shownExpected, shownFound] = [expected, found].map((value) =>
    JSON.stringify(value ?? '').slice(0, LONGEST_SHOWN),
  );
  if (isEmpty(found)) return { kind: 'dataEmpty', expected: shownExpected, actual: shownFound };
  return sameShape(expected, found) ? undefined : { kind: 'dataShape', expected: shownExpected, actual: shownFound };
};

const download: Rule = ({ recorded, actual }) => {
  const [expected, found] = [recorded.after.download, actual.after.download];
  if (expected === undefined) return undefined;
  if (found === undefined) return { kind: 'downloadMissing', expected };
  return path.extname(expected) === path.extname(found)
    ? undefined
    : { kind: 'otherDownload', expected, actual: found };
};

/** What the step itself produced. */
export const RESULT_RULES = [emptyNotice, field, data, download];
