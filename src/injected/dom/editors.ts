import { CODE_EDITORS } from '../../runtime/dom/fields';
import { takesRoom } from '../../runtime/dom/visibility';
import { tidy } from './text';

const LINES = '.CodeMirror-code, .view-lines, .ace_text-layer';
const FIELDS = 'input:not([type=hidden]), select, textarea, iframe, [contenteditable=true]';
const TOOLBAR = '[role=toolbar], [role=menubar], [class*=toolbar], [class*=menubar]';
const MOST_WRAPPERS = 8;
const LONGEST_LABEL = 80;

export function editorKind(element: Element): 'code' | 'richText' | undefined {
  if (element.matches(`${CODE_EDITORS}, .cm-content`) || element.parentElement?.closest(CODE_EDITORS)) return 'code';
  return element instanceof HTMLElement && element.isContentEditable ? 'richText' : undefined;
}

/** The part of a code editor that shows its text, without the line numbers. Any other element is its own. */
export const linesOf = (editor: Element): Element =>
  (editor.matches(CODE_EDITORS) ? editor.querySelector(LINES) : null) ?? editor;

/** "Press Alt+0 for help" is no part of a name, and is worded differently on a Mac. */
export const withoutKeyHint = (name: string): string => name.replace(/[.;][^.;]*(?:\balt[+-]|⌥).*$/i, '');

const firstLineOf = (element: Element): string =>
  tidy((element as Partial<HTMLElement>).innerText?.split('\n')[0] ?? '');

/**
 * What the form calls an editor: the label of the field that it replaces, or the text over its toolbar. An editor in a
 * frame has these outside the frame, where `instanceof` does not hold.
 */
export function editorLabel(editor: Element): string | undefined {
  let wrapper = editor.matches('html, body') ? window.frameElement : editor;
  for (let depth = 0; wrapper && depth < MOST_WRAPPERS; wrapper = wrapper.parentElement, depth++) {
    if (wrapper.matches('td, li, body')) return undefined;
    for (let before = wrapper.previousElementSibling; before; before = before.previousElementSibling) {
      const [label] = takesRoom(before) ? [] : ((before as Partial<HTMLTextAreaElement>).labels ?? []);
      if (label?.contains(before)) return tidy(label.firstChild?.textContent ?? '');
      if (label) return firstLineOf(label);
      const isToolbar = before.matches(TOOLBAR) || before.querySelector(`${TOOLBAR}, button + button`) !== null;
      if ([before, ...before.querySelectorAll(FIELDS)].some((one) => one.matches(FIELDS) && takesRoom(one))) {
        if (before.matches(TOOLBAR)) continue;
        return undefined;
      }
      if (!takesRoom(before) || isToolbar || before.closest('[class*=gutter], [aria-hidden=true]')) continue;
      const text = firstLineOf(before);
      if (text) return text.length <= LONGEST_LABEL && !before.matches('h1, button') ? text : undefined;
    }
  }
  return undefined;
}
