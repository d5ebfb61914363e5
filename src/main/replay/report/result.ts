// Puts a replay into words that may be stored and passed on. No secret gets past here.
import { definitionOf } from '../../../shared/action';
import type { Language } from '../../../shared/language';
import { maskSecrets } from '../../../shared/mask';
import type { Evidence, StepReport, TestResult } from '../../../shared/results';
import { describeOpinion, describeRepair, describeRow, explainMismatch } from '../describe';
import { evidenceOf, recordedEvidence, sideBySide } from '../evidence';
import { stepOf, type ReplayResult, type Row } from '../row';

/** The keys whose values are the app's own words, which a secret may happen to equal. */
const OWN_WORDS = new Set(
  'is kind type by of as from cause state match role part relation language verdict variable picture'.split(' '),
);

/** Masked before it is worded, since wording cuts long texts short, and half a secret would no longer be known. */
function masked<Data>(data: Data, secrets: string[]): Data {
  if (secrets.length === 0) return data;
  const hide = (key: string, value: unknown): unknown =>
    typeof value === 'string' && !OWN_WORDS.has(key) ? maskSecrets(value, secrets) : value;
  return JSON.parse(JSON.stringify(data, hide)) as Data;
}

function reportRow(row: Row, { swaps }: ReplayResult, language: Language): StepReport {
  const { recorded, result, verdict } = row;
  const mismatch = result?.mismatch ?? row.adjustedAfter;
  const seen = result?.seen ?? mismatch?.seen;
  const expected = recorded && recordedEvidence(recorded, swaps, language);
  const actual = seen && evidenceOf(seen, language);
  return {
    text: describeRow(row, language),
    verdict,
    notes: [
      ...explainMismatch(mismatch, language, true),
      ...(result?.repairs.map((repair) => describeRepair(repair, language)) ?? []),
      ...describeOpinion(mismatch, language),
    ],
    ...(mismatch && expected && actual ? sideBySide(expected, actual) : { expected, actual }),
  };
}

/** Every step with both of its sides. */
export function reportSteps(result: ReplayResult, language: Language, secrets: string[]): StepReport[] {
  const hide = (text: string): string => maskSecrets(text, secrets);
  const hideIn = (side?: Evidence): Evidence | undefined => side && { ...side, lines: side.lines.map(hide) };
  return result.rows.map((row) => {
    const { text, verdict, notes, expected, actual } = reportRow(masked(row, secrets), result, language);
    return { text: hide(text), verdict, notes: notes.map(hide), expected: hideIn(expected), actual: hideIn(actual) };
  });
}

export function takesPicture(row: Row | undefined): boolean {
  const step = row && stepOf(row);
  return step !== undefined && definitionOf(step.action).takesPicture === true;
}

/** What is kept of a replay: the sides of the steps that differed, and the screenshots and data that were asked for. */
export function resultOf(result: ReplayResult, language: Language, secrets: string[]): TestResult {
  const steps = reportSteps(result, language, secrets).map(({ expected, actual, ...step }, at): StepReport => {
    const row = result.rows[at];
    if (row?.result?.mismatch ?? row?.adjustedAfter) return { ...step, expected, actual };
    if (takesPicture(row) && actual?.picture) return { ...step, actual: { lines: [], picture: actual.picture } };
    const data = row?.result?.steps.length ? row.result.seen.data : undefined;
    return data === undefined ? step : { ...step, actual: { lines: actual?.lines.slice(-1) ?? [] } };
  });
  const failed = steps.findIndex(
    ({ verdict, expected }) => ['mismatch', 'failed'].includes(verdict) || (verdict === 'pending' && expected),
  );
  const repairs = steps.flatMap(({ verdict, notes }) => (verdict === 'repaired' ? notes : []));
  const repaired = steps.findIndex(({ verdict }) => verdict === 'repaired');
  const common = { at: Date.now(), url: maskSecrets(result.url, secrets), steps };
  if (failed >= 0) return { ...common, status: 'failed', step: failed + 1, reason: steps[failed]?.notes.join(' ') };
  if (result.status === 'differed') return { ...common, status: 'differed' };
  if (repaired >= 0) return { ...common, status: 'repaired', step: repaired + 1, reason: repairs.join(' ') };
  return { ...common, status: 'passed' };
}
