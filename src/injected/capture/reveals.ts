import { isFadedAway, isRendered } from '../../runtime/dom/visibility';
import type { Link, Target } from '../../shared/target';
import { composedChildren, composedContains, composedParent, lineage } from '../dom/tree';
import { noteIfMasked } from './passwords';
import { areAdjacent, areApart, chainInOpenPopup, cornerOf, floats, isMount, type Corner } from './popups';
import { Trail } from './trail';

export interface Hover {
  element: Element;
  /** Set when it was described while the pointer was on it. */
  target?: Target;
}

/** Something that came into view, as a whole. */
interface Reveal {
  at: number;
  /** The element whose hover brought it. */
  opener?: Element;
  /** That hover has yet to be recorded. */
  isPending?: boolean;
  /** For a popup drawn away from its opener, the hovers that lead to it. The opener may be hidden by the time it is used. */
  route?: Hover[];
  /** Where it was at the last scan, if it floats. */
  corner?: Corner;
}

const SHORTEST_PAUSE_MS = 30;
/** Scanning takes at most about a tenth of the page's time. */
const PAUSE_PER_SCAN = 10;
/** A popup may show first, and be put in its place afterwards. */
const PLACED_WITHIN_MS = 500;

/** Watches what comes into view, to tell which hover or click a later step depends on. Style sheets alone can do that. */
export class Reveals {
  private visible = new WeakSet<Element>();
  private readonly reveals = new Map<Element, Reveal>();
  private readonly trail = new Trail();
  /** Every popup that has had a route. */
  private readonly popups = new WeakSet<Element>();
  /** When the page changed each element, since the last scan. The pointer may be elsewhere by the next. */
  private changedAt = new WeakMap<Node, number>();
  private scanMs = 0;
  private timer: number | undefined;
  private readonly changes = new MutationObserver((records) => {
    const now = performance.now();
    for (const { target, addedNodes } of records)
      for (const node of [target, ...addedNodes]) this.changedAt.set(node, now);
    this.scanSoon();
  });

  constructor(private readonly describeOpener: (element: Element) => Target) {}

  start(): void {
    this.scan(true);
    this.changes.observe(document, { subtree: true, childList: true, attributes: true });
  }

  stop(): void {
    this.changes.disconnect();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.trail.clear();
    this.reveals.clear();
  }

  hovered(element: Element): void {
    this.trail.add(element);
    this.scanSoon();
    // Changes inside shadow roots are not observed, and transitions make none.
    for (const delay of [200, 600]) setTimeout(() => this.trail.at() === element && this.scanSoon(), delay);
  }

  /** The tester pressed a button or a key. What appears from now on is not the doing of earlier hovers. */
  acted(on?: Element): void {
    if (this.timer !== undefined || this.trail.at()) this.scan();
    this.trail.restart(on && this.popupAround(on) ? undefined : on);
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
      ([root, { isPending }]) =>
        isPending && root !== element && composedContains(element, root) && root.textContent.trim() !== '',
    );
  }

  /** For an item of a popup that a hover opened elsewhere in the page, a chain that does not count among such popups. */
  chainInPopup(element: Element): Link[] | undefined {
    const popup = this.popupAround(element);
    return popup && chainInOpenPopup(element, popup, this.popups);
  }

  /** The hovers without which `element` would not show, in order. Each is given out once. */
  takeHoversFor(element: Element): Hover[] {
    const reveals = this.pendingFor(element);
    for (const reveal of reveals) reveal.isPending = false;
    return hoversOf(reveals);
  }

  /** The hovers that hold open the tooltip or menu at the resting pointer. */
  takeStandingHovers(): Hover[] {
    if (!this.trail.at()) return [];
    this.scan();
    const isHeld = ([root, { at, opener, isPending }]: [Element, Reveal]): boolean =>
      at > this.trail.actedAt && isPending === true && opener?.matches(':hover') === true && floats(root);
    const [root] = [...this.reveals].findLast(isHeld) ?? [];
    if (!root) return [];
    const hovers = this.takeHoversFor(root);
    this.trail.clear();
    return hovers;
  }

  private popupAround(element: Element): Element | undefined {
    return [...lineage(element)].find((root) => this.reveals.get(root)?.route);
  }

  /** What `element` came into view with, then what the opener of that came with, and so on. */
  private pendingFor(element: Element, found: Reveal[] = []): Reveal[] {
    const reveal = [...lineage(element)]
      .map((root) => this.reveals.get(root))
      .find((one) => one?.isPending && !found.includes(one));
    return reveal?.opener ? this.pendingFor(reveal.opener, [...found, reveal]) : found;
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
        (element.childElementCount === 0 || element.getBoundingClientRect().right + scrollX >= 0) &&
        !isFadedAway(element);
      if (!shows && getComputedStyle(element).display === 'none') return;
      const isNew = shows && !isInsideNew && !this.visible.has(element) && !isMount(element);
      if (shows) visible.add(element);
      if (isNew) this.reveals.set(element, { at, corner: floats(element) ? cornerOf(element) : undefined });
      for (const child of composedChildren(element))
        if (child instanceof Element && child.localName !== 'auto-e2e-overlay') visit(child, isInsideNew || isNew);
    };
    if (document.body) visit(document.body, isFirst);
    for (const root of this.reveals.keys()) if (!visible.has(root)) this.reveals.delete(root);
    this.visible = visible;
    this.scanMs = performance.now() - at;
    // Popups come last, as their openers may have come into view in this same scan.
    const ordered = [...this.reveals].sort(([, a], [, b]) => (a.corner ? 1 : 0) - (b.corner ? 1 : 0));
    for (const [root, reveal] of ordered) {
      const time = this.changedAt.get(root) ?? at;
      if (reveal.at === at) this.attribute(root, reveal, this.trail.causeOf(root, time));
      else if (reveal.opener || at - reveal.at < PLACED_WITHIN_MS) this.follow(root, reveal, time);
    }
    this.changedAt = new WeakMap();
  }

  /** One menu may serve every row, and move to the next opener without ever closing. */
  private follow(root: Element, reveal: Reveal, time: number): void {
    const corner = reveal.corner && cornerOf(root);
    if (!corner || !reveal.corner || !areApart(corner, reveal.corner)) return;
    reveal.corner = corner;
    const pointedAt = this.trail.at(time);
    if (!pointedAt || composedContains(root, pointedAt)) return;
    const opener = this.trail.causeOf(root, time);
    if (opener === reveal.opener || (!opener && reveal.opener && areAdjacent(root, reveal.opener))) return;
    if (reveal.opener) reveal.at = time;
    this.attribute(root, reveal, opener);
  }

  private attribute(root: Element, reveal: Reveal, opener: Element | undefined): void {
    Object.assign(reveal, { opener, isPending: opener !== undefined, route: undefined });
    if (!opener || !reveal.corner || composedContains(composedParent(opener) ?? opener, root)) return;
    this.popups.add(root);
    reveal.route = hoversOf(this.pendingFor(root)).map(({ element, target }) => ({
      element,
      target: target ?? this.describeOpener(element),
    }));
  }
}

function hoversOf([reveal, ...earlier]: Reveal[]): Hover[] {
  return reveal?.opener ? (reveal.route ?? [...hoversOf(earlier), { element: reveal.opener }]) : [];
}
