import { hidesAll, takesRoom } from '../../runtime/dom/visibility';
import type { Outcome } from '../../shared/outcome';
import { declaredLabels, declaredName, labelBefore, namingLabels } from '../dom/labels';
import { renderedText, tidy } from '../dom/text';
import { isTextField } from './form';
import { visibleLines } from './lines';
import { countLists, LIST_CANDIDATES } from './lists';
import { isPassword } from './target';

/** What one frame shows. `passwords` and `typed` only decide what must be hidden, and are never kept in an outcome. */
export type PageSummary = Pick<Outcome, 'title' | 'headings' | 'dialogs' | 'fields' | 'lists'> & {
  lines: string[];
  passwords: string[];
  /** What can be read in the fields. */
  typed: string[];
};

const MOST = 30;
const HEADINGS = 'h1, h2, h3, [role=heading]';
const DIALOGS = 'dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true]';
const FIELDS =
  'input:not([type=hidden], [type=submit], [type=button], [type=reset], [type=image]), textarea, select, [contenteditable=true]';
/** What changes from one visit to the next and has nothing to do with the test. */
const OFF_TOPIC =
  'aside, marquee, [role=complementary], [role=marquee], [aria-roledescription=carousel], [class*=carousel], [class*=advert], [class*=sponsor], [class~=ad], [class~=ads], [class*=promo]';

const words = (element: Element): string => tidy(renderedText(element, 120)).slice(0, 120);
const distinct = (texts: string[]): string[] => [...new Set(texts.filter(Boolean))];

function dialogTitle(dialog: Element): string {
  const heading = dialog.querySelector(`${HEADINGS}, h4, h5, [class*=title]`);
  return declaredName(dialog).slice(0, 120) || (heading ? words(heading) : '') || words(dialog).slice(0, 60);
}

/** A replay finds a field by the name that its record holds, so the same markup must always get the same name. */
function fieldLabel(field: Element): string {
  const [{ by, element: label } = {}] = namingLabels(declaredLabels(field));
  const wrapsDropdown = label?.contains(field) && field.matches('select');
  const name =
    (by === 'label' && label && (wrapsDropdown ? label.firstChild?.textContent : words(label))) ||
    declaredName(field).slice(0, 120) ||
    labelBefore(field)?.text ||
    field.getAttribute('placeholder') ||
    field.getAttribute('name');
  return tidy(name ?? '').replace(/^\*\s*|[\s*:：]+$/g, '');
}

export function summarizePage(roots: (Document | ShadowRoot)[]): PageSummary {
  const all = (selector: string): Element[] => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  const firstSeen = (elements: Element[]): Element[] => {
    const seen: Element[] = [];
    for (const element of elements)
      if (seen.length < MOST && takesRoom(element) && !hidesAll(element)) seen.push(element);
    return seen;
  };
  const inContent = (element: Element): boolean => !element.closest(OFF_TOPIC);
  const rank = (heading: Element): number =>
    (heading.closest('nav, footer, [role=banner], body > header') ? 10 : 0) +
    Number(/\d/.exec(heading.tagName)?.[0] ?? 3);

  const textFields = all('input, textarea')
    .filter(isTextField)
    .filter(({ value }) => value !== '');
  const dialogs = firstSeen(all(DIALOGS)).filter(
    (dialog, _, open) => !open.some((outer) => outer !== dialog && outer.contains(dialog)),
  );
  return {
    title: document.title,
    headings: distinct(
      firstSeen(all(HEADINGS).filter(inContent))
        .sort((a, b) => rank(a) - rank(b))
        .map(words),
    ),
    dialogs: distinct(dialogs.map(dialogTitle)),
    fields: distinct(
      firstSeen(all(FIELDS).filter((field) => !field.closest('li, [role=row], thead ~ tbody'))).map(fieldLabel),
    ),
    lists: countLists(all(LIST_CANDIDATES).filter(inContent).slice(0, 200)).slice(0, MOST),
    lines: visibleLines(roots, all(OFF_TOPIC)),
    passwords: textFields.filter(isPassword).map(({ value }) => value),
    typed: textFields.filter(({ type }) => type !== 'password').map(({ value }) => value),
  };
}
