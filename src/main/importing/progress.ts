// How far the import of each file has come, so that it goes on after a stop or a crash.
import fs from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { caseStateSchema } from '../../shared/importing';
import { COLUMN_ROLES } from '../../shared/test-case';
import { hashOf } from '../library/notes';
import { readStored, writeStored } from '../library/stored';
import { namesIn, type Workspace } from '../library/workspace';

const PREFIX = 'file-';

const progressSchema = z.object({
  formatVersion: z.literal(1),
  /** The cases are read from there again, so that their passwords are kept nowhere else. */
  path: z.string(),
  url: z.string(),
  /** The tester's correction of the columns, for tables with these headings. */
  columns: z.object({ headings: z.string(), roles: z.array(z.array(z.enum(COLUMN_ROLES))) }).optional(),
  /** How many cases wait, or need help. */
  left: z.int(),
  /** By a hash of the case, so a case that has been changed has none. */
  states: z.record(z.string(), caseStateSchema),
});
export type Progress = Omit<z.infer<typeof progressSchema>, 'formatVersion'>;

const fileFor = ({ imports }: Workspace, source: string): string =>
  path.join(imports, `${PREFIX}${hashOf(path.basename(source)).slice(0, 16)}.json`);

/** Progress that is damaged costs only a second try of the cases that were not saved. */
const read = (file: string): Promise<Progress | undefined> => readStored(file, progressSchema).catch(() => undefined);

export const readProgress = (workspace: Workspace, source: string): Promise<Progress | undefined> =>
  read(fileFor(workspace, source));

export const writeProgress = (workspace: Workspace, progress: Progress): Promise<void> =>
  writeStored(fileFor(workspace, progress.path), progress, { isPrivate: true });

export async function latestProgress({ imports }: Workspace): Promise<Progress | undefined> {
  const names = (await namesIn(imports, '.json')).filter((name) => name.startsWith(PREFIX));
  const files = await Promise.all(
    names.map(async (name) => {
      const file = path.join(imports, `${name}.json`);
      return { file, at: (await fs.stat(file).catch(() => undefined))?.mtimeMs ?? 0 };
    }),
  );
  const [latest] = files.sort((a, b) => b.at - a.at);
  return latest && read(latest.file);
}
