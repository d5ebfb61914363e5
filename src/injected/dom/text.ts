import { composedChildren } from './tree';

/** Icon fonts draw private-use characters; the others have no width. */
const UNREADABLE = /[\p{Co}\u200b-\u200d\u00ad\ufeff]/gu;
const NOT_TEXT = new Set(['script', 'style', 'template', 'noscript', 'select', 'textarea', 'svg']);

export const withoutGlyphs = (text: string): string => text.replace(UNREADABLE, '');

/** Some icon fonts draw a whole word, such as `arrow_drop_down`, as one picture. */
export const isLigature = (element: Element): boolean =>
  /(^| )material-(icons|symbols)/.test(element.getAttribute('class') ?? '');

export const tidy = (text: string): string => withoutGlyphs(text).replace(/\s+/g, ' ').trim();

/**
 * The text of a node, with a line break around each block. Unlike what a check reads it keeps transparent parts, which
 * still name a thing. Reading stops soon after `limit` characters.
 */
export function renderedText(root: Node, limit = 300): string {
  let text = '';
  const read = (node: Node): void => {
    if (node instanceof Text) text += withoutGlyphs(node.data).replace(/\s+/g, ' ');
    if (!(node instanceof Element) || NOT_TEXT.has(node.localName) || isLigature(node)) return;
    const { display, visibility } = getComputedStyle(node);
    if (display === 'none' || visibility !== 'visible') return;
    const edge = node.localName !== 'br' && /^(inline|contents)/.test(display) ? '' : '\n';
    text += edge;
    for (const child of composedChildren(node)) if (text.length <= limit) read(child);
    text += edge;
  };
  read(root);
  return text.replace(/ *\n\s*/g, '\n').trim();
}
