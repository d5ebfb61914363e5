import type { Locator, Page } from 'playwright-core';
import { messageMarks } from '../dom/messages';
import { visibility } from '../dom/visibility';
import { wording } from '../dom/wording';
import { withTools } from '../in-page';
import { noticesOf } from '../notices';

export interface ShownError {
  text: string;
  /** Nothing but its role or its colour makes it one. */
  isDoubtful: boolean;
}

type ErrorTools = [typeof visibility, typeof messageMarks, typeof wording];

/** The errors that the page shows, and those that came and went since the last action. */
export async function findErrors(page: Page): Promise<ShownError[]> {
  const inFrame = withTools([errorsShown, visibility, messageMarks, wording], ([find, ...tools]) =>
    find(tools).map(({ text, isDoubtful }) => ({ text, isDoubtful })),
  );
  const inner = page.mainFrame().childFrames();
  const shown = await Promise.all([
    page.evaluate(inFrame),
    ...inner.map((frame) =>
      frame
        .locator(':root')
        .evaluate(inFrame, null, { timeout: 1000 })
        .catch(() => []),
    ),
  ]);
  const { tellsOfTrouble, tellsOfSuccess } = wording();
  const passed = noticesOf(page).flatMap(({ text, isError, isFine, isAlert }): ShownError[] => {
    if (isError || (!isFine && tellsOfTrouble(text))) return [{ text, isDoubtful: !tellsOfTrouble(text) }];
    return isAlert && !isFine && !tellsOfSuccess(text) ? [{ text, isDoubtful: true }] : [];
  });
  return [...new Map([...passed, ...shown.flat()].map((error) => [error.text, error])).values()];
}

/** The texts of the errors. `besides` are doubtful ones that the tester has called harmless, whatever their numbers. */
export async function readErrors(page: Page, { besides = [] as string[] } = {}): Promise<string[]> {
  const gist = (text: string): string => text.replace(/[\d\s]+/g, '');
  const errors = await findErrors(page);
  return errors
    .filter(({ text, isDoubtful }) => !isDoubtful || !besides.map(gist).includes(gist(text)))
    .map(({ text }) => text);
}

/** The error messages that belong to one field. Where it is only marked as wrong, that is "(invalid)". */
export function readFieldErrors(field: Locator): Promise<string[]> {
  return field.evaluate(
    withTools([errorsShown, visibility, messageMarks, wording], ([find, ...tools], input: Element) => {
      const fields = 'input:not([type=hidden], [type=radio]), select, textarea, [contenteditable=true]';
      const isOther = (one: Element): boolean => !input.contains(one) && !one.contains(input);
      const others = [...document.querySelectorAll(`${fields}, h1, h2, button`)].filter(
        (one) => isOther(one) && (one.matches(fields) || one.textContent.trim().length > 1),
      );
      const holdsOther = (box: Element): boolean => others.some((other) => box.contains(other));
      const own = [input];
      for (
        let box = input.parentElement;
        box && !holdsOther(box) && !box.matches('form, body');
        box = box.parentElement
      )
        own.push(box);
      for (
        let next = own.at(-1)?.nextElementSibling;
        next && !holdsOther(next) && !next.matches('label');
        next = next.nextElementSibling
      )
        own.push(next);
      const ids = ['aria-describedby', 'aria-errormessage'].flatMap(
        (name) => input.getAttribute(name)?.split(' ') ?? [],
      );
      own.push(...ids.flatMap((id) => document.getElementById(id) ?? []));

      const label = (input as HTMLInputElement).labels?.[0]?.textContent
        .replace(/[*:：]/g, '')
        .trim()
        .toLowerCase();
      const errors = find(tools).filter(
        ({ element, text }) =>
          own.some((part) => part.contains(element)) ||
          (label && !element.matches(fields) && text.toLowerCase().includes(label)),
      );
      return errors.map(({ text }) => text);
    }),
  );
}

/** Runs in the page. The messages that are errors by their name, colour, role or words, and the fields marked as wrong. */
function errorsShown([rules, marks, words]: ErrorTools): (ShownError & { element: Element })[] {
  const { isSeen } = rules();
  const { isRed, isNamedError, isMarkedFine } = marks();
  const { tellsOfTrouble, tellsOfSuccess, callsItselfError } = words();
  const fields = 'input, select, textarea';
  const furniture = 'a, button, label, nav, td, th, option, [role=button], [role$=cell], [class*=badge], [class*=tag]';
  const isMessageBox = (one: Element): boolean =>
    one.matches('[role^=alert], [role=status], output, [aria-live=polite], [aria-live=assertive]') ||
    /(toast|snackbar|alert|notice|notification|flash|message|msg|feedback)(\s|$)/i.test(
      one.getAttribute('class') ?? '',
    );
  const within = (root: ParentNode): Element[] =>
    [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? within(one.shadowRoot) : [])]);
  const around = (one: Element | null, levels: number, goesOn: (box: Element) => boolean): Element[] =>
    one && levels > 0 && goesOn(one) ? [one, ...around(one.parentElement, levels - 1, goesOn)] : [];

  const asField = (element: Element): ShownError | undefined => {
    const boxes = around(element, 4, (box) => box.querySelectorAll(fields).length <= 1 && !box.matches('form, body'));
    const isNamed = (box: Element): boolean =>
      !box.matches('.ng-untouched.ng-pristine') &&
      [...box.classList].some((name) => /^(?!no-)([\w-]+[-_])?(error|invalid|danger)$/i.test(name));
    const isMarked = element.matches('[aria-invalid=true], :user-invalid') || boxes.some(isNamed);
    const text = (element as HTMLInputElement).validationMessage || '(invalid)';
    return isMarked && isSeen(element) ? { text, isDoubtful: false } : undefined;
  };
  const asMessage = (element: Element): ShownError | undefined => {
    const own = [...element.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('');
    if (!/\p{L}{2}/u.test(own) || element.matches('script, style')) return undefined;
    const boxes = around(element, 4, (box) => box.textContent.length < 500 && !box.querySelector(`${fields}, table`));
    const box = boxes.findLast(isMessageBox);
    const family = box ? [...boxes, ...box.querySelectorAll('i, svg, [class*=icon]')] : boxes;
    const isFurniture =
      element.closest(box ? 'a, button' : furniture) && !element.matches('label.error, [class*=feedback]');
    if (isFurniture || !isSeen(element)) return undefined;
    const text = element.textContent.replace(/\s+/g, ' ').trim();
    const colours = (box ? boxes : [element]).map((one) => getComputedStyle(one));
    const looksRed = colours.some((style) => isRed(style.color) || (box && isRed(style.backgroundColor)));
    if (family.some(isNamedError) || (box && looksRed)) return { text, isDoubtful: false };
    if (callsItselfError(text)) return { text, isDoubtful: false };
    if (family.some(isMarkedFine) || !(box ?? looksRed)) return undefined;
    if (tellsOfTrouble(text)) return { text, isDoubtful: false };
    const isByField = around(element, 3, (one) => !one.matches('body, li')).some((one) => one.querySelector(fields));
    const isSuspect = box ? element.closest('[role=alert]') && !tellsOfSuccess(box.textContent) : isByField;
    return isSuspect ? { text, isDoubtful: true } : undefined;
  };

  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const status = load?.responseStatus ?? 0;
  return [
    ...(status >= 500
      ? [{ element: document.documentElement, text: `HTTP ${String(status)}`, isDoubtful: false }]
      : []),
    ...within(document.body ?? document).flatMap((element) => {
      const error = element.matches(`${fields}, [aria-invalid=true]`) ? asField(element) : asMessage(element);
      return error ? { ...error, element } : [];
    }),
  ];
}
