// What the tester is told when the gate turns a reading down: whole steps to choose from, or what is missing.
import { describeAction } from '../../languages/describe';
import { TEXTS } from '../../languages/texts';
import type { Action } from '../../shared/action';
import type { Condition } from '../../shared/condition';
import type { Target } from '../../shared/target';
import { showText } from '../../shared/text';
import { chatter, endsAsQuestion } from '../parsing/commands/chatter';
import { readNumber } from '../parsing/numbers';
import type { Decision, Plan } from '../reader/decide';
import { clearestOf } from '../reader/marks';
import type { Pick, PlannedStep } from '../reader/step';
import { signatureOf, type TaughtName } from '../reader/taught';
import { contextOf, spokenName } from '../view/labels';
import { thingsOf } from '../view/things';
import { firstLine, fullText, isOneOf, type Node, type View } from '../view/view';
import { carryOut, coveredBy } from './carry-out';
import { mapConclusion, type ChoiceOption, type ObservedPage, type Resolution } from './resolution';

const MOST_DESCRIBED = 3;
const LONGEST_TAUGHT_NAME = 60;

const nameOf = (view: View, node: Node): string =>
  spokenName(view, node) || firstLine(fullText(node)).slice(0, 40) || (node.control ?? node.tag);

/** A target that is only for describing. */
function sketchOf(view: View, pick: Pick | undefined): Target {
  const node = pick && view.nodes[pick.node];
  const [label, context] = node ? [pick.label ?? nameOf(view, node), contextOf(view, node)] : ['', ''];
  return { chain: [], label, within: context && context !== label ? context : undefined };
}

function conditionSketch(
  { condition = 'shown', values: [text = ''], not, on, kind }: PlannedStep,
  target: Target,
): Condition {
  if (condition === 'exactly' || condition === 'atLeast' || condition === 'atMost')
    return { is: 'count', target, count: readNumber(text), compare: condition };
  if (condition === 'url' || condition === 'title' || condition === 'page')
    return { is: condition === 'url' ? 'url' : 'title', text, match: 'contains', not };
  if (condition === 'says' || condition === 'empty') return { is: 'text', target, text, match: 'equals', not };
  return condition === 'shown'
    ? { is: 'shown', text, not, target: on && target }
    : { is: condition, target: on ? target : { ...target, label: kind ?? '' }, not };
}

/** The step as an action with no locator, so that a question can word it as the step list would. */
function sketch({ view, context: { language } }: ObservedPage, step: PlannedStep): Action {
  const { verb, values, direction, source = 'text', keys = '', seconds = 0 } = step;
  const [value = ''] = values;
  const target = sketchOf(view, step.on);
  const node = view.nodes[step.on?.node ?? -1];
  switch (verb) {
    case 'check':
    case 'wait':
      return { type: verb, condition: conditionSketch(step, target), seconds };
    case 'read': {
      const [name, table] = [step.name ?? 'JSON', { chain: [], label: TEXTS[language].finder.collections.table }];
      if (source === 'column')
        return { type: 'extract', name, source: { of: source, target: table, column: showText(target.label) } };
      if (source === 'row')
        return { type: 'extract', name, source: { of: 'table', target: table, row: { containing: target.label } } };
      return { type: 'extract', name, source: source === 'table' ? { of: source, target } : { of: source, target } };
    }
    case 'tick':
    case 'untick':
      return { type: 'setChecked', target, checked: verb === 'tick' };
    case 'sort':
      return {
        type: 'click',
        target,
        sorts: direction === 'ascending' || direction === 'descending' ? direction : undefined,
      };
    case 'raise':
    case 'lower': {
      const by = readNumber(value || '1') * (verb === 'raise' ? 1 : -1);
      return { type: 'fill', target, value: String(Number(node?.value) + by), by };
    }
    case 'append':
    case 'prepend':
    case 'remove': {
      const now = node?.value ?? '';
      return {
        type: 'fill',
        target,
        value: { append: `${now} ${value}`, prepend: `${value} ${now}`, remove: now.replace(value, '') }[verb],
      };
    }
    case 'set':
    case 'search':
    case 'enter':
    case 'signIn':
    case 'variable':
      return node && !isOneOf(node, ['field', 'slider']) && value
        ? { type: 'select', target, options: values }
        : { type: 'fill', target, value: value || '…' };
    case 'upload':
      return { type: verb, target, files: values };
    case 'drag':
      return { type: verb, target, destination: sketchOf(view, step.destination) };
    case 'press':
      return { type: verb, keys, target: step.on && target };
    case 'goto':
      return { type: verb, url: value };
    case 'pause':
      return { type: verb, seconds };
    case 'switchTab':
      return { type: verb, index: typeof step.tab === 'number' ? Math.max(0, step.tab) : 0 };
    case 'scroll':
      return {
        type: verb,
        direction: direction === 'up' || direction === 'top' || direction === 'bottom' ? direction : 'down',
      };
    default:
      return { type: verb, target: node ? target : { ...target, label: value } };
  }
}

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
