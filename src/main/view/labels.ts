// What a node can be called.
import { pageWords } from '../../languages/page-words';
import { identifierWords } from '../../languages/vocabulary/identifiers';
import { isIconMeaning, termsOf } from '../../languages/vocabulary/terms';
import { isKind } from './kinds';
import { columnHeadingOf, headingAround, unitOf } from './structure';
import {
  closest,
  closestArea,
  contains,
  firstLine,
  fullText,
  INPUTS,
  isOneOf,
  sizeOf,
  subtree,
  type Node,
  type View,
} from './view';

/**
 * Where a name comes from. `own`, `beside` and `tip` are the observer's. A `purpose` is what people call a control by
 * what it does, and a `hint` is a word of its markup.
 */
export type Via = 'text' | 'own' | 'beside' | 'tip' | 'value' | 'column' | 'caption' | 'icon' | 'hint' | 'purpose';

export interface Label {
  text: string;
  via: Via;
  /** For a caption that stands inside the node, before the value. */
  after?: string;
}

const PROMPT = new RegExp(`^${pageWords('promptStart')}(?=.)`, 'i');
const WEAK_PROMPT = new RegExp(`^${pageWords('weakPrompt')}`, 'i');
const EXTRAS = new RegExp(
  [
    String.raw`\s*[(（[]?(?:\d+\+?|${pageWords('necessity')})[)）\]]?\s*[:：*]*$`,
    String.raw`^\d\d?${pageWords('numberingMark')}?\s+`,
    String.raw`\s*[(（][^()（）]*[)）]\s*[:：*]*$`,
  ].join('|'),
  'i',
);
const PAGE_SIZE = new RegExp(String.raw`^\d*[05] ?${pageWords('rows')}? ?(?:(?:/|per) ?${pageWords('page')})?$`, 'i');
const PRICE = new RegExp(String.raw`^[$€£¥￥]\s*\d|^[\d.,]+\s*${pageWords('currencyAfterAmount')}$`);
const PORTRAIT = /avatar|profile|portrait|user/i;
const LARGEST_CONTROL = 30;
const LONGEST_NAME = 60;

function isSearchBox(view: View, field: Node): boolean {
  if (closest(field.parent, ({ control }) => control === 'dropdown')) return false;
  const box = closest(
    field,
    ({ parent }) => !parent || parent.box.height > field.box.height * 2.2 || sizeOf(parent) > 12,
  );
  const parts = subtree(view, box ?? field);
  const isAlone = parts.filter(({ control }) => control === 'field').length === 1;
  const saysSearch = ({ icon, text, control }: Node): unknown =>
    text
      ? control && termsOf(text).meanings.join() === 'search'
      : icon?.some((word) => /^(search|magnify)$/.test(word));
  return field.inputType === 'search' || (isAlone && parts.some(saysSearch));
}

function purposeOf(view: View, node: Node): string {
  if (node.submits) return 'submit';
  if (node.control === 'checkbox' && closestArea(node, 'columnHeading')) return 'select all';
  if (isOneOf(node, ['select', 'dropdown']) && (node.options ?? [node.text]).every((text) => PAGE_SIZE.test(text)))
    return 'rows per page';
  if (node.control && /^\d+$/.test(node.text) && closest(node, (outer) => isKind(view, outer, 'pagination')))
    return `page ${node.text}`;
  if (node.control === 'file') return 'upload file';
  if (node.worded && PRICE.test(node.text)) return 'price';
  if (node.area === 'heading') return 'name';
  if (node.control !== 'field') return PORTRAIT.test(node.hints ?? '') && node.box.width < 80 ? 'avatar' : '';
  if (/^(password|email|date|time|url)$/.test(node.inputType ?? '')) return node.inputType ?? '';
  if (/^[^\s@]+@[^\s@]+\.\w+$/.test(node.value ?? '')) return 'email';
  return isSearchBox(view, node) ? 'search' : '';
}

/** The icons that a node shows, without those of the controls inside it. */
function iconsOf(view: View, node: Node): string[] {
  if (!node.control || node.children.length === 0 || sizeOf(node) > LARGEST_CONTROL) return node.icon ?? [];
  const isOwn = (part: Node): boolean => closest(part, ({ control }) => control) === node;
  return [...new Set(subtree(view, node).flatMap((part) => (part.icon && isOwn(part) ? part.icon : [])))];
}

/** An icon inside a control may carry the control's only name. */
function namesOf(view: View, node: Node): Label[] {
  const parts = node.control && !node.text && sizeOf(node) < 6 ? subtree(view, node) : [];
  return [...new Set([node, ...parts])].flatMap(({ names = [] }) =>
    names.map(({ text, from }) => ({ text, via: from })),
  );
}

export function labelsOf(view: View, node: Node): Label[] {
  const hasText = node.worded ?? node.control ?? /^(heading|columnHeading|cell|notice)$/.test(node.area ?? '');
  const lines = hasText && node.text ? node.text.split('\n') : [];
  const via = isOneOf(node, INPUTS) ? 'value' : 'text';
  const inColumn =
    node.area === 'cell' || (node.control ? !node.text || via === 'value' || node.control === 'switch' : false);
  const labels: Label[] = [
    { text: lines.join(' '), via },
    ...(lines.length > 1 && node.control ? lines.map((text): Label => ({ text, via })) : []),
    ...namesOf(view, node),
    { text: node.value?.slice(0, LONGEST_NAME) ?? '', via: 'value' },
    { text: (inColumn && columnHeadingOf(view, node)?.text) || '', via: 'column' },
    { text: purposeOf(view, node), via: 'purpose' },
  ];
  const bare = (label: Label): Label[] => {
    const text = node.control ? label.text.replace(PROMPT, '').replace(EXTRAS, '') : label.text;
    return text === label.text ? [label] : [label, { ...label, text }];
  };
  const icons = iconsOf(view, node).join(' ');
  // Numbers make ids differ, and say nothing.
  const hints = node.hints ? identifierWords(node.hints).join(' ') : '';
  // A control with no words may be drawn by its class alone, as a basket with a count is.
  const isDrawn =
    isOneOf(node, ['link', 'button', 'clickable']) && !icons && !node.names?.length && !/\p{L}/u.test(node.text);
  return [
    ...labels.filter(({ text }) => text).flatMap(bare),
    { text: icons, via: 'icon' as const },
    { text: hints, via: isDrawn ? ('icon' as const) : ('hint' as const) },
  ].filter(({ text }) => text !== '');
}

const SPOKEN_FIRST: Via[] = ['own', 'beside', 'tip', 'column', 'purpose'];

/** What to call a node when speaking to the tester. */
export function spokenName(view: View, node: Node): string {
  const labels = labelsOf(view, node);
  const takesInput = isOneOf(node, [...INPUTS, 'switch']);
  const isPrompt = ({ text }: Label): number => Number(WEAK_PROMPT.test(text));
  const said = labels.filter(({ via }) => via !== 'icon' && via !== 'hint' && (via !== 'value' || node.text));
  const worded = said.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  const named = worded
    .filter(({ via }) => takesInput && SPOKEN_FIRST.includes(via))
    .sort((a, b) => isPrompt(a) - isPrompt(b) || SPOKEN_FIRST.indexOf(a.via) - SPOKEN_FIRST.indexOf(b.via));
  const icons = labels.flatMap(({ text, via }) =>
    via === 'icon' && node.checked === undefined ? termsOf(text).meanings : [],
  );
  const icon = icons.find((meaning) => isIconMeaning(meaning) || meaning === 'cart');
  // The number on a cart or a bell is a count, and no name.
  if (!node.names?.length && /^\d+\+?$/.test(node.text) && (icon === 'cart' || icon === 'bell')) return icon;
  const label =
    named[0] ??
    worded.find(({ via }) => !icon || (via !== 'column' && via !== 'purpose')) ??
    (icon ? undefined : said[0]);
  const text = label?.via === 'text' || label?.via === 'value' ? firstLine(node.text) : (label?.text ?? icon ?? '');
  return text.replace(/^\s*\*\s*|\s*[:：*]+\s*$/g, '').slice(0, LONGEST_NAME);
}

/** What tells a node from its twins: the start of its row, or the heading over it. */
export function contextOf(view: View, node: Node): string {
  const unit = unitOf(node);
  const own = spokenName(view, node);
  const words = unit
    ? subtree(view, unit).filter(
        (other) => other.worded && other.children.length === 0 && !contains(node, other) && other.text !== own,
      )
    : [];
  const heading = headingAround(view, node);
  if (words.length === 0 || (heading && unit && contains(unit, heading)))
    return heading ? firstLine(fullText(heading)).slice(0, LONGEST_NAME) : '';
  return words
    .slice(0, 3)
    .map(({ text }) => text.slice(0, 30))
    .join(' · ');
}
