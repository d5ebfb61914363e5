import fs from 'node:fs/promises';
import type { RecordFile } from '../../shared/record';
import type { Recording } from '../../shared/recording';
import { createAtomically, writeAtomically } from './atomic';
import { forgetTest } from './manage';
import { ensureManifest } from './manifest';
import { fileNameFrom, numbered } from './names';
import { hashOf, readNote, writeNote } from './notes';
import { printRecord, type Utterance } from './print-record';
import { readIfPresent, type Workspace } from './workspace';

const FALLBACK_NAME = 'recorded-test';
/** The script has a shebang, so it may be run directly. */
export const SCRIPT_MODE = 0o755;

export interface SavedFiles {
  name: string;
  folder: string;
  scriptPath: string;
  /** Set when this save wrote a record. */
  recordPath?: string;
  /** Where the script that had this name was put. */
  earlierScriptPath?: string;
}

export interface TestContent {
  recording: Recording;
  /** Without one, a test keeps the title that it has. */
  title?: string;
  /** The source, or a way to print it once the name is settled. */
  script: string | ((name: string) => string);
  version: string;
  /** Given when a record is to be written. It includes the closing reply, which names the files. */
  conversation?: (saved: SavedFiles) => Utterance[];
}

/** Saves under the first numbering of `wanted` that no script or record has. */
export async function saveNew(
  workspace: Workspace,
  wanted: string,
  content: TestContent,
  earlier?: RecordFile,
): Promise<SavedFiles> {
  await prepare(workspace, content);
  const names = numbered(fileNameFrom(wanted) || FALLBACK_NAME);
  for (;;) {
    const saved = filesOf(workspace, names.next().value, content);
    if (await workspace.has(saved.name)) continue;
    if (await create(saved, content, earlier)) {
      // An earlier test of this name may have been deleted outside the app.
      await forgetTest(workspace, saved.name).catch(() => undefined);
      await keepNote(workspace, saved.name, content);
      return saved;
    }
  }
}

/** Saves under a name that is taken. What was there goes to the history folder first. */
export async function saveOver(
  workspace: Workspace,
  name: string,
  content: TestContent,
  earlier?: RecordFile,
): Promise<SavedFiles> {
  await prepare(workspace, content);
  const saved = filesOf(workspace, name, content);
  const source = sourceOf(content, name);
  if ((await readIfPresent(saved.scriptPath))?.toString() !== source) {
    saved.earlierScriptPath = await workspace.archive(saved.scriptPath);
    await writeAtomically(saved.scriptPath, source, { mode: SCRIPT_MODE });
  }
  if (content.conversation) {
    await writeRecordOver(
      workspace,
      name,
      printRecord({ ...content, name, messages: content.conversation(saved), earlier }),
    );
  }
  await keepNote(workspace, name, content);
  return saved;
}

export async function writeRecordOver(workspace: Workspace, name: string, record: string): Promise<void> {
  await fs.mkdir(workspace.records, { recursive: true });
  await workspace.archive(workspace.record(name));
  await writeAtomically(workspace.record(name), record);
}

async function prepare(workspace: Workspace, { conversation }: TestContent): Promise<void> {
  await fs.mkdir(conversation ? workspace.records : workspace.folder, { recursive: true });
  await ensureManifest(workspace.folder);
}

function filesOf(workspace: Workspace, name: string, { conversation }: TestContent): SavedFiles {
  const recordPath = conversation && workspace.record(name);
  return { name, folder: workspace.folder, scriptPath: workspace.script(name), ...(recordPath && { recordPath }) };
}

const sourceOf = ({ script }: TestContent, name: string): string =>
  typeof script === 'string' ? script : script(name);

/** Writes both files or neither, so that a second try gets the same name. False when the name was just taken. */
async function create(saved: SavedFiles, content: TestContent, earlier?: RecordFile): Promise<boolean> {
  const { name, scriptPath, recordPath } = saved;
  if (!(await createAtomically(scriptPath, sourceOf(content, name), { mode: SCRIPT_MODE }))) return false;
  if (!recordPath || !content.conversation) return true;
  let written = false;
  try {
    const record = printRecord({ ...content, name, messages: content.conversation(saved), earlier });
    written = await createAtomically(recordPath, record);
    return written;
  } finally {
    if (!written) await fs.rm(scriptPath, { force: true });
  }
}

/** The test is saved by now, and a note that cannot be written must not make it look otherwise. */
async function keepNote(workspace: Workspace, name: string, content: TestContent): Promise<void> {
  const { tags, title } = await readNote(workspace, name);
  const note = {
    recording: content.recording,
    tags,
    title: content.title ?? title,
    scriptHash: hashOf(sourceOf(content, name)),
  };
  return writeNote(workspace, name, note).catch(() => undefined);
}
