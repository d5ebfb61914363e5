import type { BrowserContext, Page } from 'playwright-core';
import { messageMarks, type MessageMarks } from './dom/messages';
import { readAll, readPage } from './read';
import { visibleText } from './visible-text';

export interface Notice {
  text: string;
  isError: boolean;
  /** It is marked as a success or as information. */
  isFine?: boolean;
  /** It has the role of an alert, or is the browser's own. */
  isAlert?: boolean;
}

type NoticeMarks = Omit<Notice, 'text'>;

const noticesByContext = new WeakMap<BrowserContext, Map<number, Notice>>();

/** Keeps the alerts, toasts and field errors that appear in any tab, since many are gone before a step has settled. */
export async function watchNotices(context: BrowserContext): Promise<Map<number, Notice>> {
  const notices = new Map<number, Notice>();
  noticesByContext.set(context, notices);
  await context.exposeFunction('__autoE2eNotice', (id: number, text: unknown, marks?: Partial<NoticeMarks>) => {
    const [isError, isFine, isAlert] = [marks?.isError === true, marks?.isFine === true, marks?.isAlert === true];
    if (notices.size < 200) notices.set(id, { text: String(text).slice(0, 500), isError, isFine, isAlert });
  });
  const parts = [observeChanges, noticesIn, messageMarks, visibleText].map(String).join(', ');
  await context.addInitScript(`(${String(reportNotices)})(${parts}, (...notice) => __autoE2eNotice(...notice))`);
  return notices;
}

export function forgetNotices(page: Page): void {
  noticesByContext.get(page.context())?.clear();
}

export function noticesOf(page: Page): Notice[] {
  return [...(noticesByContext.get(page.context())?.values() ?? [])];
}

/** The notices since `forgetNotices`, and what the page shows now: with `alone`, only in its message boxes. */
export async function readNotices(page: Page, { alone = false } = {}): Promise<string> {
  // A message that comes with its page can grow too large for a notice before it is first looked at.
  const names = ['toast', 'snackbar', 'alert', 'notice', 'notification', 'flash', 'message', 'msg'];
  const named = names.map((name) => `[class$=${name} i], [class*="${name} " i]`).join(', ');
  const boxes = page.locator(`:is([role=alert], [role=status], ${named}):not(a, body, :has(nav, table, input, h1))`);
  return [...noticesOf(page).map(({ text }) => text), await (alone ? readAll(boxes) : readPage(page))].join('\n');
}

/** Runs in the page. Reports each notice as it appears; a new text in the same element replaces the one before. */
function reportNotices(
  observe: typeof observeChanges,
  find: typeof noticesIn,
  marksOf: typeof messageMarks,
  textOf: typeof visibleText,
  report: (id: number, text: string, marks: NoticeMarks) => void,
): void {
  window.alert = new Proxy(window.alert.bind(window), {
    apply(show, _window, message: [unknown]) {
      report(Math.random(), String(message[0]), { isError: false, isAlert: true });
      show(...message);
    },
  });
  const known = new WeakMap<Element, { id: number; text: string }>();
  observe((changed) => {
    for (const { element, ...marks } of find(changed, marksOf())) {
      const before = known.get(element) ?? { id: Math.random(), text: '' };
      const text = textOf(element)
        .replace(/^[×✕]\s|\s[×✕]$/, '')
        .replaceAll('\n', ' ');
      known.set(element, { id: before.id, text });
      if (text !== before.text && /[\p{L}\d]/u.test(text) && text.length <= 500) report(before.id, text, marks);
    }
  });
}

/** Runs in the page. Calls `onChange` soon after an element was added, restyled or given new text, in shadow roots too. */
function observeChanges(onChange: (element: Element) => void): void {
  const changed = new Set<Element>();
  const flush = (): void => {
    const elements = [...changed].filter((element) => element.isConnected).slice(-300);
    changed.clear();
    elements.forEach(onChange);
  };
  const note = (node: Node): void => {
    const element = node instanceof Element ? node : node.parentElement;
    if (element && changed.size === 0) setTimeout(flush, 15);
    if (element) changed.add(element);
  };
  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records)
      (type === 'childList' ? [...addedNodes] : [target]).forEach(note);
  });
  const attributeFilter = ['class', 'style', 'hidden', 'open'];
  const watch = (root: Node): void => {
    observer.observe(root, { subtree: true, childList: true, characterData: true, attributeFilter });
    root.addEventListener(
      'transitionend',
      ({ target }) => {
        note(target as Node);
      },
      true,
    );
  };
  watch(document);
  addEventListener('beforeunload', flush);
  Element.prototype.attachShadow = new Proxy(Reflect.get(Element.prototype, 'attachShadow'), {
    apply(attach, host, options) {
      const root = Reflect.apply(attach, host, options) as ShadowRoot;
      if (root.mode === 'open') watch(root);
      return root;
    },
  });
}

/** Runs in the page. The notices at, around or inside an element: by role or name, or because they float or are red. */
function noticesIn(
  changed: Element,
  { isRed, isNamedError, isMarkedFine }: MessageMarks,
): ({ element: Element } & NoticeMarks)[] {
  const names = (element: Element): string => `${element.getAttribute('class') ?? ''} ${element.id}`;
  const floats = (element: Element | null): boolean => !!element && getComputedStyle(element).position === 'fixed';
  const live = '[role=alert], [role=status], output, [aria-live=polite], [aria-live=assertive]';
  const named = /(toast|snackbar|alert|notice|notification|flash|message|msg|error|success|feedback)(\s|$)/i;
  const furniture = 'a, button, nav, header, table, select, [role=menu], [role=listbox], [role=tooltip], [role=button]';
  const isSmall = (element: Element): boolean =>
    element.querySelectorAll('*').length <= 25 &&
    element.querySelectorAll('a, button, li').length <= 2 &&
    !element.querySelector('input, textarea, select, table, [role=dialog]');
  const isNotice = (element: Element): boolean => {
    if (element.matches('body, input, textarea, dialog, [role=dialog]') || !isSmall(element)) return false;
    if (element.matches(live)) return true;
    if (element.closest(furniture)) return false;
    if (named.test(names(element))) return true;
    if (element !== changed || document.readyState === 'loading') return false;
    if (floats(element) || (floats(element.parentElement) && isSmall(element.parentElement as Element))) return true;
    return /\p{L}{2}/u.test(element.textContent) && isRed(getComputedStyle(element).color);
  };

  const around = [changed.closest(live), changed.parentElement, changed].filter((element) => element !== null);
  const inside = changed.querySelectorAll(`${live}, [class*=error], [class*=alert], [class*=toast], [class*=message]`);
  const found = [...new Set([...around, ...inside])].slice(0, 50).filter(isNotice);
  const innermost = found.filter(
    (outer) =>
      !found.some(
        (inner) => inner !== outer && outer.contains(inner) && inner.textContent.trim() === outer.textContent.trim(),
      ),
  );
  return innermost.map((element) => {
    const family = [element, element.parentElement ?? element, ...element.querySelectorAll('*')];
    const { color, backgroundColor } = getComputedStyle(element);
    return {
      element,
      isError: family.some(isNamedError) || isRed(color) || isRed(backgroundColor),
      isFine: family.some(isMarkedFine),
      isAlert: element.closest('[role=alert]') !== null,
    };
  });
}
