import type { FinderContext, Resolution } from '../../finder/resolution';
import type { Context } from '../context';
import type { ActiveRecording } from '../recording/active';
import { unlessHung } from '../recording/deadline';

const finderContext = ({ signal }: Context, active: ActiveRecording): FinderContext => ({
  previous: (active.list.steps.at(-1) ?? active.steps.at(-1))?.action,
  values: active.list.values,
  signal,
});

/** Runs the finder, whose own clicks on dropdowns are not the tester's. `seconds` is how long it may be waiting. */
export function look(
  context: Context,
  active: ActiveRecording,
  find: (finderContext: FinderContext) => Promise<Resolution>,
  seconds = 0,
): Promise<Resolution> {
  return active.openSite.capture.ignoring(() =>
    unlessHung(find(finderContext(context, active)), context.signal, seconds),
  );
}
