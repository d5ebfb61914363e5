import { natureOf } from '../../../shared/action';
import type { Difference } from '../../../shared/difference';
import { escapeRegExp } from '../../../shared/mask';
import type { Outcome } from '../../../shared/outcome';
import type { Step } from '../../../shared/step';
import type { Change, Comparison, Rule } from './comparison';
import { PAGE_RULES, PLACE_RULES } from './page-rules';
import { confirmation, errorRule, errorsOf, RESULT_RULES } from './step-rules';
import { blankPage, linesBrought, noAnswer, saysEmpty } from './text-rules';

/** What the record says about one step. */
export interface Baseline {
  step: Step;
  /** The page as the step before left it. */
  before?: Outcome;
  following?: Step;
  /** A step was undone before this one, so the recorded page may have held things that no replay brings. */
  hasLeftovers?: boolean;
}

/** Each recorded sample that has another value in this run, with that value. */
export type Swaps = [sample: string, value: string][];

export interface Replayed {
  step: Step;
  change: Change;
  swaps: Swaps;
  /** The tester's own instruction took the place of the recorded step. */
  isOwn?: boolean;
}

/** How a replayed step differs in meaning from the recorded one, the weightiest difference first. */
export function compareOutcomes(baseline: Baseline, { step, change: actual, swaps, isOwn }: Replayed): Difference[] {
  const { outcome, untried, afterUndo } = baseline.step;
  const skipped = outcome?.skipped === true || actual.after.skipped === true;
  const before = baseline.before ? withValues(baseline.before, swaps) : actual.before;
  const after = outcome && withValues(outcome, swaps);
  const recorded = { before, after: after ?? before };
  const comparison = { action: step.action, recorded, actual, otherValues: swaps.length > 0 || isOwn === true };
  const later = baseline.following?.outcome && withValues(baseline.following.outcome, swaps);

  // An error that the next click was recorded to cause is news when it comes a step early.
  const followsQuietly = baseline.following !== undefined && natureOf(baseline.following.action) !== 'activates';
  const late = later && followsQuietly ? errorsOf({ before, after: later }) : [];
  const errors = apply(
    [errorRule([...before.notices.map(({ text }) => text), ...linesBrought(before), ...late])],
    comparison,
  );
  if (!after || untried || skipped) return errors.filter(({ kind }) => kind === 'error');

  const pageRules = afterUndo ? PLACE_RULES : PAGE_RULES;
  let page = apply(pageRules, comparison);
  // The recorded outcome may have caught the page on its way to where the next step found it.
  if (page.length > 0 && later && followsQuietly) {
    if (apply(pageRules, { ...comparison, recorded: { before, after: later } }).length === 0) page = [];
  }
  const results = apply(
    isOwn && natureOf(step.action) !== 'activates' ? [] : [confirmation, ...RESULT_RULES],
    comparison,
  );
  const found = [...errors, ...page, ...results];
  // Plain text is the weakest evidence, and would only repeat what the other rules have found.
  if (found.length === 0)
    return apply(baseline.hasLeftovers ? [saysEmpty] : [saysEmpty, noAnswer, blankPage], comparison);
  return found.filter(({ kind }, at) => found.findIndex((other) => other.kind === kind) === at);
}

const apply = (rules: Rule[], comparison: Comparison): Difference[] => rules.flatMap((rule) => rule(comparison) ?? []);

/** The outcome as it would have been recorded with this run's values. */
export function withValues(outcome: Outcome, swaps: Swaps): Outcome {
  if (swaps.length === 0) return outcome;
  const inText = swapper(swaps);
  const spellings = (text: string): string[] => [
    text,
    encodeURIComponent(text),
    encodeURIComponent(text).replaceAll('%20', '+'),
  ];
  const inUrl = swapper(
    swaps.flatMap(([sample, value]) =>
      spellings(sample).map((spelling): [string, string] => [spelling, encodeURIComponent(value)]),
    ),
  );
  const pathStart = outcome.url.indexOf('/', 'https://'.length);
  return {
    ...outcome,
    url: pathStart < 0 ? outcome.url : outcome.url.slice(0, pathStart) + inUrl(outcome.url.slice(pathStart)),
    title: inText(outcome.title),
    headings: outcome.headings.map(inText),
    dialogs: outcome.dialogs.map(inText),
    fields: outcome.fields.map(inText),
    notices: outcome.notices.map((notice) => ({ ...notice, text: inText(notice.text) })),
    lists: outcome.lists.map((list) => ({ ...list, name: inText(list.name) })),
    ...(outcome.text && { text: { came: outcome.text.came.map(inText), went: outcome.text.went.map(inText) } }),
    ...(outcome.field?.value !== undefined && { field: { ...outcome.field, value: inText(outcome.field.value) } }),
  };
}

/** Replaces whole samples only, in one pass, so that "2" does not touch "2026" and no value is swapped twice. */
export function swapper(swaps: Swaps): (text: string) => string {
  if (swaps.length === 0) return (text) => text;
  const values = new Map(swaps);
  const samples = [...values.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(?<![A-Za-z0-9])(?:${samples.map(escapeRegExp).join('|')})(?![A-Za-z0-9])`, 'g');
  return (text) => text.replace(pattern, (sample) => values.get(sample) ?? sample);
}
