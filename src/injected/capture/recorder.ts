import { withQuery } from '../locator/engine';
import type { PlainLink } from '../locator/part';
import { erase } from '../overlay';
import { elementPathOf, type ElementPath } from './address';
import { Clicks } from './clicks';
import { controlAt, sourceOf } from './controls';
import { Copies } from './copies';
import { Journal } from './journal';
import { KeyPresses } from './keys';
import type { Envelope, Message, Mode } from './messages';
import { noteIfMasked } from './passwords';
import { handlePointing, SWALLOWED } from './pointing';
import { Typing } from './typing';

type Handlers = { [Type in keyof GlobalEventHandlersEventMap | 'pagehide']?: (event: WindowEventMap[Type]) => void };

/** Listens to one document. It lives in an isolated world, where the page can neither see it nor call it. */
export class Recorder {
  private mode: Mode = 'off';
  private pointer = '';
  private readonly journal: Journal;
  private readonly clicks: Clicks;
  private readonly handlers: Handlers;

  constructor(private readonly post: (json: string) => void) {
    const journal = (this.journal = new Journal(this.send));
    const typing = new Typing(journal);
    const keys = new KeyPresses(journal, typing);
    const copies = new Copies(journal);
    const clicks = (this.clicks = new Clicks(journal, typing));
    this.handlers = {
      pointerover: (event) => this.pointerover(event),
      pointerout: (event) => void (event.relatedTarget ?? (this.pointer = '')),
      pointermove: (event) => {
        this.pointer = `${event.screenX},${event.screenY}`;
        clicks.pointermove(event);
      },
      pointerdown: (event) => {
        keys.pointerdown();
        copies.pressed(event);
        clicks.pointerdown(event);
      },
      mousedown: (event) => clicks.mousedown(event),
      pointerup: (event) => clicks.pointerup(event),
      pointercancel: () => clicks.pointercancel(),
      click: (event) => {
        keys.click(event);
        copies.click(event);
      },
      contextmenu: (event) => clicks.contextmenu(event),
      dragover: (event) => clicks.pointermove(event),
      drop: (event) => clicks.drop(event),
      dragend: () => clicks.abandon(),
      keydown: (event) => {
        copies.pressed(event);
        typing.keydown(event);
        keys.keydown(event);
      },
      keyup: (event) => typing.keyup(event),
      focusin: (event) => {
        this.entered(event);
        typing.focusin(event);
      },
      copy: (event) => copies.copy(event),
      cut: (event) => copies.copy(event),
      paste: (event) => typing.paste(event),
      blur: (event) => typing.watchEffectOf(event, 'thenLeave'),
      beforeinput: (event) => typing.beforeinput(event),
      input: (event) => {
        const source = sourceOf(event);
        if (source instanceof HTMLInputElement && source.type === 'file') clicks.upload(source);
        else typing.input(event);
      },
      compositionstart: () => typing.composing(true),
      compositionend: () => typing.composing(false),
      pagehide: () => {
        clicks.release();
        journal.settle();
      },
    };
    this.listen();
    // `document.open()` drops every listener, and editors build their frames with it.
    new MutationObserver(() => this.listen()).observe(document, { childList: true });
    window.navigation.addEventListener('navigate', (event) => this.navigating(event));
  }

  setMode(mode: Mode): void {
    if (mode === this.mode) return;
    this.journal.settle();
    this.journal.forget();
    this.mode = mode;
    erase('pointer');
    if (mode === 'record') this.journal.reveals.start();
    else this.journal.reveals.stop();
  }

  /** Reports what is still held back, and a hover that the next message may be about. */
  flush(): void {
    this.journal.settle();
    this.journal.addHovers(this.journal.reveals.takeStandingHovers());
  }

  fileOf(serial: number, index: number): File | undefined {
    return this.journal.find(serial)?.files?.[index];
  }

  /** Where a gesture's element is, if the page has not changed since in a way that its chain would notice. */
  addressIfUnchanged(serial: number): ElementPath | undefined {
    const { action, element } = this.journal.find(serial) ?? {};
    const chain = action && 'target' in action ? (action.target?.chain as PlainLink[] | undefined) : undefined;
    const [match, second] = chain ? withQuery((query) => query(chain)) : [];
    return element && match === element && !second ? elementPathOf(element) : undefined;
  }

  private readonly send = (message: Message): void => {
    this.post(JSON.stringify({ ...message, birth: performance.timeOrigin } satisfies Envelope));
  };

  private listen(): void {
    for (const type of new Set([...Object.keys(this.handlers), ...SWALLOWED]))
      addEventListener(type, this.handle, true);
  }

  private readonly handle = (event: Event): void => {
    const source = event.type === 'click' && this.mode === 'record' ? sourceOf(event) : undefined;
    if (source?.matches('input[type=file]')) this.clicks.chooserOpened(source);
    // Chromium marks the end of a composition as untrusted, and on its own that records nothing.
    if (!event.isTrusted && event.type !== 'compositionend') return;
    if (this.mode === 'point') handlePointing(event, this.send);
    if (this.mode === 'record') this.handlers[event.type as keyof Handlers]?.(event as never);
  };

  private pointerover(event: PointerEvent): void {
    const source = sourceOf(event);
    this.entered(event);
    if (!source || event.buttons !== 0) return;
    const control = controlAt(source);
    this.journal.approach(control);
    // The page also moves things under a resting pointer.
    if (this.pointer !== `${event.screenX},${event.screenY}`) this.journal.reveals.hovered(control);
  }

  private entered(event: FocusEvent | PointerEvent): void {
    const source = sourceOf(event);
    if (source) noteIfMasked(source);
    if (window !== top && event.relatedTarget === null) this.send({ kind: 'entered' });
  }

  private navigating(event: NavigateEvent): void {
    if (this.mode !== 'record') return;
    this.journal.settle();
    if (event.navigationType === 'traverse' && !event.userInitiated) this.send({ kind: 'traversing' });
  }
}
