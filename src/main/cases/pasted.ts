// What kind of text was pasted into the chat. No library is loaded for this, since every message passes here.
import { looksLikeSteps } from './contents';
import { isHeaderRow } from './headings';
import { keywordLinesOf } from './keywords';
import { labelledIn } from './labels';
import { lineOf } from './markers';
import { CASE_WORDS, isId, isStepNumber } from './words';

const LOOKED_AT = 20_000;
const SCENARIO = new RegExp(`^${CASE_WORDS.scenario} ?[:：]`, 'i');
const STEP = new RegExp(`^(?:${CASE_WORDS.given}|${CASE_WORDS.then}|\\* )`, 'i');

function isGherkin(lines: string[]): boolean {
  const title = lines.findIndex((line) => SCENARIO.test(line));
  if (title >= 0) return lines.slice(title + 1).some((line) => STEP.test(line)) && !hasLabels(lines, true);
  return !!keywordLinesOf(lines.filter((line) => !/^[|@#]/.test(line)))?.some(({ is }) => is === 'result');
}

function isRows(text: string): boolean {
  // A cell of several lines comes in quotes.
  const rows = text
    .replace(/(?<=^|\t)"(?:[^"]|""){1,4000}"(?=\t|$)/gm, (cell) => cell.slice(1, -1).replace(/\n/g, ' '))
    .split('\n')
    .map((line) =>
      line
        .split('\t')
        .map((cell) => cell.trim())
        .filter(Boolean),
    );
  return rows.some((cells) => {
    // A word processor puts a tab after the number or bullet of a list.
    const [first = '', ...rest] = cells;
    const texts = isStepNumber(first) || lineOf(`${first} x`).text === 'x' ? rest : cells;
    if (texts.length < 2 || (labelledIn(first)?.value === '' && /[:：]$/.test(first))) return false;
    return (
      texts.length > 2 ||
      isHeaderRow(cells) ||
      isId(first) ||
      texts.some(
        (cell, at) => looksLikeSteps(cell) && (at === 0 || !looksLikeSteps(texts[0] ?? '') || !!lineOf(cell).number),
      )
    );
  });
}

function hasLabels(lines: string[], stepsOnly = false): boolean {
  const kinds = new Set(
    lines.map((line) => {
      const isHeading = line.startsWith('#');
      const { text, number } = lineOf(line.replace(/^#+|\*\*/g, '').replace('\t', ':'));
      return number !== undefined && !isHeading ? undefined : labelledIn(text, isHeading)?.kind;
    }),
  );
  if (stepsOnly) return kinds.has('steps');
  const isNamed = kinds.has('title') || kinds.has('id') || kinds.has('about') || lines[0]?.startsWith('#') === true;
  if (kinds.has('steps')) return isNamed || kinds.has('expected') || kinds.has('before');
  return isNamed && kinds.has('expected') && lines.some((line) => lineOf(line).number !== undefined);
}

export function pastedKind(whole: string): 'gherkin' | 'rows' | 'markdown' | undefined {
  const text = whole.slice(0, LOOKED_AT).replace(/\r\n?/g, '\n');
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  if (isGherkin(lines)) return 'gherkin';
  const isTableRow = (line: string): boolean => /^\|.*\|.*\|$/.test(line);
  const hasRule = lines.some(
    (line, at) => /^[\s|:-]+$/.test(line) && /-/.test(line) && line.includes('|') && lines[at - 1]?.includes('|'),
  );
  if (hasRule || (lines.length > 0 && lines.every(isTableRow))) return 'markdown';
  if (text.includes('\t') && isRows(text)) return 'rows';
  return hasLabels(lines) ? 'markdown' : undefined;
}

/** Whether a message is test cases, and not instructions to carry out. */
export const looksLikeCases = (text: string): boolean => pastedKind(text) !== undefined;
