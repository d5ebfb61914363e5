import { TEXTS, type Texts } from '../../languages/texts';
import type { Language } from '../../shared/language';

/** A file that cannot be read. The message is for the tester. */
export class CaseFileError extends Error {
  override name = 'CaseFileError';
}

export type Messages = Texts['caseFiles'];

export const messagesIn = (language: Language): Messages => TEXTS[language].caseFiles;

/** A library may throw anything at a damaged file. */
export async function orRefuse<Result>(message: string, work: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw cause instanceof CaseFileError ? cause : new CaseFileError(message, { cause });
  }
}
