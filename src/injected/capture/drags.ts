import { composedContains, lineage } from '../dom/tree';
import { isRepeated } from '../locator/items';

const SHORTEST_DRAG_PX = 10;

/** Follows a press as it moves, in case it turns out to be a drag. */
export class Drag {
  private readonly box: DOMRect;
  private readonly text: string;
  private passed: Element | undefined;

  constructor(
    private readonly start: MouseEvent,
    private readonly source: Element,
  ) {
    this.box = source.getBoundingClientRect();
    this.text = source.textContent.trim();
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

  destination(event: MouseEvent): Element | undefined {
    return this.otherAt(event) ?? this.passed;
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
