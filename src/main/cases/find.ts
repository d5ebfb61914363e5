// From the bytes of a file to its cases and their places.
import path from 'node:path';
import type { CaseFile, ColumnRole, TestCase } from '../../shared/test-case';
import { findColumns } from './columns';
import type { Csv } from './csv';
import { caseOf, type Place } from './draft';
import { CaseFileError, type Messages } from './errors';
import { isHeaderRow } from './headings';
import { checkExtent } from './limits';
import { Outline } from './outline';
import { pastedKind } from './pasted';
import { entriesOf, type Entry } from './sections';
import { sourceOf } from './source';
import type { Table } from './table';

export interface Found {
  file: CaseFile;
  /** Parallel to the cases. */
  places: (Place | undefined)[];
  /** What was read, if the file is a sheet. */
  sheet?: { tables: Table[]; csv?: Csv };
}

/** A hidden sheet holds lists or old cases, which the tester does not see. */
const sheetEntries = (tables: Table[]): Entry[] =>
  tables
    .filter(({ hidden }) => !hidden)
    .flatMap((table): Entry[] => [{ is: 'heading', text: table.name, level: 0, isSheet: true }, ...entriesOf(table)]);

function casesIn(entries: Entry[], roles: ColumnRole[][] | undefined, say: Messages, others: TestCase[] = []): Found {
  const sections = entries.flatMap((entry) => (entry.is === 'section' ? [entry.section] : []));
  const { layouts, columnsOf } = findColumns(sections, roles);
  const outline = new Outline(columnsOf);
  entries.forEach((entry, at) => outline.add(entry, entries[at + 1]));
  const drafts = outline.drafts();
  if (drafts.length + others.length > 0)
    return { file: { cases: [...drafts.map(caseOf), ...others], layouts }, places: drafts.map(({ place }) => place) };
  if (layouts.length === 0) throw new CaseFileError(say.noCases);
  const columns = layouts.flatMap((layout) => layout.columns);
  const headings = columns
    .map(({ heading }) => heading.slice(0, 40))
    .filter(Boolean)
    .slice(0, 12);
  const problem = columns.some(({ role }) => role === 'steps') ? say.noRows : say.noStepsColumn(headings);
  return { file: { cases: [], layouts, problem }, places: [] };
}

export async function findCases(
  fileName: string,
  bytes: Uint8Array,
  roles: ColumnRole[][] | undefined,
  say: Messages,
): Promise<Found> {
  const source = sourceOf(fileName, bytes, say);
  if (source.kind === 'workbook') {
    const tables = await (await import('./workbook')).readWorkbook(bytes, say);
    return { ...casesIn(sheetEntries(tables), roles, say), sheet: { tables } };
  }
  const text = source.kind === 'csv' ? source.text : source.text.replaceAll('\u00A0', ' ');
  const name = path.parse(fileName).name;
  const isCsv = /^[^\n]{0,2000}/.exec(text.trimStart())?.some((line) => isHeaderRow(line.split(/[,;]/)));
  const kind = source.kind === 'pasted' ? (pastedKind(text) ?? (isCsv ? 'csv' : 'markdown')) : source.kind;
  if (kind === 'csv' || kind === 'rows') {
    const csv = (await import('./csv')).readCsv(text, say, kind === 'rows' ? '\t' : undefined);
    const tables = [{ name, rows: csv.rows }];
    return { ...casesIn(sheetEntries(tables), roles, say), sheet: source.kind === 'csv' ? { tables, csv } : undefined };
  }
  checkExtent(text.match(/[^\n]+/g)?.length ?? 0, 0, say);
  if (kind === 'markdown') {
    const { entries, scenarios } = (await import('./markdown')).readMarkdown(text, name, say);
    if (scenarios.length === 0) return casesIn(entries, roles, say);
    const { readGherkin } = await import('./gherkin');
    return casesIn(
      entries,
      roles,
      say,
      scenarios.flatMap((block) => readGherkin(block, say)),
    );
  }
  const cases = (await import('./gherkin')).readGherkin(text, say);
  if (cases.length === 0) throw new CaseFileError(say.noCases);
  return { file: { cases, layouts: [] }, places: [] };
}
