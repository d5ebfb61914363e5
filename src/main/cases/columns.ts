// Which column is which.
import type { ColumnRole, Layout } from '../../shared/test-case';
import { rolesAround, stepsByContents } from './contents';
import { headingOf, LOOSE, NUMBERED, type Heading, type Kind } from './headings';
import { oneLine } from './lines';
import type { Section } from './sections';
import { shareOf } from './table';
import { isId, isStepNumber, isVerdict } from './words';

export interface Columns {
  roles: ColumnRole[];
  /** What each heading says, put right by the cells under it. */
  headings: (Heading | undefined)[];
  /** The first filled cells of each column. */
  samples: string[][];
}

const SAMPLES = 200;
const LONGEST_SAMPLE = 120;

function samplesOf(rows: string[][], width: number): string[][] {
  const samples = Array.from({ length: width }, (): string[] => []);
  const full = rows.filter((row) => row.filter(Boolean).length > 1);
  // A cell alone in its row may be the name of a group, in any column.
  for (const row of full.length > 0 ? full : rows)
    row.forEach((cell, at) => cell && (samples[at]?.length ?? SAMPLES) < SAMPLES && samples[at]?.push(cell));
  return samples;
}

function headingsOf(texts: string[], samples: string[][]): (Heading | undefined)[] {
  const headings = texts.map(headingOf);
  const firstName = headings.findIndex((heading) => heading?.kind === 'title' || heading?.kind === 'about');
  const hasId = headings.some((heading) => heading?.kind === 'id');
  return headings.map((heading, at) => {
    const all = (holds: (cell: string) => boolean): boolean => shareOf(samples[at] ?? [], holds) > 0.9;
    const as = (kind: Kind): Heading => ({ kind, rank: LOOSE });
    if (heading?.kind === 'steps' && all(isStepNumber) && (heading.rank !== NUMBERED || all(isId)))
      return as('stepNumber');
    if (heading?.kind === 'counter' && (firstName < 0 || firstName < at) && !hasId)
      return all(isStepNumber) ? as('stepNumber') : as('id');
    if (heading?.kind === 'counter' && firstName >= 0 && firstName < at) return as('stepNumber');
    if (
      heading?.kind === 'title' &&
      heading.rank > 0 &&
      !hasId &&
      at < headings.length &&
      all(isId) &&
      headings.some((other, column) => column !== at && (other?.kind === 'title' || other?.kind === 'about'))
    )
      return as('id');
    return heading;
  });
}

function guessRoles(rows: string[][], { headings, samples }: Omit<Columns, 'roles'>, mayGuess: boolean): ColumnRole[] {
  const roles = headings.map((): ColumnRole => 'other');
  const isEmpty = (column: number): boolean => samples[column]?.length === 0;
  const named = (kind: Kind): number[] =>
    headings
      .flatMap((heading, column) =>
        heading?.kind === kind && roles[column] === 'other' ? [{ column, rank: heading.rank }] : [],
      )
      .sort((a, b) => Number(isEmpty(a.column)) - Number(isEmpty(b.column)) || a.rank - b.rank)
      .map(({ column }) => column);
  const give = (role: ColumnRole, ...columns: (number | undefined)[]): void => {
    for (const column of columns) if (column !== undefined) roles[column] = role;
  };
  /** One export may hold cases of several templates, each with columns of its own. */
  const giveWithOthers = (role: 'steps' | 'expected' | 'data' | 'before'): void => {
    const [best, ...others] = named(role);
    if (best === undefined) return;
    const isNeeded = (column: number): boolean =>
      headings[column]?.rank === NUMBERED ||
      (headings[column]?.rank !== LOOSE && rows.some((row) => row[column] && !row[best]));
    give(role, best, ...others.filter(isNeeded));
  };
  for (const role of ['steps', 'expected', 'data', 'before'] as const) giveWithOthers(role);
  give('tags', ...named('tags'));
  if (!roles.includes('expected'))
    give(
      'expected',
      named('result').find((column) => shareOf(samples[column] ?? [], isVerdict) < 0.5),
    );

  const numbers = named('stepNumber')[0];
  if (!roles.includes('steps') && numbers !== undefined)
    give(
      'steps',
      named('about').find((column) => column > numbers),
    );
  const unknown = headings.flatMap((heading, column) => (heading ? [] : [column]));
  if (!roles.includes('steps') && (mayGuess || roles.includes('expected'))) {
    const hasTitle = named('title').length + named('about').length > 1;
    give('steps', stepsByContents(samples, hasTitle ? [...unknown, ...named('about')] : unknown));
  }
  give('title', [...named('title'), ...named('about')].toSorted((a, b) => Number(isEmpty(a)) - Number(isEmpty(b)))[0]);
  give('id', [...named('id'), ...named('counter')].toSorted((a, b) => Number(isEmpty(a)) - Number(isEmpty(b)))[0]);
  const steps = roles.indexOf('steps');
  if (steps >= 0 && !headings[steps]) rolesAround(samples, unknown, roles);
  else if (steps >= 0 && !roles.includes('title') && numbers === undefined)
    give(
      'title',
      unknown.findLast(
        (column) => column < steps && new Set(samples[column]).size > 0.6 * (samples[column]?.length ?? 0),
      ),
    );
  return roles;
}

/** The columns of each section. Sections with the same headings share a layout, and the tester's correction of it. */
export function findColumns(
  sections: Section[],
  corrected: ColumnRole[][] = [],
): { layouts: Layout[]; columnsOf: Map<Section, Columns> } {
  const groups = new Map<string, Section[]>();
  for (const section of sections) {
    const key = JSON.stringify(section.headings.map((heading) => heading.toLowerCase()));
    if (!groups.get(key)?.push(section)) groups.set(key, [section]);
  }
  const found = [...groups.values()].map((group) => {
    const { headings: texts = [], table } = group[0] ?? {};
    const rows = group.flatMap((section) => section.rows);
    const samples = samplesOf(rows, texts.length);
    return { group, name: table?.name ?? '', texts, rows, samples, headings: headingsOf(texts, samples) };
  });
  // Beside real tables of cases, a list of changes or of defects is not taken for one.
  const mayGuess = !found.some(({ headings }) => headings.some((heading) => heading?.kind === 'steps'));
  const columnsOf = new Map<Section, Columns>();
  const layouts = found.map(({ group, name, texts, rows, samples, headings }, at) => {
    const given = corrected[at];
    const roles = given
      ? texts.map((_, column) => given[column] ?? 'other')
      : guessRoles(rows, { headings, samples }, mayGuess);
    for (const section of group) columnsOf.set(section, { roles, headings, samples });
    const sampleOf = (column: number): string => oneLine(samples[column]?.[0]?.slice(0, LONGEST_SAMPLE) ?? '');
    return {
      name,
      columns: roles.map((role, column) => ({ heading: oneLine(texts[column] ?? ''), sample: sampleOf(column), role })),
    };
  });
  return { layouts, columnsOf };
}
