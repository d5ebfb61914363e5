// The steps behind a test's script, which a replay may have made newer than those of its record.
import fs from 'node:fs/promises';
import type { Recording } from '../../shared/recording';
import { exists, writeAtomically } from './atomic';
import { readRecordFile } from './listing';
import { hashOf, readNote, writeNote } from './notes';
import { printRecord } from './print-record';
import { SCRIPT_MODE, writeRecordOver } from './saving';
import type { Workspace } from './workspace';

/** What the script was printed from on this computer. Nothing once it has been edited or replaced. */
export async function printedRecording(workspace: Workspace, name: string): Promise<Recording | undefined> {
  const { recording, scriptHash } = await readNote(workspace, name);
  const script = await fs.readFile(workspace.script(name)).catch(() => '');
  return hashOf(script) === scriptHash ? recording : undefined;
}

/** The best that is known of the script's steps. A colleague's files may have come since it was printed. */
export async function scriptRecording(workspace: Workspace, name: string): Promise<Recording | undefined> {
  return (
    (await printedRecording(workspace, name)) ??
    (await readRecordFile(workspace, name).catch(() => undefined))?.recording ??
    (await readNote(workspace, name)).recording
  );
}

/** Makes one change to a test's record and script alike. `change` gives nothing where it does not apply. */
export async function changeSteps(
  workspace: Workspace,
  name: string,
  { change, version }: { change: (recording: Recording) => Recording | undefined; version: string },
): Promise<boolean> {
  const record = (await exists(workspace.record(name))) ? await readRecordFile(workspace, name) : undefined;
  const printed = await printedRecording(workspace, name);
  const inRecord = record?.recording && change(record.recording);
  const inScript = printed ? change(printed) : inRecord;
  if (inScript && (await exists(workspace.script(name)))) {
    const script = (await import('../script/script')).printScript(inScript, name);
    await workspace.archive(workspace.script(name));
    await writeAtomically(workspace.script(name), script, { mode: SCRIPT_MODE });
    // A note vouches for uploads, so the steps of a record from elsewhere get none by this.
    const note = { ...(await readNote(workspace, name)), recording: inScript, scriptHash: hashOf(script) };
    if (printed) await writeNote(workspace, name, note);
  }
  if (inRecord) {
    const { file: earlier } = record;
    await writeRecordOver(
      workspace,
      name,
      printRecord({ name, version, recording: inRecord, messages: earlier.messages, earlier }),
    );
  }
  return (record ? inRecord : inScript) !== undefined;
}
