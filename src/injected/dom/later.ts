/** A timer of our own. `setTimeout` is watched, and would make it count as one of the page's. */
export function later(run: () => void, ms: number): void {
  AbortSignal.timeout(ms).addEventListener('abort', run);
}
