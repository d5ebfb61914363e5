import fs from 'node:fs/promises';
import path from 'node:path';
import { createAtomically, errorCode, exists } from './atomic';
import { LibraryError } from './errors';
import { isPlainName, numbered, timeStamp } from './names';

export const FOLDER_NAME = 'auto-e2e';

/** The places inside one `auto-e2e` folder. Every path comes from a checked name, never from a file's content. */
export class Workspace {
  readonly folder: string;
  readonly records: string;
  readonly history: string;
  readonly reports: string;
  readonly logins: string;
  /** The file of names that testers have shown. */
  readonly names: string;
  readonly environments: string;
  readonly sharedSteps: string;
  /** How far each import of test cases has come, and what the tester has answered. */
  readonly imports: string;
  /** What came of each test on this computer. */
  readonly results: string;
  /** What this computer knows about each test, apart from the files that people share. */
  readonly notes: string;

  constructor(parent: string) {
    this.folder = path.resolve(parent, FOLDER_NAME);
    this.records = path.join(this.folder, 'records');
    this.history = path.join(this.folder, 'history');
    this.reports = path.join(this.folder, 'reports');
    this.logins = path.join(this.folder, 'logins');
    this.names = path.join(this.folder, 'names.json');
    this.environments = path.join(this.folder, 'environments.json');
    this.sharedSteps = path.join(this.folder, 'shared-steps.json');
    this.imports = path.join(this.folder, '.imports');
    this.results = path.join(this.folder, '.results');
    this.notes = path.join(this.folder, '.notes');
  }

  script(name: string): string {
    return fileIn(this.folder, name, '.mjs');
  }

  record(name: string): string {
    return fileIn(this.records, name, '.json');
  }

  note(name: string): string {
    return fileIn(this.notes, name, '.json');
  }

  pastResults(name: string): string {
    return fileIn(this.results, name, '.jsonl');
  }

  lastResult(name: string): string {
    return fileIn(this.results, name, '.json');
  }

  repairs(name: string): string {
    return fileIn(this.results, name, '.repairs');
  }

  login(name: string): string {
    return fileIn(this.logins, name, '.json');
  }

  async has(name: string): Promise<boolean> {
    return (await exists(this.script(name))) || exists(this.record(name));
  }

  /** Keeps a copy of a file that is about to be replaced, and gives the copy's path. */
  async archive(file: string): Promise<string | undefined> {
    const content = await readIfPresent(file);
    if (!content) return undefined;
    const { name, ext } = path.parse(file);
    return createNumbered(this.history, `${name}-${timeStamp()}`, ext, content);
  }
}

function fileIn(folder: string, name: string, extension: string): string {
  if (!isPlainName(name)) throw new LibraryError({ is: 'badName', name });
  return path.join(folder, name + extension);
}

export async function readIfPresent(file: string): Promise<Buffer | undefined> {
  try {
    return await fs.readFile(file);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Writes a new file under the first free numbering of `name`, and gives its path. */
export async function createNumbered(
  folder: string,
  name: string,
  extension: string,
  content: string | Uint8Array,
): Promise<string> {
  await fs.mkdir(folder, { recursive: true });
  const names = numbered(name);
  for (;;) {
    const file = path.join(folder, names.next().value + extension);
    if (await createAtomically(file, content)) return file;
  }
}

/** Makes a folder that only its owner can read, and that git leaves out wherever the workspace is. */
export async function makePrivateFolder(folder: string): Promise<void> {
  await fs.mkdir(path.dirname(folder), { recursive: true });
  await fs.mkdir(folder, { recursive: true, mode: 0o700 });
  const ignore = path.join(folder, '.gitignore');
  if (!(await exists(ignore))) await createAtomically(ignore, '*\n');
}

/** The names of the files in `folder` with this extension. A folder that cannot be read has none. */
export async function namesIn(folder: string, extension: string): Promise<string[]> {
  const files = await fs.readdir(folder).catch(() => []);
  return files
    .filter((file) => file.endsWith(extension))
    .map((file) => file.slice(0, -extension.length))
    .filter(isPlainName);
}
