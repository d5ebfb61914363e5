import type { EventEmitter } from 'node:events';
import type { WebContents } from 'electron';

/** Electron's private event. Its own listener opens a native box that stays after Playwright has answered. */
const RUN_DIALOG = '-run-dialog';

/**
 * Leaves `alert`, `confirm` and `prompt` to Playwright. One that opens before it listens is dismissed. False in an
 * Electron that does not listen to that event itself, and so has another way that is unknown here.
 */
export function handOverDialogs(tab: WebContents, isAttached: () => boolean): boolean {
  tab.on('will-prevent-unload', (event) => event.preventDefault());
  const events: EventEmitter = tab;
  if (events.listenerCount(RUN_DIALOG) === 0) return false;
  events.removeAllListeners(RUN_DIALOG);
  events.on(RUN_DIALOG, (_info: unknown, answer: (accepted: boolean, text: string) => void) => {
    if (!isAttached()) answer(false, '');
  });
  return true;
}

/** Runs in the page. Electron replaces a top frame's `prompt` with one that throws, but leaves that of a child frame. */
export function restorePrompt(): void {
  if (window !== window.top) return;
  window.prompt = (...parameters) => {
    const frame = document.createElement('iframe');
    frame.style.display = 'none';
    document.documentElement.append(frame);
    try {
      return frame.contentWindow?.prompt(...parameters) ?? null;
    } finally {
      frame.remove();
    }
  };
}

/** Runs in the page. The system's print dialog would hold up the step, and a script's browser prints nothing either. */
export function ignorePrint(): void {
  window.print = () => undefined;
}
