import { pageWords } from '../../languages/page-words';
import { declaredLabels } from '../dom/labels';

const WORD = new RegExp(`${pageWords('password')}$`, 'i');

/** Fields that were seen masked. An eye button turns one into a text field, and it still holds a password. */
const onceMasked = new WeakSet<Element>();

export function noteIfMasked(element: Element): void {
  if (element instanceof HTMLInputElement && element.type === 'password') onceMasked.add(element);
}

export function holdsPassword(field: Element): boolean {
  noteIfMasked(field);
  if (onceMasked.has(field)) return true;
  if (!(field instanceof HTMLInputElement)) return false;
  if (/password/.test(field.autocomplete)) return true;
  if (/disc|circle|square/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security'))) return true;
  const labels = declaredLabels(field).map(({ element, text }) => element?.textContent ?? text);
  const names = [field.name, field.id, field.placeholder, ...labels];
  return names.some((name) => WORD.test(name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[\s*:：\]]+$/, '')));
}
