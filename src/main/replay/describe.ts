// A replay's data in words, for the chat and the report alike.
import { describeStep, describeTarget } from '../../languages/describe';
import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import type { Target } from '../../shared/target';
import { explainFailure } from '../page/driver/failure';
import { isRemovedCheck, losesCheck } from './checks';
import { differs, type Cause, type Mismatch, type Repair, type ReplayResult, type Row } from './row';

/** `complete` got past the last row, `partial` was saved before that or without a check, and `stopped` saved nothing. */
export type Ending = 'complete' | 'partial' | 'stopped';

/** A failed step differs in many ways that all say the same. */
const MOST_CAUSES = 2;

export function describeRow(row: Row, language: Language): string {
  const { recorded, result } = row;
  if (recorded?.kind === 'line' && (losesCheck(row) || isRemovedCheck(row))) return recorded.line;
  if (result && result.steps.length > 0) return result.steps.map((step) => describeStep(step, language)).join('; ');
  if (!recorded) return '';
  return recorded.kind === 'step' ? describeStep(recorded.step, language) : recorded.line;
}

export function describeRepair({ from, to }: Repair, language: Language): string {
  const [before, after] = [describeTarget(from, language), describeTarget(to, language)];
  const texts = TEXTS[language].replay;
  return before === after ? texts.foundAgain(before) : texts.foundAs(before, after);
}

export const describeCandidate = (target: Target, index: number, language: Language): string =>
  `${index + 1}. ${describeTarget(target, language)}`;

function explainCause(cause: Cause, language: Language, factsOnly: boolean): string {
  const texts = TEXTS[language].replay;
  switch (cause.is) {
    case 'difference':
      return texts.differences[cause.kind](cause.expected ?? '', cause.actual ?? '');
    case 'failure':
      return explainFailure(cause, cause.step, language, factsOnly);
    case 'lost': {
      const candidates = cause.candidates.map((target, at) => describeCandidate(target, at, language));
      const fact = cause.reason.is === 'ambiguous' ? explainFailure(cause, cause.step, language, true) : undefined;
      return texts.lost(candidates, fact);
    }
    case 'notCarriedOut':
      return cause.text;
    case 'notWebAddress':
      return texts.notWebAddress(cause.url);
    case 'unaskedUpload':
      return texts.unaskedUpload(cause.files);
  }
}

export const explainMismatch = (mismatch: Mismatch | undefined, language: Language, factsOnly = false): string[] =>
  mismatch?.causes.slice(0, MOST_CAUSES).map((cause) => explainCause(cause, language, factsOnly)) ?? [];

export function describeOpinion(mismatch: Mismatch | undefined, language: Language): string[] {
  const opinion = mismatch?.opinion;
  if (!opinion) return [];
  return ['problem' in opinion ? opinion.problem : TEXTS[language].replay.opinion(opinion.same, opinion.reason)];
}

/** The verdict on a whole replay, then every failed check, difference and repair by its step. */
export function describeResult({ name, rows }: ReplayResult, ending: Ending, language: Language): string[] {
  const texts = TEXTS[language].replay.closing;
  const done = rows.filter(({ verdict }) => verdict !== 'pending' && verdict !== 'mismatch').length;
  const listed = (say: (row: Row) => string[]): string[] =>
    rows.flatMap((row, at) => say(row).map((line) => texts.item(at + 1, line)));

  const reasonsOf = (row: Row): string =>
    explainMismatch(row.result?.mismatch ?? row.adjustedAfter, language).join(' ');

  const failures = listed((row) =>
    row.verdict === 'failed'
      ? [(losesCheck(row) ? texts.lostCheck : texts.keptCheck)(describeRow(row, language), reasonsOf(row))]
      : [],
  );
  const differences = listed((row) => {
    if (!differs(row) && row.verdict !== 'mismatch') return [];
    const text = describeRow(row, language);
    if (row.verdict === 'adjusted') return [(row.recorded ? texts.replaced : texts.added)(text)];
    if (isRemovedCheck(row)) return [texts.removedCheck(text, reasonsOf(row))];
    const isLeftOut = row.verdict === 'accepted' && (row.result?.steps.length ?? 0) === 0;
    return [(isLeftOut ? texts.leftOut : texts.differed)(text, reasonsOf(row))];
  });
  const repairs = listed(({ result }) => result?.repairs.map((repair) => describeRepair(repair, language)) ?? []);
  const complete =
    differences.length === 0 ? texts.clean(name, rows.length) : texts.withDifferences(name, differences.length);
  const unfinished = ending === 'complete' ? undefined : texts[ending](name, done, rows.length);
  const failed = [
    unfinished ?? texts.complete(name),
    texts.failed(failures.length),
    ...failures,
    ...(differences.length > 0 ? [texts.otherDifferences(differences.length)] : []),
  ];
  return [
    ...(failures.length > 0 ? failed : [unfinished ?? complete]),
    ...differences,
    ...(repairs.length > 0 ? [texts.repairs(repairs.length), ...repairs] : []),
  ];
}
