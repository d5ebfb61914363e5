/**
 * Runs in the page. Whether the site has a way of hiding one of these that Playwright would still call visible: fading,
 * folding or sliding it away. An assertion that it is visible might then be unable to fail.
 */
export function mayHideUnnoticed(elements: Element[]): boolean {
  const lineage = new Set<Element>();
  for (const element of elements.slice(0, 20)) {
    let one: Element | null | undefined = element;
    for (; one && !one.matches('body, html'); one = one.parentElement ?? (one.parentNode as Partial<ShadowRoot>).host)
      lineage.add(one);
  }

  const hides = ({ opacity, height, maxHeight, width, transform, translate, clipPath }: CSSStyleDeclaration): boolean =>
    [opacity, height, maxHeight, width].some((value) => /^0(px)?$/.test(value)) ||
    /scale[XY]?\(0\)|100%/.test(`${transform} ${translate} ${clipPath}`);
  const selectorsIn = (holder: CSSStyleSheet | CSSRule): string[] => {
    try {
      const own = holder instanceof CSSStyleRule && hides(holder.style) ? holder.selectorText.split(',') : [];
      return [...own, ...[...((holder as Partial<CSSStyleSheet>).cssRules ?? [])].flatMap(selectorsIn)];
    } catch {
      // The rules of another site's sheet cannot be read. Their transitions still show.
      return [];
    }
  };
  const roots = new Set([...lineage].map((one) => one.getRootNode() as Document));
  const hidden = [...roots]
    .flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets].flatMap(selectorsIn))
    .filter((selector) => !selector.includes('::'))
    .map(
      (selector) =>
        selector
          .trim()
          .split(/[\s>+~]+/)
          .at(-1) ?? '',
    );
  // The first word of `.toast.gone` or `dialog:not(.open)` says which element is meant, in whichever state.
  const names = new Set(hidden.map((selector) => /^[#.]?[\w-]+/.exec(selector)?.[0]));

  return [...lineage].some((one) => {
    const { transitionProperty, transitionDuration, animationName } = getComputedStyle(one);
    // Many controls ease `all`, for their colour under the mouse.
    const eased = one.matches('a, button, input, tr, td')
      ? /opacity|height/
      : /all|opacity|height|trans|left|right|top|bottom/;
    const isNamed = [`#${one.id}`, ...[...one.classList].map((name) => `.${name}`)].some((name) => names.has(name));
    return (
      isNamed ||
      animationName !== 'none' ||
      (/[1-9]/.test(transitionDuration) && eased.test(transitionProperty)) ||
      /opacity|max-height|transform/.test(one.getAttribute('style') ?? '')
    );
  });
}
