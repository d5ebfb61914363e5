import type { EventEmitter } from 'node:events';
import type { WebContents } from 'electron';

/** Electron's private event. Its own listener opens a native box that stays after Playwright has answered. */
const RUN_DIALOG = '-run-dialog';

/** Leaves `alert`, `confirm` and `prompt` to Playwright. One that opens before it listens is dismissed. */
export function handOverDialogs(tab: WebContents, isAttached: () => boolean): void {
  const events: EventEmitter = tab;
  events.removeAllListeners(RUN_DIALOG);
  events.on(RUN_DIALOG, (_info: unknown, answer: (accepted: boolean, text: string) => void) => {
    if (!isAttached()) answer(false, '');
  });
  tab.on('will-prevent-unload', (event) => event.preventDefault());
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
