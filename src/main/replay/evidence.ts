import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import type { Outcome } from '../../shared/outcome';
import type { Evidence } from '../../shared/results';
import { showAddress } from './compare/address';
import { withValues, type Swaps } from './compare/compare';
import type { Recorded } from './row';

const MOST_OF_A_KIND = 3;
const LONGEST_LINE = 200;

/** An outcome in a few lines and its picture. Both sides of a mismatch have the same order, so they read across. */
export function evidenceOf(outcome: Outcome, language: Language): Evidence {
  const texts = TEXTS[language].replay.evidence;
  const { url, title, headings, dialogs, notices, fields, field, lists, text, data, download, picture } = outcome;
  const few = <Item>(items: Item[]): Item[] => items.slice(0, MOST_OF_A_KIND);
  const named = [...headings, ...dialogs, ...fields, ...notices.map((notice) => notice.text)];
  const newText = text?.came.filter((line) => !named.some((name) => name.includes(line))) ?? [];
  const lines = [
    texts.address(showAddress(url)),
    title && texts.title(title),
    headings.length > 0 && texts.headings(few(headings)),
    ...few(dialogs).map(texts.dialog),
    ...few(notices).map(({ text, isError }) => (isError ? texts.error(text) : texts.notice(text))),
    fields.length > 0 && texts.fields(few(fields)),
    field?.value !== undefined && texts.value(field.value),
    field?.checked !== undefined && (field.checked ? texts.ticked : texts.unticked),
    ...few(lists).map(({ name, rows }) => texts.list(name, rows)),
    newText.length > 0 && texts.newText(few(newText)),
    data !== undefined && texts.data(JSON.stringify(data)),
    download !== undefined && texts.download(download),
  ];
  return {
    lines: lines.flatMap((line) =>
      line ? [line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line] : [],
    ),
    ...(picture && { picture }),
  };
}

/** Both sides, each with the lines marked that the other lacks. */
export function sideBySide(expected: Evidence, actual: Evidence): { expected: Evidence; actual: Evidence } {
  const against = (side: Evidence, other: Evidence): Evidence => ({
    ...side,
    marked: side.lines.flatMap((line, at) => (other.lines.length > 0 && !other.lines.includes(line) ? at : [])),
  });
  return { expected: against(expected, actual), actual: against(actual, expected) };
}

/** What the record has for a row, with this run's values. */
export function recordedEvidence(recorded: Recorded, swaps: Swaps, language: Language): Evidence {
  if (recorded.kind === 'line') return { lines: [recorded.reply || recorded.line] };
  const { outcome } = recorded.step;
  return outcome ? evidenceOf(withValues(outcome, swaps), language) : { lines: [] };
}
