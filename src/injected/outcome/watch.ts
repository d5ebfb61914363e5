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
    timers: new Map(),
    worksUntil: () => 0,
    unwatched: { setTimeout: setTimeout.bind(window), requestAnimationFrame: requestAnimationFrame.bind(window) },
    lastTimerEnds: 0,
    listeners: new WeakMap(),
    gatedAtFocus: new WeakSet(),
  };
  if (!Reflect.defineProperty(window, ACTIVITY, { value: activity })) return;
  watchTimers(activity);
  watchHiddenWork(activity);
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
  const { timers, unwatched } = activity;
  let latest = { at: -Infinity, longest: 0 };
  for (const [type, longest] of Object.entries(LONGEST_TIMER)) {
    addEventListener(type, () => (latest = { at: performance.now(), longest }), true);
  }
  spy(window, 'setTimeout', (_self, [, delay], id) => {
    if (Number(delay) >= MESSAGE_MS.least && Number(delay) <= MESSAGE_MS.most)
      activity.lastTimerEnds = Math.max(activity.lastTimerEnds, performance.now() + Number(delay));
    if (performance.now() - latest.at > REACTION_MS || !(Number(delay) <= latest.longest)) return;
    timers.set(id, Number(delay));
    unwatched.setTimeout(() => timers.delete(id), Number(delay));
  });
  spy(window, 'clearTimeout', (_self, [id]) => timers.delete(id));
}

/** A page that shows its answer to an input at once, and hands nothing on, is done with it. Any other gets more time. */
function watchHiddenWork(activity: Activity): void {
  const at = { input: -Infinity, handedOn: -Infinity, putOff: -Infinity };
  let hasAnswered = false;
  const answers = new MutationObserver(() => {
    hasAnswered = true;
    answers.disconnect();
  });
  addEventListener('keyup', () => (at.input = performance.now()), true);
  for (const type of ['keydown', 'input', 'mouseover', 'click']) {
    const note = (): void => {
      at.input = performance.now();
      // What was typed or ticked shows without a change to the document.
      hasAnswered = type === 'input';
      answers.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    };
    addEventListener(type, note, true);
  }

  const handOn = (): void => void (at.handedOn = performance.now());
  spy(Worker.prototype, 'postMessage', handOn);
  spy(WebSocket.prototype, 'send', handOn);
  spy(IDBFactory.prototype, 'open', handOn);
  spy(IDBDatabase.prototype, 'transaction', handOn);
  spy(XMLHttpRequest.prototype, 'send', handOn);
  spy(window, 'fetch', handOn);
  spy(window, 'setInterval', handOn);
  addEventListener('beforeunload', handOn);
  addEventListener('input', ({ target }) => target instanceof HTMLInputElement && target.files && handOn(), true);
  // Frameworks draw in slices, with a frame or a message between them.
  const putOff = (): number => (at.putOff = performance.now());
  spy(window, 'requestAnimationFrame', putOff);
  spy(MessagePort.prototype, 'postMessage', putOff);
  addEventListener('message', putOff);

  activity.worksUntil = () =>
    Math.min(at.input + REACTION_MS, !hasAnswered || at.handedOn > at.input - REACTION_MS ? Infinity : at.putOff);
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
