// A run in a few lines, for the chat and the command line alike.
import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import type { RunProgress, TestProgress } from '../../shared/results';
import { countStatuses, worstFirst } from '../../shared/statuses';

export function describeCounts({ tests }: RunProgress, language: Language): string {
  const texts = TEXTS[language].runs;
  return texts.counts(countStatuses(tests).map(([status, count]) => [texts.statuses[status], count]));
}

export function describeRun(progress: RunProgress, language: Language): string {
  const texts = TEXTS[language].runs;
  const { phase, tests, startedAt, environment } = progress;
  const counts = describeCounts(progress, language);
  if (phase === 'stopped') return texts.stopped(counts);
  return texts.summary(counts, tests.length, texts.duration((Date.now() - startedAt) / 1000), environment);
}

/** Where a test went wrong or was repaired, or why it was skipped. Empty for one that just passed. */
export const describeProblem = ({ step, description, reason }: TestProgress, language: Language): string =>
  TEXTS[language].runs.atStep(step, description, reason);

/** The tests that there is something to say about, the worst first. */
export const notableTests = ({ tests }: RunProgress): TestProgress[] =>
  worstFirst(tests).filter(({ reason }) => reason);
