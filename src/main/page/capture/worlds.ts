import type { CDPSession, Frame, Page } from 'playwright-core';
import source from '../../../injected/capture/index?injected';
import type { Envelope, Mode } from '../../../injected/capture/messages';
import type { Recorder } from '../../../injected/capture/recorder';

const WORLD = 'auto-e2e-recorder';
const BINDING = 'postToApp';
/** A new document records from its first moment. The app drops what it does not want, and sets the mode right after. */
const INSTALL = `globalThis.recorder ??= new (${source}).Recorder((json) => ${BINDING}(json)); recorder.setMode('record');`;

/** The recorder of one document, in a script world of its own. */
export class World {
  constructor(
    readonly page: Page,
    private readonly session: CDPSession,
    private readonly contextId: number,
    readonly isMainFrame: boolean,
  ) {}

  /** Resolves to nothing when the document is gone. */
  async call<Name extends 'setMode' | 'flush' | 'addressIfUnchanged'>(
    method: Name,
    ...args: Parameters<Recorder[Name]>
  ): Promise<ReturnType<Recorder[Name]> | undefined> {
    const expression = `globalThis.recorder?.${method}(...${JSON.stringify(args)})`;
    const reply = await this.session
      .send('Runtime.evaluate', { expression, contextId: this.contextId, returnByValue: true })
      .catch(() => undefined);
    return reply?.result.value as ReturnType<Recorder[Name]> | undefined;
  }

  /** The real path of a file that the tester chose, which only the browser knows. */
  async pathOf(serial: number, index: number): Promise<string> {
    const expression = `recorder.fileOf(${serial}, ${index})`;
    const { result } = await this.session.send('Runtime.evaluate', { expression, contextId: this.contextId });
    return (await this.session.send('DOM.getFileInfo', { objectId: result.objectId ?? '' })).path;
  }
}

export interface WorldListener {
  mode: () => Mode;
  onMessage: (world: World, message: Envelope) => void;
  /** The document is gone, and nothing more will be heard from it. */
  onEnd: (world: World) => void;
  /** Called with the tab's own session, before any of its events. */
  onTab: (session: CDPSession, mainFrameId: string) => void;
}

/** Puts a recorder into every document of a tab, now and later. Cross-site frames need a session each. */
export class TabWorlds {
  /** Resolves when the frames so far have their recorders. */
  ready: Promise<unknown>;
  private readonly sessions = new Map<Frame, Map<number, World>>();

  constructor(
    private readonly page: Page,
    private readonly listener: WorldListener,
  ) {
    page.on(
      'framenavigated',
      (frame) => (this.ready = Promise.all([this.ready, this.attach(frame)]).then(() => undefined)),
    );
    this.ready = Promise.all(page.frames().map((frame) => this.attach(frame)));
  }

  get all(): World[] {
    return [...this.sessions.values()].flatMap((worlds) => [...worlds.values()]);
  }

  private async attach(frame: Frame): Promise<void> {
    if (this.sessions.has(frame)) return;
    const worlds = new Map<number, World>();
    this.sessions.set(frame, worlds);
    try {
      // This fails for a frame that shares its parent's process, and with it the parent's session.
      const session = await this.page.context().newCDPSession(frame);
      session.on('close', () => {
        this.sessions.delete(frame);
        this.end(worlds);
      });
      await this.install(session, worlds, frame === this.page.mainFrame());
    } catch {
      this.sessions.delete(frame);
    }
  }

  private end(worlds: Map<number, World>, ids = [...worlds.keys()]): void {
    for (const id of ids) {
      const world = worlds.get(id);
      worlds.delete(id);
      if (world) this.listener.onEnd(world);
    }
  }

  private async install(session: CDPSession, worlds: Map<number, World>, isTab: boolean): Promise<void> {
    const { page, listener } = this;
    const mainFrameId = (await session.send('Page.getFrameTree')).frameTree.frame.id;
    session.on('Runtime.executionContextCreated', ({ context }) => {
      if (context.name !== WORLD) return;
      const world = new World(page, session, context.id, isTab && context.auxData?.frameId === mainFrameId);
      worlds.set(context.id, world);
      if (listener.mode() !== 'record') void world.call('setMode', listener.mode());
    });
    session.on('Runtime.executionContextDestroyed', ({ executionContextId }) => this.end(worlds, [executionContextId]));
    session.on('Runtime.executionContextsCleared', () => this.end(worlds));
    session.on('Runtime.bindingCalled', ({ name, payload, executionContextId }) => {
      const world = worlds.get(executionContextId);
      if (world && name === BINDING) listener.onMessage(world, JSON.parse(payload) as Envelope);
    });
    if (isTab) listener.onTab(session, mainFrameId);
    await Promise.all([
      session.send('Page.enable'),
      session.send('Runtime.enable'),
      session.send('Runtime.addBinding', { name: BINDING, executionContextName: WORLD }),
      session.send('Page.addScriptToEvaluateOnNewDocument', {
        source: INSTALL,
        worldName: WORLD,
        runImmediately: true,
      }),
    ]);
  }
}
