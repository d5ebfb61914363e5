// Given, When and Then, whether the Gherkin parser found them or they stand in a cell.
import type { CaseStep } from '../../shared/test-case';
import { CASE_WORDS } from './words';

export interface KeywordLine {
  is: 'step' | 'result' | 'more';
  text: string;
  table?: string[][];
  data?: string;
}

const KEYWORD = new RegExp(`^(?:(${CASE_WORDS.given})|(${CASE_WORDS.then})|${CASE_WORDS.and})[:：]?\\s*`, 'i');

export function addResult(step: CaseStep, text: string, isApart = false): void {
  step.expected = step.expected === null ? text : `${step.expected}${isApart ? '\n\n' : '\n'}${text}`;
}

export function stepsOfKeywords(lines: KeywordLine[]): CaseStep[] {
  const steps: CaseStep[] = [];
  let inResults = false;
  for (const { is, text, table, data } of lines) {
    if (is !== 'more') inResults = is === 'result';
    if (!inResults) {
      steps.push({ text, expected: null, ...(data !== undefined && { data }), ...(table && { table }) });
      continue;
    }
    const step = steps.at(-1) ?? { text: '', expected: null };
    if (steps.length === 0) steps.push(step);
    addResult(step, data ? `${text}\n${data}` : text, true);
    if (table) step.expectedTable = [...(step.expectedTable ?? []), ...table];
  }
  return steps;
}

/** The lines as Gherkin, if all of them have a keyword and the first is a Given or a When. */
export function keywordLinesOf(texts: string[]): KeywordLine[] | undefined {
  const lines: KeywordLine[] = [];
  for (const text of texts) {
    const match = KEYWORD.exec(text);
    if (!match || (lines.length === 0 && !match[1])) return undefined;
    lines.push({ is: match[1] ? 'step' : match[2] ? 'result' : 'more', text: text.slice(match[0].length) });
  }
  return lines.length > 1 ? lines : undefined;
}
