import type { BrowserWindow, Rectangle, WebContents, WebContentsView } from 'electron';
import { VIEWPORTS, type ScreenKind } from '../../../shared/device';

/** The width of a script's viewport. A narrower page would get a site's phone layout, and its script would then fail. */
const LAYOUT_WIDTH = VIEWPORTS.desktop.width;
/** Keeps rounding from making the page a pixel too narrow. */
const ROUNDING_MARGIN = 0.25;
/** Chromium zooms out no further than to a quarter. */
const MIN_ZOOM = 0.25;
const MIN_WIDTH = LAYOUT_WIDTH * MIN_ZOOM;

/** The part of the window where the front tab is drawn, zoomed so that it is laid out as in a script. */
export class Pane {
  screen: ScreenKind = 'desktop';
  private bounds: Rectangle = { x: 0, y: 0, ...VIEWPORTS.desktop };
  private isShown = false;
  private readonly views = new Map<WebContentsView, WebContents>();
  private front?: WebContentsView;

  constructor(private readonly window: BrowserWindow) {}

  get zoom(): number {
    return this.viewBounds.width / (VIEWPORTS[this.screen].width + ROUNDING_MARGIN);
  }

  /** A phone stands in the middle, as large as it fits whole. */
  private get viewBounds(): Rectangle {
    const { bounds } = this;
    if (this.screen === 'desktop') return bounds;
    const { phone } = VIEWPORTS;
    const scale = Math.max(MIN_ZOOM, Math.min(bounds.height / phone.height, bounds.width / phone.width));
    const [width, height] = [Math.ceil(phone.width * scale), Math.round(phone.height * scale)];
    return { x: bounds.x + Math.round((bounds.width - width) / 2), y: bounds.y, width, height };
  }

  /** `null` hides the page. It keeps its size, since steps go on running in it. */
  place(bounds: Rectangle | null): void {
    this.isShown = bounds !== null && bounds.width > 0 && bounds.height > 0;
    if (bounds && this.isShown) {
      const [x, y] = [Math.round(bounds.x), Math.round(bounds.y)];
      this.bounds = { x, y, width: Math.max(MIN_WIDTH, Math.round(bounds.width)), height: Math.ceil(bounds.height) };
    }
    this.layOut();
  }

  add(view: WebContentsView): void {
    const tab = view.webContents;
    this.views.set(view, tab);
    this.window.contentView.addChildView(view);
    // Chromium keeps a zoom for each host.
    tab.on('did-navigate', () => tab.setZoomFactor(this.zoom));
    this.keepFocusInWindow(tab);
    this.layOut();
  }

  remove(view: WebContentsView): void {
    this.views.delete(view);
    if (this.window.isDestroyed()) return;
    this.window.contentView.removeChildView(view);
    if (this.window.isFocused() && view === this.front) this.window.webContents.focus();
  }

  bringToFront(view: WebContentsView | undefined): void {
    this.front = view;
    this.layOut();
  }

  focus(): void {
    if (this.front && this.isShown) this.views.get(this.front)?.focus();
  }

  private layOut(): void {
    for (const [view, tab] of this.views) {
      if (tab.isDestroyed()) continue;
      // Chromium all but stops drawing a view that is hidden, and steps wait for it. So one pixel stays in the window.
      const isInSight = this.isShown && view === this.front;
      const bounds = this.viewBounds;
      view.setBounds(isInSight ? bounds : { ...bounds, x: 1 - bounds.width, y: 1 - bounds.height });
      tab.setZoomFactor(this.zoom);
    }
  }

  /** A tab takes the keyboard whenever it loads a page, which would end the tester's typing in the chat. */
  private keepFocusInWindow(tab: WebContents): void {
    let wasInWindow = false;
    tab.on('did-start-navigation', ({ isMainFrame, isSameDocument }) => {
      if (isMainFrame && !isSameDocument) wasInWindow = this.window.webContents.isFocused();
    });
    const giveBack = (): void => {
      if (wasInWindow && tab.isFocused()) this.window.webContents.focus();
      wasInWindow = false;
    };
    tab.on('did-navigate', giveBack);
    tab.on('did-stop-loading', giveBack);
  }
}
