import { setTimeout as delay } from 'node:timers/promises';
import type { CDPSession } from 'playwright-core';
import type { Action } from '../../../shared/action';

interface History {
  currentIndex: number;
  entries: { id: number; url: string; userTypedURL: string; transitionType: string }[];
}

/** A move through the history this soon after a click, with no navigation in between, is the click's doing. */
const CLICK_EFFECT_MS = 300;
const MOST_ATTEMPTS = 20;
const RETRY_MS = 15;

/** What the tester did to get from one state of the history to the next, given that the page asked for nothing. */
function actionsBetween(before: History, after: History, isNewDocument: boolean): Action[] {
  const entry = after.entries[after.currentIndex];
  const place = before.entries.findIndex(({ id }) => id === entry?.id);
  if (!entry || !/^https?:/.test(entry.url)) return [];
  if (place < 0)
    return entry.transitionType === 'typed' ? [{ type: 'goto', url: entry.userTypedURL || entry.url }] : [];
  const distance = place - before.currentIndex;
  if (distance === 0) return isNewDocument ? [{ type: 'reload' }] : [];
  return Array.from({ length: Math.abs(distance) }, () => ({ type: distance < 0 ? 'back' : 'forward' }));
}

/** Tells the navigations that the tester made in one tab from those that the page made. */
export class Navigations {
  private history: Promise<History | undefined>;
  private pageAsked = false;
  private isLeaving = false;
  private clickedAt = -Infinity;

  constructor(
    private readonly session: CDPSession,
    mainFrameId: string,
    private readonly onNavigation: (actions: Promise<Action[]>) => void,
  ) {
    this.history = this.read();
    session.on('Page.frameRequestedNavigation', ({ frameId, disposition }) => {
      if (frameId === mainFrameId && disposition === 'currentTab') this.pageAsked = this.isLeaving = true;
    });
    // A download ends a navigation without arriving anywhere.
    session.on('Page.downloadWillBegin', () => (this.pageAsked = this.isLeaving = false));
    session.on('Page.frameNavigated', ({ frame }) => this.arrived(frame.id === mainFrameId, true));
    session.on('Page.navigatedWithinDocument', ({ frameId }) => this.arrived(frameId === mainFrameId, false));
  }

  clicked(): void {
    this.clickedAt = performance.now();
  }

  pageTraverses(): void {
    this.pageAsked = true;
  }

  /** The browser refuses for a moment while it swaps one document for the next. */
  private async read(): Promise<History | undefined> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const history = await this.session.send('Page.getNavigationHistory').catch(() => undefined);
      if (history) return history;
      await delay(RETRY_MS);
    }
    return undefined;
  }

  private arrived(isMainFrame: boolean, isNewDocument: boolean): void {
    const before = this.history;
    const after = (this.history = this.read());
    if (!isMainFrame) return;
    const isPages = this.pageAsked || performance.now() - this.clickedAt < CLICK_EFFECT_MS;
    // A page may rewrite its address while the navigation that it asked for is still on its way.
    if (isNewDocument || !this.isLeaving) this.pageAsked = false;
    if (isNewDocument) this.isLeaving = false;
    this.clickedAt = -Infinity;
    if (!isPages)
      this.onNavigation(
        Promise.all([before, after]).then(([old, now]) => (old && now ? actionsBetween(old, now, isNewDocument) : [])),
      );
  }
}
