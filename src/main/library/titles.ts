import { exists } from './atomic';
import { LibraryError } from './errors';
import { renameTest, setRecordKeys } from './manage';
import { fileNameFrom, titleFrom } from './names';
import { readNote, writeNote } from './notes';
import type { Workspace } from './workspace';

const NOT_LATIN = /(?!\p{Script=Latin})\p{L}/u;

/** Renames a test's files after `words`, and keeps those as its title where they say more. Gives the files' name. */
export async function retitleTest(workspace: Workspace, name: string, words: string): Promise<string> {
  if (!(await workspace.has(name))) throw new LibraryError({ is: 'noTest', name });
  const [title, wanted] = [titleFrom(words), fileNameFrom(words)];
  // Different titles may come to the same English words, or to none.
  const keepsName = NOT_LATIN.test(words) && (wanted === '' || (await workspace.has(wanted)));
  const renamed = keepsName ? name : await renameTest(workspace, name, words);
  if (title === undefined) return renamed;
  await writeNote(workspace, renamed, { ...(await readNote(workspace, renamed)), title });
  const record = workspace.record(renamed);
  // A broken record can still be renamed, and the note has its title.
  if (await exists(record)) await setRecordKeys(record, { title }).catch(ignoreBroken);
  return renamed;
}

function ignoreBroken(error: unknown): void {
  if (!(error instanceof SyntaxError)) throw error;
}
