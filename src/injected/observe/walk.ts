import { CODE_EDITORS } from '../../runtime/dom/fields';
import { isPutAway, isTiny } from '../../runtime/dom/visibility';
import { iconWords } from '../dom/icons';
import { boxOf } from '../dom/labels';
import { isLigature, tidy, withoutGlyphs } from '../dom/text';
import { composedChildren } from '../dom/tree';
import { areaOf } from './areas';
import { colourOf } from './colour';
import { controlOf, hiddenFieldOf, isShadowInput, isTuckedAway } from './controls';
import { declaredNames, describeControl, hintsOf } from './describe';
import type { Box, SeenNode } from './seen';

export interface Branch {
  element: Element;
  node: SeenNode;
  children: Branch[];
  /** The nearest ancestor that floats above the flow of the page. */
  layer: Element | undefined;
}

interface Surroundings {
  layer: Element | undefined;
  inPointer: boolean;
  inFixed: boolean;
}

/** What an element adds to its parent. An element that only wraps passes its children on. */
interface Part {
  branches: Branch[];
  text: string;
}

const LONGEST_TEXT = 300;
const LARGEST_ICON_PX = 72;
const MOST_HIDDEN_CONTROLS = 30;
const NEVER_DRAWN = new Set(['script', 'style', 'template', 'noscript', 'head', 'link', 'meta', 'auto-e2e-overlay']);
const LEAVES = new Set(['svg', 'select', 'textarea', 'iframe', 'canvas', 'video']);
/** What is clickable directly inside these is a part of them. */
const WHOLE_ROLES = new Set<string | null>(['tab', 'radio', 'option', 'checkbox', 'switch', 'menuitem']);
const MENU_ITEMS = 'a, button, [role=menuitem], [role=button], li';
const DIALOGS = 'dialog, [role=dialog], [role=alertdialog], [aria-modal=true], .modal';
const NOTHING: Part = { branches: [], text: '' };

const toBox = ({ x, y, width, height }: DOMRect): Box => ({
  x: Math.round(x),
  y: Math.round(y),
  width: Math.round(width),
  height: Math.round(height),
});

const shapeOf = (element: Element): string => `${element.localName}.${element.classList[0] ?? ''}`;

/** No hovering brings out a closed dialog, which is often a backdrop around the box that has the role. */
const isDialog = (root: Element): boolean =>
  root.matches(DIALOGS) ||
  root.querySelector(`:scope > :is(${DIALOGS}):only-child`) !== null ||
  (getComputedStyle(root).position === 'fixed' &&
    !root.querySelector('li, nav, [role=menuitem]') &&
    !/menu|drop/i.test(root.classList.value));

/** The controls of a closed menu, or those that a row shows only under the mouse. */
function hiddenControls(root: Element, { layer }: Surroundings): Part {
  if (!root.firstElementChild && !root.matches(MENU_ITEMS)) return NOTHING;
  if (isDialog(root)) return NOTHING;
  const found = root.matches('a, button')
    ? [root]
    : [...root.querySelectorAll(MENU_ITEMS)].slice(0, MOST_HIDDEN_CONTROLS);
  const branches = found
    .filter((element) => element.localName !== 'li' || !element.querySelector(MENU_ITEMS))
    .map((element): Branch => {
      const text = tidy(element.textContent).slice(0, LONGEST_TEXT);
      const icon = text ? undefined : [element, ...element.children].flatMap(iconWords);
      const box = toBox((root.parentElement ?? root).getBoundingClientRect());
      const names = declaredNames(element);
      const node: SeenNode = { parent: -1, tag: element.localName, shape: '', text, box, names, icon, hidden: true };
      return { element, node: { ...node, control: 'clickable' }, children: [], layer };
    });
  return { branches, text: '' };
}

function readChildren(element: Element, around: Surroundings, showsText: boolean): Part & { worded: boolean } {
  const branches: Branch[] = [];
  const runs: { at: number; run: Text }[] = [];
  let text = '';
  const isShut = element instanceof HTMLDetailsElement && !element.open;
  for (const child of composedChildren(element)) {
    if (isShut && child.nodeName !== 'SUMMARY') continue;
    if (child instanceof Element) {
      const part = visit(child, around);
      for (const branch of part.branches) branches.push(branch);
      if (text.length <= LONGEST_TEXT) text += part.text;
    } else if (child instanceof Text && showsText) {
      const words = withoutGlyphs(child.data);
      if (words.trim()) runs.push({ at: branches.length, run: child });
      if (text.length <= LONGEST_TEXT) text += words.replace(/\s+/g, ' ');
    }
  }
  // Text that stands among elements gets a node of its own, as in "Total: <b>42</b>".
  if (branches.some(({ node }) => node.text || node.control) || text.length > LONGEST_TEXT) {
    for (const { at, run } of runs.toReversed()) {
      const words = tidy(run.data).slice(0, LONGEST_TEXT);
      const node: SeenNode = { parent: -1, tag: '#text', shape: '', text: words, worded: true, box: toBox(boxOf(run)) };
      branches.splice(at, 0, { element, node, children: [], layer: around.layer });
    }
  }
  return { branches, text, worded: runs.length > 0 };
}

function visit(element: Element, outer: Surroundings): Part {
  const tag = element.localName;
  if (NEVER_DRAWN.has(tag)) return NOTHING;
  if (tag === 'br') return { branches: [], text: '\n' };
  const style = getComputedStyle(element);
  const { display, position } = style;
  if (display === 'none') return hiddenControls(element, outer);
  const rect = element.getBoundingClientRect();
  const inFixed = outer.inFixed || position === 'fixed';
  const floats = position === 'fixed' || (position === 'absolute' && style.zIndex !== 'auto') || tag === 'dialog';
  const isVisible = style.visibility === 'visible';
  if (isTuckedAway(element) || isShadowInput(element, style)) return NOTHING;
  if (isPutAway(element, rect, style, inFixed)) return hiddenControls(element, outer);

  const layer = floats ? element : outer.layer;
  const around = { layer, inFixed, inPointer: style.cursor === 'pointer' || WHOLE_ROLES.has(element.role) };
  const inside =
    LEAVES.has(tag) || isLigature(element) || element.matches(CODE_EDITORS)
      ? { ...NOTHING, worded: false }
      : readChildren(element, around, isVisible);
  const text = /^(inline|contents)/.test(display) ? inside.text : `\n${inside.text}\n`;
  if (!isVisible && inside.branches.every(({ node }) => node.hidden)) return hiddenControls(element, outer);
  const hasRoom = isVisible && !isTiny(rect);
  const area = areaOf(element) ?? (floats && tag !== 'label' && inside.text.trim() ? 'popup' : undefined);
  if (!hasRoom && !inside.worded && (area !== 'dialog' || !inside.text.trim()))
    return { branches: inside.branches, text };

  const field = hiddenFieldOf(element);
  const control = controlOf(element, style, { field, inPointer: outer.inPointer });
  const names = declaredNames(element);
  const isBare = !inside.text.trim() && Math.max(rect.width, rect.height) <= LARGEST_ICON_PX && tag !== 'input';
  const icon = isBare || area === 'image' ? iconWords(element) : [];
  const matters = control ?? area ?? (inside.worded || names.length + icon.length > 0 || inside.branches.length > 1);
  if (!matters && tag !== 'li' && !element.hasAttribute('draggable')) return { branches: inside.branches, text };

  const node: SeenNode = {
    parent: -1,
    tag,
    shape: shapeOf(element),
    text: inside.text.length > LONGEST_TEXT ? '' : inside.text.replace(/ *\n\s*/g, '\n').trim(),
    box: toBox(hasRoom ? rect : contentRect(element)),
    hints: hintsOf(element) || undefined,
    worded: inside.worded || undefined,
    names: names.length > 0 ? names : undefined,
    icon: icon.length > 0 ? icon : undefined,
    control,
    area,
  };
  const colour = control || inside.worded || area === 'notice' || icon.length > 0 ? colourOf(style) : undefined;
  if (control || colour !== 'grey') node.colour = colour;
  if (control) describeControl(element, field, node);
  // A slot has no box to act on, so its text belongs to the element around it.
  const owner = element instanceof HTMLSlotElement ? (element.getRootNode() as ShadowRoot).host : element;
  return { branches: [{ element: owner, node, children: inside.branches, layer }], text };
}

function contentRect(element: Element): DOMRect {
  const first = composedChildren(element).find((child) => child instanceof Text && child.data.trim());
  return boxOf(first instanceof Text ? first : element);
}

export const walkPage = (): Branch[] =>
  visit(document.documentElement, { layer: undefined, inPointer: false, inFixed: false }).branches;
