/** The recorded site, or else `base`, whose path goes in front of the test's own unless they begin with it. */
export function siteFor(recordedUrl: string, base = process.env.AUTO_E2E_BASE_URL): string {
  if (base && !/^https?:\/\/\S+$/i.test(base)) throw new Error('AUTO_E2E_BASE_URL must start with http:// or https://');
  const { origin, pathname } = new URL(base || recordedUrl);
  const folder = pathname.replace(/\/+$/, '');
  return `${new URL(recordedUrl).pathname}/`.startsWith(`${folder}/`) ? origin : origin + folder;
}
