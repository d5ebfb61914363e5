import { draw, erase } from '../overlay';
import { elementPathOf } from './address';
import { controlAt, isInteractive, sourceOf } from './controls';
import type { Message } from './messages';

/** While the tester points, the page hears of none of these. It still hears of hovers, so that menus open. */
export const SWALLOWED = [
  'pointerdown',
  'mousedown',
  'pointerup',
  'mouseup',
  'click',
  'dblclick',
  'auxclick',
  'contextmenu',
] as const;

function pointedAt(event: Event): Element | undefined {
  const source = sourceOf(event);
  const control = source && controlAt(source);
  return control && isInteractive(control) ? control : source;
}

export function handlePointing(event: Event, send: (message: Message) => void): void {
  const isEscape = event instanceof KeyboardEvent && event.type === 'keydown' && event.key === 'Escape';
  if (isEscape || SWALLOWED.some((type) => type === event.type)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  if (isEscape) send({ kind: 'pointed' });
  if (event.type === 'pointerout') erase('pointer');
  const element = event.type === 'pointerover' || event.type === 'pointerup' ? pointedAt(event) : undefined;
  if (!element) return;
  erase('pointer');
  if (event.type === 'pointerover') draw('pointer', element);
  else send({ kind: 'pointed', address: elementPathOf(element) });
}
