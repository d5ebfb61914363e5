import type { Page } from 'playwright-core';
import { Finder } from '../finder/finder';
import { Capture } from '../page/capture/capture';
import { Driver } from '../page/driver/driver';
import { Overlay } from '../page/overlay/overlay';
import type { Stage } from '../page/stage';
import type { Tester } from './tester';

/** One browser profile, with everything that works on its pages. */
export class Site {
  readonly driver: Driver;
  readonly finder: Finder;
  readonly overlay = new Overlay();
  readonly capture: Capture;
  private readonly crashed = new WeakSet<Page>();

  constructor(
    readonly stage: Stage,
    { onHandStep, onCrash, isAsked, answerStrayDialog, isAway }: Tester,
  ) {
    this.driver = new Driver(stage, isAsked, answerStrayDialog, isAway);
    this.finder = new Finder(() => this.driver.page);
    this.capture = new Capture(stage, (step) => onHandStep?.(step));
    const watch = (page: Page): void => {
      page.on('crash', () => {
        this.crashed.add(page);
        if (page === this.driver.page) onCrash?.();
      });
    };
    stage.context.pages().forEach(watch);
    stage.context.on('page', watch);
  }

  get isPageLost(): boolean {
    return this.driver.page.isClosed() || this.crashed.has(this.driver.page);
  }

  /** Puts into a new document, while the tester reads and types, what the next step would have to wait for. */
  warmUp(): void {
    this.finder.warmUp().catch(() => undefined);
  }

  /** A page that has crashed or hangs may fail to close, which must not hold up what comes next. */
  async close(): Promise<void> {
    await this.stage.close().catch(() => undefined);
  }
}
