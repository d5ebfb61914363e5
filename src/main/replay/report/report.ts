import { TEXTS, type Texts } from '../../../languages/texts';
import { definitionOf } from '../../../shared/action';
import type { Language } from '../../../shared/language';
import { maskSecrets } from '../../../shared/mask';
import type { Evidence, Verdict } from '../../../shared/state';
import { evidenceOf, recordedEvidence } from '../evidence';
import { stepOf, type ReplayResult, type Row } from '../row';
import {
  describeOpinion,
  describeRepair,
  describeRow,
  explainMismatch,
  describeResult,
  type Ending,
} from '../describe';
import { html, Markup } from './html';
import styles from './report.css?inline';

/** The report runs no script and loads nothing, whatever is in it. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

interface ReportRow {
  text: string;
  verdict: Verdict;
  notes: string[];
  /** There is something to read or see, so its details are open. */
  isOpen: boolean;
  expected?: Evidence;
  actual?: Evidence;
}

interface Wording {
  texts: Texts['replay']['report'];
  mask: (text: string) => string;
}

function reportRow(row: Row, { swaps }: ReplayResult, language: Language): ReportRow {
  const { recorded, result, verdict } = row;
  const mismatch = result?.mismatch ?? row.adjustedAfter;
  const seen = result?.seen ?? mismatch?.seen;
  const notes = [
    ...explainMismatch(mismatch, language),
    ...(result?.repairs.map((repair) => describeRepair(repair, language)) ?? []),
    ...describeOpinion(mismatch, language),
  ];
  const step = stepOf(row);
  return {
    text: describeRow(row, language),
    verdict,
    notes,
    isOpen: notes.length > 0 || (step !== undefined && definitionOf(step.action).takesPicture === true),
    expected: recorded && recordedEvidence(recorded, swaps, language),
    actual: seen && evidenceOf(seen, language),
  };
}

/** One HTML file with everything in it, pictures included. */
export function printReport(result: ReplayResult, ending: Ending, language: Language, secrets: string[]): string {
  const { name, url, status } = result;
  const summary = describeResult(result, ending, language);
  const rows = result.rows.map((row) => reportRow(row, result, language));
  const texts = TEXTS[language].replay.report;
  const mask = (text: string): string => maskSecrets(text, secrets);
  const { locale } = TEXTS[language];
  const date = new Date().toLocaleString(locale, { dateStyle: 'long', timeStyle: 'long' });
  return html`<!doctype html>
    <html lang="${locale}">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${name} · ${texts.title}</title>
        ${new Markup(`<style>${styles}</style>`)}
      </head>
      <body>
        <main>
          <p class="kicker">Auto E2E · ${texts.title}</p>
          <h1>${name}</h1>
          <p class="quiet">${mask(url)} · ${date}</p>
          <section class="verdict ${status ?? 'pending'}">
            <strong>${texts.results[status ?? 'unfinished']}</strong>
            ${summary.map((line) => html`<p>${mask(line)}</p>`)}
            <div class="strip">${rows.map(({ verdict }) => html`<span class="${verdict}"></span>`)}</div>
          </section>
          <h2>${texts.steps}</h2>
          <ol>
            ${rows.map((row, at) => printRow(row, at + 1, { texts, mask }))}
          </ol>
        </main>
      </body>
    </html>`.source;
}

function printRow(
  { text, verdict, notes, isOpen, expected, actual }: ReportRow,
  number: number,
  wording: Wording,
): Markup {
  const { texts, mask } = wording;
  return html`<li class="${verdict}">
    <details ${isOpen && 'open'}>
      <summary>
        <span class="number">${number}</span>
        <span class="text">${mask(text)}</span>
        <span class="badge">${texts.verdicts[verdict]}</span>
      </summary>
      <div class="detail">
        ${notes.map((note) => html`<p class="note">${mask(note)}</p>`)}
        <div class="sides">
          ${expected && printSide(texts.expected, expected, wording)}
          ${actual && printSide(texts.actual, actual, wording)}
        </div>
      </div>
    </details>
  </li>`;
}

function printSide(title: string, { lines, picture }: Evidence, { texts, mask }: Wording): Markup {
  return html`<div>
    <h3>${title}</h3>
    ${picture && html`<img src="${picture}" alt="${texts.picture(title)}" />`}
    <ul>
      ${lines.map((line) => html`<li>${mask(line)}</li>`)}
    </ul>
  </div>`;
}
