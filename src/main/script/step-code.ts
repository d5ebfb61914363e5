import { definitionOf, onlyObserves } from '../../shared/action';
import { callback, helper, page, text, type Code } from '../../shared/code/code';
import { find } from '../../shared/code/locator-code';
import type { Step } from '../../shared/step';
import { targetOf } from '../../shared/step-parts';
import type { Target } from '../../shared/target';
import { indent, printWrapped } from './print-code';
import { member } from './quote';

export interface StepLayout {
  /** How far the lines will be indented, which decides where they break. */
  depth: number;
  /** A later check looks for a notice that this step brings. */
  bringsNotice?: boolean;
  /** Other calls for the action, where the output has its own idiom. */
  calls?: Code[];
}

/** The key in the result under which downloads are listed. */
export const DOWNLOADS = 'downloadedFiles';

/** The exact code of one step, as it stands in a script. */
export const printStep = (step: Step): string => stepLines(step, { depth: 0 }).join('\n');

export const changesTab = ({ action, signals = {} }: Step): boolean =>
  definitionOf(action).goesTo === 'tab' || !!(signals.tab ?? signals.opensTab ?? signals.closesTab);

export function stepLines(step: Step, layout: StepLayout): string[] {
  const { tab } = step.signals ?? {};
  const arrival = tab
    ? printWrapped('page = await ', helper('switchTab', page, tab.index, { of: tab.of }).expression, ';', layout.depth)
    : [];
  const target = targetOf(step.action);
  const start = [...arrival, ...(target ? readyingLines(step, target, layout.depth) : [])];
  if (!target || !step.optional) return [...start, ...actionLines(step, layout)];

  const condition = helper('appears', find(target));
  const body = actionLines(step, { ...layout, depth: layout.depth + 1 });
  const later = printWrapped('', helper('expectPopup', find(target)).expression, ';', layout.depth + 1);
  return [
    ...start,
    ...printWrapped('if (await ', condition.expression, ') {', layout.depth),
    ...indent(body),
    ...(step.action.type === 'click' ? ['} else {', ...indent(later)] : []),
    '}',
  ];
}

/** What has to happen before the step's element can be used. */
function readyingLines({ listening }: Step, target: Target, depth: number): string[] {
  return [
    ...(target.drawnOnScroll ? [helper('scrollUntilDrawn', find(target))] : []),
    ...(listening ? [helper('untilListening', find(target), listening)] : []),
  ].flatMap((call) => printWrapped('await ', call.expression, ';', depth));
}

function pastPopups({ action, afterPopup }: Step, call: Code): Code {
  const target = afterPopup && targetOf(action);
  return target ? helper('pastPopups', find(target), callback(call as Code<Promise<unknown>>)) : call;
}

function actionLines(
  step: Step,
  { depth, bringsNotice, calls = definitionOf(step.action).calls(step.action) }: StepLayout,
): string[] {
  const print = (before: string, code: Code, after = ';'): string[] =>
    printWrapped(before, code.expression, after, depth);
  const { action } = step;
  if (action.type === 'remember' && action.returns)
    return [
      ...actionLines({ ...step, action: { ...action, type: 'extract' } }, { depth }),
      `${member('values', action.name)} = await toRemember(${member('result', action.name)});`,
    ];
  const answers = (step.signals?.dialogs ?? [])
    .filter(({ kind }) => kind !== 'beforeunload')
    .map((answer) => ({ accept: answer.accept, text: answer.text === undefined ? undefined : text(answer.text) }));
  return [
    ...(bringsNotice ? print('', helper('forgetNotices', page)) : []),
    ...(answers.length > 0 ? print('', helper('answerDialogs', page, answers)) : []),
    ...calls
      .map((call, index) => (index === 0 ? pastPopups(step, call) : call))
      .flatMap((call, index) => (index < calls.length - 1 ? print('await ', call) : print(...lastCall(step, call)))),
    ...(onlyObserves(step.action) ? [] : print('await ', helper('settle', page))),
  ];
}

/** These two give their text itself, and no promise of it. */
const isAtOnce = ({ expression }: Code): boolean =>
  'name' in expression && ['url', 'textAfter'].includes(expression.name);

/** The call that sets off the step's signals and gives its result, with what stands before and after it. */
function lastCall({ action, signals = {} }: Step, call: Code): [string, Code, string?] {
  const trigger = callback(call as Code<Promise<unknown>>);
  if (action.type === 'extract') return [`${member('result', action.name)} = ${isAtOnce(call) ? '' : 'await '}`, call];
  if (action.type === 'remember') return [`${member('values', action.name)} = await `, call];
  if (definitionOf(action).goesTo === 'tab') return ['page = await ', call];
  if (signals.downloads) return [`result.${DOWNLOADS}.push(await `, helper('keepDownload', page, trigger), ');'];
  if (signals.opensTab) return ['page = await ', helper('openTab', page, trigger)];
  if (signals.closesTab) return ['page = await ', helper('leaveTab', page, trigger)];
  return ['await ', call];
}
