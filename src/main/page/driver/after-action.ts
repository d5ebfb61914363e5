import type { ElementHandle, Locator, Page } from 'playwright-core';
import type { PageSummary } from '../../../injected/outcome/summary';
import { noteDownload } from '../../../runtime';
import { definitionOf, type Action } from '../../../shared/action';
import type { Outcome } from '../../../shared/outcome';
import type { Signals } from '../../../shared/step';
import { ownerOf } from '../inject';
import { stateOf } from './attempt';
import { StepFailure } from './failure';
import { loadFailure, mayReplaceTab } from './navigate';
import type { OutcomeReader, Reading } from './outcome-reader';
import { settleLive } from './settling';
import type { StageWatcher } from './stage-watcher';
import { typedIn } from './typing';

export interface ActionResult {
  signals: Signals;
  outcome: Outcome;
}

interface Performed {
  action: Action;
  element: ElementHandle | undefined;
  /** The text field that was filled, where there is no handle to it. */
  field?: Locator;
  /** The tab that it was done in. */
  page: Page;
  /** What it set off when it was recorded, which must happen again. */
  recorded?: Signals;
  signal?: AbortSignal;
  isUnattended?: boolean;
  onPicture?: Reading['onPicture'];
}

const SETTLING_MS = 15_000;

const DOWNLOAD_MS = 120_000;

/** Lets the page settle after an action, and gives what the action set off and what came of it. */
export async function afterAction(
  watcher: StageWatcher,
  outcomes: OutcomeReader,
  performed: Performed,
): Promise<ActionResult> {
  const { action, element, page, recorded, signal, isUnattended, onPicture } = performed;
  const pace = isUnattended ? (definitionOf(action).setsField ? 'typing' : 'brisk') : 'careful';
  const settling = async (): ReturnType<typeof settleLive> => {
    const frame = (element && (await ownerOf(element).catch(() => null))) ?? undefined;
    // In a new document, Playwright's first look for an element is slow. This spends that time while the page calms.
    if (pace === 'brisk')
      void watcher.page
        .locator(':root')
        .count()
        .catch(() => 0);
    return settleLive(watcher, { page, frame, recorded, pace });
  };
  const summaries = await watcher.unlessStuck(settling(), signal, SETTLING_MS).catch((error: unknown) => {
    // The action is done, so Stop ends only the waiting, unless the next page is still on its way.
    if (signal?.aborted && !watcher.loading) return [];
    throw error;
  });
  if (watcher.page.url().startsWith('chrome-error:') && watcher.failedLoad) {
    throw await loadFailure(watcher, watcher.failedLoad.url(), watcher.failedLoad.failure()?.errorText ?? '');
  }

  const [download] = watcher.downloads;
  const whole = download?.finished.catch(() => Promise.reject(new StepFailure({ is: 'downloadFailed' })));
  if (whole) await watcher.unlessStuck(whole, signal, DOWNLOAD_MS);
  if (download) noteDownload(page.context(), download);
  const signals: Signals = {
    ...(definitionOf(action).goesTo === 'tab' || mayReplaceTab(action) ? {} : watcher.tabs.change(page)),
    downloads: download !== undefined,
    dialogs: watcher.dialogs.answered.map(({ answer }) => answer),
  };
  if (recorded?.downloads && !download) throw new StepFailure({ is: 'noDownload' });

  const field =
    summaries.length > 0 ? await watcher.unlessStuck(fieldAfter(outcomes, performed, summaries)) : undefined;
  const outcome = await outcomes.outcome(summaries, { onlyNew: true, picture: 'fresh', onPicture });
  const { errorStatus } = watcher;
  const more = {
    ...(field && { field }),
    ...(download && { download: download.name }),
    ...(errorStatus && { errorStatus }),
  };
  return { signals, outcome: { ...outcome, ...more } };
}

async function fieldAfter(
  outcomes: OutcomeReader,
  { action, element, field }: Performed,
  summaries: PageSummary[],
): Promise<Outcome['field']> {
  if (action.type === 'setChecked') return { checked: action.checked };
  if (!definitionOf(action).setsField) return undefined;
  const typed = field && (await typedIn(field));
  const isPassword = typed !== undefined && summaries.some(({ passwords }) => passwords.includes(typed));
  const state = field ? { value: typed, isPassword } : await stateOf(element);
  if (state?.value === undefined || (action.type === 'pick' && state.value === '')) return undefined;
  if (state.isPassword) outcomes.notePassword(state.value);
  return outcomes.isPassword(state.value) || state.isPassword ? {} : { value: state.value.slice(0, 500) };
}
