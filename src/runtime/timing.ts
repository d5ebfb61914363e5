import { setTimeout as sleep } from 'node:timers/promises';

export const TIMEOUT_MS = Number(process.env.AUTO_E2E_TIMEOUT_MS) || 15_000;

export const nothing = (): undefined => undefined;

/** Whether `test` came true within `timeout` milliseconds. */
export async function until(test: () => boolean | Promise<boolean>, timeout: number, interval = 50): Promise<boolean> {
  const deadline = Date.now() + timeout;
  while (!(await test())) {
    if (Date.now() >= deadline) return false;
    await sleep(interval);
  }
  return true;
}
