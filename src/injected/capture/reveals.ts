import { isRendered } from '../../runtime/dom/visibility';
import { composedChildren, composedContains, lineage } from '../dom/tree';
import { noteIfMasked } from './passwords';

/** Something that came into view, as a whole. */
interface Reveal {
  at: number;
  /** The element whose hover brought it, until that has been recorded. */
  hovered?: Element;
}

const SHORTEST_PAUSE_MS = 30;
/** Scanning takes at most about a tenth of the page's time. */
const PAUSE_PER_SCAN = 10;
const SLOWEST_HOVER_MS = 1500;
/** What appears this soon after a click or a key is put down to that. */
const CAUSED_WITHIN_MS = 500;
const NEAR_PX = 40;
const NEAR_LEVELS = 3;

function floats(root: Element): boolean {
  const layers = [root, root.firstElementChild, root.parentElement];
  return layers.some((layer) => layer !== null && /absolute|fixed/.test(getComputedStyle(layer).position));
}

function areAdjacent(a: Element, b: Element): boolean {
  const [one, other] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  return (
    Math.max(one.left - other.right, other.left - one.right, one.top - other.bottom, other.top - one.bottom) < NEAR_PX
  );
}

const isSmall = (element: Element): boolean => element.getBoundingClientRect().height < innerHeight / 2;

/** Watches what comes into view, to tell which hover or click a later step depends on. Style sheets alone can do that. */
export class Reveals {
  private visible = new WeakSet<Element>();
  private readonly reveals = new Map<Element, Reveal>();
  private trail: { element: Element; at: number }[] = [];
  private actedAt = -Infinity;
  private scanMs = 0;
  private timer: number | undefined;
  private readonly changes = new MutationObserver(() => this.scanSoon());

  start(): void {
    this.scan(true);
    this.changes.observe(document, { subtree: true, childList: true, attributes: true });
  }

  stop(): void {
    this.changes.disconnect();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.trail = [];
    this.reveals.clear();
  }

  hovered(element: Element): void {
    this.trail = [{ element, at: performance.now() }, ...this.trail.slice(0, 8)];
    this.scanSoon();
    // Changes inside shadow roots are not observed, and transitions make none.
    for (const delay of [200, 600]) setTimeout(() => this.trail[0]?.element === element && this.scanSoon(), delay);
  }

  /** The tester pressed a button or a key. What appears from now on is not the doing of earlier hovers. */
  acted(): void {
    if (this.timer !== undefined || this.trail.length > 0) this.scan();
    this.trail = [];
    this.actedAt = performance.now();
  }

  /** The floating layer around `element`, if it came into view after `time`. */
  layerSince(element: Element, time: number): Element | undefined {
    return [...lineage(element)].find((root) => (this.reveals.get(root)?.at ?? -Infinity) > time && floats(root));
  }

  /** The floating layers that came into view after `time` and still show. */
  layersSince(time: number): Element[] {
    this.scan();
    return [...this.reveals].filter(([root, { at }]) => at > time && floats(root)).map(([root]) => root);
  }

  /** Whether hovering over the element changed the text inside it. */
  hasOpenedInside(element: Element): boolean {
    return [...this.reveals].some(
      ([root, { hovered }]) =>
        hovered && root !== element && composedContains(element, root) && root.textContent.trim() !== '',
    );
  }

  /** The hovers without which `element` would not show, in order. Each is given out once. */
  takeHoversFor(element: Element): Element[] {
    const reveal = [...lineage(element)].map((root) => this.reveals.get(root)).find((found) => found?.hovered);
    const hovered = reveal?.hovered;
    if (!hovered) return [];
    reveal.hovered = undefined;
    return [...this.takeHoversFor(hovered), hovered];
  }

  /** The hovers that hold open the tooltip or menu at the resting pointer. */
  takeStandingHovers(): Element[] {
    if (this.trail.length === 0) return [];
    this.scan();
    const isHeld = ([root, { at, hovered }]: [Element, Reveal]): boolean =>
      at > this.actedAt && hovered?.matches(':hover') === true && floats(root);
    const [root] = [...this.reveals].findLast(isHeld) ?? [];
    if (!root) return [];
    const hovers = this.takeHoversFor(root);
    this.trail = [];
    return hovers;
  }

  private scanSoon(): void {
    this.timer ??= window.setTimeout(() => this.scan(), Math.max(SHORTEST_PAUSE_MS, PAUSE_PER_SCAN * this.scanMs));
  }

  private scan(isFirst = false): void {
    const at = performance.now();
    clearTimeout(this.timer);
    this.timer = undefined;
    const visible = new WeakSet<Element>();
    const visit = (element: Element, isInsideNew: boolean): void => {
      noteIfMasked(element);
      const shows =
        isRendered(element) &&
        (element.childElementCount === 0 || element.getBoundingClientRect().right + scrollX >= 0);
      if (!shows && getComputedStyle(element).display === 'none') return;
      const isNew = shows && !isInsideNew && !this.visible.has(element);
      if (shows) visible.add(element);
      if (isNew) this.reveals.set(element, { at, hovered: this.causeOf(element, at) });
      for (const child of composedChildren(element))
        if (child instanceof Element && child.localName !== 'auto-e2e-overlay') visit(child, isInsideNew || isNew);
    };
    if (document.body) visit(document.body, isFirst);
    for (const root of this.reveals.keys()) if (!visible.has(root)) this.reveals.delete(root);
    this.visible = visible;
    this.scanMs = performance.now() - at;
  }

  private causeOf(root: Element, now: number): Element | undefined {
    const recent = this.trail.filter(
      ({ element, at }) => now - at < SLOWEST_HOVER_MS && isSmall(element) && !composedContains(root, element),
    );
    // Dialogs and rows of data come under the pointer by themselves.
    if (recent.length === 0 || root.matches('dialog, [role$=dialog], tr, [role=row]')) return undefined;
    if (root.querySelector('tr') && !floats(root)) return undefined;
    const around = [...lineage(root)]
      .slice(1, NEAR_LEVELS + 1)
      .filter((element) => !element.matches('body, html, tbody, table, ul, ol, form') && isSmall(element));
    const mayBePopup = now - this.actedAt > CAUSED_WITHIN_MS && floats(root);
    const home = around.find((container) => recent.some(({ element }) => composedContains(container, element)));
    return recent.find(({ element }) =>
      home ? composedContains(home, element) : mayBePopup && areAdjacent(root, element),
    )?.element;
  }
}
