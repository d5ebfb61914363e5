import { takesRoom } from '../../runtime/dom/visibility';
import { ancestorsOf, isInside, roleOf, type Query } from '../locator/engine';
import { CONTROLS } from '../locator/fingerprint';
import { isRepeated, isRow } from '../locator/items';
import { css } from '../locator/part';
import { holdsValue, isToggle } from '../locator/traits';
import { normalized, plain, sampleIn } from '../locator/wording';

/** What a step does with its element, which decides what could take its place. */
export type Use = 'typing' | 'choosing' | 'toggling' | 'pressing' | 'reading';

/** A text that identifies a row or a section. */
export interface Place {
  text: string;
  /** It was only part of a longer text when it was recorded. */
  isPart: boolean;
}

const hasOwnText = (element: Element): boolean =>
  [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '');

function suits(element: Element, use: Use, tag: string): boolean {
  switch (use) {
    case 'typing':
      return holdsValue(element) && !element.matches('select');
    case 'choosing':
      return element.matches('select');
    case 'toggling':
      return (
        isToggle(element) ||
        (element instanceof HTMLLabelElement &&
          element.control !== null &&
          isToggle(element.control) &&
          !takesRoom(element.control))
      );
    case 'pressing':
      return (
        element.matches(CONTROLS) ||
        (!element.closest(CONTROLS) &&
          hasOwnText(element) &&
          (element.localName === tag || getComputedStyle(element).cursor === 'pointer'))
      );
    case 'reading':
      return (
        element.localName === tag || element.matches(CONTROLS) || hasOwnText(element) || roleOf(element) === 'table'
      );
  }
}

/** Whether the element and a text lie in two different rows or cards of one run. */
function areApart(element: Element, holder: Element): boolean {
  const own = [element, ...ancestorsOf(element)].filter((wrapper) => !isInside(holder, wrapper));
  const other = [holder, ...ancestorsOf(holder)].findLast((wrapper) => !isInside(element, wrapper));
  const top = own.at(-1);
  if (own.some(isRow)) return true;
  // Two plain texts side by side are alike too, but neither holds anything.
  return (
    top !== undefined &&
    top !== element &&
    other !== undefined &&
    other !== holder &&
    top.localName === other.localName &&
    isRepeated(top) &&
    top.className === other.className
  );
}

function holdersOf({ text, isPart }: Place, query: Query): Element[] {
  const says = (node: Node): boolean => {
    const shown = normalized(node.textContent);
    return plain(shown) === plain(text) || (isPart && sampleIn(shown, [text]) !== undefined);
  };
  return query([{ by: 'text', text }]).filter((holder) => says(holder) || [...holder.childNodes].some(says));
}

/** The elements that the step could be done to, in the row or section that it was done in. */
export function candidatesFor(use: Use, tag: string, places: Place[], query: Query): Element[] {
  const suited = query([css('body *')]).filter((element) => suits(element, use, tag) && takesRoom(element));
  return places.reduce((elements, place) => {
    const holders = holdersOf(place, query);
    return elements.filter((element) => holders.some((holder) => !areApart(element, holder)));
  }, suited);
}
