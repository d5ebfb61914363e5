import { getElementAccessibleName } from 'ivya/utils';
import { pageWords } from '../../languages/page-words';
import { identifierWords } from '../../languages/vocabulary/identifiers';
import { cellsOf, gridOf } from '../../runtime/dom/tables';
import { isRendered } from '../../runtime/dom/visibility';
import { withoutKeyHint } from '../dom/editors';
import { iconWords } from '../dom/icons';
import { declaredLabels, labelAfter, labelBefore, namingLabels, type DeclaredLabel } from '../dom/labels';
import { renderedText } from '../dom/text';
import { ancestorsOf, isInside, roleOf } from './engine';
import { stableClasses, stableId } from './markup';
import { hasLetters, isPrompt, isStateWord, normalized, plain } from './wording';

/** What an element says about itself at one moment. Pointing at it can change any of this. */
export interface Traits {
  role?: string;
  name: string;
  /** The name repeats what the element shows. */
  nameIsContent: boolean;
  labels: string[];
  /** What it shows, on one line. Fields have none: what they show is their value. */
  text: string;
  /** Badges and icon ligatures, which are text only to a machine. */
  noise: string[];
  title: string;
  placeholder: string;
  classes: string[];
}

const LONGEST_LABEL = 60;
const MOST_TABLE_WRAPPERS = 7;
const WIDEST_ICON_PX = 64;
const SWITCH_CLASS = /switch|checkbox|(^|\s)toggle/i;
const ICON_FONT = /icons?\b|symbols/i;
const UNSPOKEN_PROMPT = new RegExp(`^${pageWords('unspokenPrompt')}`);
const VALUE_ROLES = ['combobox', 'textbox', 'searchbox', 'spinbutton', 'slider', 'listbox'];

export function isToggle(element: Element): boolean {
  return element.matches('[type=checkbox], [type=radio], [role*=checkbox], [role*=radio], [role=switch]');
}

export function holdsValue(element: Element): boolean {
  if (element.matches('input, select, textarea')) return roleOf(element) !== 'button';
  return VALUE_ROLES.includes(roleOf(element) ?? '') || (element instanceof HTMLElement && element.isContentEditable);
}

function noiseIn(element: Element): string[] {
  const pieces = [...element.querySelectorAll('*')].slice(0, 20).filter((inner) => inner.childElementCount === 0);
  const hasIcon = pieces.some((inner) => !hasLetters(inner.textContent) && inner.matches('i, svg, svg *, img'));
  const mayHaveBadge = hasIcon || hasLetters(element.textContent);
  return pieces
    .filter((inner) => {
      const text = normalized(inner.textContent);
      if (/^\d+\+?$/.test(text)) return mayHaveBadge;
      return /^[a-z_]+$/.test(text) && ICON_FONT.test(getComputedStyle(inner).fontFamily);
    })
    .map((inner) => normalized(inner.textContent));
}

export function traitsOf(element: Element): Traits {
  const naming = namingLabels(declaredLabels(element));
  const shown = normalized(renderedText(element));
  const isValue = holdsValue(element);
  const fullName = withoutKeyHint(normalized(getElementAccessibleName(element, false)));
  // A floating label is drawn twice, and both copies name the field.
  const name = isValue ? fullName.replace(/^(.+) \1$/, '$1') : fullName;
  // A dropdown may be labelled by its label and by its own value, or by the option that has that value.
  const showsContent = ({ by, element: label = element }: DeclaredLabel): boolean =>
    by === 'aria-labelledby' && (isInside(label, element) || (isValue && label.closest('[role=option]') !== null));
  const namedFromInside = naming.some(showsContent);
  const hasOwnName = naming.length > 0 || element.matches('table, fieldset');
  const showsState = isStateWord(shown) && (isToggle(element) || SWITCH_CLASS.test(element.classList.value));
  const labels = naming.filter((label) => !showsContent(label)).map(({ text }) => withoutKeyHint(normalized(text)));
  return {
    role: roleOf(element),
    name: isValue && namedFromInside ? labels.join(' ') : showsState && !hasOwnName ? '' : name,
    nameIsContent: (namedFromInside && !isValue) || (!hasOwnName && shown !== ''),
    labels,
    text: isValue || showsState ? '' : shown,
    noise: noiseIn(element),
    title: normalized(element.getAttribute('title')),
    placeholder: normalized(element.getAttribute('placeholder')),
    classes: stableClasses(element),
  };
}

function iconName(element: Element): string {
  const icon = element.querySelector('i, svg, img, [class*=icon]') ?? element;
  if (icon === element && element.clientWidth > WIDEST_ICON_PX) return columnOf(element);
  return iconWords(icon).findLast((word) => !/^(circle|square)$/.test(word)) ?? '';
}

/** The label of the one field that a widget is built around. */
function nameInside(widget: Element): string {
  const [field, second] = widget.querySelectorAll('input:not([type=hidden]), [role=slider]');
  if (!field || second || isToggle(field)) return '';
  return plain(widget.querySelector('label')?.textContent ?? traitsOf(field).labels[0] ?? '');
}

function columnOf(element: Element): string {
  const cell = element.closest('td');
  // A heading that stays in view is a table of its own, a few wrappers away.
  const head = ancestorsOf(cell?.closest('tbody') ?? element)
    .slice(0, MOST_TABLE_WRAPPERS)
    .map((wrapper) => wrapper.querySelector('thead'))
    .find(Boolean);
  if (!head || !cell?.parentElement) return '';
  const { headings } = gridOf(head, isRendered);
  const cells = cellsOf(cell.parentElement);
  const heading = headings.length === cells.length && headings[cells.indexOf(cell)];
  return heading ? plain(renderedText(heading)) : '';
}

/** What the page calls the element, or nothing. With `volatile`, never what it shows. */
export function nameOf(element: Element, traits: Traits, volatile: boolean): string {
  const spoken = (text: string): string => plain(traits.noise.reduce((rest, piece) => rest.replace(piece, ' '), text));
  const isSwitch = isToggle(element) || SWITCH_CLASS.test(element.classList.value);
  const isLabelled = volatile || holdsValue(element) || isSwitch;
  const beside = (): string => {
    // In a row of data, what stands beside it is other data.
    const isInData = (element.closest('tr')?.childElementCount ?? 0) > 2;
    if (isInData) return columnOf(element);
    const after = isToggle(element) ? labelAfter(element) : undefined;
    const isTaken = after?.node instanceof Element && isToggle(after.node);
    const label = (isTaken ? undefined : after) ?? labelBefore(element);
    // Any text has something above it. Only a field's label may stand several wrappers away.
    const isControl = holdsValue(element) || isSwitch || getComputedStyle(element).cursor === 'pointer';
    const home = isControl || element.querySelector('input') ? document : element.parentElement?.parentElement;
    return label && (home?.contains(label.node) || label.node.getRootNode() !== document) ? plain(label.text) : '';
  };
  const text = volatile ? '' : spoken(traits.text);
  const name =
    (volatile && traits.nameIsContent) || (holdsValue(element) && isPrompt(traits.name))
      ? ''
      : spoken(traits.name).replace(UNSPOKEN_PROMPT, '');
  const icon = (): string => (isLabelled ? '' : iconName(element));
  return (
    (hasLetters(text) ? text : name || text) ||
    (isLabelled ? nameInside(element) || beside() : '') ||
    traits.title ||
    traits.placeholder ||
    icon()
  );
}

const wrappedTable = (element: Element): string | undefined => element.querySelector('table')?.localName;

/** What a tester would call the element, in a line. */
export function labelOf(element: Element, traits: Traits, volatile: boolean): string {
  const identifier =
    element.getAttribute('name') ||
    (stableId(element) ?? traits.role ?? wrappedTable(element) ?? traits.classes[0] ?? element.localName);
  const kind = identifierWords(identifier).slice(-2).join(' ') || identifier;
  const label = [...(nameOf(element, traits, volatile) || kind)];
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1).join('')}…` : label.join('');
}
