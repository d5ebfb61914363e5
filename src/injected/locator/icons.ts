import { withoutGlyphs } from '../dom/text';
import { attributeSelectors, isStyling, stableClasses, tagOf } from './markup';
import { css, type Part } from './part';
import { SCORE } from './scores';
import { normalized } from './wording';

const { leaf, penalty } = SCORE;
/** In the name of an icon, a word such as "left" or "open" says what it shows, and is no style or state. */
const ICON_CLASS = /^([a-z]*icon[a-z]*|fa|bi|mdi|ri|pi|ti|lucide)-[a-z][a-z-]*$/i;
const MOST_PARTS = 4;

function selectorsOf(icon: Element): string[] {
  const stable = stableClasses(icon).filter((name) => !isStyling(name));
  const classes = new Set([
    ...stable.slice(-2).reverse(),
    ...[...icon.classList].filter((name) => ICON_CLASS.test(name)),
  ]);
  const symbol = icon.localName === 'use' ? (icon.getAttribute('href') ?? icon.getAttribute('xlink:href')) : null;
  const fragment = /#[\w-]+$/.exec(symbol ?? '')?.[0];
  return [
    ...[...classes].map((name) => `.${name}`),
    ...(fragment ? [`use[*|href$="${fragment}"]`] : attributeSelectors(icon, [])),
  ];
}

/** Buttons that differ only in the icon they hold: by its class or symbol, or else by the character that draws it. */
export function byIcon(element: Element): Part[] {
  const glyphs = normalized(element.textContent);
  if (withoutGlyphs(glyphs).trim() !== '') return [];
  const tag = tagOf(element);
  const parts = element.childElementCount === 1 ? [...element.querySelectorAll('*')].slice(0, MOST_PARTS) : [];
  const selectors = [
    ...parts.flatMap(selectorsOf).map((selector) => `${tag}:has(${selector})`),
    ...[...element.classList].filter((name) => ICON_CLASS.test(name)).map((name) => `.${name}`),
  ];
  const score = leaf.class + 20;
  const byGlyph: Part = { links: [css(tag), { by: 'containing', text: glyphs }], score: score + penalty.styling };
  return [...selectors.map((selector) => ({ links: [css(selector)], score })), ...(glyphs ? [byGlyph] : [])];
}
