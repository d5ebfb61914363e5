import { composedContains, lineage } from '../dom/tree';
import { isRepeated } from '../locator/items';

const SHORTEST_DRAG_PX = 10;
const MOST_ITEMS = 200;
const CENTRE_PX = 2;

interface Destination {
  element: Element;
  position?: { x: number; y: number };
}

/** Follows a press as it moves, in case it turns out to be a drag. */
export class Drag {
  private readonly box: DOMRect;
  private readonly text: string;
  /** Where the other items of its list were before any of them made room. */
  private readonly places: [Element, DOMRect][];
  private readonly scrolled = scrollY;
  private passed: Element | undefined;

  constructor(
    private readonly start: MouseEvent,
    private readonly source: Element,
  ) {
    this.box = source.getBoundingClientRect();
    this.text = source.textContent.trim();
    const item = [...lineage(source)].slice(0, 3).find(isRepeated);
    const others = [...(item?.parentElement?.children ?? [])].slice(0, MOST_ITEMS).filter((other) => other !== item);
    this.places = others.map((other) => [other, other.getBoundingClientRect()]);
  }

  /** A sortable list moves the item under the pointer, so the last other thing passed is the destination. */
  move(event: MouseEvent): void {
    if (this.hasLeft(event)) this.passed = this.otherAt(event) ?? this.passed;
  }

  hasLeft(event: MouseEvent): boolean {
    const { left, right, top, bottom } = this.box;
    return this.isFar(event) && (event.x < left || event.x > right || event.y < top || event.y > bottom);
  }

  hasSelectedText(event: MouseEvent): boolean {
    return (
      this.isFar(event) &&
      getSelection()?.isCollapsed === false &&
      !/pointer|move|grab/.test(getComputedStyle(this.source).cursor)
    );
  }

  destination(event: MouseEvent): Destination | undefined {
    const element = this.otherAt(event) ?? this.passed;
    return this.placeInList(event) ?? (element && { element });
  }

  /** In a sortable list, which half of an item the pointer ends on decides the order. */
  private placeInList({ x, y }: MouseEvent): Destination | undefined {
    const [element, box] =
      this.places.find(([, { left, right, top, bottom }]) => x >= left && x < right && y >= top && y < bottom) ?? [];
    if (!element?.isConnected || !box || scrollY !== this.scrolled) return undefined;
    const position = { x: Math.round(x - box.x), y: Math.round(y - box.y) };
    const isCentral = Math.hypot(position.x - box.width / 2, position.y - box.height / 2) <= CENTRE_PX;
    return isCentral ? { element } : { element, position };
  }

  private isFar({ x, y }: MouseEvent): boolean {
    return Math.hypot(x - this.start.x, y - this.start.y) >= SHORTEST_DRAG_PX;
  }

  /** What is under the pointer, other than the dragged element, a copy of it, or the page behind everything. */
  private otherAt({ x, y }: MouseEvent): Element | undefined {
    const root = this.source.getRootNode();
    const stack = (root instanceof ShadowRoot ? root : document).elementsFromPoint(x, y);
    const isDragged = (element: Element): boolean =>
      composedContains(this.source, element) ||
      (this.text !== '' && element.textContent.trim() === this.text && isRepeated(element));
    const found = stack.find(
      (element) => ![...lineage(element)].slice(0, 3).some(isDragged) && !element.matches('html, body'),
    );
    return found && !composedContains(found, this.source) ? found : this.passed ? undefined : found;
  }
}
