import { isRendered } from '../../runtime/dom/visibility';
import { lineage } from '../dom/tree';
import { activity } from './activity';

type TextField = HTMLInputElement | HTMLTextAreaElement;

const TYPED = ['text', 'textarea', 'email', 'password', 'search', 'tel', 'url', 'number'];
const BUTTONS = 'button, input[type=submit], input[type=button], [role=button]';

export const isTextField = (node: unknown): node is TextField =>
  (node instanceof HTMLInputElement || node instanceof HTMLTextAreaElement) && TYPED.includes(node.type);

/** The field's form, or else the nearest box around it that has a button with words on it. */
function formOf(field: Element): Element | undefined {
  const around = [...lineage(field)];
  const hasButton = (box: Element): boolean =>
    [...box.querySelectorAll(BUTTONS)].some((button) => button.matches('input') || button.textContent.trim() !== '');
  return around.find((box) => box.matches('form')) ?? around.slice(1, 5).find(hasButton);
}

export function hasDisabledButton(field: Element): boolean {
  const buttons = [...(formOf(field)?.querySelectorAll(BUTTONS) ?? [])];
  // These are disabled at the end of their range, whatever is typed.
  const isStepping = (button: Element): boolean => !!button.closest('nav, table, [class*=pagi], [class*=number]');
  return buttons.some(
    (button) => button.matches(':disabled, [aria-disabled=true]') && isRendered(button) && !isStepping(button),
  );
}

export interface FormState {
  /** It takes characters, as opposed to a date, a colour or rich text. */
  takesKeys: boolean;
  /** It listens to keys and not to input, so it would miss a value that is put in at once. */
  wantsKeys: boolean;
  /** A button of its form is disabled. */
  isGated: boolean;
  wasGatedAtFocus: boolean;
  /** Other fields of its form are still empty or unticked, which may be why. */
  hasGaps: boolean;
  hasFocus: boolean;
}

export function formState(field: Element): FormState {
  const listens = (type: string): boolean =>
    !!Reflect.get(field, `on${type}`) || !!activity()?.listeners.get(field)?.has(type);
  const others = [...(formOf(field)?.querySelectorAll('input, textarea') ?? [])].filter((one) => one !== field);
  return {
    takesKeys: isTextField(field),
    wantsKeys: listens('keyup') && !listens('input'),
    isGated: hasDisabledButton(field),
    wasGatedAtFocus: activity()?.gatedAtFocus.has(field) ?? false,
    hasGaps: others.some(
      (one) => isRendered(one) && (isTextField(one) ? one.value === '' : one.matches('[type=checkbox]:not(:checked)')),
    ),
    hasFocus: field.matches(':focus'),
  };
}
