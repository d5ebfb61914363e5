// Where in a sheet the result of each case goes.
import type { CaseResult } from '../../shared/test-case';
import type { Place } from './draft';
import type { Messages } from './errors';
import type { Kind } from './headings';
import { ownResultsAt } from './sections';
import { widthOf, type Table } from './table';
import { isVerdict } from './words';

export const RESULT_FIELDS = ['result', 'actual', 'date'] as const;

export interface CellEntry {
  sheet: string;
  row: number;
  column: number;
  text: string;
  /** The column of the cell in the same row that an added cell is to look like. */
  like?: number;
}

/** The sheet's own column for each field, where it has one. A bare "Status" may be about the writing of the case. */
function ownColumns({ columns }: Place): (number | undefined)[] {
  const find = (kind: Kind, fits = (_cells: string[]): boolean => true): number | undefined => {
    const at = columns?.headings.findIndex(
      (heading, column) =>
        heading?.kind === kind && columns.roles[column] === 'other' && fits(columns.samples[column] ?? []),
    );
    return at === -1 ? undefined : at;
  };
  const areVerdicts = (cells: string[]): boolean => cells.every(isVerdict);
  const actual = find('actual');
  const beside = (kind: Kind, fits: (cells: string[]) => boolean): number | undefined =>
    actual === undefined ? undefined : find(kind, fits);
  return [
    find('verdict') ?? find('result', areVerdicts) ?? beside('status', areVerdicts),
    actual,
    find('runDate') ?? beside('date', (cells) => cells.length === 0),
  ];
}

/** Nothing when the cases do not stand in rows. */
export function entriesFor(
  places: (Place | undefined)[],
  results: CaseResult[],
  say: Messages,
): CellEntry[] | undefined {
  const widths = new Map<Table, number>();
  const headed = new Set<Place['section']>();
  const entries: CellEntry[] = [];
  for (const [at, place] of places.entries()) {
    if (!place || place.section?.turned) return undefined;
    const { table, row, section } = place;
    const width = widths.get(table) ?? widthOf(table.rows);
    widths.set(table, width);
    const put = (entry: Omit<CellEntry, 'sheet'>): number => entries.push({ sheet: table.name, ...entry });
    const headerRow = section?.headerRow;
    const earlier = ownResultsAt(table.rows[row] ?? []);
    const own = ownColumns(place);
    let next = headerRow === undefined && earlier >= 0 ? earlier : width;
    for (const [index, field] of RESULT_FIELDS.entries()) {
      const [text, heading] = [results[at]?.[field] ?? '', say.headings[field]];
      // With no row of headings, each value follows its own.
      if (headerRow === undefined) put({ row, column: next++, text: heading });
      const column = (headerRow === undefined ? undefined : own[index]) ?? next++;
      const like = column >= width ? width - 1 : undefined;
      if (headerRow !== undefined && column >= width && !headed.has(section))
        put({ row: headerRow, column, text: heading, like });
      put({ row, column, text, like });
    }
    headed.add(section);
  }
  return entries;
}
