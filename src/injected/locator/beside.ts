import { pageWords } from '../../languages/page-words';
import { takesRoom } from '../../runtime/dom/visibility';
import { looksLikeTitle } from './clues';
import { isCell, isRow } from './items';
import { tagOf } from './markup';
import { css, type LocateOptions, type Part } from './part';
import { SCORE } from './scores';
import { hasLetters, includes, isGenerated, isTime, matching, normalized, plain, sampleIn, wordings } from './wording';

const MOST_WRAPPERS = 3;
const LONGEST_LABEL = 50;
/** A text that quotes something changes with it. */
const QUOTATION = new RegExp(pageWords('quotation'));

/** A value or a field by the label that stands before it: `getByText('Total').locator('+ dd')`. */
export function besideLabel(element: Element, { label, anchors = [], avoid = [] }: LocateOptions): Part[] {
  let reach = element;
  for (let depth = 0; !reach.previousElementSibling; depth++) {
    if (depth === MOST_WRAPPERS || !reach.parentElement) return [];
    reach = reach.parentElement;
  }
  const neighbour = reach.previousElementSibling;
  const text = normalized(neighbour.textContent);
  const isAsked = [label, ...anchors].some(
    (asked) => asked !== undefined && plain(asked).toLowerCase() === plain(text).toLowerCase(),
  );
  const isLabel = isAsked || neighbour.matches('label, dt, th, [class*=label]') || /[:：]$/.test(text);
  const score = SCORE.leaf[isLabel ? 'besideItsLabel' : looksLikeTitle(neighbour) ? 'besideHeading' : 'besideText'];
  const isData =
    isTime(text) ||
    isGenerated(text) ||
    QUOTATION.test(text) ||
    sampleIn(text, avoid) !== undefined ||
    isCell(reach) ||
    isRow(reach);
  if (
    !takesRoom(neighbour) ||
    neighbour.matches('button, a') ||
    !hasLetters(text) ||
    text.length > LONGEST_LABEL ||
    (isData && !isLabel)
  )
    return [];

  // A text locator finds the innermost element with the text, which may be wrapped.
  let holder = neighbour;
  const up: string[] = [];
  while (
    holder.childElementCount === 1 &&
    holder.firstElementChild &&
    includes(normalized(holder.firstElementChild.textContent), text)
  ) {
    holder = holder.firstElementChild;
    up.push('..');
  }
  const next = css(`+ ${tagOf(reach)}${reach === element ? '' : ` ${tagOf(element)}`}`);
  return wordings(text, {}).map((wording) => ({
    links: [{ by: 'text', ...matching(wording) }, ...(up.length > 0 ? [css(up.join('/'))] : []), next],
    score: score + wording.penalty + 40 * up.length,
    anchored: isAsked,
    reach,
  }));
}

/** A value or a field whose label is bare text in the same parent: `getByText('Order number:').locator('b')`. */
export function afterBareLabel(element: Element, { avoid = [] }: LocateOptions): Part[] {
  const before = element.previousSibling instanceof Text ? normalized(element.previousSibling.data) : '';
  const label = /[\p{L} ]{2,30}[:：]$/u.exec(before)?.[0].trim();
  if (!label || !element.parentElement || sampleIn(label, avoid)) return [];
  const twins = [...element.parentElement.querySelectorAll(tagOf(element))];
  const place = twins.length > 1 ? [{ by: 'nth' as const, index: twins.indexOf(element) }] : [];
  return [
    {
      links: [{ by: 'text', text: label }, css(tagOf(element)), ...place],
      score: SCORE.leaf.besideItsLabel + place.length * SCORE.penalty.columnPosition,
      reach: element.parentElement,
    },
  ];
}
