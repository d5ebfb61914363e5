import path from 'node:path';
import { app, protocol } from 'electron';
import { readStaticFile } from '../../demo/static-files';

const SCHEME = 'app';

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Set by `npm run dev`. An installed app never loads its window from elsewhere. */
const developmentServer = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined;

export const WINDOW_URL = `${developmentServer ?? `${SCHEME}://window`}/`;

/** A file of the app, from the root of its package. */
export const appFile = (...parts: string[]): string => path.join(app.getAppPath(), ...parts);

/** The window has a scheme of its own, since a `file:` page may read every file. Must be called before `ready`. */
export function registerWindowScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Only the window's session gets the scheme: a tab cannot load from it. */
export function serveWindowFiles(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readStaticFile(appFile('out', 'renderer'), new URL(url).pathname);
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.content, {
      headers: { 'content-type': file.type, 'content-security-policy': CONTENT_POLICY },
    });
  });
}
