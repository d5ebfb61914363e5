import fs from 'node:fs/promises';
import { exists, renameOver, writeAtomically } from './atomic';
import { decodeText } from './decode';
import { LibraryError } from './errors';
import { readRecordFile } from './listing';
import { fileNameFrom, hasTag, isLabel } from './names';
import { readNote, writeNote } from './notes';
import { ownPaths, printJson } from './print-record';
import type { Workspace } from './workspace';

/** The files in which this computer keeps what it knows of a test. */
const KEPT_HERE = ['note', 'pastResults', 'lastResult', 'repairs'] as const;

export async function forgetTest(workspace: Workspace, name: string): Promise<void> {
  for (const kind of KEPT_HERE) await fs.rm(workspace[kind](name), { force: true });
}

/** Renames a test's script and record together, and gives the name as it was written. */
export async function renameTest(workspace: Workspace, name: string, words: string): Promise<string> {
  const to = fileNameFrom(words);
  if (!(await workspace.has(name))) throw new LibraryError({ is: 'noTest', name });
  if (to === '') throw new LibraryError({ is: 'badName', name: words });
  if (to === name) return to;
  if (await workspace.has(to)) throw new LibraryError({ is: 'nameTaken', name: to });

  await forgetTest(workspace, to);
  const moved: [string, string][] = [];
  try {
    for (const kind of ['script', 'record', ...KEPT_HERE] as const) {
      const [from, target] = [workspace[kind](name), workspace[kind](to)];
      if (!(await exists(from))) continue;
      await renameOver(from, target);
      moved.push([from, target]);
    }
  } catch (error) {
    for (const [from, target] of moved) await renameOver(target, from);
    throw error;
  }
  // A missing or broken record has no paths to put right.
  await setRecordKeys(workspace.record(to), ownPaths(to)).catch(() => undefined);
  return to;
}

/** Works on the plain JSON, so that everything else in the record stays as it is, and keeps the file's date. */
export async function setRecordKeys(file: string, keys: object): Promise<void> {
  const { atime, mtime } = await fs.stat(file);
  const record: unknown = JSON.parse(decodeText(await fs.readFile(file)) ?? '');
  if (typeof record !== 'object' || record === null || !('targetUrl' in record)) return;
  // Tags come first, where a file that is cut off still has them.
  await writeAtomically(file, printJson({ tags: undefined, ...record, ...keys }));
  await fs.utimes(file, atime, mtime);
}

/** Tags stand in the record, so that they travel with it. */
export async function changeTags(
  workspace: Workspace,
  name: string,
  { add, remove }: { add: string[]; remove: string[] },
): Promise<void> {
  const bad = add.find((tag) => !isLabel(tag));
  if (bad !== undefined) throw new LibraryError({ is: 'badLabel', name: bad });
  if (!(await workspace.has(name))) throw new LibraryError({ is: 'noTest', name });
  const changed = (tags: string[] = []): string[] =>
    [...tags.filter((tag) => !hasTag(remove, tag)), ...add].filter((tag, at, all) => !hasTag(all.slice(0, at), tag));
  if (await exists(workspace.record(name))) {
    const { file } = await readRecordFile(workspace, name);
    return setRecordKeys(workspace.record(name), { tags: changed(file.tags) });
  }
  const note = await readNote(workspace, name);
  await writeNote(workspace, name, { ...note, tags: changed(note.tags) });
}

export async function trashTest(
  workspace: Workspace,
  name: string,
  trash?: (path: string) => Promise<void>,
): Promise<void> {
  if (!(await workspace.has(name))) throw new LibraryError({ is: 'noTest', name });
  if (!trash) throw new LibraryError({ is: 'noTrash', name });
  try {
    for (const file of [workspace.script(name), workspace.record(name)]) if (await exists(file)) await trash(file);
  } catch (cause) {
    throw new LibraryError({ is: 'noTrash', name }, { cause });
  }
  await forgetTest(workspace, name);
}
