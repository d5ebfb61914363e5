import type { Intent } from '../../language/intent';
import { SURE, type Candidate } from '../search/candidate';
import { find } from '../search/find';
import { closestArea, gap, onOneLine, type Node } from '../view/view';
import { acting, fixedPlan, followedBy, planFor, targetOf, type Plan, type Scene } from './plan';
import { clickPlan } from './pointer';
import { clickables, isOneOf, typable } from './wants';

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
  const byKind = fields
    .filter((node) => node.inputType === 'search' || (fields.length < 12 && searchButton(scene, node)))
    .map((node) => ({ node, score: 0.85 }));
  return (target ? find(view, target, typable) : [...named, ...byKind]).map((candidate) => {
    const { node } = candidate;
    const plan = planFor(candidate, async () =>
      acting({ type: 'fill', target: await targetOf(scene, candidate, 'type'), value }),
    );
    const filtersAsTyped =
      !closestArea(node, 'form') && !searchButton(scene, node) && (node.inputType === 'search' || node.suggests);
    return filtersAsTyped ? plan : followedBy(plan, [{ verb: 'submitSearch' }]);
  });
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
