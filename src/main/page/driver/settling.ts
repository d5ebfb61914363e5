import type { Frame } from 'playwright-core';
import type { Pace } from '../../../injected/outcome/calm';
import type { PageSummary } from '../../../injected/outcome/summary';
import { networkQuiet, until } from '../../../runtime';
import type { Signals } from '../../../shared/step';
import { outcomeTools } from './attempt';
import type { StageWatcher } from './stage-watcher';

/** The most that a step waits for requests. A page load is not counted in this. */
const NETWORK_MS = 5000;
/** Requests that follow one another, as in "save, then load the list again". */
const MOST_ROUNDS = 4;
/** How long a tab, a download or a dialog that is known to be coming is waited for. */
const SIGNAL_MS = 8000;

type FrameSummary = PageSummary & { expects?: 'tab' | 'download' };

/** Nothing when the frame is being replaced or has gone. */
export async function summarizeFrame(frame: Frame, pace?: Pace): Promise<FrameSummary | undefined> {
  try {
    return await (await outcomeTools(frame)).evaluate((tools, given) => tools.summarize(given), pace);
  } catch {
    return undefined;
  }
}

/**
 * Waits for what an action set off, and gives what the page then shows. Unlike a script it takes no extra second: it
 * goes on as soon as the page is calm and no request is in flight. `frame` is where the action took place.
 */
export async function settleLive(
  watcher: StageWatcher,
  start: { page: StageWatcher['page']; frame?: Frame; recorded?: Signals; pace: Pace },
): Promise<FrameSummary[]> {
  const { traffic, dialogs, stage } = watcher;
  const hasSignal = (): boolean => watcher.page !== start.page || watcher.downloads.length > 0;
  const { opensTab, closesTab, downloads, dialogs: answers = [] } = start.recorded ?? {};
  if (opensTab ?? closesTab ?? downloads) await until(hasSignal, SIGNAL_MS, 10);
  await until(() => dialogs.isOpen || dialogs.answered.length >= answers.length, SIGNAL_MS / 4, 10);

  let budget = NETWORK_MS;
  for (let round = 1; ; round++) {
    const { page } = watcher;
    const requestsBefore = watcher.requestCount;
    const frames = [
      page.mainFrame(),
      ...(start.frame?.parentFrame() && start.frame.page() === page ? [start.frame] : []),
    ];
    const summaries = await Promise.all(
      frames.map((frame) => summarizeFrame(frame, round > 1 && start.pace === 'typing' ? 'brisk' : start.pace)),
    );
    if (watcher.expectsDownload || summaries.some((summary) => summary?.expects)) await until(hasSignal, SIGNAL_MS, 10);
    watcher.expectsDownload = false;

    const wasBusy = traffic.pending.size > 0 || dialogs.isOpen;
    while (dialogs.isOpen || (watcher.loading && !page.isClosed()))
      await until(() => !dialogs.isOpen && !watcher.loading, 1000, 10);
    const startedAt = Date.now();
    if (budget > 0) await networkQuiet(stage.context, Math.max(budget, 1000));
    budget -= Date.now() - startedAt;

    // A request that came and went while the page was read may not have been drawn yet, but one more reading is enough for that.
    const isFresh = !wasBusy && (round > 1 || watcher.requestCount === requestsBefore);
    const isDone = summaries[0] && watcher.page === page && (isFresh || round >= MOST_ROUNDS);
    if (isDone || round >= MOST_ROUNDS * 2 || watcher.page.isClosed()) {
      traffic.repeats.clear();
      return summaries.filter((summary) => summary !== undefined);
    }
  }
}
