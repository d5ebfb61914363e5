import type { Locator } from 'playwright-core';
import { visibility } from './dom/visibility';
import { withTools } from './in-page';
import { until } from './timing';

interface Toggle {
  isOn: () => boolean;
  isGone: () => boolean;
  /** What a person would click. */
  handle: Element;
}

/** Whether a tick box, radio button or switch is on, however the site has drawn it. */
export async function isChecked(control: Locator): Promise<boolean> {
  const toggle = await control.evaluateHandle(withTools([visibility], findToggle));
  return toggle.evaluate(({ isOn }) => isOn());
}

/** Clicks a tick box, radio button or switch once, unless it is already as wanted, and confirms the new state. */
export async function setChecked(control: Locator, checked: boolean): Promise<void> {
  await control.waitFor({ state: 'attached' });
  const toggle = await control.evaluateHandle(withTools([visibility], findToggle));
  if ((await toggle.evaluate(({ isOn }) => isOn())) === checked) return;
  await (await toggle.evaluateHandle(({ handle }) => handle)).click();

  // The click may remove the control or leave the page, and then there is no state to confirm.
  const isDone = (): Promise<boolean> =>
    toggle.evaluate(({ isOn, isGone }, wanted) => isGone() || isOn() === wanted, checked).catch(() => true);
  if (await until(isDone, 3000)) return;
  throw Object.assign(new Error(`It stayed ${checked ? 'off' : 'on'} when it was clicked.`), { unchanged: true });
}

/** Runs in the page. Finds where a control keeps its state: in an input near it, in ARIA, or only in a class. */
function findToggle([rules]: [typeof visibility], element: Element): Toggle {
  const { takesRoom, hidesAll } = rules();
  const stateful = 'input[type=checkbox], input[type=radio], [aria-checked], [aria-pressed]';
  const onlyIn = (root?: ParentNode | null): Element | undefined => {
    const inputs = root?.querySelectorAll('input[type=checkbox], input[type=radio]');
    const found = inputs?.length ? inputs : root?.querySelectorAll(stateful);
    return found?.length === 1 ? found[0] : undefined;
  };
  const ifHidden = (one?: Element | null): Element | undefined =>
    one && (!takesRoom(one) || hidesAll(one)) ? one : undefined;
  const holder = [
    element.closest(stateful),
    element.closest('label')?.control,
    onlyIn(element.shadowRoot),
    onlyIn(element),
    ifHidden(element.previousElementSibling),
    (element.getRootNode() as Partial<ShadowRoot>).host?.closest(stateful),
    ifHidden(onlyIn(element.parentNode)),
    ifHidden(element.parentElement?.previousElementSibling),
  ].find((one) => one?.matches(stateful));

  const isOn = (): boolean => {
    if (holder instanceof HTMLInputElement) return holder.checked;
    if (holder) return holder.matches('[aria-checked=true], [aria-pressed=true]');
    const marks = [element, ...element.children].flatMap((one) => [
      ...one.classList,
      one.getAttribute('data-state') ?? '',
    ]);
    return marks.some((mark) => /^(?!not?-)([\w-]+[-_])?(on|checked|active|selected)$/.test(mark));
  };

  const canHit = (one: Element): boolean => {
    if (!takesRoom(one)) return false;
    one.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const { x, y, width, height } = one.getBoundingClientRect();
    return one.contains((one.getRootNode() as Document).elementFromPoint(x + width / 2, y + height / 2));
  };
  // The middle of a label may be a link, and the middle of a stretched wrapper may be empty: aim at the drawn box.
  const label = holder instanceof HTMLInputElement ? [...(holder.labels ?? [])].find(takesRoom) : undefined;
  const drawn = [...(label?.children ?? [])].find(
    (one) => one !== holder && !one.textContent.trim() && !one.matches('slot, a') && canHit(one),
  );
  const standIn = [drawn, label, element === holder ? element.nextElementSibling : element, element.parentElement];
  const isInput = holder instanceof HTMLInputElement;
  const isPlain = element === holder && !isInput;
  const handle = isPlain ? element : isInput && canHit(holder) ? holder : standIn.find((one) => one && takesRoom(one));
  return { isOn, isGone: () => !(holder ?? element).isConnected, handle: handle ?? element };
}
