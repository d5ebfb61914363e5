import type { FinderContext } from '../../finder/resolution';
import { namesInUse } from '../commands/names';
import type { Context } from '../context';
import type { ActiveRecording } from '../recording/active';
import { unlessHung } from '../recording/deadline';

/** Runs the finder, whose own clicks on dropdowns are not the tester's. */
export async function look<Found>(
  context: Context,
  active: ActiveRecording,
  find: (finderContext: FinderContext) => Promise<Found>,
): Promise<Found> {
  const { signal, language } = context;
  const previous = (active.list.steps.at(-1) ?? active.steps.at(-1))?.action;
  const taught = await namesInUse(context);
  return active.openSite.capture.ignoring(() =>
    unlessHung(find({ previous, values: active.list.values, language, taught, signal }), signal),
  );
}
