// Steps whose element is known already: the tester pointed at it, or Claude named it.
import type { ElementHandle } from 'playwright-core';
import { isAboutIt, readClaim } from '../claims/read';
import { captioned } from '../claims/subjects';
import type { Plan } from '../reader/decide';
import { hasValue, sayingOf } from '../reader/facts';
import type { PlannedStep } from '../reader/step';
import { tableOf } from '../view/structure';
import { thingsOf } from '../view/things';
import { controlAround, INPUTS, isOneOf, subtree, TICKS, type Node, type View } from '../view/view';
import { carryOutStep } from './carry-out';
import { claiming } from './claiming';
import { sceneOf } from './offering';
import { carryOutAsShown } from './questions';
import type { DirectOrder, FollowUp } from './resolution';

const TAKES_INPUT = /^(?:set|search|append|clear)$/;

/** The step, on the part of what was pointed at that it can be done with. */
function aimedAt(view: View, step: PlannedStep, pointed: Node): PlannedStep | undefined {
  const whole = pointed.tag === '#text' ? (pointed.parent ?? pointed) : pointed;
  const controls = TAKES_INPUT.test(step.verb) ? INPUTS : /tick$/.test(step.verb) ? TICKS : undefined;
  const parts = subtree(view, whole).map((part) => thingsOf(view).of(part)?.node ?? part);
  const clicked = step.verb === 'click' ? controlAround(whole) : undefined;
  const isOwn = clicked && (clicked.control !== 'clickable' || clicked.text === whole.text || !whole.text);
  const node = controls
    ? (parts.find((part) => isOneOf(part, controls)) ?? (controls === TICKS ? whole : undefined))
    : isOwn
      ? clicked
      : whole;
  return node && { ...step, on: { node: node.index } };
}

function directStep(view: View, { verb, value }: DirectOrder, pointed: Node): PlannedStep | undefined {
  const at = (step: Omit<PlannedStep, 'values'>, ...values: string[]): PlannedStep | undefined =>
    aimedAt(view, { ...step, values }, pointed);
  switch (verb) {
    case 'fill':
    case 'select':
      return at({ verb: 'set', manner: verb === 'fill' ? 'type' : 'choose' }, ...(value === undefined ? [] : [value]));
    case 'checkText': {
      const step = at({ verb: 'check', condition: 'says' });
      const node = step?.on && view.nodes[step.on.node];
      if (!step || !node) return undefined;
      const on = captioned(view, node);
      const text = value ?? sayingOf(view, node, on.after).replaceAll('\n', ' ');
      return { ...step, on, values: [text], partly: !hasValue(node) && on.label === undefined };
    }
    case 'checkVisible':
    case 'wait':
      return at({ verb: verb === 'wait' ? 'wait' : 'check', condition: 'visible' });
    case 'extract': {
      const isTable = (pointed.area === 'table' || pointed.area === 'columnHeading') && tableOf(view, pointed);
      return at({ verb: 'read', source: isTable ? 'table' : 'text', name: value });
    }
    default:
      return at({ verb });
  }
}

export const directTask = (order: DirectOrder, text: string): FollowUp => ({
  text,
  async resume(observed) {
    const node = await observed.view.nodeOf(order.element);
    const step = node && directStep(observed.view, order, node);
    return step ? carryOutStep(observed, step) : { kind: 'unclear' };
  },
});

/** A plan whose thing was not found, carried out on the element that the tester has pointed at. */
export const pointedPlan = (plan: Plan, element: ElementHandle<Element>): FollowUp => ({
  text: plan.text,
  async resume(observed) {
    const node = await observed.view.nodeOf(element);
    const step = node && plan.steps[0] && aimedAt(observed.view, plan.steps[0], node);
    return step ? carryOutAsShown(observed, { ...plan, steps: [step] }) : { kind: 'unclear' };
  },
});

/** A check or a value for "it", the element that the tester has pointed at. Any other words are a new instruction. */
export function pointedClaim(text: string, element: ElementHandle<Element>): FollowUp | undefined {
  if (!isAboutIt(text)) return undefined;
  return {
    text,
    async resume(observed) {
      const pointed = await observed.view.nodeOf(element);
      const { claim } = readClaim({ ...sceneOf(observed), pointed }, { line: text, offset: 0 }) ?? {};
      return pointed && claim && claim.kind !== 'vague' ? claiming(observed, claim, text) : { kind: 'unclear' };
    },
  };
}
