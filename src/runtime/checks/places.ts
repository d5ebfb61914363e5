import type { Locator, Page } from 'playwright-core';
import { visibility } from '../dom/visibility';
import { withTools } from '../in-page';
import { visibleText } from '../visible-text';

/**
 * The page's own heading: the first of the highest level, outside menus, banners, cards and dialogs. With `rank` 1 it is
 * that of the next level, for sites whose highest is their own name.
 */
export async function readHeading(page: Page, rank = 0): Promise<string> {
  const heading = await page.evaluateHandle(
    withTools([visibility], ([rules], wanted: number) => {
      const elsewhere = 'nav, aside, footer, a, li, td, dialog, [role=dialog], [role=navigation], [role=banner]';
      const headings = [...document.querySelectorAll('h1, h2, h3, h4, [role=heading]')].filter(
        (one) => !one.closest(elsewhere) && one.textContent.trim() !== '' && rules().isSeen(one),
      );
      const levelOf = (one: Element): number => Number(one.ariaLevel ?? /\d/.exec(one.tagName)?.[0] ?? 2);
      const level = [...new Set(headings.map(levelOf))].sort()[wanted];
      return headings.filter((one) => levelOf(one) === level).slice(0, 1);
    }),
    rank,
  );
  return (await heading.evaluate(visibleText<Element[]>, false)).join('').replaceAll('\n', ' ');
}

/** The title of each dialog that is open in the page, or else its first words. */
export async function readDialogTitles(page: Page): Promise<string[]> {
  return page.evaluate(
    withTools([visibility], ([rules]) => {
      const { isSeen } = rules();
      const style = (one: Element): CSSStyleDeclaration => getComputedStyle(one);
      const isBackdrop = (one: Element): boolean =>
        one.clientWidth >= innerWidth * 0.95 &&
        one.clientHeight >= innerHeight * 0.95 &&
        /, 0\.\d+\)$/.test(style(one).backgroundColor);
      const all = [...document.querySelectorAll('body *')];
      const floating = all.filter((one) => style(one).position === 'fixed' && isSeen(one));
      const middle = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
      const isDialog = (one: Element): boolean =>
        one.matches('dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true]') ||
        (/modal|dialog|drawer|popup|layer-page/i.test(one.getAttribute('class') ?? '') &&
          /fixed|absolute/.test(style(one).position)) ||
        (/(modal|dialog|drawer)( |$)/i.test(one.getAttribute('class') ?? '') && !!one.querySelector('button, input')) ||
        (floating.includes(one) && one.contains(middle) && floating.some(isBackdrop));
      const words = (one?: Element | null): string => (one as HTMLElement | undefined)?.innerText?.trim() ?? '';
      const open = [...all, ...all.flatMap((one) => [...(one.shadowRoot?.querySelectorAll('*') ?? [])])].filter(
        (one) =>
          isDialog(one) &&
          isSeen(one) &&
          [...one.children, one].some((part) => isSeen(part) && (words(part) || one.ariaLabel)),
      );
      return open
        .filter((one) => !open.some((inner) => inner !== one && one.contains(inner)))
        .map((dialog) => {
          const title = dialog.querySelector('h1, h2, h3, h4, h5, h6, [role=heading], [class*=title]');
          return (words(title) || dialog.ariaLabel || words(dialog)).split('\n', 1).join('').slice(0, 120);
        });
    }),
  );
}

/** Whether the cursor is in the element, or in a part of it. */
export function hasFocus(element: Locator): Promise<boolean> {
  return element.evaluate((one) => one.contains((one.getRootNode() as Document).activeElement));
}

/** Whether a menu, a section or a dropdown says that it is open. */
export function isExpanded(opener: Locator): Promise<boolean> {
  return opener.evaluate((one) => {
    const holder = one.closest('[aria-expanded], details') ?? one.querySelector('[aria-expanded]');
    if (!holder) throw new Error('It no longer says whether it is open.');
    return holder.matches('[aria-expanded=true], [open]');
  });
}
