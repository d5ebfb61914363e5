import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Cookie, Page } from 'playwright-core';
import { countItems } from './read';

interface Login {
  cookies: Cookie[];
  origins: { origin: string; localStorage: Record<string, string>; sessionStorage: Record<string, string> }[];
}

/** A login that was saved in Auto E2E, from `logins` beside this script or from the folder AUTO_E2E_LOGINS. */
export function readLogin(name: string): Login {
  const folder = process.env.AUTO_E2E_LOGINS ?? join(dirname(fileURLToPath(import.meta.url)), 'logins');
  const file = join(folder, `${name}.json`);
  const problem = (what: string): Error =>
    new Error(`The saved login "${name}" ${what}. Sign in with Auto E2E and save it again, as ${file}.`);
  if (!existsSync(file)) throw problem('is missing');
  let login: Login;
  try {
    const { cookies, origins } = JSON.parse(readFileSync(file, 'utf8')) as Login;
    login = { cookies: [...cookies], origins: [...origins] };
  } catch {
    throw problem('cannot be read');
  }

  const cookies = login.cookies.filter(({ expires }) => expires <= 0 || expires * 1000 > Date.now());
  const hasStorage = login.origins.some(
    (one) => Object.keys({ ...one.localStorage, ...one.sessionStorage }).length > 0,
  );
  if (cookies.length === 0 && !hasStorage) throw problem('has expired');
  return { ...login, cookies };
}

/** Puts a login's cookies and storage into the tab, without a request to the site. */
export async function restoreLogin(page: Page, { cookies, origins }: Login): Promise<void> {
  await page.context().addCookies(cookies);
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  for (const saved of origins) {
    await page.goto(saved.origin);
    await page.evaluate((storage) => {
      for (const [key, value] of Object.entries(storage.localStorage)) localStorage.setItem(key, value);
      for (const [key, value] of Object.entries(storage.sessionStorage)) sessionStorage.setItem(key, value);
    }, saved);
  }
  await page.goto('about:blank');
  await page.unrouteAll();
}

/** A site that asks for a password in spite of a saved login has ended that login. */
export async function expectSignedIn(page: Page, name: string): Promise<void> {
  if ((await countItems(page.locator('input[type=password]'))) !== 1) return;
  throw new Error(`The saved login "${name}" has expired: the site asks to sign in. Save it again in Auto E2E.`);
}
