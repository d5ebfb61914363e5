// Which expected result and which test data belong to which step.
import { captured } from '../../languages/words';
import type { CaseStep, TestCase } from '../../shared/test-case';
import { conditionsOf, itemsOf, quotedItemsOf, type Item } from './items';
import { addResult, keywordLinesOf, stepsOfKeywords } from './keywords';
import { labelledIn } from './labels';
import { CASE_WORDS, isNote, numberOf } from './words';

/** The cells of one row of a case. */
export interface StepRow {
  steps: string;
  expected: string;
  data: string;
  /** From a column that numbers the steps. */
  number?: string;
  /** Its cell of results is merged with that of the row above. */
  sharesExpected?: boolean;
}

interface Numbered {
  key?: string;
  step: CaseStep;
}
type Assigned = [step: CaseStep | undefined, text: string, beginsItem: boolean];
type Body = Pick<TestCase, 'before' | 'steps' | 'data'>;

const STEP_NAMED = new RegExp(CASE_WORDS.stepNumber, 'gi');
const SCENARIO = new RegExp(`^${CASE_WORDS.scenario} ?[:：]`, 'i');

const withData = (earlier: string | undefined, more: string): string => (earlier ? `${earlier}\n${more}` : more);

/** The steps in a cell. Lines such as "Expected: …" among them go to the step above, and remarks before them to `before`. */
function stepsIn(items: Item[], before: string[]): Numbered[] {
  const lines = items.flatMap((item) => item.lines);
  const keywords = keywordLinesOf(SCENARIO.test(lines[0] ?? '') ? lines.slice(1) : lines);
  if (keywords) return stepsOfKeywords(keywords).map((step) => ({ step }));

  const steps: Numbered[] = [];
  const isList = items.some(({ key }) => key);
  for (const { key, lines } of items) {
    let [own, inResults] = [undefined as CaseStep | undefined, false];
    for (const line of lines) {
      const label = /[:：】]/.test(line) || steps.length > 0 ? labelledIn(line) : undefined;
      const above = steps.at(-1)?.step;
      const isPreface = !above && !key;
      if (above && (label?.kind === 'expected' || inResults) && (own || !key)) {
        const result = label?.kind === 'expected' ? label.value : line;
        if (result) addResult(above, result);
        inResults = true;
      } else if (isPreface && label?.kind === 'before') before.push(...conditionsOf(label.value));
      else if (isPreface && isList && isNote(line)) before.push(line);
      else if (own && label?.kind === 'data' && label.value) own.data = withData(own.data, label.value);
      else {
        const text = label?.kind === 'steps' ? label.value : line;
        if (own && text) own.text += `\n${text}`;
        else if (text) steps.push({ key, step: (own = { text, expected: null }) });
      }
    }
  }
  return steps;
}

/**
 * Whether the numbers of results or data are those of the steps. A list that counts from 1 without a gap, and stops
 * before or after the last step, counts only its own lines.
 */
function followsSteps(items: Item[], byKey: Map<string, CaseStep>): boolean {
  const keys = [...new Set(items.flatMap(({ key }) => (key ? [parseInt(key)] : [])))];
  const stepKeys = new Set([...byKey.keys()].map((key) => parseInt(key)));
  if (!keys.every((key) => stepKeys.has(key))) return false;
  const hasGap = keys.some((key, at) => key !== at + 1) || items.some(({ lines }) => lines.length === 0);
  return hasGap || keys.length === stepKeys.size;
}

/** Each text of `items` with its step, where the file names one. */
function assign(items: Item[], near: Numbered[], all: Map<string, CaseStep>): Assigned[] {
  const byKey = keyed(near);
  const follows = followsSteps(items, byKey);
  return items.flatMap(({ key = '', namesStep, isListed, lines }) => {
    const steps = namesStep ? all : follows ? byKey : undefined;
    const numbered = steps?.get(key) ?? steps?.get(String(parseInt(key)));
    let named: CaseStep | undefined;
    return lines.map((line, at): Assigned => {
      // Of several steps that a result names, it can hold only after the last.
      const numbers = [...line.matchAll(STEP_NAMED)].map((match) => numberOf(captured(match) ?? ''));
      if (numbers.length > 0) named = all.get(String(numbers.reduce((a, b) => Math.max(a, b))));
      return [numbered ?? named, line, at === 0 && isListed === true];
    });
  });
}

function keyed(steps: Numbered[]): Map<string, CaseStep> {
  const isNumbered = steps.some(({ key }) => key);
  return new Map(steps.flatMap(({ key, step }, at) => (isNumbered && !key ? [] : [[key ?? String(at + 1), step]])));
}

/** The steps of a case from its rows, which hold all of them in one cell or a step each. */
export function bodyOf(rows: StepRow[]): Body {
  const before: string[] = [];
  const isStepARow = rows.filter(({ steps }) => steps).length > 1;
  const read = rows.map((row) => {
    const quoted = row.steps ? quotedItemsOf(row.steps) : undefined;
    const split = (cell: string): Item[] => (quoted && quotedItemsOf(cell)) ?? itemsOf(cell);
    let items = quoted ?? itemsOf(row.steps);
    if ((isStepARow || row.number) && !items.some(({ key }) => key))
      items = [{ key: undefined, lines: items.flatMap(({ lines }) => lines) }];
    const steps = stepsIn(items, before);
    if (row.number && steps.length === 1 && steps[0]) steps[0].key = row.number;
    return { steps, results: split(row.expected), data: split(row.data), row };
  });
  const all = read.flatMap(({ steps }) => steps);
  const allByKey = keyed(all);
  const steps = all.map(({ step }) => step);
  const isOnlyList = (items: Item[], column: 'results' | 'data'): boolean =>
    items.filter(({ key }) => key).length > 1 &&
    items === read[0]?.[column] &&
    read.every((other, at) => at === 0 || other[column].length === 0);

  let last: CaseStep | undefined;
  let caseData: string | undefined;
  read.forEach(({ steps: own, results, data, row }, at) => {
    last = own.at(-1)?.step ?? last;
    let near = own;
    if (results.length > 0) {
      let end = at + 1;
      while (read[end]?.row.sharesExpected) end++;
      near = isOnlyList(results, 'results') ? all : read.slice(at, end).flatMap((other) => other.steps);
    }
    for (const [step, text, isApart] of assign(results, near, allByKey)) {
      let owner = step ?? near.at(-1)?.step ?? last;
      if (!owner) steps.unshift((owner = last = { text: '', expected: null }));
      addResult(owner, text, isApart);
    }
    const isOfAll = isOnlyList(data, 'data');
    const rowStep = (isStepARow || row.number) && own.length === 1 && !isOfAll ? last : undefined;
    // A value such as "- 5" or "1. May" is kept as written, unless it is in a list.
    const values =
      data.length > 0 && !data.some(({ key }) => key)
        ? [
            {
              lines: row.data
                .split('\n')
                .map((line) => line.trim())
                .filter(Boolean),
            },
          ]
        : data;
    for (const [step, text] of assign(values, isOfAll ? all : own, allByKey)) {
      const owner = step ?? rowStep;
      if (owner) owner.data = withData(owner.data, text);
      else caseData = withData(caseData, text);
    }
  });
  return { before, steps, ...(caseData && { data: caseData }) };
}
