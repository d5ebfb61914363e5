import { setTimeout as delay } from 'node:timers/promises';

const PATIENCE_MS = 400;

/** The answer of a page, or nothing when it fails or takes long: it may be hung, leaving, or showing a dialog. */
export function patiently<T>(answer: Promise<T>, ms = PATIENCE_MS): Promise<T | undefined> {
  return Promise.race([answer.catch(() => undefined), delay(ms, undefined, { ref: false })]);
}
