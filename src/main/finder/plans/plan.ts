import type { ElementHandle, Page } from 'playwright-core';
import type { Action } from '../../../shared/action';
import type { Target } from '../../../shared/target';
import type { Instruction } from '../../language/instruction';
import type { Intent } from '../../language/intent';
import { locate, locateToggle } from '../../page/locate/locate';
import type { FinderContext, Resolution } from '../resolution';
import type { Candidate } from '../search/candidate';
import { spokenName } from '../search/labels';
import type { Observation } from '../view/observe';
import { subtree, type Node } from '../view/view';

/** All that a plan is made from. */
export interface Scene {
  page: Page;
  view: Observation;
  context: FinderContext;
}

/** One way of carrying an instruction out. Nothing is done in the page until the winner is realised. */
export interface Plan {
  score: number;
  node?: Node;
  /** How to offer it in a question, when it has no node. */
  label?: string;
  /** It takes the tester's words for a text of the page, though the page does not show them. */
  isLastResort?: boolean;
  realise: () => Promise<Resolution>;
}

export const acting = (action: Action, ...next: Intent[]): Resolution => ({
  kind: 'action',
  action,
  ...(next.length > 0 && { next: next.map(instructionFor) }),
});

const instructionFor = (intent: Intent): Instruction => ({
  text: 'target' in intent ? (intent.target ?? '') : 'subject' in intent ? intent.subject : '',
  readings: [intent],
});

export const fixedPlan = (score: number, resolution: Resolution, label?: string): Plan => ({
  score,
  label,
  realise: () => Promise.resolve(resolution),
});

export const planFor = ({ node, score }: Candidate, realise: Plan['realise'], bonus = 0): Plan => ({
  node,
  score: score + bonus,
  realise,
});

/** Goes on with more intents after the plan's own action. */
export const followedBy = (plan: Plan, intents: Intent[]): Plan => ({
  ...plan,
  realise: async () => withNext(await plan.realise(), intents.map(instructionFor)),
});

/** Changes the action that a resolution ends in, also when a question comes first. */
export function mapAction(
  resolution: Resolution,
  change: (found: Extract<Resolution, { kind: 'action' }>) => Resolution,
): Resolution {
  if (resolution.kind === 'action') return change(resolution);
  if (resolution.kind !== 'choice') return resolution;
  const options = resolution.options.map((option) => ({
    ...option,
    choose: async () => mapAction(await option.choose(), change),
  }));
  return { ...resolution, options };
}

export const withNext = (resolution: Resolution, next: Instruction[]): Resolution =>
  next.length === 0
    ? resolution
    : mapAction(resolution, (found) => ({ ...found, next: [...(found.next ?? []), ...next] }));

export type Use = 'click' | 'type' | 'read';

export const locateOptions = ({ context }: Scene, { anchors, ordinal }: Candidate): Parameters<typeof locate>[1] => ({
  anchors,
  positional: ordinal !== undefined,
  last: ordinal === -1,
  avoid: Object.values(context.values),
});

/** The locator of a candidate. One that is to be read must not be known by what it says now. */
export async function targetOf(scene: Scene, candidate: Candidate, use: Use, label?: string): Promise<Target> {
  const { view } = scene;
  const { node } = candidate;
  // The part of a dropdown that has the role makes the better locator.
  const part =
    node.control === 'dropdown' ? subtree(view, node).findLast(({ control }) => control === 'dropdown') : undefined;
  const element: ElementHandle<Element> = await (use === 'click' ? view.surface(part ?? node) : view.element(node));
  const name = label ?? (spokenName(view, node) || (candidate.via === 'icon' ? candidate.matched : undefined));
  return locate(element, {
    ...locateOptions(scene, candidate),
    label: name,
    volatile: use === 'read' || node.control === 'dropdown',
  });
}

export async function ticking(scene: Scene, candidate: Candidate, checked: boolean): Promise<Resolution> {
  const label = spokenName(scene.view, candidate.node) || undefined;
  const target = await locateToggle(await scene.view.surface(candidate.node), {
    ...locateOptions(scene, candidate),
    label,
  });
  return acting({ type: 'setChecked', target, checked });
}
