// Turns claims into actions: their spots get locators, and their checks are proved able to fail.
import { describeAction } from '../../languages/describe';
import { TEXTS } from '../../languages/texts';
import type { Action } from '../../shared/action';
import { mapTargets, targetOf } from '../../shared/step-parts';
import type { Target } from '../../shared/target';
import { showText } from '../../shared/text';
import type { Claim, Draft, Spot } from '../claims/claim';
import { isKind } from '../view/kinds';
import { contextOf } from '../view/labels';
import { carryOutStep } from './carry-out';
import { acting, mapConclusion, withNext, type ChoiceOption, type ObservedPage, type Resolution } from './resolution';
import { proved } from './steps/proving';
import { itemsTarget } from './steps/returning';
import { enteringRunValue } from './steps/run-values';
import { later, locateNode, pickedIn, withItem } from './targets';

const MOST_WAYS = 9;

const isSpot = (target: Target | undefined): target is Spot => target !== undefined && 'pick' in target;

function labelOf({ view, context }: ObservedPage, { use, label, pick }: Spot): string {
  const [nouns, name, node] = [TEXTS[context.language].finder.collections, showText(label), view.nodes[pick.node]];
  if (use === 'parts' && name) return nouns.parts(name);
  if (use !== 'items') return use === 'table' ? name || nouns.table : name;
  const isTable = node !== undefined && isKind(view, node, 'table');
  return name ? nouns.under(name, isTable) : nouns[isTable ? 'rows' : 'items'];
}

async function located(observed: ObservedPage, action: Action): Promise<Action> {
  const targets = new Map<Target, Target>();
  const spots: Spot[] = [];
  mapTargets(action, (target) => {
    if (isSpot(target)) spots.push(target);
    return target;
  });
  for (const spot of spots) {
    const [picked, label] = [pickedIn(observed.view, spot.pick), labelOf(observed, spot) || undefined];
    if (!picked) continue;
    targets.set(
      spot,
      await (spot.use === 'items' || spot.use === 'parts'
        ? itemsTarget(observed, picked, label, spot.members)
        : locateNode(observed, picked, spot.use === 'type' ? 'type' : 'read', label).then((one) =>
            withItem(one, picked),
          )),
    );
  }
  return mapTargets(action, (target) => targets.get(target) ?? target);
}

export async function carryOutDraft(
  observed: ObservedPage,
  { action, entry, planned, recalled }: Draft,
): Promise<Resolution> {
  if (planned) return carryOutStep(observed, planned);
  const field = entry && pickedIn(observed.view, entry.field);
  if (entry && field) return enteringRunValue(observed, field, entry);
  const real = await located(observed, action);
  const resolution = 'condition' in real ? await proved(observed, real) : acting(real);
  const first = recalled && { ...recalled, action: await located(observed, recalled.action) };
  return first ? mapConclusion(resolution, (conclusion) => ({ ...conclusion, recalled: first })) : resolution;
}

/** The first step now, and the others as follow-ups that find their things again. */
async function carryOutWay(observed: ObservedPage, [first, ...others]: Draft[]): Promise<Resolution> {
  if (!first) return { kind: 'unclear' };
  const next = others.flatMap(({ action, entry }) => {
    const target = targetOf(action);
    const picked = isSpot(target) ? pickedIn(observed.view, target.pick) : undefined;
    if (!picked) return [];
    return later(observed, picked, async (now, same) =>
      entry
        ? enteringRunValue(now, same, entry)
        : acting({ type: 'click', target: await locateNode(now, same, 'click') }),
    );
  });
  return withNext(await carryOutDraft(observed, first), ...(await Promise.all(next)));
}

export function describeDraft(observed: ObservedPage, { action }: Draft): string {
  const labelled = mapTargets(action, (target) =>
    isSpot(target) ? { ...target, label: labelOf(observed, target) } : target,
  );
  return describeAction(labelled, observed.context.language);
}

export async function optionFor(observed: ObservedPage, way: Draft[]): Promise<ChoiceOption> {
  const { view } = observed;
  const target = way[0] && targetOf(way[0].action);
  const node = isSpot(target) ? view.nodes[target.pick.node] : undefined;
  return {
    label: way.map((draft) => describeDraft(observed, draft)).join(' · '),
    words: node && target ? [showText(target.label), contextOf(view, node)] : [],
    element: node && (await view.element(node)),
    isCheck: way.every(({ action }) => 'condition' in action),
    choose: () => carryOutWay(observed, way),
  };
}

export async function claiming(
  observed: ObservedPage,
  claim: Exclude<Claim, { kind: 'vague' }>,
  text: string,
): Promise<Resolution> {
  if (claim.kind === 'missing') return { kind: 'missing', lookedFor: claim.lookedFor || text, nearest: [] };
  if (claim.kind === 'refused') return { kind: 'obstacle', obstacle: claim.obstacle, about: claim.about };
  const { ways, leftover } = claim;
  if (ways.length <= 1 && leftover.length === 0) return carryOutWay(observed, ways[0] ?? []);
  const options = await Promise.all(ways.slice(0, MOST_WAYS).map((way) => optionFor(observed, way)));
  return { kind: 'choice', lookedFor: text, options, leftover };
}
