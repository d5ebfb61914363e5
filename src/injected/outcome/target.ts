import { codeBoxes } from '../../runtime/dom/fields';
import { takesRoom } from '../../runtime/dom/visibility';
import { editorKind } from '../dom/editors';
import { renderedText, tidy } from '../dom/text';
import { composedContains, deepElementAt, lineage } from '../dom/tree';
import { formState, isTextField, type FormState } from './form';

/** What decides whether a step can act on an element, and whether it took effect. */
export interface TargetState extends FormState {
  isConnected: boolean;
  isVisible: boolean;
  isDisabled: boolean;
  isReadOnly: boolean;
  /** The words on what lies over it: empty when that has none, and missing when nothing does. */
  coveredBy?: string;
  isPassword: boolean;
  /** A real checkbox or radio input. */
  isTickInput: boolean;
  /** What a field holds. For a native dropdown, the labels of the chosen options. */
  value?: string;
  /** The most characters that it takes. */
  maxLength?: number;
  editor?: 'richText' | 'code';
  /** The length of the row of one-character boxes that it is in, or 0. */
  boxes: number;
  /** The labels of a native dropdown's options. */
  options?: string[];
  /** The words and values in the box around it, where a dropdown shows its choice. */
  around: string;
  /** It shows a chosen value, as opposed to a menu of commands. */
  isChooser: boolean;
}

const words = (element: Element, limit: number): string => tidy(renderedText(element, limit)).slice(0, limit);

/** A revealed password field is a text field that still has a password's name. */
export function isPassword(element: Element): boolean {
  if (!(element instanceof HTMLInputElement)) return false;
  return element.type === 'password' || /passw|pwd/i.test(`${element.name} ${element.id} ${element.autocomplete}`);
}

function coverOf(element: Element): string | undefined {
  const box = element.getClientRects()[0];
  const top = box && deepElementAt(box.x + box.width / 2, box.y + box.height / 2);
  if (!top || composedContains(element, top)) return undefined;
  const layers = [...lineage(top)].filter((layer) => !composedContains(layer, element));
  const dialog = document.querySelector('dialog:modal') ?? undefined;
  const named = [...layers.reverse(), dialog, layers[0]?.nextElementSibling ?? undefined].map(
    (layer) => layer && words(layer, 60),
  );
  return named.find(Boolean) ?? '';
}

function valueOf(element: Element): string | undefined {
  if (element instanceof HTMLSelectElement) return Array.from(element.selectedOptions, ({ label }) => label).join(', ');
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) return element.value;
  if (element.role === 'slider') return element.ariaValueNow ?? undefined;
  return element instanceof HTMLElement && element.isContentEditable ? element.innerText.trim() : undefined;
}

function textAround(element: Element): string {
  const box = [...lineage(element)].slice(0, 5).findLast((one) => one.clientHeight < 120) ?? element;
  const values = [element, ...box.querySelectorAll('input, select')].map(valueOf);
  return [words(box, 300), ...values].join(' ');
}

export function targetState(element: Element): TargetState {
  const chooser = 'input, [role=combobox], [aria-haspopup=listbox]';
  return {
    ...formState(element),
    isConnected: element.isConnected,
    isVisible: takesRoom(element),
    isDisabled: element.matches(':disabled') || !!element.closest('[aria-disabled=true]'),
    isReadOnly: element.matches('[readonly], [aria-readonly=true]'),
    coveredBy: coverOf(element),
    isPassword: isPassword(element),
    isTickInput: element.matches('input[type=checkbox], input[type=radio]'),
    value: valueOf(element),
    maxLength: isTextField(element) && element.maxLength > 0 ? element.maxLength : undefined,
    editor: editorKind(element),
    boxes: codeBoxes(element).length,
    options: element instanceof HTMLSelectElement ? Array.from(element.options, ({ label }) => label) : undefined,
    around: textAround(element),
    isChooser: element.matches(chooser) || !!element.querySelector(chooser),
  };
}
