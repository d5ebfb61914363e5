import type { ElementHandle, Locator } from 'playwright-core';
import { codeBoxes } from './dom/fields';
import { until } from './timing';

/** Types a code into a row of one-character boxes, whether or not they pass the focus on. `anyBox` is one of them. */
export async function fillBoxes(anyBox: Locator, code: string): Promise<void> {
  const characters = code.match(/[^\s-]/gu) ?? [];
  await anyBox.waitFor();
  const row = await anyBox.evaluateHandle(codeBoxes);
  const boxes = [...(await row.getProperties()).values()] as ElementHandle<HTMLInputElement>[];
  const refusal = Object.assign(new Error(`The ${String(boxes.length)} boxes did not take the code.`), {
    unchanged: true,
  });
  if (characters.length > boxes.length) throw refusal;
  for (const box of boxes.toReversed()) if (await box.inputValue()) await box.fill('');

  for (const [index, character] of characters.entries()) {
    await boxes[index]?.waitForElementState('editable');
    await boxes[index]?.focus();
    await anyBox.page().keyboard.type(character);
    // A whole code may be sent at once, and then the boxes are emptied or gone. Some show a dot for each character.
    const isTaken = (): Promise<boolean> =>
      row
        .evaluate(
          (all, typed) =>
            typed.every((one, at) => [one.toLowerCase(), '•', '●', '*'].includes(all[at]?.value.toLowerCase() ?? '')) ||
            (typed.length === all.length && all.every(({ value, isConnected }) => !value || !isConnected)),
          characters.slice(0, index + 1),
        )
        .catch(() => index === characters.length - 1);
    if (!(await until(isTaken, 1000))) throw refusal;
  }
}
