import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import { z } from 'zod';
import { recordingSchema, type Recording } from '../../shared/recording';
import { formatFor, NEWEST_FORMAT } from '../../shared/step-parts';
import { writeAtomically } from './atomic';
import { makePrivateFolder, type Workspace } from './workspace';

const noteSchema = z.object({
  formatVersion: z.int().min(1).max(NEWEST_FORMAT),
  /** Only from before 1.9.0, which keeps a history of results. */
  lastResult: z.enum(['passed', 'differed', 'failed']).optional(),
  /** The tags and the title of a test that has no record to hold them. */
  tags: z.array(z.string()).optional(),
  title: z.string().optional(),
  /**
   * What the script was printed from, without outcomes. It lets a script that has no record be listed, run and
   * exported. It is also the proof that an upload was chosen on this computer, since notes are never shared.
   */
  recording: recordingSchema.optional(),
  /** Tells whether the script is still the one that was printed from `recording`. */
  scriptHash: z.string().optional(),
});
export type Note = Omit<z.infer<typeof noteSchema>, 'formatVersion'>;

export const hashOf = (script: string | Uint8Array): string => createHash('sha256').update(script).digest('hex');

/** A note that is missing or damaged is an empty one. */
export async function readNote(workspace: Workspace, name: string): Promise<Note> {
  try {
    return noteSchema.parse(JSON.parse(await fs.readFile(workspace.note(name), 'utf8')));
  } catch {
    return {};
  }
}

export async function writeNote(workspace: Workspace, name: string, { recording, ...rest }: Note): Promise<void> {
  await makePrivateFolder(workspace.notes);
  const note = {
    formatVersion: formatFor(recording ?? { steps: [] }),
    ...rest,
    recording: recording && withoutOutcomes(recording),
  };
  await writeAtomically(workspace.note(name), JSON.stringify(note));
}

function withoutOutcomes(recording: Recording): Recording {
  return { ...recording, opening: undefined, steps: recording.steps.map((step) => ({ ...step, outcome: undefined })) };
}
