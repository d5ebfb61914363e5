import { TEXTS } from '../../../languages/texts';
import type { Language } from '../../../shared/language';
import { maskSecrets } from '../../../shared/mask';
import { describeResult, type Ending } from '../describe';
import type { ReplayResult } from '../row';
import { html } from './html';
import { printDate, printHead, printStep } from './parts';
import { reportSteps, takesPicture } from './result';

/** A step-by-step replay as one HTML file with everything in it, pictures included. */
export function printReport(result: ReplayResult, ending: Ending, language: Language, secrets: string[]): string {
  const { name, url, status, rows } = result;
  const steps = reportSteps(result, language, secrets);
  const texts = TEXTS[language].replay.report;
  const body = html`<main>
    <p class="kicker">Auto E2E · ${texts.title}</p>
    <h1>${name}</h1>
    <p class="quiet">${maskSecrets(url, secrets)} · ${printDate(Date.now(), language)}</p>
    <section class="verdict ${status ?? 'pending'}">
      <strong>${texts.results[status ?? 'unfinished']}</strong>
      ${describeResult(result, ending, language).map((line) => html`<p>${maskSecrets(line, secrets)}</p>`)}
      <div class="strip">${steps.map(({ verdict }) => html`<span class="${verdict}"></span>`)}</div>
    </section>
    <h2>${texts.steps}</h2>
    <ol class="steps">
      ${steps.map((step, at) => printStep(step, at + 1, step.notes.length > 0 || takesPicture(rows[at]), language))}
    </ol>
  </main>`;
  return printHead(`${name} · ${texts.title}`, language) + body.source;
}
