import { TEXTS } from '../../../languages/texts';
import type { Language } from '../../../shared/language';
import type { TestResult } from '../../../shared/results';
import { html, type Markup } from '../../replay/report/html';
import { printSides, printStep } from '../../replay/report/parts';
import { titled } from '../../library/names';
import { printBugReport } from './bug-report';

function printLines(title: string, lines: string[] = []): Markup | false {
  return (
    lines.length > 0 &&
    html`<h3 class="kicker">${title}</h3>
      <ul class="code">
        ${lines.map((line) => html`<li>${line}</li>`)}
      </ul>`
  );
}

/** One test of a run's report. Whatever is not a plain pass is open. */
export function printTestSection(
  name: string,
  result: TestResult,
  seconds: number,
  language: Language,
  title?: string,
): string {
  const texts = TEXTS[language].runs;
  const { status, step = 0, steps, reason, picture } = result;
  const bugReport = printBugReport(titled(name, title), result, language);
  const notable = steps[step - 1];
  const others = steps.map((one) =>
    one === notable ? { ...one, notes: [], expected: undefined, actual: undefined } : one,
  );
  return html`<details class="test ${status}" ${status !== 'passed' && 'open'}>
    <summary class="line">
      <h2 class="text">${title ?? name}</h2>
      ${title && html`<span class="quiet">${name}</span>`}
      <span class="quiet">${status !== 'skipped' && texts.duration(seconds)}</span>
      <span class="badge">${texts.statuses[status]}</span>
    </summary>
    <div class="detail">
      ${status === 'unsteady' && html`<p class="quiet">${texts.unsteady}</p>`}
      ${notable && html`<p><strong>${texts.step(step, notable.text)}</strong></p>`}
      ${reason && html`<p class="note">${reason}</p>`}
      ${printSides(picture ? { actual: { lines: [], picture } } : (notable ?? {}), language)}
      ${printLines(texts.consoleErrors, result.consoleErrors)}
      ${printLines(texts.failedRequests, result.failedRequests)}
      ${
        bugReport &&
        html`<div class="bug">
          <button type="button" data-copied="${texts.bugCopied}">${texts.copyBug}</button>
          <span role="status" class="quiet"></span>
          <details>
            <summary>${texts.report.bugReport}</summary>
            <pre>${bugReport}</pre>
          </details>
        </div>`
      }
      ${
        steps.length > 0 &&
        html`<details ${status === 'passed' && 'open'}>
          <summary>${texts.report.steps(steps.length)}</summary>
          <ol class="steps">
            ${others.map((one, at) => printStep(one, at + 1, true, language))}
          </ol>
        </details>`
      }
    </div>
  </details>`.source;
}
