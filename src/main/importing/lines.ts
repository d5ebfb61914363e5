// A case as the pieces that are tried one after another. Each can be answered on its own.
import { patternsOf } from '../../languages/words';
import type { LineRole } from '../../shared/importing';
import type { CaseStep, TestCase } from '../../shared/test-case';
import { bareLine } from '../parsing/lines';
import { keyOf } from './answers';
import { blanked, every, quoted, quotesIn, splitOutside, whole } from './quoting';
import { accountIn } from './accounts';
import { entriesIn, type DataEntry } from './test-data';

export interface Line {
  role: LineRole;
  text: string;
  /** The line of the case that it is a piece of. */
  whole: string;
  key: string;
  /** Its own test data, then that of the case. */
  data: DataEntry[];
  /** An expected result follows it. */
  isChecked?: boolean;
  /** It stands for a value of the test data that no line names, and that some step has to have used by now. */
  unusedData?: string;
  /** It came with a table that could not be made into steps. */
  hasTable?: boolean;
}

const [steps, results] = [patternsOf('caseSteps'), patternsOf('caseResults')];
const SENTENCE_END = /[。；]|;\s|(?<!\b(?:e\.g|i\.e|etc|vs|No))\.\s+(?=[^a-z\s])|\.\s+(?=\w+ (?:is|are)\b)/g;
const STEP_JOINT = every(steps.joint);
const STEP_VERB = new RegExp(`^\\s*${steps.verb}`, 'i');
const RESULT_JOINT = every(results.joint);
const RESULT_VERB = new RegExp(results.verb, 'i');
const RESULT_ACTION = new RegExp(`^${results.action}`);
const [SUMMARY, SUMMARY_OF_MESSAGE] = [whole(results.summary), whole(results.summaryOfMessage)];
const [CLICKS, THEN] = [new RegExp(`^${steps.goTo}`, 'i'), every(steps.then)];
const AFTER_STEP = new RegExp(`^${results.afterStep}`, 'i');
const CONDITION = /^(?:if|when|unless)\b/i;

/** Emphasis is no part of what is said. */
const plainLine = (line: string): string => bareLine(line.replace(/(?<!\S)\*\*(\S[^*]*)\*\*(?![^\s.,;:])/g, '$1'));

function instructionsIn(line: string): string[] {
  if (CONDITION.test(line) || accountIn(line)) return [line];
  const acts = (text: string): boolean => STEP_VERB.test(text.replace(/^I /, ''));
  const parts = splitOutside(line, STEP_JOINT, (before, after) => acts(before) && acts(after));
  // In "Open Admin, then Users" the verb serves twice.
  return parts.flatMap((part) => {
    const [verb] = CLICKS.exec(part) ?? [];
    const [first = part, ...others] = verb === undefined ? [part] : splitOutside(part, THEN);
    return [first, ...others.map((other) => `${verb}${other}`)];
  });
}

function statementsIn(line: string): string[] {
  const isStatement = (text: string): boolean => RESULT_VERB.test(text);
  // A sentence may end inside its quotation marks.
  const sentences = splitOutside(line.replace(/(?<=[.!]["”]) (?=[A-Z])/g, '; '), SENTENCE_END);
  const all = sentences
    .flatMap((sentence) =>
      splitOutside(
        sentence,
        RESULT_JOINT,
        (before, after) =>
          isStatement(before) && (isStatement(after.split(RESULT_JOINT, 1).join('')) || /^no /.test(after)),
      ),
    )
    .map((statement) => bareLine(statement).replace(AFTER_STEP, ''));
  const hasMessage = all.some((statement) => quotesIn(statement).length > 0);
  const spelledOut = all.filter(
    (statement) => !SUMMARY.test(blanked(statement)) && !(hasMessage && SUMMARY_OF_MESSAGE.test(blanked(statement))),
  );
  return spelledOut.length > 0 ? spelledOut : all;
}

/** A Gherkin table of fields and their values, either way round. */
function tableData({ table = [] }: CaseStep): DataEntry[] | undefined {
  const [headings = [], values = []] = table;
  if (table.length === 2 && headings.length > 2) return headings.map((key, at) => ({ key, value: values[at] ?? '' }));
  return headings.length === 2 ? table.map(([key = '', value = '']) => ({ key, value })) : undefined;
}

export function linesOf({ before, steps: caseSteps, data }: TestCase): Line[] {
  const shared = entriesIn(data);
  const piecesOf = (role: LineRole, line: string, split: (line: string) => string[], own = shared): Line[] =>
    split(plainLine(line)).map((text) => ({ role, text, whole: line, key: keyOf(text, role), data: own }));
  const ofStep = (step: CaseStep): Line[] => {
    const own = [...(tableData(step) ?? entriesIn(step.data)).map((entry) => ({ ...entry, isOwn: true })), ...shared];
    const hasTable = step.table !== undefined && !tableData(step);
    const acting = step.text
      .split('\n')
      .flatMap((line) => piecesOf('step', line, instructionsIn, own))
      .map((line, at, all) => ({ ...line, hasTable, isChecked: step.expected !== null && at === all.length - 1 }));
    const expected = (step.expected ?? '')
      .split('\n')
      .flatMap((line) =>
        RESULT_ACTION.test(line)
          ? piecesOf('step', line, instructionsIn, own)
          : piecesOf('expected', line, statementsIn, own),
      );
    const cells = (step.expectedTable ?? []).map((row) => row.filter(Boolean).map(quoted).join(', '));
    return [...acting, ...expected, ...cells.flatMap((row) => piecesOf('expected', row, (text) => [text]))];
  };
  const sentencesIn = (line: string): string[] =>
    splitOutside(line, SENTENCE_END)
      .flatMap((one) => (accountIn(one) ? one : splitOutside(one, /[，,]| and /g, (first) => !!accountIn(first))))
      .map(bareLine);
  const lines = [
    ...before.flatMap((line) => piecesOf('before', line, sentencesIn)),
    ...caseSteps.flatMap(ofStep),
  ].filter(({ text }) => text !== '');
  const unnamed = [...shared, ...caseSteps.flatMap((step) => entriesIn(step.data))]
    .filter(({ key, value }) => key !== '' && value !== '' && !lines.some(({ text }) => text.includes(value)))
    .flatMap(({ key, value }) =>
      piecesOf('step', `${key}: ${value}`, (text) => [text]).map((line) => ({ ...line, unusedData: value })),
    );
  return lines.toSpliced(lines.findLastIndex(({ role }) => role === 'step') + 1, 0, ...unnamed);
}
