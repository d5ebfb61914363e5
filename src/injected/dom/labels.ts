import { takesRoom } from '../../runtime/dom/visibility';
import { renderedText, tidy } from './text';
import { composedParent, referredTo } from './tree';

export interface NearbyLabel {
  text: string;
  /** The element or the bare text that shows it. */
  node: Element | Text;
}

/** A label that the markup gives. An `aria-label` has no element. */
export interface DeclaredLabel {
  by: 'aria-labelledby' | 'label' | 'aria-label';
  text: string;
  element?: Element;
}

const FIELDS = 'input:not([type=hidden]), select, textarea, [contenteditable], [role=combobox], [role=textbox]';
const NEVER_A_LABEL =
  'button, [role=button], [aria-checked], [role=tablist], table, ul, nav, .tag, .chip, :has(> a + a)';
const LONGEST_LABEL = 80;
const MOST_WRAPPERS = 8;
const MOST_SIBLINGS = 12;
const FARTHEST_ABOVE_PX = 70;
const SLACK_PX = 6;

/** All the labels that the markup gives an element. A label that is not drawn has no text. */
export function declaredLabels(subject: Element): DeclaredLabel[] {
  const drawn = (by: DeclaredLabel['by'], elements: Iterable<Element>): DeclaredLabel[] =>
    Array.from(elements, (element) => ({ by, text: renderedText(element), element }));
  const spoken = subject.getAttribute('aria-label')?.replace(/\s+/g, ' ').trim();
  return [
    ...drawn('aria-labelledby', referredTo(subject, 'aria-labelledby')),
    ...drawn('label', (subject as Partial<HTMLInputElement>).labels ?? []),
    ...(spoken ? [{ by: 'aria-label' as const, text: spoken }] : []),
  ];
}

/** Those that name the element, by ARIA's order of precedence. */
export function namingLabels(labels: DeclaredLabel[]): DeclaredLabel[] {
  const first = ['aria-labelledby', 'aria-label', 'label'].find((way) => labels.some(({ by }) => by === way));
  return labels.filter(({ by }) => by === first);
}

/** What the markup calls an element, in one line. */
export function declaredName(subject: Element): string {
  const labels = namingLabels(declaredLabels(subject).filter(({ text }) => text !== ''));
  return tidy(labels.map(({ text }) => text).join(' '));
}

export function boxOf(node: Element | Text): DOMRect {
  if (node instanceof Element) return node.getBoundingClientRect();
  const range = new Range();
  range.selectNode(node);
  return range.getBoundingClientRect();
}

const sharesLine = (a: DOMRect, b: DOMRect): boolean => a.top < b.bottom - 2 && b.top < a.bottom - 2;

function leadsUpTo(label: DOMRect, field: DOMRect): boolean {
  if (sharesLine(label, field)) return label.left <= field.left + SLACK_PX;
  const gap = field.top - label.bottom;
  return gap > -SLACK_PX && gap < FARTHEST_ABOVE_PX && label.left < field.right && field.left < label.right + 40;
}

function holdsField(node: Element | Text): boolean {
  if (node instanceof Text) return false;
  return node.matches(FIELDS) ? takesRoom(node) : [...node.querySelectorAll(FIELDS)].slice(0, 8).some(takesRoom);
}

function asLabel(node: Element | Text): NearbyLabel | undefined {
  if (node instanceof Element && node.matches(NEVER_A_LABEL)) return undefined;
  const [text = ''] = renderedText(node, LONGEST_LABEL).split('\n');
  return /[\p{L}\p{N}]/u.test(text) && text.length <= LONGEST_LABEL ? { text, node } : undefined;
}

function* siblings(element: Element, side: 'previousSibling' | 'nextSibling'): Generator<Element | Text> {
  let count = 0;
  for (let node = element[side]; node && count < MOST_SIBLINGS; node = node[side]) {
    if (!(node instanceof Element || (node instanceof Text && node.data.trim()))) continue;
    count++;
    yield node;
  }
}

function* wrappers(field: Element): Generator<Element> {
  let current: Element | null = field;
  for (let depth = 0; current && current !== document.body && depth < MOST_WRAPPERS; depth++) {
    yield current;
    current = composedParent(current);
  }
}

/** The text that a person takes for a field's label because it stands just left of it or just above it. */
export function labelBefore(field: Element): NearbyLabel | undefined {
  const box = field.getBoundingClientRect();
  for (const wrapper of wrappers(field)) {
    for (const sibling of siblings(wrapper, 'previousSibling')) {
      const other = boxOf(sibling);
      if (other.height === 0 || !leadsUpTo(other, box)) continue;
      // Fields on one line may share the label at its start; a field above has taken whatever is above it.
      if (holdsField(sibling)) {
        if (sharesLine(other, box)) continue;
        return undefined;
      }
      const label = asLabel(sibling);
      if (label) return label;
    }
  }
  return undefined;
}

/** The text just right of a checkbox or the like, on its line. */
export function labelAfter(field: Element): NearbyLabel | undefined {
  const box = field.getBoundingClientRect();
  for (const wrapper of [...wrappers(field)].slice(0, 3)) {
    if (wrapper.matches('td, th')) return undefined;
    for (const sibling of siblings(wrapper, 'nextSibling')) {
      if (holdsField(sibling)) return undefined;
      const label = sharesLine(boxOf(sibling), box) ? asLabel(sibling) : undefined;
      if (label) return label;
    }
  }
  return undefined;
}
