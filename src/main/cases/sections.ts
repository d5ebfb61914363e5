// The parts of a sheet: tables under their headings, and the labelled values of forms.
import { TEXTS } from '../../languages/texts';
import { looksLikeSteps } from './contents';
import { headingOf, isHeaderRow, labelOf, type Kind } from './headings';
import { labelledIn, type Labelled } from './labels';
import { plainCell } from './lines';
import { isFilled, widthOf, type Table } from './table';

/** Rows of a table that have the same columns. */
export interface Section {
  table: Table;
  /** Empty texts where there is no row of headings. */
  headings: string[];
  headerRow?: number;
  firstRow: number;
  rows: string[][];
  /** Its cases stand side by side in the table, a column each. */
  turned?: boolean;
}

/** What a file holds, in order, whatever its format. */
export type Entry =
  | { is: 'heading'; text: string; level: number; isSheet?: boolean }
  | { is: 'label'; label: Labelled; at?: { table: Table; row: number } }
  | { is: 'line'; text: string }
  | { is: 'section'; section: Section };

const OWN_LABELS = Object.values(TEXTS).map(({ caseFiles }) => caseFiles.headings);
const ROWS_ABOVE_HEADER = 50;

/** Where a results copy has put its labels and values in a row of a sheet without headings. */
export const ownResultsAt = (row: string[]): number =>
  row.findIndex((cell, at) => OWN_LABELS.some(({ result, actual }) => cell === result && row[at + 2] === actual));

const kindsIn = (cells: string[]): Set<Kind | undefined> => new Set(cells.map((cell) => labelOf(cell)?.kind));

/** The labels of a form's row with their values, each in the next cell or after a colon in its own. */
function labelsIn(row: string[]): Labelled[] {
  const labels: Labelled[] = [];
  let open: Labelled | undefined;
  for (const cell of row.filter(isFilled)) {
    const kind = labelOf(cell)?.kind;
    const isValue = open?.value === '' && (!kind || ['title', 'about', 'tags'].includes(open.kind));
    const label = isValue
      ? undefined
      : kind
        ? { kind, name: cell.toLowerCase(), value: '' }
        : !open && labelledIn(cell);
    if (label) labels.push((open = label));
    else if (!open) return [];
    // After its value come labels that we do not know, or in a list the text that goes with a number.
    else if (open.value === '') open.value = cell;
    else if (['before', 'steps', 'expected', 'data'].includes(open.kind))
      open.value += /^\d+$/.test(open.value) ? `. ${cell}` : `\n${cell}`;
  }
  return labels;
}

/** Whether the first filled cells of the rows are the labels of a case, as in a form. */
function isForm(rows: string[][], headers: number[]): boolean {
  const namesCases = (at: number): boolean => {
    const kinds = new Set(rows[at]?.map((cell) => headingOf(cell)?.kind));
    return (kinds.has('title') || kinds.has('id')) && (kinds.has('steps') || kinds.has('expected'));
  };
  const [header] = headers;
  if (header !== undefined && namesCases(header)) return false;
  const above = rows.slice(0, ROWS_ABOVE_HEADER).filter((_, at) => !headers.includes(at));
  const kinds = new Set(above.map((row) => labelsIn(row)[0]?.kind));
  const isNamed = kinds.has('title') || kinds.has('id') || kinds.has('about');
  return header === undefined ? kinds.has('steps') && (isNamed || kinds.has('expected')) : isNamed;
}

/** A form with one column of labels, and a column for each case. */
function turnedSection(table: Table, rows: string[][]): Section | undefined {
  const labels = rows.map(([label = '']) => label);
  const rowsOf = (...kinds: Kind[]): string[][] =>
    rows.filter(([label = '']) => kinds.some((kind) => labelOf(label)?.kind === kind));
  const isAcross = (row: string[]): boolean =>
    row.slice(1).filter((cell) => cell && !labelOf(cell)).length > 1 && !labelOf(row[2] ?? '');
  const [steps, names] = [rowsOf('steps'), rowsOf('title', 'id')];
  if (steps.length !== 1 || names.length === 0 || ![...steps, ...names].every(isAcross)) return undefined;
  const turned = Array.from({ length: widthOf(rows) - 1 }, (_, at) => rows.map((row) => row[at + 1] ?? ''));
  return { table, headings: labels, headerRow: 0, firstRow: 1, rows: turned, turned: true };
}

/** The rows of headings. After the first, only a clear one counts, since a case may well be about a "Title". */
function headersIn(rows: string[][]): number[] {
  const headers: number[] = [];
  rows.forEach((row, at) => {
    if (headers.length === 0 && at < ROWS_ABOVE_HEADER) {
      if (isHeaderRow(row)) headers.push(at);
    } else if (
      row.filter((cell) => cell && !/\d/.test(cell) && labelOf(cell)).length * 2 >=
      row.filter(Boolean).length + 1
    ) {
      if (kindsIn(row).has('steps') && isHeaderRow(row)) headers.push(at);
    }
  });
  // A row about the whole sheet, such as "Module, Author, Version, Description", may stand above the real headings.
  const [first = 0, second] = headers;
  return second !== undefined && second < first + 4 && !kindsIn(rows[first] ?? []).has('steps')
    ? headers.slice(1)
    : headers;
}

/** A table with no known headings has others in its first full row, or none. */
function unknownSection(table: Table, rows: string[][]): Section {
  const counts = rows.slice(0, ROWS_ABOVE_HEADER).map((row) => row.filter(isFilled).length);
  const first = counts.findIndex((count) => count * 2 > Math.max(...counts));
  const cells = (rows[first] ?? []).filter(isFilled);
  const isName = (cell: string): boolean =>
    cell.length <= 30 && !/\n|\d\d|^\d/.test(cell) && (!!labelOf(cell) || !looksLikeSteps(cell));
  const hasHeadings = cells.every(isName) && rows.slice(first + 1).some((row) => row.some(isFilled));
  return hasHeadings
    ? sectionAt(table, rows, first, rows.length)
    : { table, headings: Array<string>(widthOf(rows)).fill(''), firstRow: first, rows: rows.slice(first) };
}

function sectionAt(table: Table, all: string[][], headerRow: number, end: number): Section {
  const [top = [], under = []] = [all[headerRow], all[headerRow + 1]];
  // Headings may take two rows, with "Step" over "Action" and "Expected result".
  const parts = under.filter(isFilled);
  const isTwoRows = headerRow + 1 < end && parts.length > 1 && parts.every((cell) => labelOf(cell));
  const firstRow = headerRow + (isTwoRows ? 2 : 1);
  const rows = all.slice(firstRow, end);
  const width = Math.max(widthOf([top, isTwoRows ? under : []]), widthOf(rows));
  const headings = Array.from({ length: width }, (_, at) => (isTwoRows && under[at]) || (top[at] ?? ''));
  return { table, headings, headerRow, firstRow, rows };
}

export function entriesOf(table: Table): Entry[] {
  const rows = table.rows.map((row) => {
    const own = ownResultsAt(row);
    return (own < 0 ? row : row.slice(0, own)).map(plainCell);
  });
  if (!rows.some((row) => row.some(isFilled))) return [];
  const found = headersIn(rows);
  const form = isForm(rows, found.slice(0, ROWS_ABOVE_HEADER));
  const whole = found.length === 0 && (form ? turnedSection(table, rows) : unknownSection(table, rows));
  // A small table of labels and values may be all that a Markdown section says of its case.
  const isLabels = whole && !form && widthOf(rows) === 2 && rows.filter(([name = '']) => labelOf(name)).length > 1;
  if (whole && !isLabels) return [{ is: 'section', section: whole }];

  const headers = new Set(found);
  const entries: Entry[] = [];
  const endsSteps = (row: string[]): boolean => {
    const [first] = form ? labelsIn(row) : [];
    return !!first && first.kind !== 'steps' && !!labelOf(first.name) && row.findIndex(isFilled) <= 1;
  };
  let valueColumn = Infinity;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? [];
    if (headers.has(at)) {
      const isSecondRow =
        !row.includes(rows[at + 1]?.find(isFilled) ?? '') &&
        row.some((cell, column) => !cell && rows[at + 1]?.[column]);
      let end = at + (isSecondRow && headers.has(at + 1) ? 2 : 1);
      while (end < rows.length && !headers.has(end) && !endsSteps(rows[end] ?? [])) end++;
      entries.push({ is: 'section', section: sectionAt(table, rows, at, end) });
      [at, valueColumn] = [end - 1, Infinity];
      continue;
    }
    const start = row.findIndex(isFilled);
    const labels = start >= valueColumn ? [] : labelsIn(row);
    // Above a table of cases, only a precondition is about them.
    for (const label of labels)
      if (form || isLabels || label.kind === 'before') entries.push({ is: 'label', label, at: { table, row: at } });
    if (labels.length > 0) valueColumn = start + 1;
    else if (start < 0 || !form) continue;
    else if (start >= valueColumn || row.filter(isFilled).length === 1 || /^\d+$/.test(row[start] ?? ''))
      entries.push({ is: 'line', text: row.filter(isFilled).join(/^\d+$/.test(row[start] ?? '') ? '. ' : ' ') });
    else entries.push({ is: 'label', label: { kind: 'other', name: '', value: '' } });
  }
  return entries;
}
