import { isElementVisible } from 'ivya/utils';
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

/** The input behind a drawn tick box, when its role and label can find it. */
export function tickedPart(drawn: Element): Element {
  const input = drawn.closest('label')?.control;
  const hasRole = input?.checkVisibility({ visibilityProperty: true }) && !input.closest('[aria-hidden=true]');
  return input && hasRole && isToggle(input) && !isToggle(drawn) ? input : drawn;
}
