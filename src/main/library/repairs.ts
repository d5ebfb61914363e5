// The repairs that runs have made, kept until the tester accepts them. A refused one is kept so that no run makes it again.
import fs from 'node:fs/promises';
import { z } from 'zod';
import { pictureSchema } from '../../shared/outcome';
import { targetSchema } from '../../shared/target';
import { writeAtomically } from './atomic';
import { parseStored, readText } from './results';
import { makePrivateFolder, type Workspace } from './workspace';

const repairSchema = z.object({
  stepId: z.string(),
  step: z.int(),
  description: z.string(),
  environment: z.string().optional(),
  from: targetSchema,
  to: targetSchema,
  /** The page before the step, as it was recorded and with the element that was taken. */
  before: pictureSchema.optional(),
  after: pictureSchema.optional(),
  isRefused: z.boolean().optional(),
});
export type StoredRepair = z.infer<typeof repairSchema>;

const fileSchema = z.object({ formatVersion: z.literal(1), repairs: z.array(repairSchema) });

export const readRepairs = async (workspace: Workspace, name: string): Promise<StoredRepair[]> =>
  parseStored(fileSchema, await readText(workspace.repairs(name)))?.repairs ?? [];

export async function changeRepairs(
  workspace: Workspace,
  name: string,
  change: (repairs: StoredRepair[]) => StoredRepair[],
): Promise<void> {
  const repairs = change(await readRepairs(workspace, name));
  if (repairs.length === 0) return fs.rm(workspace.repairs(name), { force: true });
  await makePrivateFolder(workspace.results);
  await writeAtomically(workspace.repairs(name), JSON.stringify({ formatVersion: 1, repairs }));
}
