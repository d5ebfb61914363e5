import type { Action } from '../../../shared/action';
import type { Intent } from '../../language/intent';
import { sharingContext, splitList } from '../../language/reference';
import { severalClaims, testsOf } from '../checks/checks';
import { leaders, SURE } from '../search/candidate';
import { planClear } from './entering';
import { planExtract } from './extracting';
import { planPress, planSwitchTab, planVisit } from './navigating';
import { acting, fixedPlan, followedBy, type Plan, type Scene } from './plan';
import { planClick, planClose, planDrag, planExpand, planGesture, planSort, planToggle, planTurnPage } from './pointer';
import { planSearch, planSubmitSearch } from './searching';
import { planSeveralSets } from './several-fields';
import { planUpload } from './uploading';

export const WAIT_SECONDS = 30;

function planClaims(scene: Scene, intent: Intent & { verb: 'check' | 'wait' }): Plan[] {
  const [first, ...rest] =
    intent.claims.map((claim) => severalClaims(scene.view, claim)).find(({ length }) => length > 0) ?? [];
  const plans = (first ? [first] : intent.claims)
    .flatMap((claim, rank) => testsOf(scene, claim).map((test) => ({ ...test, score: test.score - rank * 0.005 })))
    .map(({ condition, ...test }): Plan => ({
      ...test,
      async realise() {
        const action: Action =
          intent.verb === 'wait'
            ? { type: 'wait', condition: await condition(), seconds: intent.seconds ?? WAIT_SECONDS }
            : { type: 'check', condition: await condition() };
        return acting(action);
      },
    }));
  return plans.map((plan) =>
    followedBy(
      plan,
      rest.map((claim) => ({ ...intent, claims: [claim] })),
    ),
  );
}

function planOne(scene: Scene, intent: Intent, words: string): Plan[] | Promise<Plan[]> {
  switch (intent.verb) {
    case 'click':
      return planClick(scene, intent);
    case 'doubleClick':
    case 'rightClick':
    case 'hover':
    case 'scrollTo':
      return planGesture(scene, intent.verb, intent.target);
    case 'toggle':
      return planToggle(scene, intent.target, intent.on, /turn|switch|(?:en|dis)able|启|开|关|[禁停]用/i.test(words));
    case 'close':
      return planClose(scene, intent);
    case 'expand':
      return planExpand(scene, intent);
    case 'sort':
      return planSort(scene, intent);
    case 'turnPage':
      return planTurnPage(scene, intent);
    case 'drag':
      return planDrag(scene, intent.target, intent.destination);
    case 'set':
      return planSeveralSets(scene, intent, words);
    case 'clear':
      return planClear(scene, intent.target);
    case 'search':
      return planSearch(scene, intent);
    case 'submitSearch':
      return planSubmitSearch(scene);
    case 'upload':
      return planUpload(scene, intent.target, intent.files);
    case 'press':
      return planPress(scene, intent);
    case 'visit':
      return planVisit(scene, intent.address);
    case 'switchTab':
      return planSwitchTab(scene, intent);
    case 'do':
      return [fixedPlan(1, acting(intent.action), words)];
    case 'check':
    case 'wait':
      return planClaims(scene, intent);
    case 'extract':
      return planExtract(scene, intent);
    case 'talk':
      return [fixedPlan(SURE, { kind: 'talk', topic: intent.topic })];
  }
}

/** "Tick Alice and Bob" is as good a reading as the weakest of its parts. */
async function planEach(scene: Scene, intent: Intent, words: string): Promise<Plan[]> {
  const takesList = ['click', 'toggle', 'clear'].includes(intent.verb) || (intent.verb === 'set' && !intent.guessed);
  if (!takesList || !('target' in intent) || !intent.target || (intent.verb === 'click' && intent.manner === 'bare'))
    return [];
  const parts = sharingContext(splitList(intent.target)).map((target) => ({ ...intent, target }));
  const plans = await Promise.all(parts.map(async (part) => leaders(await planOne(scene, part, words))));
  const weakest = Math.min(...plans.map((some) => Math.max(0, ...some.map(({ score }) => score))));
  return (plans[0] ?? []).map((plan) => followedBy({ ...plan, score: weakest - 0.08 }, parts.slice(1)));
}

/** Every way of carrying out one reading. `words` are the tester's own. */
export async function planIntent(scene: Scene, intent: Intent, words: string): Promise<Plan[]> {
  const plans = [...(await planOne(scene, intent, words)), ...(await planEach(scene, intent, words))];
  return plans.map((plan) => ({ ...plan, score: plan.score - (intent.doubt ?? 0) }));
}
