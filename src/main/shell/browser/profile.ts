import { randomUUID } from 'node:crypto';
import { app, session as sessions, type Session } from 'electron';
import { denyPermissions } from '../guards';

/** Electron's user agent without the app's name and its own, which make some sites behave differently. */
const plainUserAgent = (userAgent: string): string =>
  userAgent.replace(/(\(KHTML, like Gecko\)) .*?(Chrome\/\S+) .*?(Safari\/\S+)/, '$1 $2 $3');

/** A profile with no cookies or storage, of which nothing is written to disk. */
export function createProfile(): Session {
  // A popup ignores its session's user agent.
  app.userAgentFallback = plainUserAgent(app.userAgentFallback);
  const session = sessions.fromPartition(randomUUID());
  // A site's "Copy" button is an ordinary thing to test, and writing gives nothing away.
  denyPermissions(session, ['clipboard-sanitized-write']);
  session.protocol.handle('file', () => Response.error());
  return session;
}

/** Electron keeps every session until it quits, so one that is done with is emptied. */
export async function emptyProfile(session: Session): Promise<void> {
  session.webRequest.onBeforeRequest(null);
  session.removeAllListeners('will-download');
  session.on('will-download', (event) => event.preventDefault());
  await Promise.all([session.clearStorageData(), session.clearCache(), session.clearAuthCache()]);
  await session.closeAllConnections();
}
