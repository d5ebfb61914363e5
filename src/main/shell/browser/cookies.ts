import type { Cookie, CookiesSetDetails, Session } from 'electron';
import type { BrowserCommands } from './cdp-bridge';

const SAME_SITE = { Strict: 'strict', Lax: 'lax', None: 'no_restriction' } as const;
type SameSite = keyof typeof SAME_SITE;

/** A cookie as the DevTools protocol has it. One that lasts for the session has `expires` -1. */
interface ProtocolCookie {
  name: string;
  value: string;
  domain?: string;
  path?: string;
  expires?: number;
  httpOnly?: boolean;
  secure?: boolean;
  sameSite?: SameSite;
}

function toProtocol({ name, value, domain, path, expirationDate, httpOnly, secure, sameSite }: Cookie): ProtocolCookie {
  const policy = (Object.keys(SAME_SITE) as SameSite[]).find((key) => SAME_SITE[key] === sameSite);
  return { name, value, domain, path, expires: expirationDate ?? -1, httpOnly, secure, sameSite: policy };
}

function fromProtocol({ name, value, domain = '', path, expires = -1, ...flags }: ProtocolCookie): CookiesSetDetails {
  return {
    url: `${flags.secure ? 'https' : 'http'}://${domain.replace(/^\./, '')}`,
    name,
    value,
    path,
    // Given any domain, Electron would widen the cookie to its subdomains.
    domain: domain.startsWith('.') ? domain : undefined,
    expirationDate: expires > 0 ? expires : undefined,
    httpOnly: flags.httpOnly,
    secure: flags.secure,
    sameSite: flags.sameSite ? SAME_SITE[flags.sameSite] : 'unspecified',
  };
}

/** The protocol's own cookie commands know only Electron's default session. */
export function cookieCommands(session: Session): BrowserCommands {
  return {
    'Storage.getCookies': async () => ({ cookies: (await session.cookies.get({})).map(toProtocol) }),
    'Storage.setCookies': async ({ cookies }: { cookies: ProtocolCookie[] }) => {
      for (const cookie of cookies) await session.cookies.set(fromProtocol(cookie));
    },
    'Storage.clearCookies': () => session.clearStorageData({ storages: ['cookies'] }),
  };
}
