import { app, type Session, type WebContents, type WebPreferences } from 'electron';

/** For the window and for every tab. Most are Electron's defaults, stated so that a change of default cannot matter. */
export const SANDBOXED = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  nodeIntegrationInSubFrames: false,
  nodeIntegrationInWorker: false,
  webSecurity: true,
  allowRunningInsecureContent: false,
  webviewTag: false,
  navigateOnDragDrop: false,
  spellcheck: false,
} satisfies WebPreferences;

/** A site's address, or a page that a site makes itself. */
export const mayOpenInTab = (url: string): boolean => /^(https?:|blob:|about:(blank|srcdoc))/i.test(url);

/** Keeps a tab away from local files, the browser's own pages and other programs' schemes. */
export function confineToWeb(tab: WebContents): void {
  const guard = (event: Electron.Event<{ url: string; isMainFrame: boolean }>): void => {
    const isInlineFrame = !event.isMainFrame && event.url.startsWith('data:');
    if (!mayOpenInTab(event.url) && !isInlineFrame) event.preventDefault();
  };
  tab.on('will-frame-navigate', guard);
  tab.on('will-redirect', guard);
}

/** Electron grants every permission unless told otherwise. */
export function denyPermissions(session: Session, except: string[] = []): void {
  session.setPermissionRequestHandler((_contents, permission, decide) => decide(except.includes(permission)));
  session.setPermissionCheckHandler((_contents, permission) => except.includes(permission));
  session.setDevicePermissionHandler(() => false);
}

/** What holds for all sessions and contents, until their owner allows more. */
export function guardEverything(): void {
  app.on('session-created', (session) => {
    denyPermissions(session);
    // The spell checker would fetch its dictionaries from the internet.
    session.setSpellCheckerEnabled(false);
    session.setSpellCheckerLanguages([]);
  });
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}
