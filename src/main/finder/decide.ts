// Turns plans into one of three things: an action, a question, or an account of what is there instead.
import { isIconMeaning } from '../../shared/vocabulary/terms';
import type { Instruction } from '../language/instruction';
import type { Intent } from '../language/intent';
import { isVerbless } from '../language/intents';
import { unquote } from '../language/masking';
import type { Plan, Scene } from './plans/plan';
import { planIntent } from './plans/plans';
import { INPUTS, isOneOf, TICKS } from './plans/wants';
import type { ChoiceOption, Resolution } from './resolution';
import { byScore, MARGIN, POSSIBLE, SURE } from './search/candidate';
import { find, isSameThing } from './search/find';
import { spokenName } from './search/labels';
import { nodesNamed } from './search/naming';
import { headingAround, unitOf } from './view/structure';
import { closestArea, contains, firstLine, fullText, subtree, type Node, type View } from './view/view';

const MOST_OPTIONS = 9;
const MOST_NEAREST = 5;

/** What tells a node from its twins: the start of its row, or the heading over it. */
export function contextOf(view: View, node: Node): string {
  const unit = unitOf(node);
  const own = spokenName(view, node);
  const words = unit
    ? subtree(view, unit).filter(
        (other) => other.worded && other.children.length === 0 && !contains(node, other) && other.text !== own,
      )
    : [];
  const heading = headingAround(view, node);
  if (words.length === 0 || (heading && unit && contains(unit, heading)))
    return heading ? firstLine(fullText(heading)).slice(0, 60) : '';
  return words
    .slice(0, 3)
    .map(({ text }) => text.slice(0, 30))
    .join(' · ');
}

function describe(view: View, { node, label }: Plan): string {
  if (!node) return label ?? '';
  const [name, context] = [spokenName(view, node) || firstLine(fullText(node)).slice(0, 40), contextOf(view, node)];
  return name && context && name !== context ? `${name} (${context})` : name || context || (node.control ?? node.tag);
}

/** The best plan, and those too close to it to rule out. */
function contenders(plans: Plan[]): Plan[] {
  const [best, ...rest] = byScore(plans.filter(({ score }) => score >= POSSIBLE));
  if (!best) return [];
  const close = [best];
  for (const plan of rest) {
    if (plan.score <= best.score - MARGIN || close.length > MOST_OPTIONS) break;
    const { node } = plan;
    // Plans with no element differ only in wording, and the better wording has won.
    const isRival = node && best.node ? !close.some((other) => other.node && isSameThing(other.node, node)) : false;
    if (isRival) close.push(plan);
  }
  return close;
}

export const isSettled = ([best, rival]: Plan[]): boolean => best !== undefined && best.score >= SURE && !rival;

/** The plan to act on, or those to ask about. The lenient search has a say only where the strict one is unsure. */
export async function bestPlans(scene: Scene, { readings, looseReadings = [], text }: Instruction): Promise<Plan[]> {
  const planAll = async (within: Scene, intents: Intent[]): Promise<Plan[]> =>
    contenders((await Promise.all(intents.map((intent) => planIntent(within, intent, text)))).flat());
  const strict = await planAll(scene, readings);
  if (isSettled(strict) && !strict[0]?.isLastResort) return strict;
  const lenient = await planAll({ ...scene, view: { ...scene.view, lenient: true } }, [...readings, ...looseReadings]);
  const [best] = lenient;
  const isBetter = strict[0]?.isLastResort
    ? isSettled(lenient)
    : (best?.score ?? 0) >= SURE || !readings.every(isVerbless);
  return isBetter ? lenient : strict;
}

/** What the tester asked for, in their own words. */
function lookedFor({ readings, text }: Instruction): string {
  const words = (intent: Intent): string => {
    if ('claims' in intent)
      return intent.claims.flatMap((claim) => ('subject' in claim ? [claim.subject] : []))[0] ?? '';
    return 'target' in intent ? (intent.target ?? '') : 'subject' in intent ? intent.subject : '';
  };
  const likeliest = readings
    .filter((intent) => words(intent) !== '')
    .toSorted((a, b) => (a.doubt ?? 0) - (b.doubt ?? 0));
  const [reading] = [
    ...likeliest.filter((intent) => intent.verb !== 'click' || intent.manner !== 'bare'),
    ...likeliest,
  ];
  return unquote((reading ? words(reading) : text).replace(/^(?:the|an?) /i, '').replace(/（[^（）]*）$/, ''));
}

export async function ask(
  scene: Scene,
  instruction: Instruction,
  plans: Plan[],
  realise: (plan: Plan) => Promise<Resolution>,
): Promise<Resolution> {
  const { view } = scene;
  const inOrder = plans.slice(0, MOST_OPTIONS).sort((a, b) => (a.node?.index ?? 0) - (b.node?.index ?? 0));
  const option = async (plan: Plan): Promise<ChoiceOption> => {
    const drawn = plan.node?.hidden ? plan.node.parent : plan.node;
    return { label: describe(view, plan), element: drawn && (await view.element(drawn)), choose: () => realise(plan) };
  };
  return { kind: 'choice', lookedFor: lookedFor(instruction), options: await Promise.all(inOrder.map(option)) };
}

function nearest(view: View, instruction: Instruction, words: string): string[] {
  const verb = instruction.readings[0]?.verb;
  const fits = (node: Node): boolean => {
    if (node.hidden === true || node.behind === true) return false;
    if (verb === 'set' || verb === 'clear' || verb === 'search') return isOneOf(node, INPUTS);
    if (verb === 'toggle') return isOneOf(node, TICKS);
    return verb === 'extract' || verb === 'check'
      ? node.area === 'heading' || node.area === 'columnHeading' || isOneOf(node, INPUTS)
      : node.control !== undefined && !isOneOf(node, INPUTS);
  };
  const alike = byScore([...nodesNamed(view, words)].map(([node, { score }]) => ({ node, score }))).map(
    ({ node }) => node,
  );
  const prominent = view.nodes.filter(fits).slice(0, 200);
  const first = (node: Node): number => (closestArea(node, 'popup')?.fresh ? 0 : node.control === 'button' ? 1 : 2);
  const names = [...alike.filter(fits).slice(0, 20), ...prominent.sort((a, b) => first(a) - first(b))].map((node) =>
    spokenName(view, node),
  );
  return [...new Set(names.filter((name) => /\p{L}/u.test(name) && !isIconMeaning(name)))].slice(0, MOST_NEAREST);
}

export function explainMiss(view: View, instruction: Instruction): Resolution {
  const words = lookedFor(instruction);
  const [behind] = find(view, words, (node) =>
    node.behind && node.control && !node.hidden ? { node, fit: 0 } : undefined,
  );
  const dialog = view.nodes.findLast(({ area, behind: isBehind }) => area === 'dialog' && !isBehind);
  if (behind && behind.score >= SURE && dialog) {
    return {
      kind: 'covered',
      lookedFor: words,
      by: firstLine(dialog.names?.[0]?.text ?? fullText(dialog)).slice(0, 60),
    };
  }
  return instruction.readings.every(isVerbless)
    ? { kind: 'unclear' }
    : { kind: 'missing', lookedFor: words, nearest: nearest(view, instruction, words) };
}
