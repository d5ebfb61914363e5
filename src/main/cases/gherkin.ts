import { AstBuilder, dialects, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { LANGUAGES } from '../../languages/words';
import type { TestCase } from '../../shared/test-case';
import { CaseFileError, type Messages } from './errors';
import { keywordLinesOf, stepsOfKeywords, type KeywordLine } from './keywords';
import { CASE_WORDS } from './words';

type Feature = NonNullable<ReturnType<Parser<unknown>['parse']>['feature']>;
type Child = Feature['children'][number];
type Scenario = NonNullable<Child['scenario']>;
type Step = Scenario['steps'][number];

const LANGUAGE_LINE = /^[ \t]*#[ \t]*language[ \t]*:[ \t]*([\w-]+)/m;
const STEP_START = new RegExp(`^(?:${CASE_WORDS.given}|${CASE_WORDS.then})`, 'i');
const LONGEST_QUOTE = 80;

const cellsOf = (row: { cells: readonly { value: string }[] }): string[] => row.cells.map(({ value }) => value);
const tagsOf = (tags: readonly { name: string }[]): string[] => tags.map(({ name }) => name.slice(1));

function lineOf({ keywordType, text, dataTable, docString }: Step): KeywordLine {
  const type = String(keywordType);
  const is = type === 'Outcome' ? 'result' : type === 'Context' || type === 'Action' ? 'step' : 'more';
  return { is, text: text.trim(), table: dataTable?.rows.map(cellsOf), data: docString?.content };
}

/** A precondition is one text, so its table or doc string follows it in further lines. */
function conditionOf(step: Step): string {
  const { text, table = [], data } = lineOf(step);
  return [text, ...table.map((row) => `| ${row.join(' | ')} |`), ...(data ? [data] : [])].join('\n');
}

function caseOf(scenario: Scenario, tags: string[], before: string[]): TestCase {
  const steps = stepsOfKeywords(scenario.steps.map(lineOf));
  const examples = scenario.examples.flatMap(({ tableHeader, tableBody }) =>
    tableBody.map((row) =>
      Object.fromEntries(cellsOf(row).map((cell, at) => [tableHeader?.cells[at]?.value ?? '', cell])),
    ),
  );
  return {
    title: scenario.name.trim() || (steps[0]?.text ?? ''),
    tags: [...new Set([...tags, ...tagsOf(scenario.tags), ...scenario.examples.flatMap((one) => tagsOf(one.tags))])],
    before,
    steps,
    ...(examples.length > 0 && { examples }),
  };
}

function casesIn(children: readonly Child[], tags: string[], inherited: string[]): TestCase[] {
  const before = [...inherited, ...children.flatMap(({ background }) => background?.steps.map(conditionOf) ?? [])];
  return children.flatMap(({ scenario, rule }) => {
    if (rule) return casesIn(rule.children, [...tags, ...tagsOf(rule.tags)], before);
    return scenario ? [caseOf(scenario, tags, before)] : [];
  });
}

/** The parser takes any line under a title for a description, and so would drop a step with a slip in its keyword. */
function lostLine(children: readonly Child[], description: string): string | undefined {
  const linesIn = (text: string): string[] => text.split('\n').map((line) => line.trim());
  const scenario = new RegExp(`^${CASE_WORDS.scenario} ?[:：]`, 'i');
  const lost = linesIn(description).find(
    (line, at, all) => scenario.test(line) && keywordLinesOf(all.slice(at + 1, at + 3)),
  );
  return children.reduce((found, { background, scenario, rule }) => {
    const own = linesIn((background ?? scenario)?.description ?? '');
    return found ?? (rule ? lostLine(rule.children, rule.description) : own.find((line) => STEP_START.test(line)));
  }, lost);
}

/** The dialect that the file names, or the one of ours whose keywords begin the most lines. */
function dialectOf(text: string, lines: string[]): string {
  const named = LANGUAGE_LINE.exec(text)?.[1];
  if (named && Object.hasOwn(dialects, named)) return named;
  const counts = LANGUAGES.map(({ gherkinDialect: name }) => {
    const { given = [], when = [], then = [] } = dialects[name] ?? {};
    const starts = [...given, ...when, ...then].filter((word) => word !== '* ');
    return { name, count: lines.filter((line) => starts.some((word) => line.trimStart().startsWith(word))).length };
  });
  return counts.reduce((best, other) => (other.count > best.count ? other : best)).name;
}

/** Puts right what people type by hand: a keyword in another case, a wide colon, and a space before the colon. */
function tidied(lines: string[], name: string): string[] {
  const { feature, background, rule, scenario, scenarioOutline, examples, given, when, then, and, but } =
    dialects[name] ?? {};
  const titles = new Map(
    [feature, background, rule, scenario, scenarioOutline, examples].flatMap((words = []) =>
      words.map((word) => [word.toLowerCase(), word]),
    ),
  );
  const steps = new Map(
    [given, when, then, and, but].flatMap((words = []) => words.map((word) => [word.toLowerCase(), word])),
  );
  let [inDocString, inScenario] = [false, false];
  return lines.map((line) => {
    const text = line.trimStart();
    if (/^(?:"""|```)/.test(text)) inDocString = !inDocString;
    if (inDocString) return line;
    const [start = '', word = ''] = /^([^:：]{1,30})[:：]/.exec(text) ?? [];
    const title = titles.get(word.trim().toLowerCase());
    if (title) inScenario = !feature?.includes(title);
    if (title) return `${title}:${text.slice(start.length)}`;
    const [first = '', keyword] = /^([a-z]{1,12}):?\s/i.exec(text) ?? [];
    const step = inScenario && steps.get(`${keyword?.toLowerCase()} `);
    return step ? step + text.slice(first.length) : line;
  });
}

/** Also reads scenarios with no Feature line, and bare steps, as they are pasted. */
export function readGherkin(text: string, say: Messages): TestCase[] {
  const written = text.split('\n');
  const name = dialectOf(text, written);
  const { feature = [], scenario = [], scenarioOutline = [], background = [] } = dialects[name] ?? {};
  const has = (lines: string[], words: readonly string[]): boolean =>
    lines.some((line) => words.some((word) => line.startsWith(`${word}:`)));
  const first = tidied(written, name);
  const added = has(first, feature) ? [] : [`${feature[0]}:`];
  if (added.length > 0 && !has(first, [...scenario, ...scenarioOutline, ...background]))
    added.push(`${scenario.at(-1)}:`);
  const lines = tidied([...added, ...written], name);
  const refusal = (line: number): CaseFileError => {
    const at = Math.min(Math.max(1, line - added.length), written.length);
    return new CaseFileError(say.badGherkin(at, (written[at - 1] ?? '').trim().slice(0, LONGEST_QUOTE)));
  };

  let parsed: Feature | undefined;
  try {
    parsed = new Parser(new AstBuilder(() => ''), new GherkinClassicTokenMatcher(name)).parse(lines.join('\n')).feature;
  } catch (error) {
    const { errors = [error] } = error as { errors?: unknown[] };
    throw refusal((errors[0] as { location?: { line: number } }).location?.line ?? 1);
  }
  if (!parsed) return [];
  const lost = lostLine(parsed.children, parsed.description);
  if (lost) throw refusal(lines.findIndex((line) => line.trim() === lost) + 1);
  return casesIn(parsed.children, tagsOf(parsed.tags), []).filter(({ title, steps }) => title || steps.length > 0);
}
