// Orders whose element is known already: the tester pointed at it, or Claude named it.
import { planFor, acting, targetOf, ticking, type Plan, type Scene } from './plans/plan';
import { valuePlan } from './plans/entering';
import { spotPlan } from './plans/extracting';
import { WAIT_SECONDS } from './plans/plans';
import { clickPlan } from './plans/pointer';
import { clickables, controls, INPUTS, TICKS } from './plans/wants';
import type { DirectOrder } from './resolution';
import { spokenName } from './search/labels';
import { tableOf } from './view/structure';
import { fullText, subtree, type Node } from './view/view';
import { variableName } from '../language/names';

export function directPlan(scene: Scene, { verb, value }: DirectOrder, pointed: Node): Plan | undefined {
  const { view } = scene;
  const at = (node: Node): { node: Node; score: number } => ({ node, score: 1 });
  const control = (want: ReturnType<typeof controls>): Node | undefined =>
    subtree(view, pointed).map(want).find(Boolean)?.node;
  const whole = at(pointed.tag === '#text' ? (pointed.parent ?? pointed) : pointed);
  switch (verb) {
    case 'click':
      return clickPlan(scene, at(clickables(scene)(whole.node)?.node ?? whole.node), { verb, target: 'it' });
    case 'doubleClick':
    case 'rightClick':
    case 'hover':
    case 'clear':
      return planFor(whole, async () =>
        acting({ type: verb, target: await targetOf(scene, whole, verb === 'clear' ? 'type' : 'click') }),
      );
    case 'fill':
    case 'select': {
      const field = control(controls(...INPUTS));
      return (
        field &&
        valuePlan(scene, at(field), { verb: 'set', target: 'it', value, manner: verb === 'fill' ? 'type' : 'choose' })
      );
    }
    case 'tick':
    case 'untick': {
      const box = at(control(controls(...TICKS)) ?? whole.node);
      return planFor(box, () => ticking(scene, box, verb === 'tick'));
    }
    case 'checkText':
      return planFor(whole, async () => {
        const isField = whole.node.control === 'field' || whole.node.control === 'select';
        const text = value ?? (isField ? (whole.node.value ?? '') : fullText(whole.node).replaceAll('\n', ' '));
        const target = await targetOf(scene, whole, 'read');
        return acting({
          type: 'check',
          condition: { is: isField ? 'value' : 'text', target, text, match: isField ? 'equals' : 'contains' },
        });
      });
    case 'checkVisible':
    case 'wait':
      return planFor(whole, async () => {
        const condition = { is: 'visible', target: await targetOf(scene, whole, 'type') } as const;
        return acting(
          verb === 'wait' ? { type: 'wait', condition, seconds: WAIT_SECONDS } : { type: 'check', condition },
        );
      });
    case 'extract': {
      const table =
        whole.node.area === 'table' || whole.node.area === 'columnHeading' ? tableOf(view, whole.node) : undefined;
      if (!table)
        return spotPlan(
          scene,
          { ...whole, label: whole.node.control ? spokenName(view, whole.node) : '' },
          { verb, subject: '', name: value },
        );
      return planFor(whole, async () =>
        acting({
          type: 'extract',
          name: variableName(value ?? '', 'rows'),
          source: { of: 'table', target: await targetOf(scene, at(table.node), 'read') },
        }),
      );
    }
  }
}
