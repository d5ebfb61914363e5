import { StepFailure } from '../page/driver/failure';

/** Longer than any reading of a working page takes. */
const PATIENCE_MS = 25_000;

/** Gives up on a reading of the page when the tester stops it or the page hangs. */
export function unlessHung<Result>(reading: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(new StepFailure({ is: 'stopped' }));
    const timer = setTimeout(() => reject(new StepFailure({ is: 'hung' })), PATIENCE_MS);
    signal.addEventListener('abort', stop);
    if (signal.aborted) stop();
    void reading.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
    });
  });
}
