import type { TestCase } from '../../shared/test-case';
import type { Columns } from './columns';
import { conditionsOf } from './items';
import { oneLine } from './lines';
import type { Section } from './sections';
import { bodyOf, type StepRow } from './steps';
import type { Table } from './table';
import { isNoTag, isPlaceholder } from './words';

/** Where a case begins. In a turned section, `row` is its column. */
export interface Place {
  table: Table;
  row: number;
  section?: Section;
  columns?: Columns;
}

/** The texts of a case, before they are split into lines. */
export interface Draft {
  id: string;
  title: string;
  tags: string[];
  before: string[];
  rows: StepRow[];
  place?: Place;
}

/** A tool writes a module as a path, and ZenTao adds its number. */
const tagsIn = (cell: string): string[] =>
  cell
    .split(/[,，;；、\n]/)
    .map((tag) =>
      tag
        .trim()
        .replace(/[(（]#\d+[)）]$/, '')
        .replace(/^[/@]|\/$/g, '')
        .trim(),
    )
    .filter((tag) => !isPlaceholder(tag) && !isNoTag(tag));

export function caseOf({ id, title, tags, before, rows }: Draft): TestCase {
  const body = bodyOf(rows);
  const [first] = body.steps;
  return {
    ...(id && { id: oneLine(id) }),
    title: oneLine(title || id || first?.text || (first?.expected ?? '')),
    tags: [...new Set(tags.flatMap(tagsIn))],
    ...body,
    before: [...new Set([...before.flatMap(conditionsOf), ...body.before])],
  };
}
