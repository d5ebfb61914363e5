import type { Page } from 'playwright-core';
import type { Signals } from '../../../shared/step';
import type { Stage } from '../stage';

export const isWebPage = (url: string): boolean => /^https?:\/\//i.test(url);

/** Which tab is in front. It follows a tab that opens, and returns to the opener of one that closes. */
export class Tabs {
  current: Page;
  /** The tab that a script of the steps so far would be in. */
  scripted: Page;
  private readonly openers = new WeakMap<Page, Page>();
  private readonly crashed = new WeakSet<Page>();
  private readonly addresses = new WeakMap<Page, string>();

  constructor(private readonly stage: Stage) {
    const [first] = stage.context.pages();
    if (!first) throw new Error('A stage must start with a tab.');
    this.current = this.scripted = first;
    this.watch(first);
    stage.context.on('page', (page) => {
      this.watch(page);
      this.openers.set(page, this.current);
      this.show(page);
    });
  }

  get hasCrashed(): boolean {
    return this.crashed.has(this.current);
  }

  /** The last address at which the tab showed a site. */
  get address(): string | undefined {
    return this.addresses.get(this.current);
  }

  show(page: Page): void {
    this.current = page;
    this.stage.show(page);
  }

  /** Gives up the current tab for a blank one, which takes its place. */
  async replace(): Promise<void> {
    const dead = this.current;
    this.current = this.scripted = await this.stage.context.newPage();
    void dead.close().catch(() => undefined);
  }

  /** Where a script must go before the next step, when tabs came or went by themselves since the last. */
  arrival(): Signals['tab'] {
    const open = this.stage.context.pages();
    if (this.current === this.scripted || this.current.isClosed()) return undefined;
    return { index: open.indexOf(this.current), of: open.length };
  }

  /** How the front tab changed since `before` was in front. */
  change(before: Page): Pick<Signals, 'opensTab' | 'closesTab'> {
    if (this.current === before) return {};
    return before.isClosed() ? { closesTab: true } : { opensTab: true };
  }

  /** Notes that a script of the steps so far is in the current tab. */
  catchUp(): void {
    this.scripted = this.current;
  }

  private watch(page: Page): void {
    const noteAddress = (): void => {
      if (isWebPage(page.url())) this.addresses.set(page, page.url());
    };
    noteAddress();
    page.on('framenavigated', noteAddress);
    page.on('crash', () => this.crashed.add(page));
    page.on('close', () => {
      const opener = this.openers.get(page);
      const next = opener && !opener.isClosed() ? opener : this.stage.context.pages().at(-1);
      if (page === this.current && next) this.show(next);
    });
  }
}
