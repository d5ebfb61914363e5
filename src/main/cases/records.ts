// The rows of a section by role, with merged cells and "same as above" resolved.
import type { ColumnRole } from '../../shared/test-case';
import type { Columns } from './columns';
import { NUMBERED, type Kind } from './headings';
import { linesOf } from './markers';
import type { Section } from './sections';
import { CASE_WORDS, isPlaceholder, isSameAsAbove } from './words';

type Field = Exclude<ColumnRole, 'other' | 'tags'>;

export interface RowRecord {
  /** In its table. */
  row: number;
  /** What the row itself says. */
  own: Record<Field, string>;
  /** What it has from a cell that is merged down from an earlier row. */
  merged: Partial<Record<Field, string>>;
  tags: string[];
  number: string;
  type: string;
  /** Its only text, if it has just one, and whether that is merged across columns. */
  alone?: { text: string; role: ColumnRole; wide: boolean };
}

const FIELDS: Field[] = ['id', 'title', 'before', 'steps', 'data', 'expected'];
const ABOVE_AND_MORE = new RegExp(`^${CASE_WORDS.sameAsAbove} ?[,，;；、+\\n]`, 'i');

function mergesOf({ table, firstRow, rows, headings, turned }: Section): {
  above: Map<number, string[]>;
  wide: Set<number>;
} {
  const [above, wide] = [new Map<number, string[]>(), new Set<number>()];
  for (const { startRow, endRow, startCol, endCol } of turned ? [] : (table.merges ?? [])) {
    const text = rows[startRow - firstRow]?.[startCol];
    if (!text || startCol >= headings.length) continue;
    if (headings.slice(startCol + 1, endCol + 1).some(Boolean)) wide.add(startRow - firstRow);
    for (let at = startRow - firstRow + 1; at <= Math.min(endRow - firstRow, rows.length - 1); at++) {
      const cells = above.get(at) ?? [];
      cells[startCol] = text;
      above.set(at, cells);
    }
  }
  return { above, wide };
}

/** The text of several columns with one role. TestRail repeats the steps of one column, with their results, in another. */
function textOf(row: string[], columns: number[], numbers?: Map<number, string>): string {
  if (columns.length === 1) return row[columns[0] ?? 0] ?? '';
  const filled = columns.filter((column) => row[column]);
  if (numbers && filled.every((column) => numbers.has(column)))
    return filled.map((column) => `${numbers.get(column)}. ${row[column]}`).join('\n');
  const cells = [...new Set(filled.map((column) => row[column] ?? ''))];
  const repeats = (cell: string, other: string): boolean =>
    cell.length > other.length &&
    linesOf(other)
      .slice(0, 20)
      .every(({ text }) => cell.includes(text));
  return cells.filter((cell) => !cells.some((other) => repeats(cell, other))).join('\n');
}

export function recordsOf(section: Section, { roles, headings }: Columns): RowRecord[] {
  const withRole = (role: ColumnRole): number[] => roles.flatMap((other, column) => (other === role ? [column] : []));
  const ofKind = (kind: Kind): number =>
    headings.findIndex((heading, at) => heading?.kind === kind && roles[at] === 'other');
  const fields = FIELDS.map((field) => [field, withRole(field)] as const);
  const [tags, number, type] = [withRole('tags'), ofKind('stepNumber'), ofKind('rowType')];
  const numbers = new Map(
    section.headings.flatMap((text, at) =>
      headings[at]?.rank === NUMBERED ? [[at, /(\d{1,3})\D{0,3}$/.exec(text)?.[1] ?? '1'] as const] : [],
    ),
  );
  const { above, wide } = mergesOf(section);
  const latest: string[] = [];

  return section.rows.flatMap((written, at): RowRecord[] => {
    const filled = written.flatMap((cell, column) => (cell ? [column] : []));
    if (filled.length === 0) return [];
    const cells = written.map((cell, column) => {
      const earlier = latest[column];
      if (!cell || earlier === undefined) return cell;
      return isSameAsAbove(cell) ? earlier : cell.replace(ABOVE_AND_MORE, () => `${earlier}\n`);
    });
    const carried = above.get(at) ?? [];
    const isAlone =
      new Set(filled.map((column) => written[column])).size === 1 && (filled.length === 1 || filled.length > 2);
    if (!isAlone) for (const column of filled) latest[column] = cells[column] ?? '';
    const own = {} as RowRecord['own'];
    const merged: RowRecord['merged'] = {};
    for (const [field, columns] of fields) {
      const text = textOf(cells, columns, field === 'before' ? undefined : numbers);
      own[field] = field !== 'title' && isPlaceholder(text) ? '' : text;
      if (carried.length > 0 && !text) merged[field] = textOf(carried, columns) || undefined;
    }
    const [first = 0] = filled;
    return [
      {
        row: section.firstRow + at,
        own,
        merged,
        tags: tags.map((column) => cells[column] || (carried[column] ?? '')),
        number: /\d+(?:\.\d+)?/.exec(cells[number] ?? '')?.[0] ?? '',
        type: cells[type] ?? '',
        alone: isAlone
          ? { text: cells[first] ?? '', role: roles[first] ?? 'other', wide: wide.has(at) || filled.length > 2 }
          : undefined,
      },
    ];
  });
}
