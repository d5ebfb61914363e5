// A copy of a file of cases, with what came of each.
import type { Language } from '../../shared/language';
import { masker } from '../../shared/mask';
import type { CaseResult, ColumnRole } from '../../shared/test-case';
import { messagesIn, orRefuse } from './errors';

interface Options {
  language: Language;
  roles?: ColumnRole[][];
  /** In the order of the cases. */
  results: CaseResult[];
  /** Masked wherever the file has them. */
  secrets: string[];
}

/** A sheet keeps its format. Any other file gives a new workbook. */
export function printResults(
  fileName: string,
  bytes: Uint8Array,
  { language, roles, results, secrets }: Options,
): Promise<{ extension: string; bytes: Uint8Array }> {
  const say = messagesIn(language);
  const hide = masker(secrets);
  return orRefuse(say.damaged, async () => {
    const { file, places, sheet } = await (await import('./find')).findCases(fileName, bytes, roles, say);
    const { entriesFor, RESULT_FIELDS } = await import('./result-cells');
    const entries = sheet && entriesFor(places, results, say);
    if (sheet?.csv && entries) {
      const rows = sheet.csv.rows.map((row) => [...row]);
      for (const { row, column, text } of entries) (rows[row] ??= [])[column] = text;
      const hidden = rows.map((row) => Array.from(row, (cell = '') => hide(cell)));
      const { printCsv } = await import('./csv');
      return { extension: /\.tsv$/i.test(fileName) ? '.tsv' : '.csv', bytes: printCsv({ ...sheet.csv, rows: hidden }) };
    }
    const { copyWorkbook, newWorkbook } = await import('./workbook-copy');
    if (entries) return { extension: '.xlsx', bytes: await copyWorkbook(bytes, entries, hide, say) };
    const { id, title, result, actual, date } = say.headings;
    const rows = file.cases.map((one, at) => [
      one.id ?? '',
      one.title,
      ...RESULT_FIELDS.map((field) => results[at]?.[field] ?? ''),
    ]);
    const all = [[id, title, result, actual, date], ...rows.map((row) => row.map(hide))];
    return { extension: '.xlsx', bytes: await newWorkbook(say.resultsSheet, all) };
  });
}
