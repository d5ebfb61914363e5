// What a planned step would come to, as far as the view alone can tell.
import { isKind, isOpenList } from '../view/kinds';
import { partsLike } from '../view/structure';
import { thingsOf } from '../view/things';
import { addressOf, purposesOf } from '../view/traits';
import { closest, closestArea, fullText, isOneOf, once, squashed, TICKS, type Node, type View } from '../view/view';
import { clearestOf } from './marks';
import type { PlannedStep } from './step';

import { CONDITION_RULES } from './conditions';
import { sayingOf } from './facts';
import { isActionOnThing } from './verbs';

export const nodeOf = (view: View, { on }: PlannedStep): Node | undefined => on && view.nodes[on.node];

/** Whether a check is true of the view. */
export function holds(view: View, step: PlannedStep): boolean {
  const {
    condition = 'shown',
    values: [text = ''],
    kind,
    on,
    not = false,
  } = step;
  return CONDITION_RULES[condition].holds({ view, node: nodeOf(view, step), text, kind, after: on?.after }) !== not;
}

const openOptions = once((view: View): Node[] =>
  thingsOf(view)
    .all.map(({ node }) => node)
    .filter(
      (node) =>
        node.text &&
        !node.hidden &&
        !node.behind &&
        node.control &&
        (node.control === 'option' || closest(node, isOpenList)),
    ),
);

/** The mouse comes to the same place on a link and on the cell that holds nothing else. */
const wrapperOf = (node: Node): Node => (node.parent?.children.length === 1 ? wrapperOf(node.parent) : node);

function clickEffect(view: View, node: Node): string {
  if (isOneOf(node, TICKS)) return `${node.checked && node.control !== 'radio' ? 'untick' : 'tick'} ${node.index}`;
  const thing = thingsOf(view).of(node);
  const dialog = closestArea(node, 'dialog');
  if (
    dialog &&
    thing &&
    node.text.length < 8 &&
    purposesOf(thing).some((purpose) => /^(?:close|cross|cancel)$/.test(purpose)) &&
    !closest(node, (outer) => isKind(view, outer, 'chip'))
  )
    return `close ${dialog.index}`;
  return addressOf(node) ? `follow ${addressOf(node)}` : `click ${node.index}`;
}

/**
 * A text that is the same for steps that do the same, such as a click on an empty checkbox and ticking it.
 * `quotedNotice` is the text of a notice that was called by all of it, which is that text being shown.
 */
export function effectOf(view: View, step: PlannedStep, quotedNotice?: string): string {
  if (quotedNotice !== undefined && step.condition === 'visible' && !step.not)
    return effectOf(view, { ...step, condition: 'shown', values: [quotedNotice] });
  const node = nodeOf(view, step);
  const { verb, condition, source, direction, values, not, kind, keys, seconds, optional, variable, destination, tab } =
    step;
  const option =
    verb === 'set' &&
    node &&
    node.control !== 'select' &&
    (node.suggests ?? node.control !== 'field') &&
    values.length === 1;
  const open =
    option && (node.control !== 'field' || node.suggests) && !variable
      ? clearestOf(values[0] ?? '', openOptions(view), fullText)
      : undefined;
  if (open) return clickEffect(view, open);
  if (node && verb === 'click') return clickEffect(view, node) + (optional ? '?' : '');
  if (node && isActionOnThing(verb)) return `${verb} ${wrapperOf(node).index}`;
  if (keys && node?.focused) return effectOf(view, { ...step, on: undefined });
  if (keys === 'F5') return effectOf(view, { verb: 'reload', values: [] });
  if (node && (verb === 'tick' || verb === 'untick')) return `${verb} ${node.index}`;
  const place = source === 'list' && node && thingsOf(view).of(node)?.type !== 'list' ? partsLike(view, node)[0] : node;
  const texts = node?.options ? values.map((value) => clearestOf(value, node.options ?? [], String) ?? value) : values;
  // A text that is expected is found wherever it is said to be.
  const noticed =
    condition === 'visible' &&
    (node ? (['error', 'notice', 'spinner', 'dialog'] as const).find((one) => isKind(view, node, one)) : kind);
  if (noticed && (!step.on?.anchors?.length || not)) return JSON.stringify([verb, not, noticed]);
  const isText = condition === 'shown' || condition === 'says' || (condition === 'visible' && node?.worded === true);
  if (isText) return JSON.stringify([verb, not, squashed(values[0] ?? node?.text ?? ''), holds(view, step)]);
  if (node && source === 'text')
    return JSON.stringify([
      verb,
      sayingOf(view, node, step.on?.after),
      closestArea(node, 'row')?.index,
      node.control && node.index,
    ]);
  return JSON.stringify([
    verb,
    condition,
    source,
    direction,
    not,
    kind ?? place?.index,
    texts,
    keys,
    verb === 'pause' && seconds,
    optional,
    variable !== undefined,
    destination?.node,
    tab,
  ]);
}
