import { WebContentsView, type HandlerDetails, type Session, type WebContents } from 'electron';
import type { TabView } from '../../../shared/state';
import { confineToWeb, mayOpenInTab, SANDBOXED } from '../guards';
import type { Pane } from './pane';

/** Stops a page that opens tabs without end. */
const MAX_TABS = 20;

const TAB_PREFERENCES = { ...SANDBOXED, backgroundThrottling: false, focusOnNavigation: false };

interface Tab {
  view: WebContentsView;
  /** Kept apart, since a view forgets its contents as they close. */
  contents: WebContents;
}

interface TabEvents {
  onOpen: (tab: WebContents) => void;
  onChange: (tabs: TabView[]) => void;
}

/** The tabs of one profile. They are known by the ids of their contents. */
export class TabViews {
  private readonly tabs = new Map<number, Tab>();
  private activeId?: number;

  constructor(
    private readonly pane: Pane,
    private readonly session: Session,
    private readonly events: TabEvents,
  ) {}

  get(id: number | undefined): WebContents | undefined {
    return id === undefined ? undefined : this.tabs.get(id)?.contents;
  }

  open(url: string): WebContents {
    const webPreferences = { ...TAB_PREFERENCES, session: this.session, zoomFactor: this.pane.zoom };
    const contents = this.add(new WebContentsView({ webPreferences }));
    // A page that fails to load is reported through Playwright.
    contents.loadURL(url).catch(() => undefined);
    return contents;
  }

  activate(id: number | undefined): void {
    if (id !== undefined && !this.tabs.has(id)) return;
    this.activeId = id;
    this.pane.bringToFront(id === undefined ? undefined : this.tabs.get(id)?.view);
    this.publish();
  }

  closeAll(): void {
    for (const [id, { contents }] of this.tabs) {
      this.forget(id);
      contents.close();
    }
  }

  private add(view: WebContentsView): WebContents {
    const contents = view.webContents;
    const { id } = contents;
    this.tabs.set(id, { view, contents });
    view.setBackgroundColor('#fff');
    confineToWeb(contents);
    contents.setWindowOpenHandler((details) => this.answerPopup(details));
    contents.on('page-title-updated', this.publish);
    contents.on('did-start-loading', this.publish);
    contents.on('did-stop-loading', this.publish);
    contents.on('did-navigate', this.publish);
    contents.on('did-navigate-in-page', this.publish);
    contents.once('destroyed', () => this.forget(id));
    this.pane.add(view);
    this.activate(id);
    this.events.onOpen(contents);
    return contents;
  }

  private answerPopup({ url }: HandlerDetails): Electron.WindowOpenHandlerResponse {
    if (!mayOpenInTab(url) || this.tabs.size >= MAX_TABS) return { action: 'deny' };
    return {
      action: 'allow',
      outlivesOpener: true,
      overrideBrowserWindowOptions: { webPreferences: { ...TAB_PREFERENCES, zoomFactor: this.pane.zoom } },
      createWindow: (options) => {
        // A link opened with the middle button or a modifier key comes with no contents.
        const { webContents, webPreferences } = options as Electron.WebContentsViewConstructorOptions;
        return webContents ? this.add(new WebContentsView({ webContents, webPreferences })) : this.open(url);
      },
    };
  }

  private forget(id: number): void {
    const tab = this.tabs.get(id);
    if (!tab) return;
    this.tabs.delete(id);
    this.pane.remove(tab.view);
    this.activate(id === this.activeId ? [...this.tabs.keys()].at(-1) : this.activeId);
  }

  private readonly publish = (): void => {
    const alive = [...this.tabs].filter(([, { contents }]) => !contents.isDestroyed());
    this.events.onChange(
      alive.map(([id, { contents }]) => ({
        id,
        title: contents.getTitle(),
        url: contents.getURL(),
        active: id === this.activeId,
        loading: contents.isLoading(),
        canGoBack: canGoBack(contents),
      })),
    );
  };
}

/** The blank page that a tab starts with is nothing to go back to. */
function canGoBack({ navigationHistory }: WebContents): boolean {
  if (!navigationHistory.canGoBack()) return false;
  return navigationHistory.getEntryAtIndex(navigationHistory.getActiveIndex() - 1).url !== 'about:blank';
}
