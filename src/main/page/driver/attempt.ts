import type { ElementHandle, Locator } from 'playwright-core';
import type * as inPage from '../../../injected/outcome';
import source from '../../../injected/outcome/index?injected';
import type { TargetState } from '../../../injected/outcome/target';
import { definitionOf, type Action } from '../../../shared/action';
import type { Target } from '../../../shared/target';
import type { Values } from '../../../shared/text';
import { injector, ownerOf } from '../inject';
import { toLocator } from './locator';
import { runCode } from './run-code';
import type { StageWatcher } from './stage-watcher';

export const outcomeTools = injector<typeof inPage>(source);

/** One try at one step. */
export interface Attempt {
  watcher: StageWatcher;
  values: Values;
  signal: AbortSignal;
  /** How long an element or a condition is waited for, in milliseconds. */
  patience: { element: number; check: number };
}

export const locatorOf = ({ watcher, values }: Pick<Attempt, 'watcher' | 'values'>, target: Target): Locator =>
  toLocator(watcher.page, target.chain, values);

/** Runs the very calls that the script has for the action, and gives the result of the last. */
export async function runAction({ watcher, values }: Attempt, action: Action, timeout?: number): Promise<unknown> {
  const { page } = watcher;
  let result: unknown;
  for (const code of definitionOf(action).calls(action, timeout)) result = await runCode(code, page, values);
  return result;
}

/** The state of an element, or nothing when it or its page has gone. */
export async function stateOf(element: ElementHandle | undefined): Promise<TargetState | undefined> {
  try {
    const frame = element && (await ownerOf(element));
    if (!frame) return undefined;
    const state = await (
      await outcomeTools(frame)
    ).evaluate((tools, one) => tools.targetState(one as Element), element);
    return state.isConnected ? state : undefined;
  } catch {
    return undefined;
  }
}
