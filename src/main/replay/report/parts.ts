// What the report of a replay and that of a run have in common.
import { createHash } from 'node:crypto';
import { TEXTS } from '../../../languages/texts';
import type { Language } from '../../../shared/language';
import type { Evidence, StepReport } from '../../../shared/results';
import { html, Markup } from './html';
import styles from './report.css?inline';

/** A report loads nothing, whatever is in it, and runs no script but the one given here. */
export function printHead(title: string, language: Language, script?: string): string {
  const allowed = script && `; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  return html`<!doctype html>
    <html lang="${TEXTS[language].locale}">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; img-src data:; style-src 'unsafe-inline'${allowed}"
        />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${new Markup(`<style>${styles}</style>${script ? `<script>${script}</script>` : ''}`)}
      </head>
    </html>`.source.replace(/<\/html>$/, '');
}

export const printDate = (time: number, language: Language): string =>
  new Date(time).toLocaleString(TEXTS[language].locale, { dateStyle: 'long', timeStyle: 'long' });

function printSide(title: string, { lines, marked = [], picture }: Evidence, language: Language): Markup {
  return html`<figure>
    <figcaption class="kicker">${title}</figcaption>
    ${picture && html`<img src="${picture}" alt="${TEXTS[language].replay.report.picture(title)}" />`}
    ${
      lines.length > 0 &&
      html`<ul>
        ${lines.map((line, at) => html`<li>${marked.includes(at) ? html`<mark>${line}</mark>` : line}</li>`)}
      </ul>`
    }
  </figure>`;
}

export function printSides({ expected, actual }: Pick<StepReport, 'expected' | 'actual'>, language: Language): Markup {
  const texts = TEXTS[language].replay.report;
  const hasPicture = (expected?.picture ?? actual?.picture) !== undefined;
  const isShown = (side?: Evidence): side is Evidence => !!side && (side.lines.length > 0 || !!side.picture);
  return html`<div class="sides">
    ${isShown(expected) && printSide(texts.expected, expected, language)}
    ${isShown(actual) && printSide(texts.actual, actual, language)}
    ${hasPicture && html`<label class="enlarge"><input type="checkbox" /> ${texts.fullSize}</label>`}
  </div>`;
}

export function printStep(step: StepReport, number: number, isOpen: boolean, language: Language): Markup {
  const { text, verdict, notes, expected, actual } = step;
  const line = html`<span class="number">${number}</span>
    <span class="text">${text}</span>
    <span class="badge">${TEXTS[language].replay.report.verdicts[verdict]}</span>`;
  if (notes.length === 0 && !expected && !actual) return html`<li class="${verdict}"><p class="line">${line}</p></li>`;
  return html`<li class="${verdict}">
    <details ${isOpen && 'open'}>
      <summary class="line">${line}</summary>
      <div class="detail">${notes.map((note) => html`<p class="note">${note}</p>`)} ${printSides(step, language)}</div>
    </details>
  </li>`;
}
