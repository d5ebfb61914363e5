// What each kind of verb can act on.
import type { Control } from '../../../injected/observe/seen';
import type { Want } from '../search/candidate';
import { isOpenList } from '../search/kinds';
import { closest, closestArea, contains, type Node } from '../view/view';
import type { Scene } from './plan';

const HIDDEN = -0.2;
const DISABLED = -0.1;
const ON_TOP = 0.1;

/** An open list or menu is what the tester is looking at. */
export const isOnTop = (node: Node): boolean => node.control === 'option' || closest(node, isOpenList) !== undefined;

const stateFit = (node: Node): number =>
  (node.hidden ? HIDDEN : 0) + (node.disabled ? DISABLED : 0) + (isOnTop(node) ? ON_TOP : 0);

export const TICKS: Control[] = ['checkbox', 'switch', 'radio'];
export const INPUTS: Control[] = ['field', 'select', 'dropdown', 'file'];
export const isOneOf = (node: Node, controls: Control[]): boolean =>
  node.control !== undefined && controls.includes(node.control);

/** Controls of these kinds. The parts of a dropdown stand for the whole of it. */
export function controls(...kinds: Control[]): Want {
  return (inner) => {
    const own = closest(inner, ({ control }) => control && control !== 'clickable') ?? inner;
    const node = own.control === 'field' || own.control === 'dropdown' ? outermostDropdown(own) : own;
    return isOneOf(node, kinds) && !node.behind && !node.hidden
      ? { node, fit: node.disabled ? DISABLED : 0 }
      : undefined;
  };
}

export const typable = controls('field');

function outermostDropdown(node: Node): Node {
  const outer = closest(node.parent, ({ control }) => control === 'dropdown');
  return outer && outer.box.height < 160 && !closestArea(node, 'popup') ? outermostDropdown(outer) : node;
}

/** After typing, the button of the same form is meant rather than a link of the same name elsewhere. */
function sendsForm({ view, context }: Scene): (node: Node) => boolean {
  const typed = ['fill', 'select', 'pick', 'setChecked'].includes(context.previous?.type ?? '');
  const form = typed
    ? closestArea(
        view.nodes.findLast(({ previous }) => previous),
        'form',
      )
    : undefined;
  return (node) =>
    typed && node.control === 'button' && (form ? contains(form, node) : !closestArea(node, 'nav', 'header'));
}

export function clickables(scene: Scene): Want {
  const isSender = sendsForm(scene);
  return (inner) => {
    if (inner.behind) return undefined;
    const around = closest(inner, ({ control }) => control);
    const isOwn =
      around &&
      (around.control !== 'clickable' || around.text === inner.text || !inner.text) &&
      (around.control !== 'dropdown' || !isOnTop(inner));
    const node = isOwn ? around : inner;
    if (!around) {
      const only =
        inner.area === 'cell' || inner.tag === 'li'
          ? inner.children.find(({ control, text }) => control && text === inner.text)
          : undefined;
      if (only) return { node: only, fit: stateFit(only) };
      const isTarget =
        inner.area === 'row' ||
        inner.area === 'cell' ||
        inner.area === 'columnHeading' ||
        inner.area === 'image' ||
        isOnTop(inner) ||
        !inner.worded;
      return { node, fit: stateFit(node) - (isTarget ? 0.12 : 0.25) };
    }
    return {
      node,
      fit:
        stateFit(node) -
        (isOneOf(node, [...INPUTS, 'checkbox']) ? 0.1 : 0) +
        (isSender(node) ? 0.08 : 0) -
        (node.tag === 'label' && node.control === 'clickable' ? 0.04 : 0),
    };
  };
}

/** Anything visible in front, as the mouse can rest on or drag. */
export const pointables: Want = (inner) => {
  if (inner.behind || inner.hidden) return undefined;
  const around = closest(inner, ({ control }) => control);
  const node = around && (around.text === inner.text || around.control !== 'clickable') ? around : inner;
  return { node, fit: around ? (isOneOf(node, TICKS) ? -0.2 : 0) : -0.08 };
};
