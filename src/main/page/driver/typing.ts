import type { ElementHandle, Locator } from 'playwright-core';
import type { TargetState } from '../../../injected/outcome/target';
import { until } from '../../../runtime';
import type { ActionOf } from '../../../shared/action';
import { resolveText } from '../../../shared/text';
import { locatorOf, runAction, stateOf, type Attempt } from './attempt';
import { StepFailure } from './failure';

type Fill = ActionOf<'fill'>;
type Clear = ActionOf<'clear'>;

/** Longer texts are pasted by people too. */
const LONGEST_TYPED = 300;
/** How long a form gets to enable its button or to format a value. */
const REACTION_MS = 120;
/** A field may go away once it is filled. */
const GONE_MS = 1000;

/** Whether a field took the value, allowing for a mask that adds or drops signs, spaces, a prefix or decimals. */
function holds(actual: string, wanted: string): boolean {
  const core = (text: string): string =>
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '');
  if (core(wanted) === '') return wanted.trim() === '' ? core(actual) === '' : actual !== '';
  const isSameNumber = actual !== '' && Number(actual.replace(/[^\d.-]/g, '')) === Number(wanted);
  const affixes = core(actual).replace(core(wanted), '');
  return isSameNumber || (core(actual).includes(core(wanted)) && affixes.length <= 3);
}

/** Enter in a text would submit the form. */
const canBeTyped = (value: string): boolean => value !== '' && value.length <= LONGEST_TYPED && !/[\n\r\t]/.test(value);

/** One character is meant for the box that was named. Small boxes that take more may be the parts of an address. */
function widgetFor({ editor, boxes, maxLength }: TargetState, value: string): Fill['widget'] {
  const isCode = maxLength === 1 ? value.length > 1 : value.replace(/[\s-]/g, '').length === boxes;
  return editor ?? (boxes > 0 && isCode ? 'boxes' : undefined);
}

/** The helpers confirm the value themselves. */
async function fillWidget(attempt: Attempt, action: Fill, field: ElementHandle | undefined): Promise<Fill> {
  if (action.widget === 'slider' && (await stateOf(field))?.isDisabled) throw new StepFailure({ is: 'disabled' });
  await runAction(attempt, action);
  return action;
}

export async function clear(attempt: Attempt, planned: Clear, field: ElementHandle | undefined): Promise<Clear> {
  const state = await stateOf(field);
  const widget: Clear['widget'] = state?.editor ?? (state?.boxes && state.maxLength === 1 ? 'boxes' : undefined);
  const action = widget ? { ...planned, widget } : planned;
  await runAction(attempt, action);
  return action;
}

/** With no handle, the field is filled as it was recorded. Only if it then holds something else is it looked into. */
export async function fill(attempt: Attempt, planned: Fill, handle: ElementHandle | undefined): Promise<Fill> {
  if (handle) return fillField(attempt, planned, handle);
  const field = locatorOf(attempt, planned.target);
  await runAction(attempt, planned);
  const actual = await typedIn(field);
  if (actual === undefined || holds(actual, resolveText(planned.value, attempt.values))) return planned;
  const [element] = await field.elementHandles();
  // A field that has sent its form is empty again, or gone, and must not be filled twice.
  const hasSent = attempt.watcher.loading !== undefined || attempt.watcher.traffic.pending.size > 0;
  return element && !(hasSent && actual === '') ? fillField(attempt, planned, element) : planned;
}

/** Nothing when the field has gone. */
export const typedIn = (field: Locator): Promise<string | undefined> =>
  field.inputValue({ timeout: GONE_MS }).catch(() => undefined);

/** Fills a field in the plainest way that the page reacts to, and gives the action that did it. */
async function fillField(attempt: Attempt, planned: Fill, field: ElementHandle): Promise<Fill> {
  const value = resolveText(planned.value, attempt.values);
  const before = await stateOf(field);
  const widget = planned.widget ?? (before && widgetFor(before, value));
  if (widget) return fillWidget(attempt, { ...planned, widget }, field);
  const canType = !!before?.takesKeys && canBeTyped(value);
  let action = canType && before.wantsKeys ? { ...planned, keyByKey: true } : planned;

  let state: TargetState | undefined;
  const comesTo = (test: (now: TargetState) => boolean): Promise<boolean> =>
    until(async () => !(state = await stateOf(field)) || test(state), REACTION_MS, 30);
  // Testers type past a field's limit on purpose. A field that passes the focus on wants the rest in the next one.
  const isCut = (now: TargetState): boolean => now.hasFocus && now.value === value.slice(0, now.maxLength);
  const isTaken = (): Promise<boolean> =>
    comesTo((now) => now.value === undefined || holds(now.value, value) || isCut(now));
  const isEnabled = async (): Promise<boolean> => !before?.isGated || comesTo((now) => !now.isGated);

  await runAction(attempt, action);
  const wasTaken = await isTaken();
  if (canType && !action.keyByKey && (!wasTaken || !(await isEnabled()))) {
    const typed = { ...action, keyByKey: true };
    await runAction(attempt, typed);
    // A field that refuses to be emptied now holds the value twice.
    if (wasTaken && !(await isTaken())) await runAction(attempt, action);
    // With other fields still to fill, only the last of them would show whether keys matter.
    else if (!wasTaken || state?.hasGaps || (await isEnabled())) action = typed;
  }
  // Boxes that are not known for a row of them may still pass the focus on, and each keep one character.
  if (!(await isTaken()) && !(action.keyByKey && state?.hasFocus === false && state.value === value[0])) {
    throw new StepFailure({ is: 'notTaken', actual: state?.isPassword ? undefined : state?.value });
  }

  if (action.thenLeave || action.opensCalendar || state?.hasGaps || (await isEnabled())) return action;
  await locatorOf(attempt, action.target).blur();
  if (await isEnabled()) return { ...action, thenLeave: true };
  await field.focus();
  return action;
}

/** The fill that a script needs to repeat what the tester typed by hand. */
export function asTypedByHand(action: Fill, value: string, state: TargetState): Fill {
  if (state.editor) return { ...action, widget: state.editor };
  const openedGate = state.wasGatedAtFocus;
  return {
    ...action,
    ...(state.takesKeys && canBeTyped(value) && (state.wantsKeys || openedGate) && { keyByKey: true }),
    ...(openedGate && !state.hasGaps && !state.hasFocus && { thenLeave: true }),
  };
}
