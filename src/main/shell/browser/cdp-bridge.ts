import { webContents, type Debugger, type WebContents } from 'electron';
import type { ConnectOverCDPTransport } from 'playwright-core';

interface Command {
  id: number;
  method: string;
  params?: object;
  sessionId?: string;
}

interface TargetInfo {
  targetId: string;
  type: string;
}

interface EventParams {
  sessionId?: string;
  targetInfo?: TargetInfo;
  type?: string;
}

/** Answers to the commands that Playwright addresses to the browser itself. */
export type BrowserCommands = Record<string, (params: never) => unknown>;

/** Playwright asks for a session with the whole browser before it opens one of its own on a page. It gets this one. */
const BROWSER_SESSION = 'browser';

/**
 * Playwright's connection to the tabs, inside this process, so that there is no debugging port for another program to
 * use. It reaches only the targets that were attached here, and so never the app's window.
 */
export class CdpBridge implements ConnectOverCDPTransport {
  onmessage?: (message: object) => void;
  onclose?: () => void;
  /**
   * When set, each dialog is cancelled and reported here instead of to Playwright. With Electron's own box up beside
   * the question in the chat, the page could get one answer and the test the other.
   */
  refuseDialog?: () => void;

  /** The tabs' sessions, and those of their frames and workers. */
  private readonly sessions = new Set<string>();
  /** The sessions opened from the root, each with the session that Playwright takes for its parent. */
  private readonly parents = new Map<string, string | undefined>();
  private readonly targets = new Set<string>();
  private readonly settingUp = new Map<string, () => void>();

  /** `host` must not belong to a tab: from there Electron 33 cannot reach cross-site frames. */
  constructor(
    private readonly host: Debugger,
    private readonly browserCommands: BrowserCommands,
    /** Sent to each tab and frame before it runs. */
    private readonly setUp: [method: string, params: object][],
  ) {
    if (!host.isAttached()) host.attach();
    host.on('message', this.queueEvent);
  }

  /** Shows a tab to Playwright. Resolves to its target id once Playwright has sent all of its set-up. */
  async attach(tab: WebContents): Promise<string> {
    const { targetInfos } = (await this.host.sendCommand('Target.getTargets')) as { targetInfos: TargetInfo[] };
    const targetInfo = targetInfos.find(
      ({ type, targetId }) => type === 'page' && webContents.fromDevToolsTargetId(targetId) === tab,
    );
    if (!targetInfo) throw new Error('The tab closed before it could be attached.');
    this.targets.add(targetInfo.targetId);
    const { sessionId } = await this.openSession(targetInfo.targetId, undefined);
    await new Promise<void>((resolve) => {
      this.settingUp.set(sessionId, resolve);
      this.deliver({ method: 'Target.attachedToTarget', params: { sessionId, targetInfo, waitingForDebugger: false } });
    });
    return targetInfo.targetId;
  }

  send(message: object): void {
    const { id, sessionId } = message as Command;
    this.answer(message as Command).then(
      (result) => this.deliver({ id, sessionId, result: result ?? {} }),
      (error: Error) => this.deliver({ id, sessionId, error: { message: error.message } }),
    );
  }

  close(): void {
    this.host.off('message', this.queueEvent);
    setImmediate(() => this.onclose?.());
  }

  private answer({ method, params, sessionId }: Command): Promise<unknown> {
    if (!sessionId || !this.sessions.has(sessionId)) return this.answerAsBrowser(method, params, sessionId);
    const isLastOfSetUp = method === 'Runtime.runIfWaitingForDebugger';
    // A worker knows none of them, and tabs that share a process refuse the second override of its time zone.
    if (isLastOfSetUp)
      for (const command of this.setUp) this.host.sendCommand(...command, sessionId).catch(() => undefined);
    const reply = this.host.sendCommand(method, params, sessionId);
    if (isLastOfSetUp) this.finishSetUp(sessionId);
    return reply;
  }

  private async answerAsBrowser(method: string, params: object | undefined, sessionId?: string): Promise<unknown> {
    if (sessionId && sessionId !== BROWSER_SESSION) throw new Error('Session with given id not found.');
    if (method === 'Target.attachToBrowserTarget') return { sessionId: BROWSER_SESSION };
    if (method === 'Target.attachToTarget') return this.openSession((params as TargetInfo).targetId, sessionId);
    if (method === 'Target.detachFromTarget') return this.host.sendCommand(method, params);
    const command = this.browserCommands[method];
    if (!command) throw new Error(`The embedded browser does not support ${method}.`);
    return command(params as never);
  }

  private async openSession(targetId: string, parent: string | undefined): Promise<{ sessionId: string }> {
    if (!this.targets.has(targetId)) throw new Error('No target with given id found');
    const attached = this.host.sendCommand('Target.attachToTarget', { targetId, flatten: true });
    const { sessionId } = (await attached) as { sessionId: string };
    this.sessions.add(sessionId);
    this.parents.set(sessionId, parent);
    return { sessionId };
  }

  /** A reply takes one turn of the microtask queue to arrive. So does an event, or it could overtake the reply. */
  private readonly queueEvent = (_event: unknown, method: string, params: EventParams, sessionId: string): void => {
    queueMicrotask(() => this.forwardEvent(method, params, sessionId));
  };

  private forwardEvent(method: string, params: EventParams, sessionId: string): void {
    const subject = params.sessionId ?? '';
    if (method === 'Target.detachedFromTarget') this.sessions.delete(subject);
    if (method === 'Target.detachedFromTarget' && this.parents.has(subject)) {
      this.deliver({ method, params, sessionId: this.parents.get(subject) });
      this.parents.delete(subject);
      this.finishSetUp(subject);
      return;
    }
    if (!this.sessions.has(sessionId)) return;
    // Electron answers "leave this page?" at once, so there is nothing left for Playwright to answer.
    if (method === 'Page.javascriptDialogOpening' && params.type === 'beforeunload') return;
    if (method === 'Page.javascriptDialogOpening' && this.refuseDialog) {
      this.host.sendCommand('Page.handleJavaScriptDialog', { accept: false }, sessionId).catch(() => undefined);
      return this.refuseDialog();
    }
    if (method === 'Target.attachedToTarget' && params.targetInfo) {
      this.sessions.add(subject);
      this.targets.add(params.targetInfo.targetId);
    }
    this.deliver({ method, params, sessionId });
  }

  private finishSetUp(sessionId: string): void {
    this.settingUp.get(sessionId)?.();
    this.settingUp.delete(sessionId);
  }

  /** Playwright expects each message in a task of its own. Otherwise a page with a cross-site frame never loads. */
  private deliver(message: object): void {
    setImmediate(() => this.onmessage?.(message));
  }
}
