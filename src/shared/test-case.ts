// Test cases as a file gives them, before any of them has been tried on a site.

export interface CaseStep {
  /** Without its numbering or Gherkin keyword. It is empty when a case begins with an expected result. */
  text: string;
  /** Results that were listed one by one have an empty line between them. */
  expected: string | null;
  /** What the test-data column or a Gherkin doc string holds for this step. */
  data?: string;
  /** Gherkin data tables: that of the step, and that of any of its results. */
  table?: string[][];
  expectedTable?: string[][];
}

export interface TestCase {
  id?: string;
  title: string;
  /** Also its module and its priority. */
  tags: string[];
  /** The preconditions or the Background, one to an item. */
  before: string[];
  steps: CaseStep[];
  /** Test data that belongs to no one step. */
  data?: string;
  /** The rows of an Examples table by heading. The steps name a heading as `<heading>`. */
  examples?: Record<string, string>[];
}

export const COLUMN_ROLES = ['id', 'title', 'before', 'steps', 'data', 'expected', 'tags', 'other'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Which column is which, in all the tables of a file that have these headings. */
export interface Layout {
  /** The first sheet or section that has it. */
  name: string;
  columns: { heading: string; sample: string; role: ColumnRole }[];
}

export interface CaseFile {
  cases: TestCase[];
  /** Empty for a file without tables. */
  layouts: Layout[];
  /** Why there are no cases although there are tables, as when no column is clearly the steps. */
  problem?: string;
}

/** What came of a case, in the tester's words. */
export interface CaseResult {
  result: string;
  actual: string;
  date: string;
}
