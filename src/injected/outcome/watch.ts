import { ACTIVITY, type Activity } from './activity';
import { hasDisabledButton, isTextField } from './form';

/** For each kind of input, the longest timer after it that is worth waiting for, in milliseconds. */
const LONGEST_TIMER = { input: 600, keyup: 600, click: 200, mouseover: 200 };

/** A timer that is set this soon after an input is taken to answer it. */
const REACTION_MS = 50;

/** No message is shown for less, and one that stays longer outlasts the settling of a script. */
const MESSAGE_MS = { least: 200, most: 12_000 };

/** Runs before the page's own scripts, in every frame. */
export function watchActivity(): void {
  const activity: Activity = {
    timers: new Set(),
    lastTimerEnds: 0,
    listeners: new WeakMap(),
    gatedAtFocus: new WeakSet(),
  };
  if (!Reflect.defineProperty(window, ACTIVITY, { value: activity })) return;
  watchTimers(activity);
  watchDepartures(activity);
  watchFields(activity);
}

/** Calls `after` on each call of a built-in method, which keeps its name and its look of being native. */
function spy(owner: object, name: string, after: (self: unknown, args: unknown[], result: unknown) => void): void {
  const original = Reflect.get(owner, name) as (...args: unknown[]) => unknown;
  const apply = (method: typeof original, self: unknown, args: unknown[]): unknown => {
    const result = Reflect.apply(method, self, args);
    after(self, args, result);
    return result;
  };
  Reflect.set(owner, name, new Proxy(original, { apply }));
}

function watchTimers(activity: Activity): void {
  const { timers } = activity;
  let latest = { at: -Infinity, longest: 0 };
  for (const [type, longest] of Object.entries(LONGEST_TIMER)) {
    addEventListener(type, () => (latest = { at: performance.now(), longest }), true);
  }
  const unwatched = setTimeout.bind(window);
  spy(window, 'setTimeout', (_self, [, delay], id) => {
    if (Number(delay) >= MESSAGE_MS.least && Number(delay) <= MESSAGE_MS.most)
      activity.lastTimerEnds = Math.max(activity.lastTimerEnds, performance.now() + Number(delay));
    if (performance.now() - latest.at > REACTION_MS || !(Number(delay) <= latest.longest)) return;
    timers.add(id);
    unwatched(() => timers.delete(id), Number(delay));
  });
  spy(window, 'clearTimeout', (_self, [id]) => timers.delete(id));
}

function watchDepartures(activity: Activity): void {
  spy(window, 'open', (_self, [, name], opened) => {
    if (opened && (name ?? '_blank') === '_blank') activity.expects = 'tab';
  });
  const follow = (link: unknown, event?: Event): void => {
    if (!(link instanceof HTMLAnchorElement) || !/^(https?|blob|data):/.test(link.href) || event?.defaultPrevented)
      return;
    if (link.hasAttribute('download')) activity.expects = 'download';
    else if (link.target === '_blank') activity.expects = 'tab';
  };
  addEventListener('click', (event) => {
    follow(
      event.composedPath().find((node) => node instanceof HTMLAnchorElement),
      event,
    );
  });
  // Exports click a link that is not in the document, so no event reaches the window.
  spy(HTMLElement.prototype, 'click', (element) => {
    if (!(element as HTMLElement).isConnected) follow(element);
  });
}

function watchFields({ listeners, gatedAtFocus }: Activity): void {
  const noteGate = (event: Event): void => {
    const [field] = event.composedPath();
    if (isTextField(field) && hasDisabledButton(field)) gatedAtFocus.add(field);
  };
  addEventListener('focusin', noteGate, true);
  spy(EventTarget.prototype, 'addEventListener', (field, [type]) => {
    if (isTextField(field)) listeners.set(field, (listeners.get(field) ?? new Set<string>()).add(String(type)));
  });
}
