import { takesRoom } from '../../runtime/dom/visibility';
import type { Fingerprint } from '../../shared/target';
import { cluesOf } from './clues';
import { ancestorsOf, isInside } from './engine';
import { isCell, isRow } from './items';
import { stableId } from './markup';
import type { LocateOptions } from './part';
import { holdsValue, nameOf, traitsOf, type Traits } from './traits';
import { sampleIn } from './wording';

export const CONTROLS =
  'a, button, input:not([type=hidden]), select, textarea, summary, [contenteditable], [onclick], [role=button], [role=link], [role=tab], [role^=menuitem], [role=option], [role=checkbox], [role=radio], [role=switch], [role=combobox], [role=textbox]';

const KEPT = ['name', 'type', 'placeholder', 'title', 'alt', 'aria-label', 'data-testid', 'autocomplete'];
const LONGEST_KEPT = 200;
const MOST_CONTEXTS = 2;
const MOST_LEVELS = 8;
const MOST_NEIGHBOURS = 8;

export function lastingAttributes(element: Element, { classes }: Traits): Record<string, string> {
  const entries = [
    ...KEPT.map((name) => [name, element.getAttribute(name)]),
    ['id', stableId(element)],
    ['class', classes.join(' ')],
    // A query can hold a token.
    ['href', element.getAttribute('href')?.replace(/\?.*|^#$|^javascript:.*/, '')],
  ];
  return Object.fromEntries(entries.filter(([, value]) => value && value.length <= LONGEST_KEPT)) as Record<
    string,
    string
  >;
}

/** The best text of the row around the element, if there is one, then those of other containers from the inside out. */
export function surroundings(element: Element, options: LocateOptions): { context: string[]; inRow: boolean } {
  const containers = ancestorsOf(element)
    .slice(0, MOST_LEVELS)
    .filter((container) => !container.matches('html, body') && !isCell(container));
  const clueOf = (container?: Element): string[] =>
    container
      ? cluesOf(container, [element], options)
          .slice(0, 1)
          .map(({ text }) => text)
      : [];
  const texts = new Set(clueOf(containers.find(isRow)));
  const inRow = texts.size > 0;
  for (const container of containers)
    if (texts.size < MOST_CONTEXTS) for (const text of clueOf(container)) texts.add(text);
  return { context: [...texts], inRow };
}

/** The nearest other controls of the element's kind, by name. */
function neighboursOf(element: Element): string[] {
  const found = new Set<Element>();
  const isOther = (other: Element): boolean =>
    !isInside(other, element) && !isInside(element, other) && holdsValue(other) === holdsValue(element);
  for (const container of ancestorsOf(element).slice(0, MOST_LEVELS)) {
    for (const other of container.querySelectorAll(CONTROLS)) {
      if (found.size === MOST_NEIGHBOURS) break;
      if (isOther(other) && takesRoom(other)) found.add(other);
    }
    if (found.size === MOST_NEIGHBOURS || container.matches('tr')) break;
  }
  return [...found].map((other) => nameOf(other, traitsOf(other), false));
}

export function fingerprintOf(element: Element, traits: Traits, options: LocateOptions): Fingerprint {
  const isLasting = (text: string): boolean =>
    text !== '' && text.length <= LONGEST_KEPT && !sampleIn(text, options.avoid ?? []);
  const name = nameOf(element, traits, options.volatile ?? false).slice(0, LONGEST_KEPT);
  const { context, inRow } = surroundings(element, options);
  const neighbours = element.matches(CONTROLS)
    ? neighboursOf(element).filter((other) => other !== name && isLasting(other))
    : [];
  return {
    tag: element.localName,
    role: traits.role,
    name: name || undefined,
    ...(options.volatile && { isData: true }),
    attributes: Object.fromEntries(
      Object.entries(lastingAttributes(element, traits)).filter(([, value]) => isLasting(value)),
    ),
    context,
    ...(inRow && { inRow }),
    ...(neighbours.length > 0 && { neighbours: [...new Set(neighbours)] }),
  };
}
