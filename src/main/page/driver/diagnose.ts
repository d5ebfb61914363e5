import type { ElementHandle } from 'playwright-core';
import { readList, until } from '../../../runtime';
import type { Action } from '../../../shared/action';
import type { Reason } from '../../../shared/failure';
import { targetOf } from '../../../shared/step-parts';
import type { Target } from '../../../shared/target';
import { resolveText } from '../../../shared/text';
import { locatorOf, stateOf, type Attempt } from './attempt';
import { StepFailure } from './failure';

const matches = (attempt: Attempt, target: Target): Promise<ElementHandle[]> =>
  locatorOf(attempt, target)
    .elementHandles()
    .catch(() => []);

/** Waits for the one element that the target means, and gives it if it is `wanted`. */
export async function awaitTarget(attempt: Attempt, target: Target, wanted = true): Promise<ElementHandle | undefined> {
  const { watcher, signal, patience } = attempt;
  let found: ElementHandle[] = [];
  let count = 0;
  const isThere = async (): Promise<boolean> => {
    if (wanted) found = await matches(attempt, target);
    count = wanted
      ? found.length
      : await locatorOf(attempt, target)
          .count()
          .catch(() => 0);
    return count === 1 || signal.aborted || watcher.page.isClosed() || watcher.tabs.hasCrashed;
  };
  await watcher.unlessStuck(until(isThere, patience.element), signal, patience.element);
  if (count === 1) return found[0];
  throw new StepFailure(count > 1 ? { is: 'ambiguous', count } : { is: 'missing' });
}

/** The true cause of an action's error, from Playwright's words and the present state of the elements. */
export async function diagnose(attempt: Attempt, action: Action, error: Error): Promise<Reason> {
  const {
    lacking,
    actual = '',
    unchanged,
    holds,
    tabs,
  } = error as { lacking?: string; actual?: string; unchanged?: boolean; holds?: string; tabs?: number };
  if (lacking !== undefined) return { is: 'lacking', wanted: lacking, actual };
  if (unchanged ?? error.message.includes('did not change its state'))
    return { is: 'notTaken', ...(holds && { actual: holds }) };
  if (tabs !== undefined) return { is: 'noSuchTab', open: tabs };
  if (action.type === 'press' && error.message.includes('Unknown key')) return { is: 'unknownKey', keys: action.keys };
  if (/Malformed value|Cannot type text|Cannot uncheck radio|Non-multiple file/.test(error.message))
    return { is: 'notTaken' };
  if (/is not an? <|cannot be filled/.test(error.message)) return { is: 'notEditable' };

  const target = targetOf(action);
  const second = action.type === 'pick' ? action.option : action.type === 'drag' ? action.destination : undefined;
  const main = target && (await obstacle(attempt, action, target));
  const other = second && (await obstacle(attempt, action, second));
  // An open list often lies over its own dropdown.
  if (main && !(main.is === 'covered' && other?.is === 'disabled')) return main;
  if (action.type === 'pick' && (other?.is === 'missing' || other?.is === 'hidden')) {
    return {
      is: 'noOption',
      wanted: resolveText(action.option.label, attempt.values),
      options: await shownOptions(attempt),
    };
  }
  if (other) return { ...other, about: second } as Reason;
  if (action.type === 'upload') return { is: 'noFileChooser' };
  if (error.message.includes('intercepts pointer events')) return { is: 'covered', by: '' };
  return { is: target && error.name === 'TimeoutError' ? 'unreachable' : 'unexpected' };
}

async function obstacle(attempt: Attempt, action: Action, target: Target): Promise<Reason | undefined> {
  const found = await matches(attempt, target);
  if (found.length > 1) return { is: 'ambiguous', count: found.length };
  const state = await stateOf(found[0]);
  if (!state) return { is: 'missing' };
  if (state.isDisabled) return { is: 'disabled' };
  if (!state.isVisible) return { is: 'hidden' };
  if (action.type === 'fill' || action.type === 'clear') return state.isReadOnly ? { is: 'readOnly' } : undefined;
  if (action.type === 'select') {
    const wanted = action.options.map((option) => resolveText(option, attempt.values));
    const { options = [] } = state;
    return { is: 'noOption', wanted: wanted.find((label) => !options.includes(label)) ?? wanted.join(', '), options };
  }
  return state.coveredBy === undefined ? undefined : { is: 'covered', by: state.coveredBy };
}

function shownOptions({ watcher }: Attempt): Promise<string[]> {
  return readList(watcher.page.locator('[role=option]')).catch(() => []);
}
