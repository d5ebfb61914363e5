// What came of each case, for the copy of its sheet.
import { TEXTS } from '../../languages/texts';
import type { CaseState } from '../../shared/importing';
import type { Language } from '../../shared/language';
import { isWell } from '../../shared/statuses';
import type { CaseResult } from '../../shared/test-case';
import type { Listing } from '../library/listing';

function dayOf(time: number): string {
  const date = new Date(time);
  return new Date(time - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** The latest that is known: a run of its test since the import, or else the import's own try. */
export function resultOf(state: CaseState, test: Listing | undefined, language: Language): CaseResult {
  const { results: texts } = TEXTS[language].importing;
  const { status, stop, reason = '', at } = state;
  if (status === 'needsHelp' || status === 'failed')
    return { result: texts[status], actual: texts.at(stop?.part, reason), date: dayOf(at ?? Date.now()) };
  if (status !== 'saved' || !test) return { result: texts.notRun, actual: '', date: '' };
  const { savedAt, results } = test.entry;
  const run = results.findLast((one) => one.at >= Math.min(at ?? savedAt, savedAt));
  const date = dayOf(run?.at ?? at ?? savedAt);
  if (run && !isWell(run))
    return {
      result: run.status === 'skipped' ? texts.notRun : texts.failed,
      actual: run.step ? TEXTS[language].runs.step(run.step, run.reason ?? '') : (run.reason ?? ''),
      date,
    };
  const leftOut = test.testCase?.leftOut ?? [];
  if (!test.hasCheck) return { result: texts.unchecked, actual: texts.noCheck(leftOut), date };
  return { result: leftOut.length > 0 ? texts.partly : texts.passed, actual: texts.asExpected(leftOut), date };
}
