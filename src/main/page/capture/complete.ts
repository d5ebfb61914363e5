import type { Envelope, Gesture } from '../../../injected/capture/messages';
import type { Action } from '../../../shared/action';
import { mapTargets, targetOf, withTarget } from '../../../shared/step-parts';
import type { Link, Target } from '../../../shared/target';
import { toLocator } from '../driver/locator';
import { locate } from '../locate/locate';
import { patiently } from '../patience';
import { elementAtPath, frameOfWorld, wayInto } from './frames';
import type { World } from './worlds';

type Heard = Gesture & Envelope;

const entering = (action: Action, way: Link[]): Action =>
  mapTargets(action, (target) => ({ ...target, chain: [...way, ...target.chain] }));

/** A better target, if Playwright reads this one differently although the page is still as the recorder saw it. */
async function secondOpinion(world: World, { serial, birth }: Heard, target: Target): Promise<Target | undefined> {
  const count = (): Promise<number> => toLocator(world.page, target.chain, {}).count();
  if ((await count()) === 1) return undefined;
  const address = await world.call('addressIfUnchanged', serial);
  const element = address && (await count()) !== 1 && (await elementAtPath(await frameOfWorld(world, birth), address));
  return element ? locate(element, {}) : undefined;
}

/** Adds what the page could not know: the way into its frame, the paths of files, and Playwright's agreement. */
export async function complete(world: World, gesture: Heard): Promise<Action | undefined> {
  const { action: seen, serial, birth } = gesture;
  const [way, files] = await Promise.all([
    wayInto(world, birth),
    seen.type === 'upload' &&
      Promise.all(seen.files.map((name, index) => world.pathOf(serial, index).catch(() => name))),
  ]);
  if (!way) return undefined;
  const action = entering(seen.type === 'upload' && files ? { ...seen, files } : seen, way);
  const target = targetOf(action);
  const better = target && (await patiently(secondOpinion(world, gesture, target)));
  return better ? withTarget(action, better) : action;
}
