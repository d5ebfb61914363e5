import type { ElementHandle, Locator } from 'playwright-core';
import type * as inPage from '../../../injected/outcome';
import source from '../../../injected/outcome/index?injected';
import type { TargetState } from '../../../injected/outcome/target';
import type { Action } from '../../../shared/action';
import type { Target } from '../../../shared/target';
import type { Values } from '../../../shared/text';
import { actionCode } from '../../script/action-code';
import { injector, ownerOf } from '../inject';
import { toLocator } from './locator';
import { runCode } from './run-code';
import type { Scene } from './scene';

export const outcomeTools = injector<typeof inPage>(source);

/** One try at one step. */
export interface Attempt {
  scene: Scene;
  values: Values;
  signal: AbortSignal;
  /** How long an element or a condition is waited for, in milliseconds. */
  patience: { element: number; check: number };
}

export const find = ({ scene, values }: Pick<Attempt, 'scene' | 'values'>, target: Target): Locator =>
  toLocator(scene.page, target.chain, values);

/** Runs the very calls that the script has for the action, and gives the result of the last. */
export async function runAction({ scene, values }: Attempt, action: Action, timeout?: number): Promise<unknown> {
  const { page } = scene;
  let result: unknown;
  for (const code of actionCode(action, timeout)) result = await runCode(code, page, values);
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
