import fs from 'node:fs/promises';
import type { Language } from '../../shared/language';
import type { CaseFile, ColumnRole } from '../../shared/test-case';
import { CaseFileError, messagesIn, orRefuse } from './errors';
import { checkSize } from './limits';

/** `roles` is the tester's correction, parallel to the layouts and their columns. */
export function readCases(
  fileName: string,
  bytes: Uint8Array,
  { language, roles }: { language: Language; roles?: ColumnRole[][] },
): Promise<CaseFile> {
  const say = messagesIn(language);
  return orRefuse(
    say.damaged,
    async () => (await (await import('./find')).findCases(fileName, bytes, roles, say)).file,
  );
}

export async function readCaseBytes(path: string, language: Language): Promise<Uint8Array> {
  const say = messagesIn(language);
  try {
    const stats = await fs.stat(path);
    if (!stats.isFile()) throw new CaseFileError(say.notAFile(path));
    checkSize(stats.size, say);
    return await fs.readFile(path);
  } catch (error) {
    if (error instanceof CaseFileError) throw error;
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new CaseFileError(code === 'ENOENT' || code === 'ENOTDIR' ? say.missing(path) : say.unreadable(path, code));
  }
}
