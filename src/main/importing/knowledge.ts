// What the workspace knows of a site, for the cases that are tried on it.
import type { Device } from '../../shared/device';
import type { Language } from '../../shared/language';
import type { SharedStep } from '../../shared/shared-step';
import type { CaseFiles } from '../cases/files';
import type { Library } from '../library/library';
import { readSharedSteps } from '../library/shared-steps';
import { readAnswers, type Answer } from './answers';
import type { Passwords } from './passwords';

/** What the window and the command line each give an import. */
export interface ImportPlan {
  library: Library;
  files: CaseFiles;
  language: Language;
  version: string;
  region: Omit<Device, 'screen'>;
  /** The secret that is known for a variable on the site of `url`. */
  secretFor: (url: string, name: string) => string | undefined;
  /** A precondition that no page can show is taken to hold. */
  assumesNotes?: boolean;
}

export interface Knowledge extends Pick<ImportPlan, 'assumesNotes'> {
  url: string;
  device: Device;
  passwords: Passwords;
  /** The names of the site's saved logins. */
  logins: string[];
  answers: Answer[];
  sharedSteps: SharedStep[];
  secretFor: (name: string) => string | undefined;
}

export async function knowledgeOf(plan: ImportPlan, url: string, passwords: Passwords): Promise<Knowledge> {
  const { library, region, secretFor, assumesNotes } = plan;
  const logins = await Promise.all(
    library.view().logins.map(async (name) => {
      const login = await library.readLogin(name).catch(() => undefined);
      return login && URL.canParse(login.url) && new URL(login.url).host === new URL(url).host ? [name] : [];
    }),
  );
  return {
    url,
    passwords,
    assumesNotes,
    device: { ...region, screen: 'desktop' },
    logins: logins.flat(),
    answers: await readAnswers(library.workspace, url),
    sharedSteps: await readSharedSteps(library.workspace),
    secretFor: (name) => passwords.valueOf(name) ?? secretFor(url, name),
  };
}
