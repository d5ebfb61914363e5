import type { Locator, Page } from 'playwright-core';
import { THIS_FILE } from './command-line';
import { nothing } from './timing';

type StepRunner = (number: number, description: string, body: () => Promise<void>) => Promise<void>;
type Concealer = (reason: string, page: Page) => [string, Locator[]?] | Promise<[string, Locator[]?]>;

/** Gives the function that runs each step. One that fails is named, and leaves a picture beside this file. */
export function numberedSteps(total: number, tab: () => Page, conceal: Concealer = (reason) => [reason]): StepRunner {
  return async (number, description, body) => {
    if (process.env.AUTO_E2E_PROGRESS === '1') console.error(`step ${number}/${total}: ${description}`);
    const failure = await body().catch((error: unknown) => error as Error);
    if (!failure) return;
    const [page, path] = [tab(), THIS_FILE.replace(/(\.mjs)?$/, '.failure.png')];
    const [reason, mask] = await conceal(failure.message.replace(/\p{Cc}\[\d+m/gu, '').trim(), page);
    const picture = (await page.screenshot({ path, mask, timeout: 5000 }).catch(nothing)) ? `\nPicture: ${path}` : '';
    throw new Error(`Step ${number} (${description}) failed: ${reason}${picture}`);
  };
}
