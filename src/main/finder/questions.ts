// What the tester is told when the gate turns a reading down: whole steps to choose from, or what is missing.
import { describeAction } from '../../languages/describe';
import { chatter, endsAsQuestion } from '../parsing/commands/chatter';
import type { Decision, Plan } from '../reader/decide';
import { clearestOf } from '../reader/marks';
import { signatureOf, type TaughtName } from '../reader/taught';
import { contextOf } from '../view/labels';
import { thingsOf } from '../view/things';
import type { Node, View } from '../view/view';
import { carryOut, coveredBy } from './carry-out';
import { mapConclusion, type ChoiceOption, type ObservedPage, type Resolution } from './resolution';
import { nameOf, sketch, sketchOf } from './sketch';

const MOST_DESCRIBED = 3;
const LONGEST_TAUGHT_NAME = 60;

/** The name that the tester used, if the page does not call the thing so and has only one such thing. */
function lessonOf(view: View, { name, steps: [step, ...others] }: Plan): TaughtName | undefined {
  const { all, of } = thingsOf(view);
  const node = view.nodes[step?.on?.node ?? -1];
  const thing = node && of(node);
  if (!name || !thing?.node.control || others.length > 0 || name.length > LONGEST_TAUGHT_NAME) return undefined;
  const labels = thing.labels.filter(({ via }) => via !== 'hint' && via !== 'icon');
  const signature = signatureOf(thing);
  const isAlone = all.every(
    (other) => other === thing || other.type !== thing.type || signatureOf(other) !== signature,
  );
  return isAlone && !labels.some((label) => clearestOf(name, [label.text], String))
    ? { name, signature, label: nameOf(view, thing.node) }
    : undefined;
}

/** Carries out a plan that the tester has chosen or pointed out, and learns what its name meant. */
export async function carryOutAsShown(observed: ObservedPage, plan: Plan): Promise<Resolution> {
  const taught = lessonOf(observed.view, plan);
  return mapConclusion(await carryOut(observed, plan), (conclusion) => ({ ...conclusion, taught }));
}

async function optionOf(
  observed: ObservedPage,
  plan: Plan,
  realise: (resolve: () => Promise<Resolution>, node?: Node) => Promise<Resolution>,
): Promise<ChoiceOption> {
  const { view, context } = observed;
  const node = view.nodes[plan.steps[0]?.on?.node ?? -1];
  const drawn = node?.hidden ? node.parent : node;
  const described = plan.steps
    .slice(0, MOST_DESCRIBED)
    .map((step) => describeAction(sketch(observed, step), context.language));
  return {
    label: [...described, ...(plan.steps.length > MOST_DESCRIBED ? ['…'] : [])].join(' · '),
    words: [...(node ? [nameOf(view, node), contextOf(view, node)] : []), ...(plan.steps[0]?.values ?? [])],
    element: drawn && (await view.element(drawn)),
    isCheck: plan.steps.every(({ verb }) => verb === 'check' || verb === 'wait'),
    choose: () => realise(() => carryOutAsShown(observed, plan), node),
  };
}

/** The plans that differ from the first only in which of several namesakes they act on, as the page lists them. */
function namesakesOf(view: View, plans: Plan[]): Plan[] {
  const gist = ({ steps }: Plan): string =>
    JSON.stringify(steps.map(({ verb, condition, values, on }) => [verb, condition, values, sketchOf(view, on).label]));
  return plans
    .filter((plan) => plans[0] && gist(plan) === gist(plans[0]))
    .sort((a, b) => (a.steps[0]?.on?.node ?? 0) - (b.steps[0]?.on?.node ?? 0));
}

export async function turnedDown(
  observed: ObservedPage,
  decision: Exclude<Decision, { kind: 'act' }>,
  realise: Parameters<typeof optionOf>[2],
): Promise<Resolution> {
  const { view } = observed;
  const { text, lookedFor } = decision;
  if (decision.kind === 'talk')
    return { kind: 'talk', topic: chatter(text) ?? (endsAsQuestion(text) ? 'question' : 'other') };
  if (decision.kind !== 'ask' && decision.kind !== 'missing') return { kind: decision.kind };
  const { wanted } = decision;
  const isInFront = ({ steps }: Plan): boolean => steps.every(({ on }) => !view.nodes[on?.node ?? -1]?.behind);
  const plans = decision.kind === 'ask' ? decision.plans.filter(isInFront) : [];
  if (decision.kind === 'ask' && plans[0] !== decision.plans[0]) return coveredBy(view, lookedFor);
  if (decision.kind === 'missing')
    return { kind: 'missing', lookedFor, nearest: [], wanted, optional: decision.optional };
  const namesakes = namesakesOf(view, plans);
  const isTie = namesakes.length > 1 && decision.leftover.length === 0;
  const offered = isTie ? namesakes : [...new Set([...namesakes, ...plans])];
  const options = await Promise.all(offered.map((plan) => optionOf(observed, plan, realise)));
  const distinct = options.filter(
    ({ label, element }, at) => element !== undefined || options.findIndex((other) => other.label === label) === at,
  );
  return { kind: 'choice', lookedFor, options: distinct, leftover: decision.leftover, isUnsure: !isTie, wanted };
}
