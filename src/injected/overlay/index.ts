import { takesRoom } from '../../runtime/dom/visibility';
import { lineage } from '../dom/tree';
import { ownClock } from '../outcome/activity';
import { STYLE } from './style';

export type MarkKind = 'flash' | 'number' | 'outline' | 'pointer';

interface Mark {
  kind: MarkKind;
  element: Element;
  box: HTMLElement;
  /** Ancestors that hide what is scrolled out of them. */
  clippers: Element[];
}

const FLASH_MS = 750;
const MARGIN_PX = 3;
const BADGE_PX = 18;

const marks = new Set<Mark>();
let surface: { host: Element; layer: HTMLElement } | undefined;
let nextFrame = 0;

/** Built node by node with a constructed style sheet, which no content policy forbids. */
function layer(): HTMLElement {
  if (!surface) {
    const host = document.createElement('auto-e2e-overlay');
    const root = host.attachShadow({ mode: 'closed' });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    root.adoptedStyleSheets = [sheet];
    host.ariaHidden = 'true';
    surface = { host, layer: Object.assign(document.createElement('div'), { className: 'layer', popover: 'manual' }) };
    root.append(surface.layer);
  }
  if (!surface.host.isConnected) document.documentElement.append(surface.host);
  // Whatever entered the top layer last is on top, so enter it again after the page's own dialogs.
  surface.layer.togglePopover(false);
  surface.layer.togglePopover(true);
  return surface.layer;
}

function clippersOf(element: Element): Element[] {
  const line = [...lineage(element)];
  const fixed = line.findIndex((next) => getComputedStyle(next).position === 'fixed');
  const scrolls = (next: Element): boolean => /auto|scroll/.test(getComputedStyle(next).overflow);
  return line
    .slice(1, fixed < 0 ? undefined : fixed + 1)
    .filter((next) => !next.matches('html, body') && scrolls(next));
}

function place({ element, box, clippers }: Mark): void {
  const rect = element.getBoundingClientRect();
  const isOutside = (clipper: Element): boolean => {
    const { top, bottom, left, right } = clipper.getBoundingClientRect();
    return rect.bottom < top || rect.top > bottom || rect.right < left || rect.left > right;
  };
  const isGone = rect.width + rect.height === 0 || clippers.some(isOutside);
  box.hidden = isGone;
  if (isGone) return;
  box.classList.toggle('at-edge', Math.min(rect.top, rect.left) < BADGE_PX && rect.bottom > 0);
  box.style.translate = `${rect.left - MARGIN_PX}px ${rect.top - MARGIN_PX}px`;
  box.style.width = `${rect.width + 2 * MARGIN_PX}px`;
  box.style.height = `${rect.height + 2 * MARGIN_PX}px`;
}

function follow(): void {
  cancelAnimationFrame(nextFrame);
  marks.forEach(place);
  if (marks.size > 0) nextFrame = ownClock().requestAnimationFrame(follow);
}

function remove(mark: Mark): void {
  marks.delete(mark);
  mark.box.remove();
  if (marks.size === 0) surface?.host.remove();
}

export function erase(kind: MarkKind): void {
  for (const mark of marks) if (mark.kind === kind) remove(mark);
}

/** Marks an element, or what stands in for it when it is a hidden input. */
export function draw(kind: MarkKind, subject: Element, number?: number): void {
  const element = [...lineage(subject)].slice(0, 3).find(takesRoom);
  if (!element) return;
  const box = Object.assign(document.createElement('div'), { className: `mark ${kind}` });
  if (number !== undefined) box.dataset.number = String(number);
  const mark = { kind, element, box, clippers: clippersOf(element) };
  marks.add(mark);
  layer().append(box);
  follow();
  if (kind === 'flash') ownClock().setTimeout(() => remove(mark), FLASH_MS);
}
