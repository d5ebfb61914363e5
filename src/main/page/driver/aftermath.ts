import type { ElementHandle, Page } from 'playwright-core';
import type { Action } from '../../../shared/action';
import type { Outcome } from '../../../shared/outcome';
import type { Signals } from '../../../shared/step';
import { ownerOf } from '../inject';
import { stateOf } from './attempt';
import { StepFailure } from './failure';
import { loadFailure } from './navigate';
import type { Scene } from './scene';
import { settleLive } from './settling';
import type { Witness } from './witness';

export interface Aftermath {
  signals: Signals;
  outcome: Outcome;
}

interface Deed {
  action: Action;
  element: ElementHandle | undefined;
  /** The tab that it was done in. */
  page: Page;
  /** What it set off when it was recorded, which must happen again. */
  recorded?: Signals;
  signal?: AbortSignal;
}

const SETTLING_MS = 15_000;
const DOWNLOAD_MS = 120_000;

/** Lets the page settle after an action, and gives what the action set off and what came of it. */
export async function aftermath(scene: Scene, witness: Witness, deed: Deed): Promise<Aftermath> {
  const { action, element, page, recorded, signal } = deed;
  const settling = async (): ReturnType<typeof settleLive> => {
    const frame = (element && (await ownerOf(element).catch(() => null))) ?? undefined;
    return settleLive(scene, { page, frame, recorded });
  };
  const looks = await scene.unlessStuck(settling(), signal, SETTLING_MS).catch((error: unknown) => {
    // The action is done, so Stop ends only the waiting, unless the next page is still on its way.
    if (signal?.aborted && !scene.loading) return [];
    throw error;
  });
  if (scene.page.url().startsWith('chrome-error:') && scene.failedLoad) {
    throw await loadFailure(scene, scene.failedLoad.url(), scene.failedLoad.failure()?.errorText ?? '');
  }

  const [download] = scene.downloads;
  const whole = download?.finished.catch(() => Promise.reject(new StepFailure({ is: 'downloadFailed' })));
  if (whole) await scene.unlessStuck(whole, signal, DOWNLOAD_MS);
  const signals: Signals = {
    ...(action.type === 'switchTab' || action.type === 'closeTab' || action.type === 'goto' || action.type === 'reload'
      ? {}
      : scene.tabs.change(page)),
    downloads: download !== undefined,
    dialogs: scene.dialogs.answered.map(({ answer }) => answer),
  };
  if (recorded?.downloads && !download) throw new StepFailure({ is: 'noDownload' });

  const field = looks.length > 0 ? await scene.unlessStuck(fieldAfter(witness, action, element)) : undefined;
  const outcome = await witness.outcome(looks, { onlyNew: true, hasActed: true });
  const { errorStatus } = scene;
  const more = {
    ...(field && { field }),
    ...(download && { download: download.name }),
    ...(errorStatus && { errorStatus }),
  };
  return { signals, outcome: { ...outcome, ...more } };
}

async function fieldAfter(
  witness: Witness,
  action: Action,
  element: ElementHandle | undefined,
): Promise<Outcome['field']> {
  if (action.type === 'setChecked') return { checked: action.checked };
  if (!['fill', 'clear', 'select', 'pick'].includes(action.type)) return undefined;
  const state = await stateOf(element);
  if (state?.value === undefined || (action.type === 'pick' && state.value === '')) return undefined;
  if (state.isPassword) witness.notePassword(state.value);
  return witness.isPassword(state.value) || state.isPassword ? {} : { value: state.value.slice(0, 500) };
}
