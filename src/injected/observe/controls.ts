import { CODE_EDITORS } from '../../runtime/dom/fields';
import { isTransparent, takesRoom } from '../../runtime/dom/visibility';
import type { ControlKind } from './seen';

type Field = HTMLInputElement | HTMLSelectElement;

const BY_ROLE: Record<string, ControlKind> = {
  button: 'button',
  link: 'link',
  checkbox: 'checkbox',
  menuitemcheckbox: 'checkbox',
  switch: 'switch',
  radio: 'radio',
  menuitemradio: 'radio',
  option: 'option',
  tab: 'tab',
  menuitem: 'menuitem',
  treeitem: 'menuitem',
  combobox: 'dropdown',
  slider: 'slider',
};
const BY_INPUT_TYPE: Record<string, ControlKind> = {
  button: 'button',
  submit: 'button',
  reset: 'button',
  image: 'button',
  checkbox: 'checkbox',
  radio: 'radio',
  file: 'file',
  range: 'slider',
};

const TALLEST_DROPDOWN_PX = 120;

const isTickable = (element: Element | null): element is HTMLInputElement =>
  element instanceof HTMLInputElement && (element.type === 'checkbox' || element.type === 'radio');

/** An input may keep its size, and still be clipped away and closed to the mouse. */
export const isTuckedAway = (element: Element): boolean =>
  isTickable(element) && element.labels?.length === 1 && getComputedStyle(element).pointerEvents === 'none';

/** A text input that only carries a widget's value to its form. */
export const isShadowInput = (element: Element, style: CSSStyleDeclaration): boolean =>
  element instanceof HTMLInputElement &&
  element.type === 'text' &&
  isTransparent(style) &&
  (element.ariaHidden === 'true' || element.tabIndex < 0) &&
  style.pointerEvents === 'none';

/** The hidden native field that this element is drawn in place of. */
export function hiddenFieldOf(element: Element): Field | undefined {
  if (element instanceof HTMLLabelElement) {
    const { control } = element;
    const isStyled = isTickable(control) || (control instanceof HTMLInputElement && control.type === 'file');
    return isStyled && (!takesRoom(control) || isTuckedAway(control)) ? control : undefined;
  }
  const before = element.previousElementSibling;
  if (before instanceof HTMLSelectElement) return takesRoom(before) ? undefined : before;
  if (!isTickable(before) || takesRoom(before) || [...(before.labels ?? [])].some(takesRoom)) return undefined;
  return before;
}

function inputControl(input: HTMLInputElement, style: CSSStyleDeclaration): ControlKind {
  const isChooser = input.role === 'combobox' || input.ariaHasPopup === 'listbox' || style.cursor === 'pointer';
  const takesNoText = input.readOnly || input.inputMode === 'none';
  return BY_INPUT_TYPE[input.type] ?? (takesNoText && isChooser ? 'dropdown' : 'field');
}

function declaredControl(element: Element, style: CSSStyleDeclaration): ControlKind | undefined {
  if (element instanceof HTMLInputElement) return inputControl(element, style);
  if (element instanceof HTMLSelectElement) return 'select';
  if (element instanceof HTMLTextAreaElement || element.matches(CODE_EDITORS)) return 'field';
  if (element instanceof HTMLElement && element.isContentEditable) {
    return element.parentElement?.isContentEditable ? undefined : 'field';
  }
  if (element.ariaHasPopup === 'listbox') return 'dropdown';
  const byRole = BY_ROLE[element.role ?? ''];
  if (byRole) return byRole;
  if (element.localName === 'button' || element.localName === 'summary') return 'button';
  return element.localName === 'a' ? 'link' : undefined;
}

/** The drawn track of a switch, beside the transparent input that takes the clicks. */
function hasInputOverIt(element: Element): boolean {
  const wrapper = element.parentElement;
  const input = wrapper?.textContent.trim() === '' ? wrapper.querySelector('input[type=checkbox]') : null;
  return input !== null && !element.contains(input) && takesRoom(input);
}

/** A dropdown may keep its role and name on an input of no size, which only takes the keys. */
export function tuckedCombobox(box: Element): Element | undefined {
  const [inner, second] = box.querySelectorAll('[role=combobox]');
  return inner && !second && !takesRoom(inner) && box.clientHeight < TALLEST_DROPDOWN_PX ? inner : undefined;
}

/** What a site means by a clickable box with no role, going by the name it gave the class. */
function controlByClass(element: Element): ControlKind | undefined {
  const classes = element.getAttribute('class') ?? '';
  if (tuckedCombobox(element)) return 'dropdown';
  if (/(select|selection|cascader|combobox)([-_]+(label|wrapper|trigger|view|control|selector))?( |$)/i.test(classes))
    return /(option|tree|menu|-row|-cell)( |$)/i.test(classes) ? 'clickable' : 'dropdown';
  if (/(option|item|menu|label|text|icon|arrow|switcher)/i.test(classes)) return 'clickable';
  if (/switch|checkbox/i.test(classes) && hasInputOverIt(element)) return undefined;
  if (/switch/i.test(classes)) return 'switch';
  if (/checkbox/i.test(classes)) return 'checkbox';
  return /(select(?!ed)|combo|cascader)/i.test(classes) ? 'dropdown' : 'clickable';
}

export function controlOf(
  element: Element,
  style: CSSStyleDeclaration,
  { field, inPointer }: { field: Field | undefined; inPointer: boolean },
): ControlKind | undefined {
  if (field instanceof HTMLSelectElement) return 'dropdown';
  const control = field ? inputControl(field, style) : declaredControl(element, style);
  if (control === 'checkbox') {
    const wrapper = element.parentElement;
    const marks = [
      element.role,
      field?.role,
      element.className,
      wrapper?.className,
      wrapper?.previousElementSibling?.className,
    ];
    return /switch(?!er|base)/i.test(marks.join(' ')) || wrapper?.classList.contains('toggle') ? 'switch' : 'checkbox';
  }
  if (control) return control;
  if (element instanceof HTMLLabelElement && element.control) return undefined;
  // The cross on a chip does something else than the chip around it.
  if (/(chip|tag|item)[-_]+(close|delete|remove)/i.test(element.getAttribute('class') ?? '')) return 'clickable';
  const reacts = (style.cursor === 'pointer' && !inPointer) || element.hasAttribute('onclick');
  return reacts ? controlByClass(element) : undefined;
}
