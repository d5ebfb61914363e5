import { TEXTS } from '../../../languages/texts';
import type { Language } from '../../../shared/language';
import type { Evidence, TestResult } from '../../../shared/results';
import { printDate } from '../../replay/report/parts';

const differing = (side?: Evidence): string[] => side?.lines.filter((_, at) => side.marked?.includes(at)) ?? [];
const bullets = (lines: string[]): string[] => lines.map((line) => `- ${line}`);

/** A failure as plain text for a bug tracker. Nothing for a result that is none. */
export function printBugReport(name: string, result: TestResult, language: Language): string | undefined {
  const { status, step = 0, steps, reason = '', url, environment, device, values = [] } = result;
  if ((status !== 'failed' && status !== 'unsteady') || url === undefined) return undefined;
  const { bug: texts, consoleErrors, failedRequests } = TEXTS[language].runs;
  const failed = steps[step - 1];
  const taken = [texts.open(url), ...steps.slice(0, step).map(({ text }) => text)];
  const listed = (title: string, lines: string[] = []): string[] =>
    lines.length > 0 ? [texts.heading(title), ...bullets(lines)] : [];
  const paragraphs = [
    [texts.title(name, failed?.text)],
    [
      texts.where(url, environment),
      texts.when(printDate(result.at, language)),
      ...(device ? [texts.device(device)] : []),
      ...(values.length > 0 ? [texts.values(values)] : []),
    ],
    [texts.steps, ...taken.map((text, at) => `${at + 1}. ${text}`)],
    [texts.expected, texts.works(taken.at(-1) ?? ''), ...bullets(differing(failed?.expected))],
    [texts.actual, reason, ...bullets(differing(failed?.actual))],
    listed(consoleErrors, result.consoleErrors),
    listed(failedRequests, result.failedRequests),
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
