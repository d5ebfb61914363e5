// From a node of the view to a locator, and to the same node in a later view.
import type { Target } from '../../shared/target';
import { showText } from '../../shared/text';
import { locate, textPartOf, type LocateOptions } from '../page/locate/locate';
import type { Pick } from '../reader/step';
import { signatureOf } from '../reader/taught';
import { contextOf, spokenName } from '../view/labels';
import { columnHeadingOf, unitOf } from '../view/structure';
import { thingsOf } from '../view/things';
import {
  closestArea,
  contains,
  firstLine,
  fullText,
  INPUTS,
  isOneOf,
  subtree,
  type Node,
  type View,
} from '../view/view';
import type { FollowUp, ObservedPage, Resolution } from './resolution';

/** A node, and how the tester told it from the others. */
export type Picked = Omit<Pick, 'node'> & { node: Node; hasEchoes?: boolean };

export function pickedIn(view: View, pick: Pick | undefined): Picked | undefined {
  const node = pick && view.nodes[pick.node];
  return node && { ...pick, node };
}

export const locateOptions = ({ context }: ObservedPage, { anchors, ordinal, hasEchoes }: Picked): LocateOptions => ({
  anchors,
  hasEchoes,
  positional: ordinal !== undefined,
  last: ordinal === -1,
  avoid: Object.values(context.values),
});

/** A field in a table is called by its column. The first cell of its row only says which one it is. */
export function labelFor(view: View, node: Node): string {
  const name = spokenName(view, node);
  const row = isOneOf(node, INPUTS) ? closestArea(node, 'row') : undefined;
  const isOfRow = row?.children[0] && !contains(row.children[0], node) && firstLine(row.children[0].text) === name;
  return (isOfRow && columnHeadingOf(view, node)?.text) || name;
}

/** The locator of a node. One that is to be read must not be known by what it says now. */
export async function locateNode(
  observed: ObservedPage,
  picked: Picked,
  use: 'click' | 'type' | 'read',
  label?: string,
): Promise<Target> {
  const { view } = observed;
  const { node, ordinal } = picked;
  // The part of a dropdown that has the role makes the better locator.
  const part =
    node.control === 'dropdown' ? subtree(view, node).findLast(({ control }) => control === 'dropdown') : undefined;
  const element = await (use === 'click' ? view.surface(part ?? node) : view.element(node));
  const isEditor = node.inputType === 'editor';
  const target = await locate(isEditor && use === 'read' ? await textPartOf(element) : element, {
    ...locateOptions(observed, picked),
    label: label ?? ((use === 'read' && !node.control ? '' : labelFor(view, node)) || undefined),
    volatile: use === 'read' || node.control === 'dropdown' || isEditor,
  });
  return ordinal === undefined ? target : { ...target, ordinal };
}

/** A value that is found beside the name of its item has no scope that says whose it is. */
export function withItem(target: Target, { node, anchors = [] }: Picked): Target {
  const item = anchors.find((text) => !showText(target.label).toLowerCase().includes(text.toLowerCase()));
  return target.within === undefined && item && unitOf(node) ? { ...target, within: item } : target;
}

function identityOf(view: View, node: Node): string {
  const thing = thingsOf(view).of(node);
  return `${thing ? signatureOf(thing) : node.text} · ${node.value === undefined ? node.text : ''} · ${contextOf(view, node)}`;
}

/**
 * Goes on with the same thing after the page has changed. Its words come first, since a list that is drawn again may
 * give its old elements to other rows.
 */
export async function later(
  observed: ObservedPage,
  picked: Picked,
  go: (observed: ObservedPage, picked: Picked) => Resolution | Promise<Resolution>,
): Promise<FollowUp> {
  const { node, anchors = [] } = picked;
  const [element, identity, name] = [
    await observed.view.element(node),
    identityOf(observed.view, node),
    spokenName(observed.view, node),
  ];
  return {
    text: [name, ...anchors].join(' · '),
    async resume(now) {
      const isAlike = (other: Node): boolean =>
        other.control === node.control &&
        other.tag === node.tag &&
        (node.value !== undefined || other.text === node.text);
      const alike = now.view.nodes.filter((other) => isAlike(other) && identityOf(now.view, other) === identity);
      const same = alike.length === 1 ? alike[0] : await now.view.nodeOf(element).catch(() => undefined);
      const around = same && fullText(unitOf(same) ?? same);
      const isStill =
        same &&
        (alike.length > 0 ? alike.includes(same) : !unitOf(same) || anchors.every((text) => around?.includes(text)));
      return isStill ? go(now, { ...picked, node: same }) : { kind: 'missing', lookedFor: name, nearest: [] };
    },
  };
}
