import { Finder } from '../../finder/finder';
import { Capture, type CapturedStep } from '../../page/capture/capture';
import { Driver } from '../../page/driver/driver';
import { Overlay } from '../../page/overlay/overlay';
import type { Stage } from '../../page/stage';

/** One browser profile, with everything that works on its pages. */
export class Site {
  readonly driver: Driver;
  readonly finder: Finder;
  readonly overlay = new Overlay();
  readonly capture: Capture;

  constructor(
    readonly stage: Stage,
    onHandStep: (step: CapturedStep) => void,
    isAsking: () => boolean,
  ) {
    this.driver = new Driver(stage, isAsking);
    this.finder = new Finder(() => this.driver.page);
    this.capture = new Capture(stage, onHandStep);
  }

  /** A page that has crashed or hangs may fail to close, which must not hold up what comes next. */
  async close(): Promise<void> {
    await this.stage.close().catch(() => undefined);
  }
}
