import type { WebContents } from 'electron';
import { CHANNELS } from '../../../shared/channels';
import type { AppState } from '../../../shared/state';

export type Publish = (changed: Partial<AppState>) => void;

/** Sends changes of state to the window. Those of one task go as one message, so that it never shows half of them. */
export function statePublisher(window: WebContents): Publish {
  let pending: Partial<AppState> | undefined;
  const flush = (): void => {
    if (!window.isDestroyed() && !window.isCrashed()) window.send(CHANNELS.state, pending);
    pending = undefined;
  };
  return (changed) => {
    if (!pending) setImmediate(flush);
    pending = { ...pending, ...changed };
  };
}
