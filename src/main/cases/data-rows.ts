// A plain sheet of values under one row of headings.
import type { Language } from '../../shared/language';
import { CaseFileError, messagesIn, orRefuse, type Messages } from './errors';
import { sourceOf } from './source';
import { isFilled, widthOf } from './table';

const ROWS_ABOVE_HEADINGS = 20;

async function rowsIn(fileName: string, bytes: Uint8Array, say: Messages): Promise<string[][]> {
  const source = sourceOf(fileName, bytes, say);
  if (source.kind === 'csv') return (await import('./csv')).readCsv(source.text, say).rows;
  if (source.kind !== 'workbook') throw new CaseFileError(say.notASheet);
  const tables = await (await import('./workbook')).readWorkbook(bytes, say);
  return tables.find(({ hidden, rows }) => !hidden && widthOf(rows) > 0)?.rows ?? [];
}

export function readDataRows(
  fileName: string,
  bytes: Uint8Array,
  { language }: { language: Language },
): Promise<{ headings: string[]; rows: string[][] }> {
  const say = messagesIn(language);
  return orRefuse(say.damaged, async () => {
    const all = (await rowsIn(fileName, bytes, say)).filter((row) => row.some(isFilled));
    // A title above the headings fills fewer cells than they do.
    const counts = all.slice(0, ROWS_ABOVE_HEADINGS).map((row) => row.filter(isFilled).length);
    const [headings = [], ...rows] = all.slice(counts.findIndex((count) => count * 2 > Math.max(...counts)));
    if (rows.length === 0) throw new CaseFileError(say.noDataRows);
    const columns = Array.from({ length: widthOf(all) }, (_, at) => at).filter(
      (at) => isFilled(headings[at]) || rows.some((row) => isFilled(row[at])),
    );
    return {
      headings: columns.map((at) => headings[at]?.trim() || `#${at + 1}`),
      rows: rows.map((row) => columns.map((at) => row[at] ?? '')),
    };
  });
}
