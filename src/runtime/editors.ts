import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle, Keyboard, Locator } from 'playwright-core';
import { until } from './timing';

/** Replaces the whole text of a rich-text editor. It keeps its own model of the text, which `fill` goes past. */
export async function fillEditor(field: Locator, text: string): Promise<void> {
  // The locator may go by a placeholder, which leaves with the first letter.
  const [editor, { keyboard }] = [await field.elementHandle(), field.page()];
  const letters = (some: string): string => some.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  const read = (): Promise<string> =>
    editor.evaluate((element) => {
      const copy = element.cloneNode(true) as Element;
      // Some editors draw their placeholder as a part of the text.
      for (const part of copy.querySelectorAll('[contenteditable=false]')) part.remove();
      return copy.textContent;
    });
  // An editor that reads "1." as the start of a list draws it with a style, and so may lose a little.
  const unmarked = text.replace(/^\s*\d+[.)] /gm, '');
  const holdsText = async (): Promise<boolean> => [text, unmarked].map(letters).includes(letters(await read()));

  await selectAllIn(editor, keyboard);
  if (!text.includes('\n') || !(await pasteInto(editor, text))) await typeOver(keyboard, text);
  // What the model has not taken is undone a moment later.
  await sleep(100);
  if (await holdsText()) return;
  await selectAllIn(editor, keyboard);
  await pasteInto(editor, text);
  if (!(await until(holdsText, 1000)))
    throw Object.assign(new Error('The editor did not take the text.'), { unchanged: true });
}

/** Replaces the whole text of a code editor. It is pasted, since typing would be indented and get its brackets closed. */
export async function fillCode(editor: Locator, code: string): Promise<void> {
  const keys = editor.locator('textarea:not([aria-hidden=true]), [contenteditable=true], [role=textbox]').first();
  await editor.waitFor();
  const input = await ((await keys.count()) > 0 ? keys : editor).elementHandle();
  const { keyboard } = editor.page();
  await selectAllIn(input, keyboard);
  if (code === '' || !(await pasteInto(input, code))) await typeOver(keyboard, code);

  // Only the lines in view are drawn, so the text is read back as a copy of it would be.
  const holdsCode = async (): Promise<boolean> => {
    await selectAllIn(input, keyboard);
    const copied = await input.evaluate((element) => {
      const clipboardData = new DataTransfer();
      element.dispatchEvent(new ClipboardEvent('copy', { clipboardData, bubbles: true, cancelable: true }));
      return clipboardData.getData('text/plain') || ((element as Partial<HTMLTextAreaElement>).value ?? '');
    });
    const lines = (text: string): string => text.replace(/\r|\u200b/g, '').trimEnd();
    return lines(copied) === lines(code);
  };
  const isTaken = await until(holdsCode, 1000);
  await keyboard.press('ArrowRight');
  if (!isTaken) throw Object.assign(new Error('The editor did not take the text.'), { unchanged: true });
}

/** An editor learns of the focus and of the selection a moment after the browser does. */
async function selectAllIn(input: ElementHandle, keyboard: Keyboard): Promise<void> {
  await input.focus();
  await sleep(60);
  // The keys would otherwise go to whatever has the focus, such as a dialog over the editor.
  if (!(await input.evaluate((element) => element.contains((element.getRootNode() as Document).activeElement))))
    throw Object.assign(new Error('The editor does not take the focus.'), { unchanged: true });
  await keyboard.press('ControlOrMeta+a');
  await sleep(60);
}

function typeOver(keyboard: Keyboard, text: string): Promise<void> {
  return text === '' ? keyboard.press('Backspace') : keyboard.insertText(text);
}

/** Whether the editor took the text. The computer's own clipboard is left alone. */
function pasteInto(input: ElementHandle, text: string): Promise<boolean> {
  return input.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    return !element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
