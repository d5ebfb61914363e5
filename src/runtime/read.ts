import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame, Locator, Page } from 'playwright-core';
import { spansTable } from './dom/tables';
import { visibility } from './dom/visibility';
import { wording } from './dom/wording';
import { withTools } from './in-page';
import { phrase, textPattern } from './text-pattern';
import { visibleText } from './visible-text';

/** For `evaluate`. */
export const isElementSeen = withTools([visibility], ([rules], element: Element) => rules().isSeen(element));

/** All the text that can be seen in the page and its frames. */
export async function readPage(page: Page): Promise<string> {
  const readFrame = async (frame: Frame): Promise<string> => {
    const root = frame.locator(':root > body');
    const inner = frame.childFrames().map(async (child) => {
      if (child.url() === '' || !(await (await child.frameElement()).evaluate(isElementSeen))) return '';
      // An advert that hangs or goes away must not hold up the check.
      return Promise.race([readFrame(child), sleep(2000, '', { ref: false })]);
    });
    const texts = [root.evaluateAll(visibleText<Element[]>), ...inner.map((text) => text.catch(() => ''))];
    return (await Promise.all(texts)).flat().join('\n');
  };
  return readFrame(page.mainFrame());
}

/** The visible text of an element, or what is typed in it. */
export async function readText(element: Locator): Promise<string> {
  await element.waitFor();
  return (await element.evaluate(visibleText<Element>)) || element.evaluate(visibleText<Element>, true);
}

export async function readTextAfter(element: Locator, label: string): Promise<string> {
  return textAfter(await readText(element), label, textPattern(label));
}

/** What follows `label` in a text: the rest of its line, or else the next line. */
export function textAfter(text: string, label: string, pattern = phrase(label)): string {
  const found = pattern.exec(text);
  if (!found) throw Object.assign(new Error(`There is no "${label}" in "${text}".`), { lacking: label, actual: text });
  const rest = text.slice(found.index + found[0].length);
  return rest.replace(/^[\s:：]+/, '').replace(/\n.*/s, '');
}

/** The visible text of each item, leaving out the items that show none. */
export async function readList(items: Locator): Promise<string[]> {
  const texts = await items.evaluateAll(visibleText<Element[]>);
  return texts.filter(Boolean).map((text) => text.replaceAll('\n', ' '));
}

/** The visible text of every element that matches, which is none while they are not there. */
export async function readAll(elements: Locator): Promise<string> {
  return (await elements.evaluateAll(visibleText<Element[]>)).join('\n');
}

/** What a field holds. For a dropdown that is the label of the chosen option. */
export async function readValue(field: Locator): Promise<string> {
  const typed = await field.evaluate((element) =>
    element.matches('input, textarea') ? (element as HTMLInputElement).value : null,
  );
  return typed ?? readText(field);
}

/** How many of the items can be seen. What only says that its list is empty is not an item. */
export function countItems(items: Locator): Promise<number> {
  return items.evaluateAll(
    withTools([visibility, spansTable, wording], ([rules, saysNoData, words], all: Element[]) => {
      const { isSeen } = rules();
      const [first, ...others] = all.filter((one) => isSeen(one) && !saysNoData(one));
      const isStandIn = (only: Element): boolean =>
        only.matches('[class*=empty], [class*=no-data], [class*=no-result]') ||
        words().tellsOfNoItems(only.textContent);
      return !first || (others.length === 0 && isStandIn(first)) ? 0 : others.length + 1;
    }),
  );
}

/** Unlike Playwright's `isVisible`, this takes an element that has faded out for hidden. */
export function isShown(element: Locator): Promise<boolean> {
  return element.evaluateAll(withTools([visibility], ([rules], all: Element[]) => all.some(rules().isSeen)));
}

/** Unlike Playwright's `isEnabled`, this also knows controls that are only styled as disabled. */
export function isEnabled(control: Locator): Promise<boolean> {
  return control.evaluate((element) => {
    const classes = [...element.classList, ...(element.closest('li')?.classList ?? [])];
    const isStyledOff = classes.some((name) => /^(?!not?-)([\w-]+[-_])?disabled$/.test(name));
    return !isStyledOff && !element.matches(':disabled, [disabled]') && !element.closest('[aria-disabled=true]');
  });
}
