import { codeBoxes } from '../../runtime/dom/fields';
import { editorKind, editorLabel, linesOf } from '../dom/editors';
import { declaredLabels, labelAfter, labelBefore } from '../dom/labels';
import { renderedText, tidy } from '../dom/text';
import { composedParent } from '../dom/tree';
import { tuckedCombobox } from './controls';
import { BOXES_HINT, namesOfBox, namesOfEditor } from './widgets';
import type { ControlKind, Name, SeenNode } from './seen';

const TAKES_INPUT = new Set<ControlKind | undefined>(['field', 'select', 'dropdown', 'file', 'slider']);
const TICKS = new Set<ControlKind | undefined>(['checkbox', 'switch', 'radio']);
const LONGEST_STATE = 'Disabled'.length;
const TOOLTIP_ATTRIBUTES = [
  'title',
  'placeholder',
  'data-placeholder',
  'aria-placeholder',
  'data-original-title',
  'data-tooltip',
];

/** Further lines are hints. A label that is not drawn still names its field. */
const labelText = (shown: string, label?: Element): string => tidy(shown.split('\n')[0] || (label?.textContent ?? ''));

/** The names that the markup gives an element, apart from its text. */
export function declaredNames(element: Element): Name[] {
  const isButton = element instanceof HTMLInputElement && /^(submit|button|reset)$/.test(element.type);
  const own = [
    ...declaredLabels(element).map((label) => labelText(label.text, label.element)),
    element.getAttribute('alt'),
    element.localName === 'svg' ? element.querySelector('title')?.textContent : null,
    isButton ? element.value || (element.type === 'button' ? '' : element.type) : null,
  ];
  const tips = TOOLTIP_ATTRIBUTES.map((attribute) => element.getAttribute(attribute));
  const named = (texts: (string | null | undefined)[], from: Name['from']): Name[] =>
    texts.flatMap((text) => (text && tidy(text) ? [{ text: tidy(text), from }] : []));
  return [...named(own, 'own'), ...named(tips, 'tip')];
}

/** In a table of fields, the first cell of the row names them. */
function rowLabel(element: Element): string | undefined {
  const first = element.closest('tr')?.firstElementChild;
  return first && !first.contains(element) ? renderedText(first, 60).split('\n')[0] : undefined;
}

/** The title of the page is no label of the first field under it. */
function labelOver(field: Element): string | undefined {
  const label = labelBefore(field);
  return label?.node.nodeName === 'H1' ? undefined : label?.text;
}

function besideNames(element: Element, node: SeenNode): Name[] {
  const hasOwn = node.names?.some(({ from }) => from === 'own') ?? false;
  const texts: (string | undefined)[] = [];
  // A floating label is drawn inside the box that it names.
  const floating = node.control === 'dropdown' ? element.querySelector('label') : null;
  if (floating) texts.push(labelText(renderedText(floating), floating));
  else if (node.control === 'field' && editorKind(element))
    texts.push(editorLabel(element) ?? (hasOwn ? undefined : (labelOver(element) ?? rowLabel(element))));
  else if (TAKES_INPUT.has(node.control) && !hasOwn) texts.push(labelOver(element), rowLabel(element));
  // The text on a switch is often its state, "On", and its label stands outside it.
  const own = node.names?.find(({ from }) => from === 'own')?.text ?? node.text;
  const isUnnamed = node.control === 'switch' ? own.length <= LONGEST_STATE : own === '';
  if (TICKS.has(node.control) && isUnnamed && !element.closest('td, th')) {
    texts.push((labelAfter(element) ?? labelBefore(element))?.text);
  }
  return [...new Set(texts)].flatMap((text) => (text ? [{ text, from: 'beside' as const }] : []));
}

function describeValue(field: Element, node: SeenNode): void {
  if (field instanceof HTMLSelectElement) {
    node.options = [...field.options].filter(({ disabled }) => !disabled).map(({ label }) => tidy(label));
    node.value = [...field.selectedOptions].map(({ label }) => tidy(label)).join(', ');
    node.multiple = field.multiple;
  } else if (TICKS.has(node.control)) {
    node.checked = field instanceof HTMLInputElement ? field.checked : field.ariaChecked === 'true';
  } else if (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) {
    node.inputType = field.type;
    node.filled = field.value !== '';
    node.readOnly = field.readOnly;
    const isSecret = field.type === 'password' || /passw|pwd/i.test(`${field.name} ${field.id} ${field.autocomplete}`);
    if (!isSecret && node.control !== 'button') node.value = field.value.slice(0, 200);
    node.suggests = field.role === 'combobox' || field.ariaAutoComplete !== null || field.ariaHasPopup !== null;
  } else if (node.control === 'slider') {
    node.value = field.ariaValueNow ?? undefined;
  } else if (node.control === 'field') {
    node.inputType = 'editor';
    node.value = tidy(renderedText(linesOf(field), 200)).slice(0, 200);
    node.filled = node.value !== '';
  }
}

function sendsItsForm(button: Element): boolean {
  const senders = button.closest('form')?.querySelectorAll('[type=submit], button:not([type])') ?? [];
  return senders.length === 1 && senders[0] === button;
}

const isCurrent = (element: Element): boolean =>
  element.ariaSelected === 'true' ||
  element.ariaPressed === 'true' ||
  (element.ariaCurrent ?? 'false') !== 'false' ||
  [element, element.closest('li')].some((own) => /(^|[ -])(active|selected|current)( |$)/.test(own?.className ?? ''));

/** Adds a control's names and state. `field` is the hidden native field that `element` stands in for, if any. */
export function describeControl(element: Element, field: Element | undefined, node: SeenNode): void {
  const source = field ?? element;
  const named = field ?? (node.control === 'dropdown' ? tuckedCombobox(element) : undefined);
  if (named) node.names = [...(node.names ?? []), ...declaredNames(named)];
  const boxes = node.control === 'field' ? codeBoxes(element) : [];
  if (node.control === 'field' && editorKind(element)) node.names = namesOfEditor(element, node.names ?? []);
  node.names =
    boxes.length > 0
      ? namesOfBox(element, boxes, node.names ?? [])
      : [...(node.names ?? []), ...besideNames(element, node)];
  if (element === boxes[0]) node.hints = `${node.hints ?? ''} ${BOXES_HINT}`;
  if (field) node.hints = `${node.hints ?? ''} ${hintsOf(field)}`;
  describeValue(source, node);
  if (node.control === 'button' && sendsItsForm(element)) node.submits = true;
  if (element instanceof HTMLAnchorElement && element.hasAttribute('href')) node.href = element.href;
  if (source.matches(':disabled') || element.ariaDisabled === 'true') node.disabled = true;
  if (isCurrent(element)) node.current = true;
  const expanded =
    element.ariaExpanded ?? (element.localName === 'summary' ? composedParent(element)?.hasAttribute('open') : null);
  if (expanded !== null && expanded !== undefined) node.expanded = String(expanded) === 'true';
}

export const hintsOf = (element: Element): string =>
  ['id', 'name', 'data-testid', 'class']
    .map((attribute) => element.getAttribute(attribute)?.slice(0, 100) ?? '')
    .join(' ')
    .trim();
