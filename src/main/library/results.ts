// Each test has files of its own, and its history is only appended to, so that several programs can run tests at once.
import fs from 'node:fs/promises';
import { z } from 'zod';
import { pastResultSchema, testResultSchema, type PastResult, type TestResult } from '../../shared/results';
import { writeAtomically } from './atomic';
import { makePrivateFolder, type Workspace } from './workspace';

const KEPT_RESULTS = 10;
/** A history is cut back to its last results when it outgrows this. */
const LARGEST_HISTORY_BYTES = 64 * 2 ** 10;

const version = { formatVersion: z.literal(1) };
const [lineSchema, fileSchema] = [pastResultSchema.extend(version), testResultSchema.extend(version)];

/** Nothing for what is damaged, or was written by a later release. */
export function parseStored<Stored>(
  schema: z.ZodType<Stored>,
  text: string,
): Omit<Stored, 'formatVersion'> | undefined {
  try {
    const { formatVersion, ...content } = schema.parse(JSON.parse(text)) as Stored & { formatVersion: number };
    return content;
  } catch {
    return undefined;
  }
}

export const readText = (file: string): Promise<string> => fs.readFile(file, 'utf8').catch(() => '');

/** A line begins with its break, so that one which a crash tore does not spoil the next. */
const lineOf = (result: PastResult): string => `\n${JSON.stringify(lineSchema.parse({ formatVersion: 1, ...result }))}`;

export async function readPastResults(workspace: Workspace, name: string): Promise<PastResult[]> {
  const lines = (await readText(workspace.pastResults(name))).split('\n').slice(-2 * KEPT_RESULTS);
  return lines.flatMap((line) => (line && parseStored(lineSchema, line)) || []).slice(-KEPT_RESULTS);
}

export const readLastResult = async (workspace: Workspace, name: string): Promise<TestResult | undefined> =>
  parseStored(fileSchema, await readText(workspace.lastResult(name)));

export async function addResult(workspace: Workspace, name: string, result: TestResult): Promise<void> {
  const history = workspace.pastResults(name);
  await makePrivateFolder(workspace.results);
  await writeAtomically(workspace.lastResult(name), JSON.stringify({ formatVersion: 1, ...result }));
  await fs.appendFile(history, lineOf(result));
  if ((await fs.stat(history)).size > LARGEST_HISTORY_BYTES)
    await writeAtomically(history, (await readPastResults(workspace, name)).map(lineOf).join(''));
}
