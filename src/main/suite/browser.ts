import type { Browser } from 'playwright-core';
import { launchBrowser } from '../../runtime/browser';
import { chromiumStage } from '../page/chromium-stage';
import type { OpenStage, Stage } from '../page/stage';

export interface RunBrowser {
  openStage: OpenStage;
  close: () => Promise<void>;
}

/** Whoever runs the tests ends them in good order on a signal. */
const launch = (): Promise<Browser | undefined> =>
  launchBrowser({ handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false }).catch(() => undefined);

/** The installed browser that all tests of a run share, found as a script finds it. If it dies, the next test gets another. */
export async function installedBrowser(): Promise<RunBrowser | undefined> {
  let current = launch();
  if (!(await current)) return undefined;
  const open: OpenStage = async (questions, setup) => {
    current = current.then((browser) => (browser?.isConnected() ? browser : launch()));
    const browser = await current;
    if (!browser) throw new Error('The browser could not be started again.');
    return chromiumStage(browser, { pictures: true })(questions, setup);
  };
  /** Made while a test waits for its page, since the next one mostly has the same setup. */
  let spare: { setup: string; stage: Promise<Stage | undefined> } | undefined;
  return {
    async openStage(questions, setup) {
      const earlier = spare;
      const wanted = JSON.stringify(setup);
      const stage = (async () => {
        const ready = await earlier?.stage;
        if (ready?.context.browser()?.isConnected() && earlier?.setup === wanted) return ready;
        await ready?.close().catch(() => undefined);
        return open(questions, setup);
      })();
      spare = { setup: wanted, stage: stage.then(() => open(questions, setup)).catch(() => undefined) };
      return stage;
    },
    async close() {
      await (await spare?.stage)?.close().catch(() => undefined);
      await (await current)?.close();
    },
  };
}
