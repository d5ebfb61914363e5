// What the commands that open a browser have in common.
import { fileURLToPath } from 'node:url';
import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import { DemoServer } from '../demo/server';
import { installedBrowser, type RunBrowser } from '../suite/browser';
import { Refusal } from '../suite/selection';

/** The exit code after each, as shells give it. */
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** Its reason is the exit code. */
export function stopOnSignals(): AbortSignal {
  const stopper = new AbortController();
  for (const [signal, code] of Object.entries(SIGNALS)) {
    // Playwright kills its browser on exit, so a second signal need not wait.
    process.on(signal, () => (stopper.signal.aborted ? process.exit(code) : stopper.abort(code)));
  }
  return stopper.signal;
}

export async function browserOrRefusal(language: Language): Promise<RunBrowser> {
  const browser = await installedBrowser();
  if (!browser) throw new Refusal(TEXTS[language].runs.noBrowser);
  return browser;
}

export const demoServer = (): DemoServer =>
  new DemoServer(fileURLToPath(new URL(/* @vite-ignore */ '../../../resources/demo-shop', import.meta.url)));
