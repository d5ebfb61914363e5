export interface WindowedList {
  /** What holds the rows, and the room for those that are not drawn. */
  holder: Element;
  /** What scrolls. */
  pane: Element;
}

/** Runs in the page. The lists that draw only the rows in view, known by the empty room that a script keeps for the rest. */
export function windowedLists(): WindowedList[] {
  const paneOf = (element: Element | null): Element => {
    if (!element || element === document.documentElement) return document.scrollingElement ?? document.documentElement;
    const overflows = element.scrollHeight > element.clientHeight + 50;
    const clips = overflows && /auto|scroll|hidden/.test(getComputedStyle(element).overflowY);
    return clips ? element : paneOf(element.parentElement);
  };
  const hasGap = ({ holder, pane }: WindowedList): boolean => {
    const box = holder.getBoundingClientRect();
    const [top, height] = holder === pane ? [box.top - pane.scrollTop, pane.scrollHeight] : [box.top, box.height];
    const parts = holder.querySelectorAll('*');
    if (height < pane.clientHeight * 1.2 || parts.length > 10_000) return false;
    const worded = [...parts].filter((part) => part.childElementCount === 0 && part.textContent.trim() !== '');
    const tops = new Set(worded.map((part) => Math.round(part.getBoundingClientRect().top - top)));
    const lines = [0, ...[...tops].filter((y) => y > 0 && y < height).sort((a, b) => a - b), height];
    const gaps = lines
      .slice(1)
      .map((y, index) => y - (lines[index] ?? 0))
      .sort((a, b) => b - a);
    const [widest = 0, usual = 0] = [gaps[0], gaps[Math.floor(gaps.length / 2)]];
    return tops.size >= 3 && widest > Math.max(150, usual * 3);
  };
  const keepsRoom = ({ style }: HTMLElement): boolean =>
    [style.height, style.minHeight, style.paddingTop, style.paddingBottom].some((size) => parseFloat(size) > 150);

  const sized = [...document.querySelectorAll<HTMLElement>('[style*=height], [style*=padding]')].filter(keepsRoom);
  const holders = sized.map((one) => (one.textContent.trim() ? one : (one.closest('table') ?? one.parentElement)));
  return [...new Set(holders)]
    .flatMap((holder) => (holder && !holder.matches('html, body') ? [{ holder, pane: paneOf(holder) }] : []))
    .filter(hasGap);
}
