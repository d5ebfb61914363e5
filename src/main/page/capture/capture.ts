import type { ElementHandle, Page } from 'playwright-core';
import type { Envelope, Mode } from '../../../injected/capture/messages';
import type { Action } from '../../../shared/action';
import { patiently } from '../patience';
import type { Stage } from '../stage';
import { Clipboard, type Paste } from './clipboard';
import { complete } from './complete';
import { elementAtPath, frameOfWorld, scoutWay } from './frames';
import { Navigations } from './navigations';
import { TabWorlds, type World } from './worlds';

export interface CapturedStep {
  action: Action;
  /** The tab in which it happened. */
  page: Page;
  /** The action fills a password field. */
  secret?: boolean;
  /** The action fills in what the tester had copied in the page. */
  paste?: Paste;
  /** The latest captured actions, which this one stands for as well: a fill replaces the click that focused its field. */
  replaces: Action[];
}

const SLOWEST_ATTACH_MS = 5000;
const SLOWEST_STEP_MS = 5000;
const MOST_REPLACED = 10;

/** Turns what the tester does in any tab or frame into actions, and lets them point at an element. */
export class Capture {
  private isStarted = false;
  private ownWorks = 0;
  private onPointed: ((element?: ElementHandle<Element>) => void) | undefined;
  private isAttached = false;
  private readonly tabs = new Map<Page, TabWorlds>();
  private readonly navigations = new WeakMap<Page, Navigations>();
  private readonly clipboard = new Clipboard();
  /** The gesture under way in each document, which becomes a step if the document ends first. */
  private readonly foreseen = new WeakMap<World, Envelope>();
  /** Steps are completed side by side, and reported in the order in which they happened. */
  private queue = Promise.resolve();
  private latest: { world?: World; serial?: number; action: Action }[] = [];
  /** The mode that messages are judged by. It changes once the pages have sent what they held back. */
  private heard: Mode = 'off';

  constructor(
    private readonly stage: Stage,
    private readonly onStep: (step: CapturedStep) => void,
  ) {}

  async start(): Promise<void> {
    this.isStarted = true;
    await this.attach();
    await this.applyMode();
  }

  async stop(): Promise<void> {
    this.isStarted = false;
    await this.applyMode();
  }

  /** Reports typing that is still held back, and resolves when every step so far has been reported. */
  async flush(): Promise<void> {
    if (this.heard === 'record') await patiently(Promise.all(this.worlds().map((world) => world.call('flush'))));
    await this.queue;
  }

  /** Does the app's own work in the page, whose events are as trusted as the tester's. */
  async ignoring<T>(work: () => Promise<T>): Promise<T> {
    this.ownWorks++;
    try {
      await this.applyMode();
      return await work();
    } finally {
      this.ownWorks--;
      await this.applyMode();
    }
  }

  /** The element that the tester clicks next, which the page does not hear of. Nothing on Escape or abort. */
  async point(signal: AbortSignal, onListening?: () => void): Promise<ElementHandle<Element> | undefined> {
    if (signal.aborted) return undefined;
    this.onPointed?.();
    let finish: (element?: ElementHandle<Element>) => void = () => {};
    const pointed = new Promise<ElementHandle<Element> | undefined>((resolve) => (finish = resolve));
    const giveUp = (): void => finish();
    this.onPointed = finish;
    signal.addEventListener('abort', giveUp);
    await this.attach();
    await this.applyMode();
    onListening?.();
    const element = await pointed;
    signal.removeEventListener('abort', giveUp);
    if (this.onPointed === finish) this.onPointed = undefined;
    await this.applyMode();
    return element;
  }

  private mode(): Mode {
    if (this.ownWorks > 0) return 'off';
    return this.onPointed ? 'point' : this.isStarted ? 'record' : 'off';
  }

  private worlds(): World[] {
    return [...this.tabs.values()].flatMap((tab) => tab.all);
  }

  /** A page's answer comes after all that it sent before, so no message is judged by the wrong mode. */
  private async applyMode(): Promise<void> {
    const mode = this.mode();
    await patiently(Promise.all(this.worlds().map((world) => world.call('setMode', mode))));
    if (this.heard !== this.mode()) this.queue = this.queue.then(() => void (this.latest = []));
    this.heard = this.mode();
    await this.queue;
  }

  /** Pages are left untouched until the first capture or pointing. */
  private async attach(): Promise<void> {
    const { context } = this.stage;
    if (!this.isAttached) {
      this.isAttached = true;
      context.on('page', (page) => this.attachTab(page));
      for (const page of context.pages()) this.attachTab(page);
    }
    await patiently(Promise.all([...this.tabs.values()].map((tab) => tab.ready)), SLOWEST_ATTACH_MS);
  }

  private attachTab(page: Page): void {
    const tab = new TabWorlds(page, {
      mode: () => this.mode(),
      onMessage: (world, message) => this.hear(world, message),
      onEnd: (world) => {
        const gesture = this.foreseen.get(world);
        if (gesture) this.hear(world, gesture);
      },
      onTab: (session, mainFrameId) => {
        const onNavigation = (actions: Promise<Action[]>): void =>
          this.report(actions, (action) => this.emit({ action, page, replaces: [] }));
        this.navigations.set(page, new Navigations(session, mainFrameId, onNavigation));
      },
    });
    this.tabs.set(page, tab);
    page.once('close', () => this.tabs.delete(page));
  }

  private hear(world: World, message: Envelope): void {
    const navigations = this.navigations.get(world.page);
    if (message.kind === 'traversing') navigations?.pageTraverses();
    if (message.kind === 'pointed') void this.resolvePointing(world, message);
    if (message.kind === 'gesture' || message.kind === 'foreseen') this.foreseen.delete(world);
    if (this.heard !== 'record') return;
    if (message.kind === 'foreseen' && message.gesture)
      this.foreseen.set(world, { ...message.gesture, birth: message.birth });
    if (message.kind === 'entered') {
      const way = patiently(scoutWay(world, message.birth), SLOWEST_STEP_MS);
      this.queue = this.queue.then(async () => void (await way));
    }
    if (message.kind === 'copied') {
      const isIt = (earlier: { world?: World; serial?: number }): boolean =>
        earlier.world === world && earlier.serial === message.serial;
      this.queue = this.queue.then(() => this.clipboard.note(message, this.latest.findLast(isIt)?.action));
    }
    if (message.kind !== 'gesture') return;
    if (message.action.type === 'click') navigations?.clicked();
    const actions = complete(world, message).then((action) => (action ? [action] : []));
    this.report(actions, (action) => {
      const kept = this.latest.findLastIndex(
        (earlier) => earlier.world !== world || !message.replaces.includes(earlier.serial ?? 0),
      );
      const replaces = this.latest.splice(kept + 1).map((earlier) => earlier.action);
      const paste = message.pasted && this.clipboard.pasteFor(action, message.pasted);
      this.emit(
        { action, page: world.page, replaces, ...(paste && { paste }), ...(message.secret && { secret: true }) },
        { world, serial: message.serial },
      );
    });
  }

  private report(actions: Promise<Action[]>, emit: (action: Action) => void): void {
    if (this.heard !== 'record') return;
    const completed = patiently(actions, SLOWEST_STEP_MS);
    this.queue = this.queue.then(async () => (await completed)?.forEach(emit));
  }

  private emit(step: CapturedStep, origin: { world?: World; serial?: number } = {}): void {
    this.latest = [...this.latest.slice(-MOST_REPLACED), { ...origin, action: step.action }];
    this.onStep(step);
  }

  private async resolvePointing(world: World, { address, birth }: Envelope & { kind: 'pointed' }): Promise<void> {
    const finish = this.onPointed;
    const element = address && frameOfWorld(world, birth).then((frame) => elementAtPath(frame, address));
    finish?.(element && (await patiently(element, SLOWEST_STEP_MS)));
  }
}
