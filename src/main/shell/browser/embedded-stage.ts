import { webContents, type Debugger, type DownloadItem, type WebContents } from 'electron';
import type { BrowserContext, Page } from 'playwright-core';
import type { Device } from '../../../shared/device';
import type { TabView } from '../../../shared/state';
import type { Stage, StageDownload, StageQuestions } from '../../page/stage';
import type { ProxyLogins } from '../proxy-logins';
import { CdpBridge, type BrowserCommands } from './cdp-bridge';
import { cookieCommands } from './cookies';
import { handOverDialogs, ignorePrint, restorePrompt } from './dialogs';
import { DownloadLimit, saveDownload } from './downloads';
import type { Pane } from './pane';
import { takePicture } from './picture';
import { loadPlaywright } from './playwright';
import { createProfile, emptyProfile } from './profile';
import { SiteAccess } from './questions';
import { emulation } from './region';
import { TabViews } from './tabs';

export interface StageSetting {
  pane: Pane;
  /** Carries the DevTools protocol for the tabs. */
  host: Debugger;
  downloadsFolder: () => string;
  /** A page waits for this before it loads. */
  beforeLoad: (url: string) => Promise<void>;
  proxyLogins: ProxyLogins;
  onDialogRefused: () => void;
  onTabs: (tabs: TabView[]) => void;
}

/** A fresh profile whose tabs are views in the window, with Playwright attached to them. */
export class EmbeddedStage implements Stage {
  /** Set by `connect`. */
  context!: BrowserContext;

  private readonly session = createProfile();
  private readonly tabs: TabViews;
  private readonly bridge: CdpBridge;
  private readonly access: SiteAccess;
  /** By tab id: the tab's target id, once Playwright is ready for the tab to load. */
  private readonly attached = new Map<number, Promise<string | undefined>>();
  private readonly tabIds = new WeakMap<Page, Promise<number | undefined>>();
  private readonly downloadListeners: ((download: StageDownload) => void)[] = [];
  private readonly downloadLimit = new DownloadLimit();

  constructor(
    private readonly setting: StageSetting,
    questions: StageQuestions,
    device?: Device,
  ) {
    setting.pane.screen = device?.screen ?? 'desktop';
    this.access = new SiteAccess(questions, setting.proxyLogins);
    this.bridge = new CdpBridge(setting.host, this.browserCommands(), emulation(device, this.session.getUserAgent()));
    this.tabs = new TabViews(setting.pane, this.session, {
      onOpen: (tab) => this.adopt(tab),
      onChange: setting.onTabs,
    });
    this.session.on('will-download', (event, item, tab) => {
      if (this.downloadLimit.allowsAnother()) this.download(item, tab);
      else event.preventDefault();
    });
    // A popup waits for Playwright, which would otherwise miss its first requests, scripts and dialogs.
    this.session.webRequest.onBeforeRequest({ urls: ['<all_urls>'], types: ['mainFrame'] }, (request, proceed) => {
      const waits = [Promise.resolve(this.attached.get(request.webContentsId ?? -1)), setting.beforeLoad(request.url)];
      void Promise.allSettled(waits).then(() => proceed({}));
    });
  }

  async connect(): Promise<void> {
    const browser = await loadPlaywright().chromium.connectOverCDP(this.bridge, { isLocal: true });
    [this.context] = browser.contexts() as [BrowserContext];
    for (const script of [restorePrompt, ignorePrint]) await this.context.addInitScript(script);
    await this.context.newPage();
  }

  show(page: Page): void {
    void this.tabIdOf(page).then((id) => id !== undefined && this.tabs.activate(id));
  }

  onDownload(listener: (download: StageDownload) => void): void {
    this.downloadListeners.push(listener);
  }

  async picture(page: Page): Promise<string | undefined> {
    const tab = this.tabs.get(await this.tabIdOf(page));
    return tab && takePicture(tab);
  }

  async close(): Promise<void> {
    this.tabs.closeAll();
    this.bridge.close();
    await emptyProfile(this.session);
  }

  /** A tab's page, when it has one yet. */
  async pageOf(id: number): Promise<Page | undefined> {
    for (const page of this.context.pages()) if ((await this.tabIdOf(page)) === id) return page;
    return undefined;
  }

  selectTab(id: number): void {
    this.tabs.activate(id);
  }

  closeTab(id: number): void {
    this.tabs.get(id)?.close();
  }

  private adopt(tab: WebContents): void {
    let isAttached = false;
    if (!handOverDialogs(tab, () => isAttached)) this.bridge.refuseDialog = this.setting.onDialogRefused;
    this.access.watch(tab);
    this.downloadLimit.watch(tab);
    const attached = this.bridge.attach(tab).catch(() => undefined);
    this.attached.set(
      tab.id,
      attached.finally(() => (isAttached = true)),
    );
  }

  private download(item: DownloadItem, tab: WebContents | undefined): void {
    const download = saveDownload(item, this.setting.downloadsFolder());
    for (const listener of this.downloadListeners) listener(download);
    // Like any browser, close a tab that was opened for the file alone.
    if (tab?.getURL() === '') setImmediate(() => this.closeTab(tab.id));
  }

  private tabIdOf(page: Page): Promise<number | undefined> {
    const id = this.tabIds.get(page) ?? this.askTabId(page).catch(() => undefined);
    this.tabIds.set(page, id);
    return id;
  }

  private async askTabId(page: Page): Promise<number | undefined> {
    const session = await this.context.newCDPSession(page);
    const { targetInfo } = await session.send('Target.getTargetInfo');
    session.detach().catch(() => undefined);
    return webContents.fromDevToolsTargetId(targetInfo.targetId)?.id;
  }

  private browserCommands(): BrowserCommands {
    const nothing = (): undefined => undefined;
    return {
      ...cookieCommands(this.session),
      'Browser.getVersion': () => ({
        product: `Chrome/${process.versions.chrome}`,
        userAgent: this.session.getUserAgent(),
      }),
      'Browser.setDownloadBehavior': nothing,
      'Target.setAutoAttach': nothing,
      'Target.getTargetInfo': nothing,
      'Target.createTarget': async () => ({ targetId: await this.attached.get(this.tabs.open('about:blank').id) }),
      'Target.closeTarget': ({ targetId }: { targetId: string }) =>
        this.closeTab(webContents.fromDevToolsTargetId(targetId)?.id ?? -1),
    };
  }
}
