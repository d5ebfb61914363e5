import type { Action } from '../../shared/action';
import type { Step } from '../../shared/step';
import { targetOf, withTarget } from '../../shared/step-texts';
import { resolveText } from '../../shared/text';
import { isWebAddress } from '../library/parse-record';
import { StepFailure } from '../page/driver/failure';
import { repair } from '../page/repair/repair';
import type { ReplayHost } from './host';
import type { Repair } from './row';

/** A step that a record may not make the app take. */
export class NotWebAddress extends Error {}

/**
 * Performs a recorded step. Only when its element has been waited for in vain is another looked for, so a slow page
 * is never "repaired".
 */
export async function performOrRepair(
  recorded: Step,
  host: ReplayHost,
  signal: AbortSignal,
): Promise<{ step: Step; repairs: Repair[] }> {
  const { outcome, untried, afterUndo, ...step } = recorded;
  if (step.action.type === 'goto') {
    const url = resolveText(step.action.url, host.values());
    if (!isWebAddress(url)) throw new NotWebAddress(url);
  }
  try {
    return { step: await host.perform(step, signal), repairs: [] };
  } catch (error) {
    const isLost = error instanceof StepFailure && ['missing', 'ambiguous'].includes(error.reason.is);
    const mended = isLost ? await mend(step.action, host) : undefined;
    if (!mended) throw error;
    return { step: await host.perform({ ...step, action: mended.action }, signal), repairs: [mended.repair] };
  }
}

async function mend(action: Action, host: ReplayHost): Promise<{ action: Action; repair: Repair } | undefined> {
  const from = targetOf(action);
  if (!from || isAboutPresence(action)) return undefined;
  const to = await repair(host.page(), from, action.type, host.values());
  // The same chain means that something else was missing, such as an option, and that is an expected value.
  if (!to || JSON.stringify(to.chain) === JSON.stringify(from.chain)) return undefined;
  return { action: withTarget(action, to), repair: { from, to } };
}

/** When a check is that an element is there, the element is the expected value, and those are never repaired. */
function isAboutPresence(action: Action): boolean {
  return 'condition' in action && ['visible', 'count'].includes(action.condition.is);
}
