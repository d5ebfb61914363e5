// The tester's decision on the repairs that runs have made.
import { describeTarget } from '../../languages/describe';
import { find } from '../../shared/code/locator-code';
import type { RequestOf } from '../../shared/ipc';
import type { Language } from '../../shared/language';
import type { Recording } from '../../shared/recording';
import type { Evidence, RepairView } from '../../shared/results';
import { targetOf, withTarget } from '../../shared/step-parts';
import { hasSameLocator, type Target } from '../../shared/target';
import { LibraryError } from '../library/errors';
import type { Library } from '../library/library';
import type { StoredRepair } from '../library/repairs';
import { sideBySide } from '../replay/evidence';
import { printExpression } from '../script/print-code';

/** Each has two pictures. The next ones come as these are decided. */
const MOST_LISTED = 30;

export async function listRepairs(library: Library, language: Language): Promise<RepairView[]> {
  const views: RepairView[] = [];
  const side = (target: Target, picture?: string): Evidence => ({
    lines: [describeTarget(target, language), printExpression(find(target).expression)],
    picture,
  });
  for (const { entry, repairs } of await library.all()) {
    if (repairs === 0 || views.length >= MOST_LISTED) continue;
    for (const { isRefused, from, to, before, after, ...repair } of await library.repairs(entry.name)) {
      const { expected, actual } = sideBySide(side(from, before), side(to, after));
      if (!isRefused) views.push({ ...repair, name: entry.name, before: expected, after: actual });
    }
  }
  return views;
}

/** Nothing when the step has gone, or has another element by now. */
function repaired(recording: Recording, { stepId, from, to }: StoredRepair): Recording | undefined {
  const at = recording.steps.findIndex(({ id }) => id === stepId);
  const step = recording.steps[at];
  const target = step && targetOf(step.action);
  if (!target || !hasSameLocator(target, from)) return undefined;
  return { ...recording, steps: recording.steps.with(at, { ...step, action: withTarget(step.action, to) }) };
}

export async function decideRepair(
  library: Library,
  { name, stepId, accept }: RequestOf<'decideRepair'>,
  version: string,
): Promise<void> {
  const isMeant = (repair: StoredRepair): boolean => repair.stepId === stepId && !repair.isRefused;
  const repair = (await library.repairs(name)).find(isMeant);
  const isDone =
    repair && (!accept || (await library.changeSteps(name, { change: (one) => repaired(one, repair), version })));
  const refused = repair && !accept ? [{ ...repair, before: undefined, after: undefined, isRefused: true }] : [];
  await library.changeRepairs(name, (repairs) => [...repairs.filter((other) => !isMeant(other)), ...refused]);
  if (!isDone) throw new LibraryError({ is: 'staleRepair', name });
}
