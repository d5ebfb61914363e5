import type { Page, Request } from 'playwright-core';
import watchSource from '../../../injected/outcome/watch?injected';
import { frameOf, watchNotices, watchRequests, type Notice, type Traffic } from '../../../runtime';
import type { Stage, StageDownload } from '../stage';
import { Dialogs, type AskDialog } from './dialogs';
import { StepFailure } from './failure';
import { Tabs } from './tabs';

const TICK_MS = 250;
const HUNG_MS = 10_000;
const SLOW_SITE_MS = 30_000;

/** Everything that goes on in a stage besides what a step does itself: tabs, dialogs, downloads, requests and notices. */
export class StageWatcher {
  readonly tabs: Tabs;
  readonly dialogs: Dialogs;
  readonly traffic: Traffic;
  readonly notices: Promise<Map<number, Notice>>;
  downloads: StageDownload[] = [];
  /** A response has come that the browser will save and not show. */
  expectsDownload = false;
  /** The latest page that a tab could not load. */
  failedLoad: Request | undefined;
  /** The status of the latest page that a tab loaded, if it was an error. */
  errorStatus: number | undefined;
  /** Leaves out pictures and fonts, which change nothing that a step reads. */
  requestCount = 0;

  constructor(
    readonly stage: Stage,
    private readonly isAsking: () => boolean,
    askStray?: AskDialog,
  ) {
    const { context } = stage;
    this.tabs = new Tabs(stage);
    this.dialogs = new Dialogs(context, askStray);
    this.traffic = watchRequests(context);
    this.notices = context.addInitScript(`${watchSource}.watchActivity()`).then(() => watchNotices(context));
    // The first step waits for it and reports a failure.
    this.notices.catch(() => undefined);
    stage.onDownload((download) => this.downloads.push(download));
    context.on('request', (request) => {
      if (!['image', 'font'].includes(request.resourceType())) this.requestCount++;
    });
    context.on('response', (response) => {
      const { 'content-disposition': disposition = '', 'content-type': type = '' } = response.headers();
      const isFile = disposition.startsWith('attachment') || /octet-stream|zip|csv|officedocument|ms-excel/.test(type);
      const request = response.request();
      if (!request.isNavigationRequest()) return;
      if (isFile) this.expectsDownload = true;
      if (!frameOf(request)?.parentFrame()) this.errorStatus = response.status() >= 400 ? response.status() : undefined;
    });
    context.on('requestfailed', (request) => {
      if (request.isNavigationRequest() && !frameOf(request)?.parentFrame()) this.failedLoad = request;
    });
  }

  get page(): Page {
    return this.tabs.current;
  }

  /** The request for a page that a tab is waiting for. */
  get loading(): Request | undefined {
    return [...this.traffic.pending].findLast((request) => {
      const frame = frameOf(request);
      return request.isNavigationRequest() && !frame?.parentFrame() && !frame?.page().isClosed();
    });
  }

  forgetSignals(): void {
    this.downloads = [];
    this.dialogs.answered = [];
    this.expectsDownload = false;
    this.errorStatus = undefined;
  }

  /**
   * Gives up on `work` when the page hangs, the site does not answer or `signal` is aborted. The time that the tester
   * takes to answer a question does not count.
   */
  async unlessStuck<Result>(work: Promise<Result>, signal?: AbortSignal, extraMs = 0): Promise<Result> {
    const done = new AbortController();
    const stuck = new Promise<never>((_resolve, reject) => {
      const stop = (): void => reject(new StepFailure({ is: 'stopped' }));
      if (signal?.aborted) stop();
      signal?.addEventListener('abort', stop, { signal: done.signal });

      let waited = -extraMs;
      const timer = setInterval(() => {
        waited = this.dialogs.isOpen || this.isAsking() ? -extraMs : waited + TICK_MS;
        const url = this.loading?.url();
        if (waited < (url ? SLOW_SITE_MS : HUNG_MS)) return;
        reject(new StepFailure(url ? { is: 'loadFailed', url, cause: 'slow' } : { is: 'hung' }));
      }, TICK_MS);
      done.signal.addEventListener('abort', () => clearInterval(timer));
    });
    return Promise.race([work, stuck]).finally(() => done.abort());
  }
}
