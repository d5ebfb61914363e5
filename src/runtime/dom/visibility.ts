type ElementRule = (element: Element) => boolean;

export interface Visibility {
  /** No style has switched it off. It may be transparent and of no size, as a hidden input or a popup's wrapper is. */
  isRendered: ElementRule;
  /** It has a place that can be clicked, even if it is transparent, as a menu is before it fades in. */
  takesRoom: ElementRule;
  /** A person can see it. */
  isSeen: ElementRule;
  /** `isSeen` for a walk down the tree: neither it nor anything in it can be seen. */
  hidesAll: ElementRule;
  isTiny: (box: DOMRect) => boolean;
}

/** Runs in the page. What counts as visible. */
export function visibility(): Visibility {
  const parentOf = (element: Element): Element | undefined =>
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode instanceof ShadowRoot ? element.parentNode.host : undefined);
  const lineage = (element?: Element): Element[] => (element ? [element, ...lineage(parentOf(element))] : []);
  const isRendered: ElementRule = (element) => element.checkVisibility({ visibilityProperty: true });

  // Sites keep an element for screen readers alone by shrinking it, or by moving it left of all scrolling.
  const isTiny = ({ width, height }: DOMRect): boolean => Math.min(width, height) < 3;
  const takesRoom: ElementRule = (element) => {
    if (!isRendered(element)) return false;
    const box = element.getBoundingClientRect();
    if (isTiny(box)) return false;
    return box.right > 0 || lineage(element).reduce((edge, one) => edge + one.scrollLeft, box.right) > 0;
  };

  // What is about to fade in is transparent too, but it has not faded out.
  const fades = ({ playState, effect }: Animation): boolean =>
    playState !== 'finished' && (effect as KeyframeEffect).getKeyframes().some((frame) => 'opacity' in frame);
  const hasFaded = (element?: Element): boolean =>
    !element?.checkVisibility({ opacityProperty: true }) &&
    lineage(element).some((one) => getComputedStyle(one).opacity === '0' && !one.getAnimations().some(fades));

  const hidesAll: ElementRule = (element) => {
    const { display, overflow, position } = getComputedStyle(element);
    if (display === 'contents') return hasFaded(parentOf(element));
    if (!element.checkVisibility() || hasFaded(element)) return true;
    const box = element.getBoundingClientRect();
    if (overflow !== 'visible' && display !== 'inline' && Math.min(box.width, box.height) <= 1) return true;
    if (position === 'absolute') return box.right + scrollX < -500 || box.bottom + scrollY < -5000;
    return position === 'fixed' && (box.right < 0 || box.left >= innerWidth || box.bottom < 0);
  };

  const isSeen: ElementRule = (element) => {
    if (getComputedStyle(element).display === 'contents') {
      const children = [...(element.shadowRoot ?? element).children];
      if (children.length > 0) return children.some(isSeen);
      return element.textContent.trim() !== '' && lineage(element).slice(1, 2).some(isSeen);
    }
    if (!isRendered(element)) return false;
    const { width, height } = element.getBoundingClientRect();
    // An input and its wrappers may be transparent or tiny over a stand-in, so it goes by the words around it.
    if (element.matches('input')) {
      return width * height > 0 && !hasFaded(lineage(element).find((one) => one.textContent.trim() !== ''));
    }
    return Math.min(width, height) > 1 && !hidesAll(element);
  };
  return { isRendered, takesRoom, isSeen, hidesAll, isTiny };
}

export const { isRendered, takesRoom, hidesAll, isTiny } = visibility();

export const isTransparent = (style: CSSStyleDeclaration): boolean => style.opacity === '0';

/** Some menus close only by turning transparent and letting the pointer through. */
export const isFadedAway = (element: Element): boolean =>
  !element.checkVisibility({ opacityProperty: true }) && getComputedStyle(element).pointerEvents === 'none';

/**
 * Whether the observer takes an element for a closed menu or drawer. Unlike `hidesAll` it keeps what is transparent in
 * the flow of the page, such as the buttons that a row shows under the mouse, since a tester can name those.
 */
export function isPutAway(element: Element, box: DOMRect, style: CSSStyleDeclaration, inFixed: boolean): boolean {
  const { position } = style;
  const floats = position === 'absolute' || position === 'fixed';
  if (floats && isTransparent(style) && !element.matches('input, select')) return true;
  if (isTiny(box)) return style.display !== 'contents' && style.display !== 'inline' && style.overflow !== 'visible';
  if (inFixed) return box.right <= 0 || box.left >= innerWidth;
  return floats && (box.right + scrollX <= 0 || box.bottom + scrollY <= 0);
}
