import { identifierWords } from '../../languages/vocabulary/identifiers';
import { isLigature, withoutGlyphs } from './text';

/** Parts of class names that say how an icon is drawn, and nothing of what it shows. */
const STYLE_WORDS = new Set(
  `icon icons iconfont anticon glyphicon fa fas far fab fal bi mdi lucide feather svg img image btn button fw sm md lg xl
  xs solid regular outline outlined filled fill rounded round alt text gray grey white primary secondary muted light dark
  root material symbols png jpg gif webp inline default size small medium large css font base`.split(/\s+/),
);
const NAMING_ATTRIBUTES = ['data-icon', 'data-lucide', 'data-feather', 'data-testid', 'icon', 'name'];

/** A symbol that a style sheet draws, such as the × of a close button. */
function drawnSymbol(element: Element): string[] {
  return ['::before', '::after']
    .map((pseudo) => withoutGlyphs(/^"(.{1,2})"$/u.exec(getComputedStyle(element, pseudo).content)?.[1] ?? '').trim())
    .filter(Boolean);
}

/** What an element with no text of its own seems to show, in the words of its class, file name or symbol. */
export function iconWords(element: Element): string[] {
  const file = element.getAttribute('src') ?? element.querySelector(':scope > use')?.getAttribute('href') ?? '';
  const identifiers = [
    isLigature(element) ? element.textContent : (element.getAttribute('class') ?? ''),
    ...NAMING_ATTRIBUTES.map((attribute) => element.getAttribute(attribute) ?? ''),
    element.querySelector(':scope > use')?.getAttribute('xlink:href') ?? '',
    file.startsWith('data:') ? '' : (file.split(/[/#]/).at(-1) ?? ''),
  ];
  const words = identifiers.flatMap(identifierWords).filter((word) => !STYLE_WORDS.has(word));
  return [...new Set([...words, ...(element instanceof HTMLImageElement ? [] : drawnSymbol(element))])];
}
