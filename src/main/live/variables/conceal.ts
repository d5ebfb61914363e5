import type { Page } from 'playwright-core';
import { maskSecrets } from '../../../shared/mask';
import type { Outcome } from '../../../shared/outcome';
import type { Secrets } from './secrets';

const LOOK_MS = 1000;

/** The text is brought out and searched here, since a secret handed to a page would be that page's to keep. */
async function showsSecret(page: Page, secrets: string[]): Promise<boolean> {
  const texts = page.frames().map((frame) =>
    frame.evaluate(() => {
      const typedIn = (root: Document | ShadowRoot): string[] =>
        [...root.querySelectorAll('*')].flatMap((element) => {
          if (element.shadowRoot) return [element.shadowRoot.textContent, ...typedIn(element.shadowRoot)];
          if (element instanceof HTMLTextAreaElement) return [element.value];
          return element instanceof HTMLInputElement && !['password', 'hidden'].includes(element.type)
            ? [element.value]
            : [];
        });
      return [document.documentElement.innerText, ...typedIn(document)].join('\n');
    }),
  );
  const found = Promise.all(texts).then((all) => all.some((text) => maskSecrets(text, secrets) !== text));
  const tooSlow = new Promise<boolean>((resolve) => setTimeout(resolve, LOOK_MS, true).unref());
  return Promise.race([found, tooSlow]).catch(() => true);
}

/** The outcome without secrets in its words, and without its picture unless the page is known to show none. */
export async function concealOutcome(
  outcome: Outcome,
  secrets: Secrets,
  page: Page,
  tokens: string[] = [],
): Promise<Outcome> {
  const hidden = [...secrets.values, ...tokens];
  if (hidden.length === 0) return outcome;
  const { picture, ...words } = secrets.scrub(outcome);
  return picture === undefined || (await showsSecret(page, hidden)) ? words : { ...words, picture };
}
