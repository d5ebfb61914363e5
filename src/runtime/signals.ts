import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { tabBehind } from './tabs';

/** Does something that opens a tab, and gives that tab. */
export async function openTab(page: Page, action: () => Promise<unknown>): Promise<Page> {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), action()]);
  return tab;
}

/** Does something that makes the tab close itself, and gives the tab to go on in. */
export async function leaveTab(page: Page, action: () => Promise<unknown>): Promise<Page> {
  const next = await tabBehind(page);
  const act = action().catch((error: unknown) => {
    if (!page.isClosed()) throw error;
  });
  await Promise.all([page.waitForEvent('close'), act]);
  return next;
}

/** Does something that downloads a file, keeps the file in `downloads` beside this script, and gives its name. */
export async function keepDownload(page: Page, action: () => Promise<unknown>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const name = download.suggestedFilename();
  await download.saveAs(join(dirname(fileURLToPath(import.meta.url)), 'downloads', name));
  return name;
}

/** Answers the next `alert`, `confirm` and `prompt` boxes, in order. */
export function answerDialogs(page: Page, answers: { accept: boolean; text?: string }[]): void {
  page.removeAllListeners('dialog');
  page.on('dialog', (dialog) => {
    const answer = dialog.type() === 'beforeunload' ? { accept: true } : answers.shift();
    (answer?.accept ? dialog.accept(answer.text ?? dialog.defaultValue()) : dialog.dismiss()).catch(() => undefined);
  });
}
