import { visibility } from './dom/visibility';
import { withTools } from './in-page';

type Nested<T> = T | Nested<T>[];
type TextOf<Subject> = Subject extends (infer Item)[] ? TextOf<Item>[] : string;

/**
 * For `evaluate`. The text that a person can see in an element, or in each of an array of them, through shadow roots
 * and slots, with a line for each block. With `fields`, what is typed in fields counts, and so does a lone tick box.
 */
export const visibleText = withTools([visibility], textIn) as <Subject extends Nested<Element>>(
  subject: Subject,
  fields?: boolean,
) => TextOf<Subject>;

function textIn([rules]: [typeof visibility], subject: Nested<Element>, fields = false): Nested<string> {
  const { hidesAll } = rules();
  let ticked: boolean | undefined;

  const fieldText = (element: Element): string | undefined => {
    if (element instanceof HTMLSelectElement)
      return Array.from(element.selectedOptions, ({ label }) => label).join(', ');
    if (!(element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)) return undefined;
    if (['checkbox', 'radio', 'password', 'image'].includes(element.type)) return '';
    return fields || ['button', 'submit', 'reset'].includes(element.type) ? element.value : '';
  };

  const walk = (element: Element): string => {
    if (element.matches('input:is([type=checkbox], [type=radio]), [aria-checked]')) {
      ticked ??= element.matches(':checked, [aria-checked=true]');
    }
    const style = getComputedStyle(element);
    const isPicture = element.matches('iframe, canvas, video, noscript, .material-icons, [class*=material-symbols]');
    if (isPicture || hidesAll(element)) return '';

    const shown = style.visibility === 'visible' && style.fontSize !== '0px' && !element.matches('details:not([open])');
    const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
    const children = assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes];
    const childText = (node: Node): string => {
      if (node instanceof Element) return walk(node);
      if (!(node instanceof Text) || !shown) return '';
      return style.whiteSpace.startsWith('pre') ? node.data : node.data.replace(/\s+/g, ' ');
    };
    const value = fieldText(element);
    const text = value === undefined ? children.map(childText).join('') : shown ? value : '';

    if (element.matches('br') || !/^(inline|contents|table-cell)/.test(style.display)) return `\n${text}\n`;
    const isFlush = style.display === 'inline' && style.marginLeft === '0px' && style.marginRight === '0px';
    return isFlush || style.display === 'contents' ? text : ` ${text.trim()} `;
  };

  const read = (item: Nested<Element>): Nested<string> => {
    if (Array.isArray(item)) return item.map(read);
    ticked = undefined;
    // Icon fonts draw their glyphs from the private-use area.
    const text = walk(item).replace(/[\p{Co}\u200b\ufeff]/gu, '');
    const lines = text.split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
    return lines.filter(Boolean).join('\n') || (fields ? String((ticked as boolean | undefined) ?? '') : '');
  };
  return read(subject);
}
