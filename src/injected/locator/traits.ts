import { getElementAccessibleName } from 'ivya/utils';
import { identifierWords } from '../../shared/vocabulary/identifiers';
import { iconWords } from '../dom/icons';
import { labelAfter, labelBefore } from '../dom/labels';
import { visibleText } from '../dom/text';
import { referredTo } from '../dom/tree';
import { isInside, roleOf } from './engine';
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
const SWITCH_CLASS = /switch|checkbox|(^|\s)toggle/i;
const ICON_FONT = /icons?\b|symbols/i;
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
  const name = normalized(getElementAccessibleName(element, false));
  const labelledBy = referredTo(element, 'aria-labelledby');
  const ariaLabel = normalized(element.getAttribute('aria-label'));
  const native = [...((element as HTMLInputElement).labels ?? [])];
  const shown = normalized(visibleText(element));
  const namedFromInside = labelledBy.some((label) => isInside(label, element));
  const isValue = holdsValue(element);
  const hasOwnName =
    labelledBy.length > 0 || ariaLabel !== '' || native.length > 0 || element.matches('table, fieldset');
  const showsState = isStateWord(shown) && (isToggle(element) || SWITCH_CLASS.test(element.classList.value));
  const labels = ariaLabel && labelledBy.length === 0 ? [ariaLabel] : [];
  if (labels.length === 0 && !namedFromInside) {
    labels.push(...(labelledBy.length > 0 ? labelledBy : native).map((label) => normalized(visibleText(label))));
  }
  return {
    role: roleOf(element),
    name: (isValue && namedFromInside) || (showsState && !hasOwnName) ? '' : name,
    nameIsContent: namedFromInside || (!hasOwnName && shown !== ''),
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
  return iconWords(icon).findLast((word) => !/^(circle|square)$/.test(word)) ?? '';
}

function columnOf(element: Element): string {
  const cell = element.closest('td');
  const heading = cell?.closest('table')?.tHead?.rows[0]?.cells[cell.cellIndex];
  return heading ? plain(visibleText(heading)) : '';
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
    const label = (isToggle(element) ? labelAfter(element) : undefined) ?? labelBefore(element);
    // Any text has something above it. Only a field's label may stand several wrappers away.
    const home =
      holdsValue(element) || isSwitch || element.querySelector('input')
        ? document
        : element.parentElement?.parentElement;
    return label && (home?.contains(label.node) || label.node.getRootNode() !== document) ? plain(label.text) : '';
  };
  const text = volatile ? '' : spoken(traits.text);
  const name =
    (volatile && traits.nameIsContent) || (holdsValue(element) && isPrompt(traits.name))
      ? ''
      : spoken(traits.name).replace(/^请(输入|选择|填写)/, '');
  const icon = (): string => (isLabelled ? '' : iconName(element));
  return (
    (hasLetters(text) ? text : name || text) ||
    (isLabelled ? beside() : '') ||
    traits.title ||
    traits.placeholder ||
    icon()
  );
}

/** What a tester would call the element, in a line. */
export function labelOf(element: Element, traits: Traits, volatile: boolean): string {
  const identifier =
    element.getAttribute('name') ?? stableId(element) ?? traits.role ?? traits.classes[0] ?? element.localName;
  const kind = identifierWords(identifier).slice(-2).join(' ') || identifier;
  const label = [...(nameOf(element, traits, volatile) || kind)];
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1).join('')}…` : label.join('');
}
