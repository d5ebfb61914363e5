type Clock = Pick<Window, 'setTimeout' | 'requestAnimationFrame'>;

/** What a page has set in motion, which only a script that runs before the page's own can know. */
export interface Activity {
  /** Short timers set in answer to the mouse or the keyboard, such as the delay of a search as you type, with their delays. */
  timers: Map<unknown, number>;
  /** Until when the page may be working on the latest input in a way that does not show. */
  worksUntil: () => number;
  /** The app's own timers and frames, which must not pass for the page's. */
  unwatched: Clock;
  /** When the last timer runs out that could take a message away, by `performance.now()`. */
  lastTimerEnds: number;
  /** A tab or a download that the page has asked for and that has not been waited for yet. */
  expects?: 'tab' | 'download';
  /** The types of key and input events that each field listens to. */
  listeners: WeakMap<EventTarget, Set<string>>;
  /** Fields whose form had a disabled button when they took the focus. */
  gatedAtFocus: WeakSet<Element>;
}

export const ACTIVITY = Symbol.for('auto-e2e.activity');

export const activity = (): Activity | undefined => Reflect.get(window, ACTIVITY) as Activity | undefined;

export const ownClock = (): Clock => activity()?.unwatched ?? window;
