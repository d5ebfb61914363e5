import { takesRoom } from '../../runtime/dom/visibility';
import { iconWords } from '../dom/icons';
import { renderedText } from '../dom/text';
import { composedContains, composedParent, deepElementAt, lineage } from '../dom/tree';
import { isFoundByRole } from '../locator/widgets';

const roles = (names: string): string => names.replace(/(\w+)/g, '[role=$1]');
const WHOLE = `a[href], button, input, select, textarea, label, summary, ${roles('button, link, checkbox, radio, switch')}`;
/** Controls that may hold a second one which is only an icon, as a tab holds its cross. */
const COMPOSITE = `a,  ${roles('tab, option, treeitem, menuitem, menuitemcheckbox, menuitemradio')}`;
const OWN_ACTION = /^(close|remove|delete|clear|times|x|×|expand|switcher|toggle|edit|more)$/;
const TOGGLE = `input[type=checkbox], input[type=radio], ${roles('checkbox, radio, switch, menuitemcheckbox, menuitemradio')}`;
const DROPDOWN = '[role=combobox]:not(select), [aria-haspopup=listbox], input[readonly]';
const NOT_TYPED = /^(checkbox|radio|file|button|submit|reset|image|hidden)$/;
const MOST_LEVELS = 4;
const TALLEST_TRACK_PX = 50;

const nearest = (element: Element, count: number): Element[] => [...lineage(element)].slice(0, count);
const showsHand = (element: Element): boolean => getComputedStyle(element).cursor === 'pointer';

/** The element that an event began at, inside open shadow roots too. */
export function sourceOf(event: Event): Element | undefined {
  return event
    .composedPath()
    .find((node): node is Element => node instanceof Element && !(node instanceof HTMLSlotElement));
}

/** The field that typing at `element` goes into. */
export function fieldOf(element: Element): HTMLElement | undefined {
  if (element instanceof HTMLInputElement) return NOT_TYPED.test(element.type) ? undefined : element;
  if (element instanceof HTMLTextAreaElement) return element;
  const isEditable = (next: Element): next is HTMLElement => next instanceof HTMLElement && next.isContentEditable;
  return isEditable(element) ? [...lineage(element)].findLast(isEditable) : undefined;
}

/** What a script's click on the element would land on. */
export function centreOf(element: Element): Element | null {
  const { x, y, width, height } = element.getBoundingClientRect();
  return deepElementAt(x + width / 2, y + height / 2);
}

function isHittable(element: Element): boolean {
  const hit = takesRoom(element) ? centreOf(element) : null;
  return hit !== null && composedContains(element, hit);
}

export function isDropdown(element: Element): boolean {
  const isItsSearchBox =
    fieldOf(element) !== undefined && nearest(element, MOST_LEVELS).some((box) => box.matches(DROPDOWN));
  return isItsSearchBox || element.matches(DROPDOWN) || element.querySelector(DROPDOWN) !== null;
}

export const isInteractive = (element: Element): boolean =>
  element.matches(`${WHOLE}, ${COMPOSITE}, [onclick]`) || showsHand(element) || fieldOf(element) !== undefined;

/** The box of a dropdown that the site built, when `source` is its value, arrow or padding. */
function dropdownAround(source: Element): Element | undefined {
  for (const element of nearest(source, MOST_LEVELS)) {
    if (element.matches(DROPDOWN)) return element;
    if (!/pointer|text/.test(getComputedStyle(element).cursor) || element.matches('tr, td')) return undefined;
    const inner = element.querySelector(DROPDOWN);
    if (inner) return isHittable(inner) ? inner : element;
  }
  return undefined;
}

/** The track of a slider that the site built, when `source` is its handle or rail. */
export function sliderAround(source: Element): Element | undefined {
  if (source.matches('input, button, label')) return undefined;
  const track = nearest(source, MOST_LEVELS).find(
    (box) => box.clientWidth > 4 * box.clientHeight && box.querySelector('[role=slider], input[type=range]'),
  );
  const isBare = track && track.clientHeight < TALLEST_TRACK_PX && !/\p{L}{2}/u.test(renderedText(track));
  return isBare && /pointer|grab/.test(getComputedStyle(source).cursor) ? track : undefined;
}

/** The thing that a person means by pressing on `source`: the button, not the icon in it. */
export function controlAt(source: Element): Element {
  let drawn =
    [...lineage(source)].findLast((element) => element instanceof SVGSVGElement && !element.querySelector('text')) ??
    source;
  // An icon component is one thing, whatever it draws in its shadow root.
  const host =
    drawn instanceof SVGElement && drawn.parentNode instanceof ShadowRoot ? drawn.parentNode.host : undefined;
  drawn = host ?? drawn;
  const isIcon = renderedText(drawn, 10).length < 2;
  const actsAlone =
    isIcon &&
    nearest(drawn, 2).some(
      (part) => renderedText(part, 10).length < 2 && iconWords(part).some((word) => OWN_ACTION.test(word)),
    );
  const control =
    fieldOf(drawn) ?? nearest(drawn, 2 * MOST_LEVELS).find((element) => element.matches(`${WHOLE}, ${COMPOSITE}`));
  if (control && (control.matches(WHOLE) || !actsAlone || renderedText(control, 10).length < 2)) return control;
  const dropdown = actsAlone ? undefined : dropdownAround(drawn);
  if (dropdown || !isIcon) return dropdown ?? drawn;
  const onlyHoldsIt = (parent: Element): boolean =>
    showsHand(parent) && parent.childElementCount === 1 && !parent.matches('td') && renderedText(parent, 10).length < 2;
  for (let parent = composedParent(drawn); parent && onlyHoldsIt(parent); parent = composedParent(parent))
    drawn = parent;
  return drawn;
}

export interface Toggle {
  /** The element that holds the state. */
  input: Element;
  /** The element to name in a step: the input, or what is drawn in its place when no role can find it. */
  handle: Element;
}

export const isChecked = (input: Element): boolean =>
  input instanceof HTMLInputElement ? input.checked : input.ariaChecked === 'true';

/** The checkbox, radio button or switch that a click on `control` may change. */
export function toggleAt(control: Element): Toggle | undefined {
  const found = (input: Element, standIn: Element): Toggle => ({
    input,
    handle: isFoundByRole(input) ? input : standIn,
  });
  if (control.matches(TOGGLE)) return { input: control, handle: control };
  if (control instanceof HTMLLabelElement && control.control?.matches(TOGGLE)) return found(control.control, control);
  for (const element of nearest(control, MOST_LEVELS)) {
    const before = element.previousElementSibling;
    if (before?.matches(TOGGLE) && !isHittable(before)) return found(before, element);
    const [inner, second] = element.querySelectorAll(TOGGLE);
    if (inner)
      return second || isHittable(inner) || !isHittable(element) || !showsHand(centreOf(element) ?? element)
        ? undefined
        : found(inner, element);
  }
  return undefined;
}
