import { tick } from 'svelte';
import type { MenuCommand } from '../../shared/ipc';
import { app, chat, notice, screen } from '../services';

/** Escape that no form or list used: backs out of the most pressing thing. */
export function handleEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing) return;
  if (app.session.pointing) app.tell('setPointing', { on: false });
  else if (chat.busy) app.tell('stop', undefined);
  else screen.uncover();
}

async function focusField(id: 'address' | 'library-search'): Promise<void> {
  await tick();
  const field = document.getElementById(id);
  if (!(field instanceof HTMLInputElement)) return;
  field.focus();
  field.select();
}

export async function handleMenu(command: MenuCommand): Promise<void> {
  switch (command) {
    case 'settings':
      screen.cover = { name: 'settings' };
      return;
    case 'focusMessage':
      chat.focus();
      return;
    case 'alreadyOpen':
      notice.confirm(app.t.frame.alreadyOpen);
      return;
    case 'focusAddress':
      screen.uncover();
      return focusField('address');
    case 'library':
      screen.cover = { name: 'home' };
      return focusField('library-search');
  }
}
