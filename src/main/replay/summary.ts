import { describeTarget } from '../../languages/describe';
import type { Language } from '../../shared/language';
import type { TestResult } from '../library/notes';
import { describeRow, type Repair, type Row } from './row';
import { TEXTS } from '../../languages/texts';

/** `complete` got past the last row, `partial` was saved before that, and `stopped` saved nothing. */
export type Ending = 'complete' | 'partial' | 'stopped';

export function describeRepair({ from, to }: Repair, language: Language): string {
  const [before, after] = [describeTarget(from, language), describeTarget(to, language)];
  const texts = TEXTS[language].replay;
  return before === after ? texts.foundAgain(before) : texts.foundAs(before, after);
}

const differs = ({ verdict }: Row): boolean => verdict === 'accepted' || verdict === 'adjusted';

/** Nothing for a replay that was left before it could tell. */
export function resultOf(rows: Row[]): TestResult | undefined {
  if (rows.some(({ verdict, adjustedAfter }) => verdict === 'mismatch' || (verdict === 'pending' && adjustedAfter)))
    return 'failed';
  if (rows.some(differs)) return 'differed';
  return rows.length > 0 && rows.every(({ verdict }) => verdict !== 'pending') ? 'passed' : undefined;
}

/** The verdict on a whole replay, then every difference and every repair by its step. */
export function summaryOf(name: string, rows: Row[], ending: Ending, language: Language): string[] {
  const texts = TEXTS[language].replay.closing;
  const done = rows.filter(({ verdict }) => verdict !== 'pending' && verdict !== 'mismatch').length;
  const listed = (say: (row: Row) => string[]): string[] =>
    rows.flatMap((row, at) => say(row).map((line) => texts.item(at + 1, line)));

  const differences = listed((row) => {
    if (!differs(row) && row.verdict !== 'mismatch') return [];
    const text = describeRow(row, language);
    if (row.verdict === 'adjusted') return [(row.expected.kind === 'added' ? texts.added : texts.replaced)(text)];
    const reasons = (row.attempt?.finding ?? row.adjustedAfter)?.reasons.join(' ') ?? '';
    const isLeftOut = row.verdict === 'accepted' && (row.attempt?.steps.length ?? 0) === 0;
    return [(isLeftOut ? texts.leftOut : texts.differed)(text, reasons)];
  });
  const repairs = listed(({ attempt }) => attempt?.repairs.map((repair) => describeRepair(repair, language)) ?? []);

  const complete =
    differences.length === 0 ? texts.clean(name, rows.length) : texts.withDifferences(name, differences.length);
  return [
    ending === 'complete' ? complete : texts[ending](name, done, rows.length),
    ...differences,
    ...(repairs.length > 0 ? [texts.repairs(repairs.length), ...repairs] : []),
  ];
}
