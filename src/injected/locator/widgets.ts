import { isElementVisible } from 'ivya/utils';
import { isRendered } from '../../runtime/dom/visibility';
import { isToggle, traitsOf } from './traits';
import { hasLetters } from './wording';

/** The part of a dropdown that its label names. It makes a better locator than the box that is drawn around it. */
export function labelledPart(dropdown: Element): Element {
  const [part, second] = [...dropdown.querySelectorAll('input, [role=combobox]')].filter(
    (inner) =>
      isElementVisible(inner) &&
      inner.getBoundingClientRect().right > 0 &&
      !inner.closest('[aria-hidden=true]') &&
      (inner.hasAttribute('aria-labelledby') || !inner.hasAttribute('aria-label')) &&
      traitsOf(inner).labels.some(hasLetters),
  );
  return part && !second ? part : dropdown;
}

/** Whether `getByRole` finds it, which it does at any size. */
export const isFoundByRole = (input: Element): boolean => isRendered(input) && !input.closest('[aria-hidden=true]');

/** The input behind a drawn tick box, when its role and label can find it. */
export function tickedPart(drawn: Element): Element {
  const input = drawn.closest('label')?.control;
  return input && isFoundByRole(input) && isToggle(input) && !isToggle(drawn) ? input : drawn;
}
