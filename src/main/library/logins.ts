import { z } from 'zod';
import { writeAtomically } from './atomic';
import { decodeText } from './decode';
import { inFolder, LibraryError } from './errors';
import { fileNameFrom, isPlainName } from './names';
import { printJson } from './print-record';
import { makePrivateFolder, readIfPresent, type Workspace } from './workspace';

const entries = z.record(z.string(), z.string());
const loginSchema = z.object({
  formatVersion: z.literal(1),
  url: z.string(),
  savedAt: z.string(),
  cookies: z.array(
    z.looseObject({
      name: z.string(),
      value: z.string(),
      domain: z.string(),
      path: z.string(),
      /** Seconds since the epoch, or -1 for a cookie that lasts as long as the browser. */
      expires: z.number(),
      httpOnly: z.boolean(),
      secure: z.boolean(),
      sameSite: z.enum(['Strict', 'Lax', 'None']),
    }),
  ),
  origins: z.array(z.object({ origin: z.string(), localStorage: entries, sessionStorage: entries })),
});
export type SavedLogin = z.infer<typeof loginSchema>;

export interface LoginStorage {
  cookies: { name: string; value: string; expires: number }[];
  origins: SavedLogin['origins'];
}

/** A login's name is the tester's own word, in any language, as long as a file can have it. */
function loginName(words: string): string {
  const name = words.trim();
  return /^[\p{L}\p{N}_-]{1,60}$/u.test(name) ? name : fileNameFrom(name);
}

export async function saveLogin(
  workspace: Workspace,
  words: string,
  url: string,
  storage: LoginStorage,
): Promise<string> {
  const name = loginName(words);
  if (name === '') throw new LibraryError({ is: 'badName', name: words });
  const login = { formatVersion: 1, url, savedAt: new Date().toISOString(), ...storage };
  await inFolder(workspace.logins, async () => {
    await makePrivateFolder(workspace.logins);
    await writeAtomically(workspace.login(name), printJson(login), { mode: 0o600 });
  });
  return name;
}

export async function readLogin(workspace: Workspace, words: string): Promise<SavedLogin> {
  const name = loginName(words);
  const bytes = isPlainName(name) && (await inFolder(workspace.logins, () => readIfPresent(workspace.login(name))));
  if (!bytes) throw new LibraryError({ is: 'noLogin', name: words });
  const login = parseLogin(bytes);
  if (!login) throw new LibraryError({ is: 'brokenLogin', name });
  if (hasExpired(login)) throw new LibraryError({ is: 'expiredLogin', name });
  return login;
}

function parseLogin(bytes: Uint8Array): SavedLogin | undefined {
  try {
    return loginSchema.parse(JSON.parse(decodeText(bytes) ?? ''));
  } catch {
    return undefined;
  }
}

/** Certain only when nothing is left that could hold a session. Otherwise the site decides. */
function hasExpired({ cookies, origins }: SavedLogin): boolean {
  const stored = origins.some((origin) => Object.keys({ ...origin.localStorage, ...origin.sessionStorage }).length > 0);
  return !stored && cookies.length > 0 && cookies.every(({ expires }) => expires > 0 && expires * 1000 < Date.now());
}
