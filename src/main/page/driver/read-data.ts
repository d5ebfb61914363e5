import type { ActionOf } from '../../../shared/action';
import type { Outcome } from '../../../shared/outcome';
import { runAction, stateOf, type Attempt } from './attempt';
import { awaitTarget, diagnose } from './diagnose';
import { StepFailure } from './failure';

/** What an extraction returns. A password is returned by the script alone. */
export async function readData(attempt: Attempt, action: ActionOf<'extract' | 'remember'>): Promise<Outcome['data']> {
  const { source } = action;
  const isOne = 'target' in source && source.of !== 'list' && source.of !== 'count';
  const element = isOne ? await awaitTarget(attempt, source.target) : undefined;
  const read = runAction(attempt, { ...action, plain: false }).catch(async (error: Error) => {
    throw new StepFailure(await diagnose(attempt, action, error));
  });
  const data = (await attempt.watcher.unlessStuck(read, attempt.signal, attempt.patience.element)) as Outcome['data'];
  return source.of === 'value' && (await stateOf(element))?.isPassword ? '••••' : data;
}
