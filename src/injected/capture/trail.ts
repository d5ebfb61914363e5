import { isRendered } from '../../runtime/dom/visibility';
import { composedContains, lineage } from '../dom/tree';
import { isInteractive } from './controls';
import { areAdjacent, floats, rowAround } from './popups';

const MOST_KEPT = 9;
const SLOWEST_HOVER_MS = 1500;
/** What appears this soon after a click or a key is put down to that. */
const CAUSED_WITHIN_MS = 500;
const NEAR_LEVELS = 3;

const isSmall = (element: Element): boolean => element.getBoundingClientRect().height < innerHeight / 2;

/** What the pointer has been over since the tester last pressed a button or a key. */
export class Trail {
  /** The latest first. */
  private visits: { element: Element; at: number }[] = [];
  private acted: { at: number; on?: Element } = { at: -Infinity };

  get actedAt(): number {
    return this.acted.at;
  }

  /** What the pointer was over at that time. */
  at(time = Infinity): Element | undefined {
    return this.visits.find(({ at }) => at <= time)?.element;
  }

  add(element: Element): void {
    this.visits = [{ element, at: performance.now() }, ...this.visits].slice(0, MOST_KEPT);
  }

  clear(): void {
    this.visits = [];
  }

  /** `on` is the element that was pressed, if it may be about to open something. */
  restart(on?: Element): void {
    this.clear();
    this.acted = { at: performance.now(), on };
  }

  /** The element whose hover brought `root` into view at that time. */
  causeOf(root: Element, time: number): Element | undefined {
    const recent = this.visits
      .filter(({ at }) => at <= time && time - at < SLOWEST_HOVER_MS)
      .map(({ element }) => element)
      .filter((element) => isSmall(element) && !composedContains(root, element));
    // Dialogs and rows of data come under the pointer by themselves.
    if (recent.length === 0 || root.matches('dialog, [role$=dialog], tr, [role=row]')) return undefined;
    if (root.querySelector('tr') && !floats(root)) return undefined;
    const home = [...lineage(root)]
      .slice(1, NEAR_LEVELS + 1)
      .filter((element) => !element.matches('body, html, tbody, table, ul, ol, form') && isSmall(element))
      .find((container) => recent.some((element) => composedContains(container, element)));
    if (home) return recent.find((element) => composedContains(home, element));
    const opener = floats(root) ? openerAmong(recent.filter((element) => areAdjacent(root, element))) : undefined;
    return opener && (time - this.acted.at > CAUSED_WITHIN_MS || this.outweighsPress(opener, root))
      ? opener
      : undefined;
  }

  /** A quick hand is on a row's menu within moments of its last click, which opened nothing there. */
  private outweighsPress(opener: Element, popup: Element): boolean {
    const { on } = this.acted;
    const mayHaveMenu =
      opener.hasAttribute('aria-haspopup') || (isInteractive(opener) && rowAround(opener) !== undefined);
    return mayHaveMenu && isSmall(popup) && !(on && isRendered(on) && areAdjacent(popup, on));
  }
}

/** By the time a popup shows, the pointer may have slid off its opener onto the cell around that. */
function openerAmong([latest, ...earlier]: Element[]): Element | undefined {
  if (!latest || isInteractive(latest)) return latest;
  return earlier.find((element) => isInteractive(element) && composedContains(latest, element)) ?? latest;
}
