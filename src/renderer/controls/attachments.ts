/** Gives the element the focus as it appears, and hands it back to its last owner as it goes. */
export function borrowFocus(element: HTMLElement): () => void {
  const owner = document.activeElement;
  element.focus();
  if (element instanceof HTMLInputElement) element.select();
  return () => {
    // Only after the element has gone is it known whether something else took the focus.
    queueMicrotask(() => {
      if (document.activeElement === document.body && owner instanceof HTMLElement) owner.focus();
    });
  };
}

/** Escape inside the element does `action`, and nothing further out. */
export function onEscape(action: () => void): (element: HTMLElement) => () => void {
  return (element) => {
    const listener = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.isComposing) return;
      event.stopPropagation();
      action();
    };
    element.addEventListener('keydown', listener);
    return () => {
      element.removeEventListener('keydown', listener);
    };
  };
}
