import { existsSync } from 'node:fs';
import type { ElementHandle } from 'playwright-core';
import type { Action } from '../../../shared/action';
import type { Target } from '../../../shared/target';
import { resolveText } from '../../../shared/text';
import { isChecked, isEnabled, isShown, textPattern, until } from '../../runtime';
import { find, runAction, stateOf, type Attempt } from './attempt';
import { diagnose } from './diagnose';
import { StepFailure } from './failure';
import { fill } from './typing';

type ActionOf<Type extends Action['type']> = Action & { type: Type };

/** How long a dropdown gets to show its new value. */
const REACTION_MS = 1000;

/** Performs an action on the page, confirms its effect, and gives the action as it really ran. */
export async function act(attempt: Attempt, action: Action, element: ElementHandle | undefined): Promise<Action> {
  const { page, dialogs } = attempt.scene;
  try {
    return await actAndConfirm(attempt, action, element);
  } catch (error) {
    if (error instanceof StepFailure) throw error;
    const { name, message } = error as Error;
    // Playwright's click lasts until its dialog is answered and its page has begun to load. It must not be repeated.
    const hasLanded =
      name === 'TimeoutError' && (dialogs.isOpen || dialogs.answered.length > 0 || !!attempt.scene.loading);
    if (hasLanded || (page.isClosed() && !attempt.scene.page.isClosed())) return action;

    const reason = await diagnose(attempt, action, error as Error);
    const isRestless = reason.is === 'unreachable' && message.includes('element is not stable');
    if (isRestless && isMouseAction(action) && !action.moving)
      return act(attempt, { ...action, moving: true }, element);
    throw new StepFailure(reason);
  }
}

const isMouseAction = (action: Action): action is ActionOf<'click' | 'doubleClick' | 'rightClick' | 'hover'> =>
  ['click', 'doubleClick', 'rightClick', 'hover'].includes(action.type);

async function actAndConfirm(attempt: Attempt, action: Action, element: ElementHandle | undefined): Promise<Action> {
  if (action.type === 'fill' && element) return fill(attempt, action, element);
  if (action.type === 'setChecked') return setChecked(attempt, action, element);
  if (action.type === 'pick') return pick(attempt, action, element);
  if (action.type === 'click') await awaitEnabled(attempt, action.target);
  if (action.type === 'upload') {
    const path = action.files.map((file) => resolveText(file, attempt.values)).find((file) => !existsSync(file));
    if (path !== undefined) throw new StepFailure({ is: 'fileMissing', path });
  }

  await runAction(attempt, action);
  if (action.type === 'select') {
    const { value: actual } = (await stateOf(element)) ?? {};
    const isChosen = action.options.every((option) =>
      textPattern(resolveText(option, attempt.values)).test(actual ?? ''),
    );
    // A dropdown of commands does its work and returns to its first line.
    const isCommand = attempt.scene.dialogs.answered.length > 0 || !!attempt.scene.loading;
    if (actual !== undefined && !isChosen && !isCommand) throw new StepFailure({ is: 'notTaken', actual });
  }
  return action;
}

/** Playwright would click a control that is only styled as disabled, and nothing would happen. */
async function awaitEnabled(attempt: Attempt, target: Target): Promise<void> {
  const { signal, patience } = attempt;
  const isReady = await until(() => signal.aborted || isEnabled(find(attempt, target)), patience.check);
  if (signal.aborted || !isReady) throw new StepFailure({ is: signal.aborted ? 'stopped' : 'disabled' });
}

/**
 * Playwright's own `check` clicks again when the row was replaced, and fails when the state follows a request. So the
 * helper goes first, and the script gets the plain call only for an input that stayed in place and changed at once.
 */
async function setChecked(
  attempt: Attempt,
  { plain, ...action }: ActionOf<'setChecked'>,
  element: ElementHandle | undefined,
): Promise<Action> {
  const requestsBefore = attempt.scene.requestCount;
  const control = find(attempt, action.target);
  const wasDifferent = (await isChecked(control)) !== action.checked;
  await runAction(attempt, action);
  const state = await stateOf(element);
  const isOrdinary = state?.isTickInput && state.isVisible && state.coveredBy === undefined;
  return isOrdinary && (wasDifferent || plain) && attempt.scene.requestCount === requestsBefore
    ? { ...action, plain: true }
    : action;
}

async function pick(attempt: Attempt, action: ActionOf<'pick'>, dropdown: ElementHandle | undefined): Promise<Action> {
  const before = await stateOf(dropdown);
  await runAction(attempt, action);
  if (action.leadsOn) return action;
  const label = textPattern(resolveText(action.option.label, attempt.values));
  const hasTaken = async (): Promise<boolean> => {
    const now = await stateOf(dropdown);
    if (!now || now.around !== before?.around || attempt.scene.loading) return true;
    // Nothing changed: either it held this value already, or it is a menu of commands, which just closes.
    return (label.test(now.around) || !now.isChooser) && !(await isShown(find(attempt, action.option)));
  };
  if (!(await until(hasTaken, REACTION_MS, 30))) throw new StepFailure({ is: 'notTaken' });
  return action;
}
