import path from 'node:path';
import type { Environment } from '../../shared/environment';
import type { AnswerOf, Filter } from '../../shared/ipc';
import type { Language } from '../../shared/language';
import type { RecordMessage } from '../../shared/record';
import type { Recording } from '../../shared/recording';
import type { TestResult } from '../../shared/results';
import type { LibraryEntry, LibraryView } from '../../shared/state';
import { exists } from './atomic';
import { Catalog } from './catalog';
import { changeEnvironment, readEnvironments } from './environments';
import { inFolder, LibraryError } from './errors';
import { writeProjectInside } from './export';
import { readLogin, saveLogin, type LoginStorage, type SavedLogin } from './logins';
import { changeTags, trashTest } from './manage';
import { fileNameFrom, timeStamp } from './names';
import { readNote } from './notes';
import { parseRecord, type ParsedRecord } from './parse-record';
import { listTests, pickRecord, type RecordMatch } from './picker';
import { printRecord, type Utterance } from './print-record';
import { changeRepairs, readRepairs, type StoredRepair } from './repairs';
import { beginRunReport } from './reports';
import { addResult, readLastResult } from './results';
import { saveNew, saveOver, writeRecordOver, type SavedFiles, type TestContent } from './saving';
import { readScriptFacts, type ScriptFacts } from './script-facts';
import { changeSteps, printedRecording, scriptRecording } from './script-steps';
import { changeSiteNames, readSiteNames, type SiteName } from './site-names';
import { retitleTest } from './titles';
import { readRecordFile, type Listing } from './listing';
import { createNumbered, Workspace } from './workspace';

export type { SavedFiles };

export interface SavedRecord extends ParsedRecord {
  name: string;
  targetUrl: string;
  messages: RecordMessage[];
  /** False for a record that was dropped or pasted. */
  inLibrary: boolean;
  /** What was last saved under this name on this computer. What it uploads and trusts, the tester chose. */
  savedHere?: Recording;
}

interface LibraryOptions {
  /** The folder that holds `auto-e2e/`. It may change while the app runs. */
  workspace: () => string;
  trash?: (path: string) => Promise<void>;
  onChange?: () => void;
  /** For the causes shown beside broken files. */
  language?: () => Language;
}

/** The tester's saved tests. Whatever fails here throws a `LibraryError`. */
export class Library {
  readonly #options: LibraryOptions;
  #opened?: Catalog;
  #revision = 0;

  constructor(options: LibraryOptions) {
    this.#options = options;
  }

  view(): LibraryView {
    return { revision: this.#revision, ...this.#catalog.totals() };
  }

  /** Answers at once from what has been read so far. `onChange` follows when there is more. */
  filter(filter: Filter): AnswerOf<'searchLibrary'> {
    return listTests(this.#catalog, filter, this.#language);
  }

  search(query: string): Promise<LibraryEntry[]> {
    return Promise.resolve(this.filter({ query }).entries);
  }

  /** Every test, in the order of the names. */
  async all(): Promise<Listing[]> {
    await this.ready();
    return this.#catalog.all().sort((a, b) => a.entry.name.localeCompare(b.entry.name, 'en', { numeric: true }));
  }

  /** Resolves when every file that is there now has been read. */
  ready(): Promise<void> {
    return this.#catalog.current();
  }

  async match(query: string): Promise<RecordMatch> {
    await this.ready();
    return pickRecord(this.#catalog, query, this.#language);
  }

  async read(name: string): Promise<SavedRecord> {
    const record = await readRecordFile(this.workspace, name);
    const { recording: savedHere } = await readNote(this.workspace, name);
    return { ...savedRecord(name, record), inLibrary: true, savedHere };
  }

  /** A record that was dropped on the window, or pasted. */
  readBytes(fileName: string, content: Uint8Array | string): SavedRecord {
    const record = parseRecord(fileName, content);
    const ownName = record.file.recordFile?.split(/[/\\]/).at(-1) ?? '';
    const names = typeof content === 'string' ? [ownName, fileName] : [fileName, ownName];
    return savedRecord(names.map(fileNameFrom).find(Boolean) ?? 'imported-test', record);
  }

  /** Saves a new test, under a numbered name if `name` is taken. */
  save({ name, ...content }: TestContent & { name: string }): Promise<SavedFiles> {
    return this.#saving((workspace) => saveNew(workspace, name, content));
  }

  /** Saves a new version of a test. A dropped or pasted record replaces nothing, whatever it calls itself. */
  replace(
    { name, inLibrary, file }: Pick<SavedRecord, 'name' | 'inLibrary'> & Partial<SavedRecord>,
    content: TestContent,
  ): Promise<SavedFiles> {
    const titled = { ...content, title: content.title ?? file?.title };
    return this.#saving((workspace) => (inLibrary ? saveOver : saveNew)(workspace, name, titled, file));
  }

  /** Writes only the record of the test `name`, and gives its path. */
  async updateRecord(
    name: string,
    { file: earlier }: SavedRecord,
    content: { recording: Recording; version: string; messages: Utterance[] },
  ): Promise<string> {
    await this.#change([name], (workspace) =>
      writeRecordOver(workspace, name, printRecord({ ...content, name, earlier })),
    );
    return this.workspace.record(name);
  }

  async rename(name: string, to: string): Promise<string> {
    const renamed = await this.#change([name], (workspace) => retitleTest(workspace, name, to));
    await this.#catalog.refresh(renamed);
    return renamed;
  }

  remove(name: string): Promise<void> {
    return this.#change([name], (workspace) => trashTest(workspace, name, this.#options.trash));
  }

  async changeTags(names: string[], change: Parameters<typeof changeTags>[2]): Promise<void> {
    for (const name of names) await this.#change([name], (workspace) => changeTags(workspace, name, change));
  }

  /** False when the test has no such steps any more. */
  changeSteps(name: string, change: Parameters<typeof changeSteps>[2]): Promise<boolean> {
    return this.#change([name], (workspace) => changeSteps(workspace, name, change));
  }

  addResult(name: string, result: TestResult): Promise<void> {
    return this.#change([name], (workspace) => addResult(workspace, name, result));
  }

  lastResult(name: string): Promise<TestResult | undefined> {
    return readLastResult(this.workspace, name);
  }

  repairs(name: string): Promise<StoredRepair[]> {
    return readRepairs(this.workspace, name);
  }

  changeRepairs(name: string, change: (repairs: StoredRepair[]) => StoredRepair[]): Promise<void> {
    return this.#change([name], (workspace) => changeRepairs(workspace, name, change));
  }

  async environment(name: string): Promise<Environment> {
    const all = await inFolder(this.folder, () => readEnvironments(this.workspace));
    const found = all.find((one) => one.name.toLowerCase() === name.toLowerCase());
    if (!found) throw new LibraryError({ is: 'noEnvironment', name });
    return found;
  }

  async changeEnvironment(change: { name?: string; environment?: Environment }): Promise<void> {
    const parameters = (await this.all()).flatMap((test) => test.parameters);
    const secrets = parameters.flatMap(({ name, secret }) => (secret ? name : []));
    await this.#change([], (workspace) => changeEnvironment(workspace, change, secrets));
  }

  get folder(): string {
    return this.workspace.folder;
  }

  /** The steps of a script that is still as it was saved on this computer. */
  printedRecording(name: string): Promise<Recording | undefined> {
    return printedRecording(this.workspace, name);
  }

  scriptPath(name: string): string {
    return this.workspace.script(name);
  }

  /** What running a test's script takes. The script itself is the authority: a developer may have edited it. */
  async describeScript(name: string): Promise<ScriptFacts> {
    if (!(await exists(this.scriptPath(name)))) throw new LibraryError({ is: 'noScript', name });
    return readScriptFacts(this.scriptPath(name), await scriptRecording(this.workspace, name));
  }

  /** Writes a Playwright Test project with `write`, which gives its path. */
  async exportProject(names: string[], folder: string, write = writeProjectInside): Promise<string> {
    const tests: { name: string; recording: Recording }[] = [];
    for (const name of names) {
      const recording = await scriptRecording(this.workspace, name);
      if (!recording) throw new LibraryError({ is: (await this.workspace.has(name)) ? 'noSteps' : 'noTest', name });
      tests.push({ name, recording });
    }
    return inFolder(folder, () => write(tests, folder));
  }

  saveReport(name: string, html: string): Promise<string> {
    const { reports } = this.workspace;
    return inFolder(reports, () => createNumbered(reports, `${name}-${timeStamp()}`, '.html', html));
  }

  beginRunReport(): Promise<string> {
    return inFolder(this.workspace.reports, () => beginRunReport(this.workspace));
  }

  isReport(file: string): boolean {
    return path.dirname(path.resolve(file)) === this.workspace.reports && path.extname(file) === '.html';
  }

  /** Gives the name that the login was saved under. */
  saveLogin(name: string, url: string, storage: LoginStorage): Promise<string> {
    return this.#change([], (workspace) => saveLogin(workspace, name, url, storage));
  }

  readLogin(name: string): Promise<SavedLogin> {
    return readLogin(this.workspace, name);
  }

  siteNames(): Promise<SiteName[]> {
    return readSiteNames(this.workspace);
  }

  changeSiteNames(change: (names: SiteName[]) => SiteName[]): Promise<void> {
    const workspace = this.workspace;
    return inFolder(workspace.folder, () => changeSiteNames(workspace, change));
  }

  close(): void {
    this.#opened?.close();
  }

  get #language(): Language {
    return this.#options.language?.() ?? 'en';
  }

  get workspace(): Workspace {
    return new Workspace(this.#options.workspace());
  }

  get #catalog(): Catalog {
    const workspace = this.workspace;
    if (this.#opened?.workspace.folder === workspace.folder) return this.#opened;
    this.#opened?.close();
    this.#revision++;
    return (this.#opened = new Catalog(workspace, () => {
      this.#revision++;
      this.#options.onChange?.();
    }));
  }

  async #saving(write: (workspace: Workspace) => Promise<SavedFiles>): Promise<SavedFiles> {
    const workspace = this.workspace;
    const saved = await inFolder(workspace.folder, () => write(workspace));
    await this.#catalog.refresh(saved.name);
    return saved;
  }

  async #change<Result>(names: string[], work: (workspace: Workspace) => Promise<Result>): Promise<Result> {
    const workspace = this.workspace;
    const result = await inFolder(workspace.folder, () => work(workspace));
    await this.#catalog.refresh(...names);
    return result;
  }
}

function savedRecord(name: string, record: ParsedRecord): SavedRecord {
  return { ...record, name, targetUrl: record.file.targetUrl, messages: record.file.messages, inLibrary: false };
}
