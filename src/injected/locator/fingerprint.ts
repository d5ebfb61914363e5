import type { Fingerprint } from '../../shared/target';
import { cluesOf } from './clues';
import { ancestorsOf } from './engine';
import { isCell } from './items';
import { stableId } from './markup';
import type { LocateOptions } from './part';
import { labelOf, type Traits } from './traits';
import { sampleIn } from './wording';

/** A fingerprint as the page sees it, with no variables. */
export type PlainFingerprint = Fingerprint & { name?: string; attributes: Record<string, string>; context: string[] };

const KEPT = ['name', 'type', 'placeholder', 'title', 'alt', 'aria-label', 'data-testid', 'autocomplete'];
const MOST_CONTEXTS = 2;
const MOST_LEVELS = 8;

export function lastingAttributes(element: Element, { classes }: Traits): Record<string, string> {
  const entries = [
    ...KEPT.map((name) => [name, element.getAttribute(name)]),
    ['id', stableId(element)],
    ['class', classes.join(' ')],
    // A query can hold a token.
    ['href', element.getAttribute('href')?.replace(/\?.*|^#$|^javascript:.*/, '')],
  ];
  return Object.fromEntries(entries.filter(([, value]) => value && value.length <= 200)) as Record<string, string>;
}

function surroundings(element: Element, options: LocateOptions): string[] {
  const texts = new Set<string>();
  for (const container of ancestorsOf(element).slice(0, MOST_LEVELS)) {
    if (texts.size === MOST_CONTEXTS || container.matches('body')) break;
    const [clue] = isCell(container) ? [] : cluesOf(container, [element], options);
    if (clue) texts.add(clue.text);
  }
  return [...texts];
}

export function fingerprintOf(element: Element, traits: Traits, within: string[], options: LocateOptions): Fingerprint {
  const attributes = Object.entries(lastingAttributes(element, traits));
  return {
    tag: element.localName,
    role: traits.role,
    name: labelOf(element, traits, options.volatile ?? false),
    attributes: Object.fromEntries(attributes.filter(([, value]) => !sampleIn(value, options.avoid ?? []))),
    context: [...new Set([...within, ...surroundings(element, options)])],
  };
}
