import { readPage, until } from '../../../runtime';
import type { Action, ActionOf } from '../../../shared/action';
import { locatorOf, runAction, type Attempt } from './attempt';
import { StepFailure } from './failure';
import { summarizeFrame } from './settling';

type Drag = ActionOf<'drag'>;

/** How long a page gets to show what was dropped. */
const REACTION_MS = 1000;
const SLACK_PX = 4;

/** A drag that is being recorded goes at a person's pace. Any other action stays as it is. */
export const paced = (action: Action): Action => (action.type === 'drag' ? { ...action, paced: true } : action);

/** Where an element lies whatever is scrolled, and how many elements it holds. */
interface Place {
  x: number;
  y: number;
  width: number;
  height: number;
  parts: number;
}

/** What a drag may change. */
interface Scene {
  words: string;
  item?: Place;
  destination?: Place;
}

function placeOf([element]: Element[]): Place | undefined {
  if (!element) return undefined;
  const { left, top, width, height } = element.getBoundingClientRect();
  let [x, y] = [left, top];
  for (let box = element.parentElement; box; box = box.parentElement) [x, y] = [x + box.scrollLeft, y + box.scrollTop];
  // What is drawn on a canvas cannot be read, so it is taken to have changed.
  const parts = element.closest('canvas') ? performance.now() : element.querySelectorAll('*').length;
  return { x, y, width, height, parts };
}

async function sceneOf(attempt: Attempt, action: Drag): Promise<Scene> {
  const [item, destination] = await Promise.all(
    [action.target, action.destination].map((target) => locatorOf(attempt, target).evaluateAll(placeOf)),
  );
  return { words: await readPage(attempt.watcher.page), item, destination };
}

const differs = (a?: Place, b?: Place): boolean =>
  a && b ? Math.hypot(a.x - b.x, a.y - b.y) > SLACK_PX || a.parts !== b.parts : a !== b;

const shareColumn = (a: Place, b: Place): boolean => a.x < b.x + b.width && b.x < a.x + a.width;
const shareLine = (a: Place, b: Place): boolean => a.y < b.y + b.height && b.y < a.y + a.height;

/** A card that is refused by its destination stays in the last column that it was dragged across. */
function hasStrayed({ item: from, destination }: Scene, { item }: Scene): boolean {
  if (!from || !item || !destination || shareColumn(from, item)) return false;
  const isOnTheWay = item.x > Math.min(from.x, destination.x) && item.x < Math.max(from.x, destination.x);
  return isOnTheWay && !shareColumn(item, destination) && !shareLine(item, destination);
}

/** A drag can be made on anything, so only its effect shows that it was one. */
export async function drag(attempt: Attempt, action: Drag): Promise<Drag> {
  const { watcher } = attempt;
  const [before, requestsBefore] = [await sceneOf(attempt, action), watcher.requestCount];
  await runAction(attempt, action);
  // An earlier release recorded such a drag whatever came of it.
  if (!action.paced) return action;
  const hasWorked = async (): Promise<boolean> => {
    if (watcher.loading ?? (watcher.dialogs.isOpen || watcher.dialogs.answered.length > 0)) return true;
    // An item that was refused is still on its way back.
    await summarizeFrame(watcher.page.mainFrame(), 'careful');
    const now = await sceneOf(attempt, action).catch((): Scene => ({ words: '' }));
    const hasMoved = differs(before.item, now.item) || differs(before.destination, now.destination);
    return (
      !hasStrayed(before, now) && (hasMoved || now.words !== before.words || watcher.requestCount > requestsBefore)
    );
  };
  if (!(await until(hasWorked, REACTION_MS))) throw new StepFailure({ is: 'notTaken' });
  return action;
}
