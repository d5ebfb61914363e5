import { termsOf } from '../../../shared/vocabulary/terms';
import type { Intent } from '../../language/intent';
import { set } from '../../language/intents';
import { SURE, type Candidate } from '../search/candidate';
import { find } from '../search/find';
import { closestArea, gap, onOneLine, type Node } from '../view/view';
import { valuePlan } from './entering';
import { acting, fixedPlan, followedBy, planFor, targetOf, type Plan, type Scene } from './plan';
import { clickPlan } from './pointer';
import { clickables, controls, isOneOf, typable } from './wants';

function searchButton(scene: Scene, box: Node): Candidate | undefined {
  const buttons = find(scene.view, 'search', clickables(scene));
  const form = closestArea(box, 'form');
  const isWithIt = (node: Node): boolean =>
    form ? closestArea(node, 'form') === form : onOneLine(box, node) && gap(box, node) < 200;
  return buttons.find(
    ({ node, score }) =>
      score >= SURE && !node.hidden && isOneOf(node, ['button', 'clickable', 'link']) && isWithIt(node),
  );
}

export function planSearch(scene: Scene, { value, target }: Intent & { verb: 'search' }): Plan[] {
  const { view } = scene;
  const fields = view.nodes.filter((node) => typable(node)?.node === node);
  const named = [
    ...find(view, 'search', typable),
    ...find(view, 'filter', typable).map((one) => ({ ...one, score: one.score - 0.1 })),
  ];
  const saysSearch = ({ text }: { text: string }): boolean => termsOf(text).meanings[0] === 'search';
  const isForSearching = (node: Node): unknown =>
    node.inputType === 'search' || node.names?.some(saysSearch) || (fields.length < 12 && searchButton(scene, node));
  const byKind = fields.filter(isForSearching).map((node) => ({ node, score: node.suggests ? 0.75 : 0.85 }));
  const inDropdowns = (target ? find(view, target, controls('dropdown')) : []).flatMap(
    (one) => valuePlan(scene, one, set(target ?? '', value, 'type')) ?? [],
  );
  const plans = (target ? find(view, target, typable) : [...named, ...byKind]).map((candidate) => {
    const { node } = candidate;
    const plan = planFor(candidate, async () =>
      acting({ type: 'fill', target: await targetOf(scene, candidate, 'type'), value }),
    );
    const filtersAsTyped =
      !searchButton(scene, node) && (node.suggests || (node.inputType === 'search' && !closestArea(node, 'form')));
    return filtersAsTyped ? plan : followedBy(plan, [{ verb: 'submitSearch' }]);
  });
  return [...plans, ...inDropdowns];
}

export function planSubmitSearch(scene: Scene): Plan[] {
  const box = scene.view.nodes.findLast(({ previous }) => previous);
  const button = box && searchButton(scene, box);
  return [
    button
      ? clickPlan(scene, { ...button, score: 1 }, { verb: 'submitSearch' })
      : fixedPlan(1, acting({ type: 'press', keys: 'Enter' })),
  ];
}
