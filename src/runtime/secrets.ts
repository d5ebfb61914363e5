import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import type { Frame, Locator, Page } from 'playwright-core';
import type { TestInfo } from 'playwright/test';

const secretsInUse: string[] = [];

/** Masks the secrets in a text, also as they are spelled in JSON, in a locator or in an address. */
function masked(text: string, secrets: string[]): string {
  const quoted = secrets.flatMap((one) => [JSON.stringify(one).slice(1, -1), one.replace(/['\\]/g, '\\$&')]);
  const sent = secrets.flatMap((one) => [encodeURIComponent(one), String(new URLSearchParams({ '': one })).slice(1)]);
  return [...quoted, ...sent, ...secrets].reduce((safe, spelling) => safe.replaceAll(spelling, '***'), text);
}

/** What a picture has to cover. The page is never told the secrets, which a frame of another site could keep. */
export async function secretsShown(page: Page): Promise<Locator[]> {
  const inFrame = async (frame: Frame): Promise<Locator[]> => {
    const fields = frame.locator('input:not([type=password]), textarea');
    const values = await fields.evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value));
    const typed = values.flatMap((value, at) => (masked(value, secretsInUse) === value ? [] : [fields.nth(at)]));
    return [...typed, ...secretsInUse.map((secret) => frame.getByText(secret))];
  };
  // A frame that has not loaded would never answer, and one that has gone shows nothing.
  const frames = page.frames().filter((frame) => secretsInUse.length > 0 && frame.url());
  const found = frames.map((frame) => inFrame(frame).catch(() => (frame.isDetached() ? [] : [frame.locator(':root')])));
  return (await Promise.all(found)).flat();
}

/** Keeps secrets out of a failure: Playwright quotes what it typed, and the page may show it. */
export function concealing(secrets: string[]): (reason: string, page: Page) => Promise<[string, Locator[]?]> {
  secretsInUse.push(...secrets);
  return async (reason, page) => {
    const hung = sleep(5000, undefined, { ref: false }).then(() => page.close().then(() => []));
    return [masked(reason, secrets), await Promise.race([secretsShown(page), hung])];
  };
}

interface ReportedStep {
  complete: (result: { error?: unknown }) => void;
}

/**
 * Playwright reports what a test types, expects and sees, and has no setting against that. So each step is masked before
 * any reporter hears of it. The hook is not public: if a new version lacks it, the test fails here, before any typing.
 */
export function keepOutOfReports(info: TestInfo, secrets: string[]): (text: string) => string {
  secretsInUse.push(...secrets);
  const mask = (text: string): string => masked(stripVTControlCharacters(text), secrets);
  const maskIn = (holder: unknown, keys = Object.keys(Object(holder) as object)): void => {
    for (const key of holder instanceof Object ? keys : []) {
      const value: unknown = Reflect.get(holder as object, key);
      if (typeof value === 'string') Reflect.set(holder as object, key, mask(value));
      else maskIn(value);
    }
  };
  const hooked = info as unknown as { _addStep?: (step: object, parent: unknown) => ReportedStep };
  const addStep = hooked._addStep?.bind(info);
  if (!addStep) throw new Error('This version of Playwright Test would put secrets into its reports. Use 1.66.');
  hooked._addStep = (data, parent) => {
    maskIn(data, ['title', 'subtitle', 'params']);
    const step = addStep(data, parent);
    const { complete } = step;
    step.complete = (result) => {
      maskIn(result.error, ['message', 'stack', 'matcherResult']);
      complete(result);
    };
    return step;
  };
  // The outline of the page that goes with a failure has what is in each field.
  process.env.PLAYWRIGHT_NO_COPY_PROMPT = '1';
  return mask;
}
