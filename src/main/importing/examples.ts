// An Examples table: the case is recorded with one row, and its headings become variables.
import type { DataRow, Variable } from '../../shared/recording';
import type { TestCase } from '../../shared/test-case';
import { freeName, variableName } from '../parsing/names';
import { isCalledWrong, isPasswordKey } from './accounts';
import type { Passwords } from './passwords';

export interface Outline {
  /** With `{name}` for each `<heading>`. */
  testCase: TestCase;
  variables: Variable[];
  /** The values of the row that is recorded, which is at this index. */
  values: Record<string, string>;
  recordedRow: number;
  rows: DataRow[];
}

export function outlineOf(testCase: TestCase, passwords: Passwords): Outline {
  const { examples = [] } = testCase;
  const said = JSON.stringify([testCase.before, testCase.steps]);
  const names = new Map<string, string>();
  for (const heading of new Set(examples.flatMap(Object.keys)))
    if (said.includes(JSON.stringify(`<${heading}>`).slice(1, -1)))
      names.set(heading, freeName(variableName(heading), [...names.values()]));
  // A step follows a variable by its value, so the row with the most values of its own shows them best.
  const richness = examples.map((row) => new Set([...names.keys()].map((key) => row[key]).filter(Boolean)).size);
  const recordedRow = Math.max(0, richness.indexOf(Math.max(...richness)));
  const columns = [...names].map(([heading, name]) => ({ heading, name, isSecret: isPasswordKey(heading) }));
  const rows = examples.map((row): DataRow => {
    const values: Record<string, string> = {};
    const secrets: Record<string, string> = {};
    for (const { heading, name, isSecret } of columns) {
      const value = row[heading] ?? '';
      if (isSecret && value !== '' && (passwords.has(value) || !isCalledWrong(value, '')))
        secrets[name] = passwords.nameOf(value);
      else values[name] = value;
    }
    return { values, ...(Object.keys(secrets).length > 0 && { secrets }) };
  });
  const values = Object.fromEntries(columns.map(({ heading, name }) => [name, examples[recordedRow]?.[heading] ?? '']));
  const named = (_key: string, text: unknown): unknown =>
    typeof text === 'string'
      ? text.replace(/<([^<>]+)>/g, (written, heading: string) =>
          names.has(heading) ? `{${names.get(heading)}}` : written,
        )
      : text;
  return {
    testCase: names.size > 0 ? (JSON.parse(JSON.stringify(testCase), named) as TestCase) : testCase,
    variables: columns.map(({ heading, name, isSecret }) => ({
      name,
      description: heading,
      ...(isSecret ? { secret: true } : { sample: values[name] }),
    })),
    values,
    recordedRow,
    rows: names.size > 0 ? rows : [],
  };
}
