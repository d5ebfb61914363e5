// The names that testers have shown the meaning of, for each site.
import fs from 'node:fs/promises';
import { z } from 'zod';
import { writeAtomically } from './atomic';
import { parseStored } from './results';
import { readIfPresent, type Workspace } from './workspace';

const nameSchema = z.object({ site: z.string(), name: z.string(), label: z.string(), signature: z.string() });
const fileSchema = z.object({ formatVersion: z.literal(1), names: z.array(nameSchema) });

export type SiteName = z.infer<typeof nameSchema>;

/** Far more than a tester shows. Beyond it the oldest are dropped. */
const MOST_NAMES = 2000;

/** Nothing for a file that is damaged, or that a later release wrote. */
async function read(workspace: Workspace): Promise<SiteName[] | undefined> {
  const content = await readIfPresent(workspace.names);
  return content ? parseStored(fileSchema, content.toString())?.names : [];
}

export const readSiteNames = async (workspace: Workspace): Promise<SiteName[]> =>
  (await read(workspace).catch(() => [])) ?? [];

export async function changeSiteNames(workspace: Workspace, change: (names: SiteName[]) => SiteName[]): Promise<void> {
  const names = await read(workspace);
  if (!names) await workspace.archive(workspace.names);
  await fs.mkdir(workspace.folder, { recursive: true });
  const file = { formatVersion: 1, names: change(names ?? []).slice(-MOST_NAMES) };
  await writeAtomically(workspace.names, `${JSON.stringify(file, null, 2)}\n`);
}
