import { existsSync } from 'node:fs';
import type { ElementHandle, Locator } from 'playwright-core';
import { closePopupOver, isChecked, isEnabled, isShown, textPattern, until } from '../../../runtime';
import { definitionOf, type Action, type ActionOf } from '../../../shared/action';
import { resolveText } from '../../../shared/text';
import { locatorOf, runAction, stateOf, type Attempt } from './attempt';
import { diagnose } from './diagnose';
import { drag } from './dragging';
import { StepFailure } from './failure';
import { clear, fill } from './typing';

/** How long a dropdown gets to show its new value. */
const REACTION_MS = 1000;

/**
 * A handle to the element costs more than most actions do. It serves to find out how a page wants an action done, which
 * a recorded step of these kinds knows already.
 */
export function needsHandle(action: Action): boolean {
  const isKnown =
    action.type === 'click' ||
    (action.type === 'fill' && !action.widget && /^(input|textarea)$/.test(action.target.fingerprint?.tag ?? '')) ||
    (action.type === 'setChecked' && action.plain === true);
  return !isKnown || action.target.chain.some(({ by }) => by === 'frame');
}

/** Performs an action on the page, confirms its effect, and gives the action as it really ran. */
export async function act(attempt: Attempt, action: Action, element: ElementHandle | undefined): Promise<Action> {
  const { page, dialogs } = attempt.watcher;
  try {
    return await actAndConfirm(attempt, action, element);
  } catch (error) {
    if (error instanceof StepFailure) throw error;
    const { name, message } = error as Error;
    // Playwright's click lasts until its dialog is answered and its page has begun to load. It must not be repeated.
    const hasLanded =
      name === 'TimeoutError' && (dialogs.isOpen || dialogs.answered.length > 0 || !!attempt.watcher.loading);
    if (hasLanded || (page.isClosed() && !attempt.watcher.page.isClosed())) return action;

    const reason = await diagnose(attempt, action, error as Error);
    // A popup that came just now held the action back.
    if (
      reason.is === 'covered' &&
      !message.includes('action done') &&
      'target' in action &&
      action.target &&
      (await closePopupOver(locatorOf(attempt, action.target)))
    )
      return act(attempt, action, element);
    const isRestless = reason.is === 'unreachable' && message.includes('element is not stable');
    const isForced = 'moving' in action && action.moving;
    if (isRestless && definitionOf(action).waitsForRest && !isForced)
      return act(attempt, Object.assign({}, action, { moving: true }), element);
    throw new StepFailure(reason);
  }
}

type Performer<Type extends Action['type']> = (
  attempt: Attempt,
  action: ActionOf<Type>,
  element: ElementHandle | undefined,
) => Promise<Action>;

/** The actions whose calls can succeed and yet do nothing. Any other just runs its calls. */
const CONFIRMED: { [Type in Action['type']]?: Performer<Type> } = {
  click,
  drag,
  fill,
  clear,
  select,
  pick,
  setChecked,
  upload,
};

async function actAndConfirm(attempt: Attempt, action: Action, element: ElementHandle | undefined): Promise<Action> {
  const perform = CONFIRMED[action.type] as Performer<Action['type']> | undefined;
  if (perform) return perform(attempt, action, element);
  await runAction(attempt, action);
  return action;
}

/** One cheap question settles it for nearly every control. */
async function isNotStyledOff(control: Locator): Promise<boolean> {
  const signs = 'xpath=ancestor-or-self::*[contains(@class, "disabled") or @disabled or @aria-disabled="true"]';
  return (await control.locator(signs).count()) === 0 || isEnabled(control);
}

/** Playwright would click a control that is only styled as disabled, and nothing would happen. */
async function click(attempt: Attempt, action: ActionOf<'click'>): Promise<Action> {
  const { signal, patience } = attempt;
  const control = locatorOf(attempt, action.target);
  const isReady = await until(() => signal.aborted || isNotStyledOff(control), patience.check);
  if (signal.aborted || !isReady) throw new StepFailure({ is: signal.aborted ? 'stopped' : 'disabled' });
  await runAction(attempt, action);
  return action;
}

async function upload(attempt: Attempt, action: ActionOf<'upload'>): Promise<Action> {
  const path = action.files.map((file) => resolveText(file, attempt.values)).find((file) => !existsSync(file));
  if (path !== undefined) throw new StepFailure({ is: 'fileMissing', path });
  await runAction(attempt, action);
  return action;
}

async function select(
  attempt: Attempt,
  action: ActionOf<'select'>,
  element: ElementHandle | undefined,
): Promise<Action> {
  await runAction(attempt, action);
  const { value: actual } = (await stateOf(element)) ?? {};
  const isChosen = action.options.every((option) =>
    textPattern(resolveText(option, attempt.values)).test(actual ?? ''),
  );
  // A dropdown of commands does its work and returns to its first line.
  const isCommand = attempt.watcher.dialogs.answered.length > 0 || !!attempt.watcher.loading;
  if (actual !== undefined && !isChosen && !isCommand) throw new StepFailure({ is: 'notTaken', actual });
  return action;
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
  if (plain && !element) return runAction(attempt, { ...action, plain }).then(() => ({ ...action, plain }));
  const requestsBefore = attempt.watcher.requestCount;
  const control = locatorOf(attempt, action.target);
  const wasDifferent = (await isChecked(control)) !== action.checked;
  await runAction(attempt, action);
  const state = await stateOf(element);
  const isOrdinary = state?.isTickInput && state.isVisible && state.coveredBy === undefined;
  return isOrdinary && (wasDifferent || plain) && attempt.watcher.requestCount === requestsBefore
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
    if (!now || now.around !== before?.around || attempt.watcher.loading) return true;
    // Nothing changed: either it held this value already, or it is a menu of commands, which just closes.
    return (label.test(now.around) || !now.isChooser) && !(await isShown(locatorOf(attempt, action.option)));
  };
  if (!(await until(hasTaken, REACTION_MS, 30))) throw new StepFailure({ is: 'notTaken' });
  return action;
}
