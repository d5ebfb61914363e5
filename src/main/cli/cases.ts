import type { Language } from '../../shared/language';
import type { CaseStep, TestCase } from '../../shared/test-case';
import { messagesIn, type Messages } from '../cases/errors';
import { readCaseBytes, readCases } from '../cases/read';
import { Refusal } from '../suite/selection';
import { plain, print, printJson } from './terminal';

function listing({ id, title, tags, before, data, steps, examples = [] }: TestCase, say: Messages['listing']): string {
  const under = (label: string, text: string | null | undefined, indent: string): string[] =>
    text ? text.split(/\n+/).map((line) => `${indent}${label}: ${line}`) : [];
  const rows = (table: string[][] = []): string[] => table.map((row) => `     | ${row.join(' | ')} |`);
  const lines = [
    [id, title, tags.length > 0 && `[${tags.join(', ')}]`].filter(Boolean).join('  '),
    ...before.map((condition) => `  ${say.before}: ${condition}`),
    ...under(say.data, data, '  '),
    ...steps.flatMap((step, at) => [
      ...step.text.split('\n').map((line, part) => (part === 0 ? `  ${at + 1}. ${line}` : `     ${line}`)),
      ...rows(step.table),
      ...under(say.data, step.data, '     '),
      ...under(say.expected, step.expected, '     '),
      ...rows(step.expectedTable),
    ]),
    ...examples.map(
      (row) =>
        `  ${say.examples}: ${Object.entries(row)
          .map((pair) => pair.join('='))
          .join(', ')}`,
    ),
  ];
  return lines.map(plain).join('\n');
}

/** Each further result of a step follows as a step with no text. */
function oneResultEach(step: CaseStep): CaseStep[] {
  const [expected = null, ...others] = step.expected?.split('\n\n') ?? [];
  return [{ ...step, expected }, ...others.map((other) => ({ text: '', expected: other }))];
}

/** Prints the cases of a file as they are read. */
export async function casesCommand(file: string, json: boolean | undefined, language: Language): Promise<number> {
  const { cases, problem } = await readCases(file, await readCaseBytes(file, language), { language });
  if (problem) throw new Refusal(problem);
  const say = messagesIn(language).listing;
  if (json) await printJson({ cases: cases.map((one) => ({ ...one, steps: one.steps.flatMap(oneResultEach) })) });
  else await print([...cases.map((one) => listing(one, say)), say.count(cases.length)].join('\n\n'));
  return 0;
}
