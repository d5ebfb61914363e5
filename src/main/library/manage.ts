import fs from 'node:fs/promises';
import { exists, writeAtomically } from './atomic';
import { decodeText } from './decode';
import { LibraryError } from './errors';
import { fileNameFrom } from './names';
import { ownPaths, printJson } from './print-record';
import type { Workspace } from './workspace';

/** Renames a test's script and record together, and gives the name as it was written. */
export async function renameTest(workspace: Workspace, name: string, words: string): Promise<string> {
  const to = fileNameFrom(words);
  if (!(await workspace.has(name))) throw new LibraryError({ is: 'noTest', name });
  if (to === '') throw new LibraryError({ is: 'badName', name: words });
  if (to === name) return to;
  if (await workspace.has(to)) throw new LibraryError({ is: 'nameTaken', name: to });

  await fs.rm(workspace.note(to), { force: true });
  const moved: [string, string][] = [];
  try {
    for (const kind of ['script', 'record', 'note'] as const) {
      const [from, target] = [workspace[kind](name), workspace[kind](to)];
      if (!(await exists(from))) continue;
      await fs.rename(from, target);
      moved.push([from, target]);
    }
  } catch (error) {
    for (const [from, target] of moved) await fs.rename(target, from);
    throw error;
  }
  // A missing or broken record has no paths to put right.
  await updateOwnPaths(workspace.record(to), to).catch(() => undefined);
  return to;
}

/** Works on the plain JSON, so that everything else in the record stays as it is, and keeps the file's date. */
async function updateOwnPaths(file: string, name: string): Promise<void> {
  const { atime, mtime } = await fs.stat(file);
  const record: unknown = JSON.parse(decodeText(await fs.readFile(file)) ?? '');
  if (typeof record !== 'object' || record === null || !('targetUrl' in record)) return;
  await writeAtomically(file, printJson({ ...record, ...ownPaths(name) }));
  await fs.utimes(file, atime, mtime);
}

export async function trashTest(
  workspace: Workspace,
  name: string,
  trash: (path: string) => Promise<void>,
): Promise<void> {
  if (!(await workspace.has(name))) throw new LibraryError({ is: 'noTest', name });
  try {
    for (const file of [workspace.script(name), workspace.record(name)]) if (await exists(file)) await trash(file);
  } catch (cause) {
    throw new LibraryError({ is: 'noTrash', name }, { cause });
  }
  await fs.rm(workspace.note(name), { force: true });
}
