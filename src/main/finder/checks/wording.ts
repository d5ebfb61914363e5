// Tells the page's own words from the words that a tester puts around them.
import { mask, unquote } from '../../language/masking';
import type { Noun } from '../../language/nouns';
import { strip } from '../../language/patterns';
import { readReferences, type Reference } from '../../language/reference';
import { fullText, once, type Node, type View } from '../view/view';

const DESCRIBED =
  /^(?:an? |the )?(?:\w+ )?(?:message|alert|toast|tool ?tip|error|warning|text|label|heading|notification|banner)(?: (?:saying|that says|reading|which says|with(?: the)? text)|:) |^(?:一[个条行])?(?:红[字色]的?|绿色的?|错误|成功)?(?:提示(?:信息|语)?|文字|消息|文案)[:： ]/i;
/** "We should be getting the error X": all that comes before the text only says that it shows. */
const withoutPreamble = (said: string): string =>
  said.replace(
    /^(?:(?:i|we|you|it|there|should|must|be|is|now|get(?:ting)?|see(?:ing)?|shows?|an?|the|red|green|success|validation) )*(?:error|message|warning|toast|alert|text|hint)(?: message)?:? (?=\S+ \S)/i,
    '',
  );
export const TONE = /^(?:success(?:ful)?|confirmation|error|validation|warning|成功|错误|失败)$/i;
export const NAMED_BY_TEXT: Noun[] = ['text', 'notice', 'heading', 'row', 'item', 'page', 'section'];

export const squashed = (text: string): string => text.normalize('NFKC').replace(/\s/g, '').toLowerCase();
const pageText = once((view: View): string =>
  squashed(
    view.nodes
      .filter(({ parent, hidden }) => !parent && !hidden)
      .map(fullText)
      .join(''),
  ),
);
export const shows = (view: View, text: string, within?: Node): boolean =>
  (within ? squashed(fullText(within)) : pageText(view)).includes(squashed(text));
export const plainReferences = (phrase: string): Reference[] =>
  readReferences(phrase).filter(({ scope, ordinal, alias }) => !scope && ordinal === undefined && !alias);

/** The page's words among the tester's: the longest form of them that shows, or else the barest. */
export function wording(view: View, phrase: string, within?: Node): string {
  const { text, restore } = mask(phrase);
  const [quotation, another] = text.match(/\p{Co}/gu) ?? [];
  if (quotation && !another && unquote(restore(quotation)) !== restore(quotation)) return unquote(restore(quotation));
  const said = strip(phrase, DESCRIBED, /[!！]$/);
  // "The Saved message" describes a text. "Item saved" is one, and loses no word.
  const hasArticle = /^(?:the|an?) /i.test(said);
  const isDescription = ({ noun, name, colour, sides }: Reference): boolean =>
    name !== '' &&
    !sides &&
    !colour &&
    (hasArticle || ((noun === 'text' || noun === 'notice') && said.startsWith(name))) &&
    (noun === undefined || (NAMED_BY_TEXT.includes(noun) && !/^\d+$/.test(name)));
  const forms = [
    phrase,
    said,
    ...plainReferences(said)
      .filter(isDescription)
      .map(({ name }) => name)
      .sort((a, b) => b.length - a.length),
  ];
  return (
    [...forms, withoutPreamble(said)].find((form) => shows(view, form, within)) ??
    forms.filter((form) => !TONE.test(form)).at(-1) ??
    said
  );
}
