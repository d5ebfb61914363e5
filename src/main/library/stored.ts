// Small files of the workspace that are read and written whole.
import fs from 'node:fs/promises';
import path from 'node:path';
import type { z } from 'zod';
import { writeAtomically } from './atomic';
import { decodeText } from './decode';
import { inFolder, LibraryError } from './errors';
import { printJson } from './print-record';
import { parseStored } from './results';
import { makePrivateFolder, readIfPresent } from './workspace';

/** Nothing when there is no file. A damaged one is an error: taken for an empty one, it would be overwritten. */
export async function readStored<Stored>(
  file: string,
  schema: z.ZodType<Stored>,
): Promise<Omit<Stored, 'formatVersion'> | undefined> {
  const bytes = await inFolder(path.dirname(file), () => readIfPresent(file));
  const content = bytes && parseStored(schema, decodeText(bytes) ?? '');
  if (bytes && !content) throw new LibraryError({ is: 'brokenFile', path: file });
  return content;
}

/** A private file is for this computer alone. */
export function writeStored(file: string, content: object, { isPrivate = false } = {}): Promise<void> {
  const folder = path.dirname(file);
  return inFolder(folder, async () => {
    await (isPrivate ? makePrivateFolder(folder) : fs.mkdir(folder, { recursive: true }));
    await writeAtomically(file, printJson({ formatVersion: 1, ...content }));
  });
}
