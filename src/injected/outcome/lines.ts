import { isRendered } from '../../runtime/dom/visibility';
import { tidy } from '../dom/text';

/** Longer lines are prose. They are left out whole, since half of a secret could not be masked. */
const LONGEST_LINE = 160;
const MOST_LINES = 2000;

/** `innerText` is several times as fast as a walk of our own, but stops at each shadow root. */
function linesOf(element: Element): string[] {
  if (!(element instanceof HTMLElement) || !isRendered(element)) return [];
  return element.innerText.split('\n').map((line) => line.split('\t').map(tidy).filter(Boolean).join(' | '));
}

/** The short lines of text that are visible outside the `ignored` parts. A row of a table is one line, with `|` between its cells. */
export function visibleLines(roots: (Document | ShadowRoot)[], ignored: Element[]): string[] {
  const tops = roots.flatMap((root) => [...root.children]);
  const ignoredLines = new Set(ignored.flatMap(linesOf));
  return [...new Set(tops.flatMap(linesOf))]
    .filter((line) => line.length <= LONGEST_LINE && /[\p{L}\p{N}]/u.test(line) && !ignoredLines.has(line))
    .slice(0, MOST_LINES);
}
