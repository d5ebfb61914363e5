// The things that a tester can speak of in a view, each once, with all that it can be called.
import type { ControlKind } from '../../injected/observe/seen';
import { captionsOf } from './captions';
import { isKind } from './kinds';
import { labelsOf, type Label } from './labels';
import { isUnit, itemsOf, tablesOf } from './structure';
import {
  closest,
  closestArea,
  controlAround,
  INPUTS,
  isOneOf,
  once,
  sizeOf,
  subtree,
  TICKS,
  type Node,
  type View,
} from './view';

type Passive = 'text' | 'cell' | 'columnHeading' | 'heading' | 'icon' | 'notice' | 'spinner';
type Holder = 'row' | 'item' | 'table' | 'list' | 'dialog' | 'section';
export type ThingType = ControlKind | Passive | Holder;

export interface Thing {
  node: Node;
  type: ThingType;
  labels: Label[];
}

const TALLEST_DROPDOWN_PX = 160;
const LARGEST_WRAPPER = 10;
const LARGEST_BOX = 100;
/** How many nodes may lie between a label and its control. */
const LABEL_REACH = 3;

function holderType(view: View, node: Node): Holder | undefined {
  if (node.children.length === 0) return undefined;
  if (node.area === 'row') return 'row';
  if (isKind(view, node, 'table')) return 'table';
  if (isKind(view, node, 'dialog')) return node.area === 'popup' && isOnlyControls(view, node) ? 'list' : 'dialog';
  if (
    node.area === 'list' ||
    (node.area === 'nav' && isOnlyControls(view, node) && closestArea(node, 'popup')) ||
    (isKind(view, node, 'list') && itemsOf(node).length > 0)
  )
    return 'list';
  if (isUnit(node) && !closestArea(node, 'cell')) return 'item';
  return /^(form|nav|sidebar|header|footer|popup)$/.test(node.area ?? '') || node.names || isKind(view, node, 'section')
    ? 'section'
    : undefined;
}

/** A box of several controls, such as a list of options, which has the pointer's cursor for their sake. */
function isOnlyControls(view: View, node: Node): boolean {
  const texts = sizeOf(node) < LARGEST_BOX ? subtree(view, node).filter(({ worded }) => worded) : [];
  return new Set(texts.map(controlAround)).size > 1 && texts.every((text) => controlAround(text) !== node);
}

/** The control that a text is the label of. */
function labelledBy(view: View, label: Node): Node | undefined {
  if (!label.text || (label.control ?? 'clickable') !== 'clickable' || /^(?:heading|cell|list)$/.test(label.area ?? ''))
    return undefined;
  const near = view.nodes.slice(Math.max(0, label.index - LABEL_REACH), label.end + LABEL_REACH);
  const named = near.filter(
    (node) =>
      isOneOf(node, [...TICKS, ...INPUTS]) &&
      node.names?.some(({ text, from }) => from !== 'tip' && text === label.text),
  );
  return named.length === 1 ? named[0] : undefined;
}

function typeOf(view: View, node: Node): ThingType | undefined {
  const { control, area } = node;
  if (area === 'columnHeading') return area;
  if (control) return control === 'clickable' && !node.worded && isOnlyControls(view, node) ? 'list' : control;
  if (area === 'cell' || area === 'heading' || area === 'spinner') return area;
  if (area === 'notice') return 'notice';
  if (node.worded) return 'text';
  return holderType(view, node) ?? (node.icon || area === 'image' ? 'icon' : undefined);
}

/** The node that stands for this one, where a site draws one thing with several elements. */
function wholeOf(node: Node): Node {
  const outer = controlAround(node.parent);
  const dropdown = closest(node.parent, ({ control }) => control === 'dropdown');
  const isPart = isOneOf(node, ['field', 'dropdown']) || !node.control;
  if (
    dropdown &&
    isPart &&
    dropdown.box.height < TALLEST_DROPDOWN_PX &&
    closestArea(node, 'popup') === closestArea(dropdown, 'popup')
  )
    return node.control || node.text === dropdown.text || !node.text ? wholeOf(dropdown) : node;
  if (
    outer &&
    isOneOf(outer, TICKS) &&
    (node.control === 'clickable' || node.control === outer.control) &&
    sizeOf(outer) < LARGEST_WRAPPER
  )
    return outer;
  const heading = closestArea(node.parent, 'columnHeading');
  if (heading && !isOneOf(node, [...TICKS, ...INPUTS]) && node.text !== '' && node.text === heading.text)
    return heading;
  const drawing =
    !outer && !node.control && !node.text ? closest(node.parent, ({ icon, text }) => icon ?? text) : undefined;
  if (drawing?.icon && !drawing.text && sizeOf(drawing) < LARGEST_WRAPPER) return wholeOf(drawing);
  if (!node.control) {
    const holder = outer ?? closestArea(node.parent, 'cell', 'columnHeading', 'heading', 'notice');
    const isIcon = outer && !node.text && sizeOf(outer) < LARGEST_WRAPPER && !node.worded;
    return holder && (isIcon || (node.text !== '' && holder.text === node.text)) ? wholeOf(holder) : node;
  }
  return node;
}

/** A box that only passes its clicks on to the one control inside it. */
function innerControl(view: View, node: Node): Node | undefined {
  const mayWrap = node.control
    ? isOneOf(node, ['clickable', 'link', 'menuitem', 'tab', ...TICKS])
    : !node.area && !node.text;
  if (!mayWrap || node.area === 'columnHeading' || sizeOf(node) > LARGEST_WRAPPER) return undefined;
  const inside = view.nodes.slice(node.index + 1, node.end).filter(({ control, hidden }) => control && !hidden);
  const tick = inside.find((inner) => isOneOf(inner, TICKS));
  const isSame = (inner: Node): boolean =>
    inner.text === node.text || (tick !== undefined && (inner.text === '' || inner === tick));
  if (isOneOf(node, TICKS) && !tick) return undefined;
  const isAlone =
    inside.filter((inner) => controlAround(inner.parent) === controlAround(node)).length === 1 || tick !== undefined;
  return isAlone && inside.every(isSame) ? (tick ?? inside.at(-1)) : undefined;
}

export interface Things {
  all: Thing[];
  /** The thing that a node is, or is drawn as a part of. */
  of: (node: Node) => Thing | undefined;
}

export const thingsOf = once((view: View): Things => {
  const byNode: (Thing | undefined)[] = [];
  const all: Thing[] = [];
  const thingAt = (node: Node, type: ThingType): Thing => {
    const known = byNode[node.index];
    if (known) return known;
    const thing = { node, type, labels: labelsOf(view, node) };
    all.push((byNode[node.index] = thing));
    return thing;
  };
  for (const node of view.nodes) {
    const type = byNode[node.index] ? undefined : typeOf(view, node);
    if (!type) continue;
    const inner =
      (node.children.length > 0 ? innerControl(view, node) : undefined) ??
      (closestArea(node, 'cell') ? undefined : labelledBy(view, node));
    const whole = wholeOf(inner ?? node);
    const thing = thingAt(whole, whole === node ? type : (typeOf(view, whole) ?? type));
    if (whole === node) continue;
    byNode[node.index] = thing;
    const isNew = ({ text, via }: Label): boolean =>
      thing.labels.every((known) => known.text !== text) && (via !== 'text' || inner !== undefined);
    if (node.control ?? node.names ?? inner) thing.labels.push(...labelsOf(view, node).filter(isNew));
  }
  const isTaken = (label: Node, value: Node): boolean =>
    [label, value].some(
      ({ index }) =>
        isOneOf(byNode[index]?.node ?? label, [...TICKS, ...INPUTS]) &&
        byNode[index]?.labels.some(({ via }) => via === 'own' || via === 'beside'),
    );
  for (const { label, node, text, after } of captionsOf(view))
    if (!isTaken(label, node) && node.control !== 'button' && node.area !== 'heading')
      thingAt(node, 'text').labels.push({ text, via: 'caption', after });
  for (const { node } of tablesOf(view)) thingAt(node, 'table');
  return { all: all.sort((a, b) => a.node.index - b.node.index), of: (node) => byNode[node.index] };
});
