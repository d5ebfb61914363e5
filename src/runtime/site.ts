/**
 * What the addresses of a test begin with: the site that it was recorded on, or else `base`. A path in `base` is put in
 * front of the test's own paths, unless they begin with it already.
 */
export function siteFor(recordedUrl: string, base = process.env.AUTO_E2E_BASE_URL): string {
  const recorded = new URL(recordedUrl);
  if (!base) return recorded.origin;
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base))
    throw new Error('AUTO_E2E_BASE_URL must be an address that starts with http:// or https://.');
  const { origin, pathname } = new URL(base);
  const folder = pathname.replace(/\/+$/, '');
  return `${recorded.pathname}/`.startsWith(`${folder}/`) ? origin : origin + folder;
}
