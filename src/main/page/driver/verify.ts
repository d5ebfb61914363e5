import { nearestLine } from '../../../languages/vocabulary/likeness';
import { NO_ITEMS, readList, readPage, textPattern } from '../../../runtime';
import type { ActionOf } from '../../../shared/action';
import { conditionDefinitionOf, type Condition, type ElementState } from '../../../shared/condition';
import type { Found } from '../../../shared/failure';
import { targetOf } from '../../../shared/step-parts';
import { resolveText } from '../../../shared/text';
import { locatorOf, stateOf, type Attempt } from './attempt';
import { StepFailure } from './failure';
import { untilHolds } from './holds';

type Verification = ActionOf<'check' | 'wait'>;

/** The condition is tried in slices of this length, so that Stop takes effect between them. */
const SLICE_MS = 300;

/** Waits until the condition holds, and gives the action in the form in which a script can rely on it. */
export async function verify(attempt: Attempt, planned: Verification): Promise<Verification> {
  const { watcher, signal, patience } = attempt;
  const deadline = Date.now() + (planned.type === 'wait' ? planned.seconds * 1000 : patience.check);
  for (;;) {
    const action = await watcher.unlessStuck(preferNotice(attempt, planned), signal);
    const failure = untilHolds(action, watcher.page, attempt.values, SLICE_MS).then(
      () => undefined,
      (error: Error) => error,
    );
    const error = await watcher.unlessStuck(failure, signal);
    // The notice may have come during this slice.
    if (!error) return watcher.unlessStuck(preferNotice(attempt, action), signal);
    if (watcher.page.isClosed() || watcher.tabs.hasCrashed) throw error;
    if (Date.now() >= deadline) throw await watcher.unlessStuck(explain(attempt, planned, error), signal);
  }
}

/** A toast that is there now, or was a moment ago, will be gone by the time a script has settled. */
async function preferNotice(attempt: Attempt, action: Verification): Promise<Verification> {
  const { condition } = action;
  if ((condition.is !== 'shown' && condition.is !== 'text') || condition.not || condition.text === '') return action;
  const whole = condition.is === 'text' && condition.match === 'equals';
  const pattern = textPattern(resolveText(condition.text, attempt.values), { whole });
  const notices = [...(await attempt.watcher.notices).values()].filter(({ text }) => pattern.test(text));
  if (notices.length === 0) return action;
  const { text } = condition;
  if (condition.target) {
    // A check on a part of the page stays one, unless that part is the notice.
    const [own, ...others] = await readList(locatorOf(attempt, condition.target)).catch(() => []);
    const isNotice =
      own && others.length === 0 && notices.some(({ text }) => own.replace(/^[×✕] | [×✕]$/, '') === text);
    return isNotice ? { ...action, condition: { is: 'notice', text } } : action;
  }
  // Where the page has these words anyway, as in a menu, only the message may count.
  const lines = (await readPage(attempt.watcher.page).catch(() => '')).split('\n');
  const isElsewhere = lines.some(
    (line) => pattern.test(line) && !notices.some((notice) => notice.text.includes(line.replace(/^[×✕] | ?[×✕]$/, ''))),
  );
  return { ...action, condition: { is: isElsewhere ? 'notice' : 'announced', text } };
}

async function explain(attempt: Attempt, action: Verification, error: Error): Promise<StepFailure> {
  const { condition } = action;
  const { actual } = error as { actual?: string };
  if ('hasNoDownload' in error) return new StepFailure({ is: 'checkFalse', actual: { kind: 'nothing' } });
  const target = targetOf(action);
  const elements = target ? await locatorOf(attempt, target).elementHandles() : [];
  if (target && !conditionDefinitionOf(condition).isAboutPresence) {
    if (elements.length === 0) return new StepFailure({ is: 'missing' });
    if (elements.length > 1 && actual === undefined)
      return new StepFailure({ is: 'ambiguous', count: elements.length });
  }
  if (actual === undefined) return new StepFailure({ is: target ? 'hidden' : 'unexpected' });
  const isSecret = condition.is === 'value' && (await stateOf(elements[0]))?.isPassword;
  const found = foundInstead(attempt, condition, isSecret ? actual.replace(/.+/s, '••••') : actual);
  return new StepFailure(
    action.type === 'wait'
      ? { is: 'timedOut', seconds: action.seconds, actual: found }
      : { is: 'checkFalse', actual: found },
  );
}

function foundInstead({ values }: Attempt, condition: Condition, actual: string): Found {
  switch (conditionDefinitionOf(condition).reads) {
    case 'count':
      return { kind: 'count', count: Number(actual) };
    case 'state':
      return { kind: 'state', state: condition.is as ElementState, holds: actual === 'true' };
    case 'lines': {
      const wanted = resolveText(('text' in condition && condition.text) || '', values);
      const lines = actual.split('\n');
      if ('not' in condition && condition.not)
        return { kind: 'present', text: lines.find((line) => textPattern(wanted).test(line)) ?? wanted };
      const nearest = nearestLine(lines, wanted) ?? ('target' in condition && condition.target ? actual : '');
      return nearest ? { kind: 'nearest', text: nearest } : { kind: 'nothing' };
    }
    case 'faults':
      if (actual === NO_ITEMS) return { kind: 'count', count: 0 };
      return actual === '' ? { kind: 'nothing' } : { kind: 'present', text: actual.replaceAll('\n', '; ') };
    case 'amount':
    case 'text':
      return { kind: 'text', text: actual };
  }
}
