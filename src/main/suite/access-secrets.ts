import type { ReadyRecord } from './prepare';

/** A long run of such characters with a digit in it. Anything else in a login is a setting, such as a language. */
const TOKEN = /(?=[\w.~+/%-]{0,200}\d)[\w.~+/%-]{12,2000}/g;
/** Web storage may hold megabytes of a site's own data. */
const [MOST_TOKENS, LONGEST_SEARCHED] = [100, 20_000];

/** What lets a test into its site, as a page or a request may spell it out: its login's tokens and its basic authentication. */
export function accessSecrets({ login, start, secrets }: ReadyRecord): string[] {
  const stored = login?.origins.flatMap((one) => Object.values({ ...one.localStorage, ...one.sessionStorage })) ?? [];
  const values = [...(login?.cookies.map(({ value }) => value) ?? []), ...stored.sort((a, b) => a.length - b.length)];
  const tokens = values.flatMap((value) => value.slice(0, LONGEST_SEARCHED).match(TOKEN) ?? []).slice(0, MOST_TOKENS);
  const basic = start.access?.basicAuth;
  return basic
    ? [...tokens, Buffer.from(`${basic.username}:${secrets[basic.passwordVariable]}`).toString('base64')]
    : tokens;
}
