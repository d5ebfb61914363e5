import path from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { TEXTS } from '../../languages/texts';
import { CASE_STATUSES, type CaseState, type CaseStatus, type CaseView, type HelpItem } from '../../shared/importing';
import type { Recording } from '../../shared/recording';
import type { CaseFile, ColumnRole, TestCase } from '../../shared/test-case';
import { readCaseBytes } from '../cases/read';
import { inFolder } from '../library/errors';
import { timeStamp } from '../library/names';
import { hashOf } from '../library/notes';
import { createNumbered } from '../library/workspace';
import { knowledgeOf, type ImportPlan, type Knowledge } from './knowledge';
import { matchTests, textOfCase, type Match } from './matching';
import { Passwords } from './passwords';
import { readProgress, writeProgress, type Progress } from './progress';
import { resultOf } from './results';
import { saveCase } from './saving';
import type { Stop } from './walk';

/** So many cases are looked through between two turns of the window. */
const AT_A_TIME = 500;

const headingsOf = ({ layouts }: CaseFile): string =>
  hashOf(JSON.stringify(layouts.map(({ columns }) => columns.map(({ heading }) => heading))));

/** The cases of one file, and what has become of each. It touches no site. */
export class Import {
  url: string;
  readonly passwords: Passwords;
  readonly #states: CaseState[] = [];
  readonly #hashes: string[] = [];
  #matches: (Match | undefined)[] = [];
  #writing = Promise.resolve();

  private constructor(
    readonly source: string,
    private readonly bytes: Uint8Array,
    readonly file: CaseFile,
    readonly plan: ImportPlan,
    private readonly kept: Partial<Progress>,
  ) {
    this.url = kept.url ?? '';
    this.passwords = new Passwords((name) => plan.secretFor(this.url, name));
  }

  /** `roles` corrects the columns. Without it, an earlier correction holds while the headings are the same. */
  static async open(source: string, plan: ImportPlan, roles?: ColumnRole[][]): Promise<Import> {
    const { library, files, language } = plan;
    const bytes = await readCaseBytes(source, language);
    const read = (chosen?: ColumnRole[][]): Promise<CaseFile> =>
      files.readCases(path.basename(source), bytes, { language, roles: chosen });
    const kept = await readProgress(library.workspace, source);
    const first = await read(roles);
    const isCorrected = !roles && kept?.columns?.headings === headingsOf(first);
    const file = isCorrected ? await read(kept.columns?.roles) : first;
    const columns = roles ? { headings: headingsOf(file), roles } : isCorrected ? kept.columns : undefined;
    const opened = new Import(path.resolve(source), bytes, file, plan, { ...kept, columns });
    for (const [index, testCase] of file.cases.entries()) {
      if (index % AT_A_TIME === 0) await breathe();
      opened.#hashes.push(hashOf(textOfCase(testCase)).slice(0, 16));
      opened.passwords.find(testCase);
    }
    await opened.aimAt(opened.url);
    return opened;
  }

  get name(): string {
    return path.basename(this.source);
  }

  get states(): readonly CaseState[] {
    return this.#states;
  }

  get counts(): Record<CaseStatus, number> {
    const counts = CASE_STATUSES.map((status) => [status, this.indexesOf(status).length]);
    return Object.fromEntries(counts) as Record<CaseStatus, number>;
  }

  /** The lines that need help, those that hold up the most cases first. */
  get queue(): HelpItem[] {
    const items = new Map<string, HelpItem>();
    for (const [index, { status, stop, reason = '' }] of this.#states.entries()) {
      if (status !== 'needsHelp' || !stop) continue;
      const { key, part: text, role } = stop;
      const item = items.get(key) ?? { key, text, role, reason, cases: [] };
      item.cases.push(index);
      items.set(key, item);
    }
    return [...items.values()].sort((a, b) => b.cases.length - a.cases.length);
  }

  caseAt(index: number): TestCase {
    const testCase = this.file.cases[index];
    if (!testCase) throw new RangeError(`There is no case ${index}.`);
    return testCase;
  }

  indexesOf(...statuses: CaseStatus[]): number[] {
    return this.#states.flatMap(({ status }, index) => (statuses.includes(status) ? index : []));
  }

  titleOf(index: number): string {
    const { id, title } = this.caseAt(index);
    return this.passwords.hide([id, title].filter(Boolean).join(' '));
  }

  viewOf(index: number): CaseView {
    const hidden = JSON.parse(JSON.stringify(this.caseAt(index)), (_key, value: unknown) =>
      typeof value === 'string' ? this.passwords.hide(value) : value,
    ) as TestCase;
    return { ...hidden, status: 'waiting', ...this.#states[index], index };
  }

  /** Sets the site, and finds the cases whose tests are there already. */
  async aimAt(url: string): Promise<void> {
    const { passwords, name: file, kept } = this;
    const earlier = url === kept.url ? kept.states : undefined;
    this.url = url;
    this.#matches = matchTests(this.file.cases, await this.plan.library.all(), { file, url, passwords });
    for (const [index, hash] of this.#hashes.entries()) {
      const [match, state] = [this.#matches[index], earlier?.[hash]];
      const isStopped = state?.status === 'needsHelp' || state?.status === 'failed';
      this.#states[index] = match?.isUnchanged
        ? { ...(!isStopped && state), status: 'saved', name: match.test.entry.name }
        : isStopped
          ? state
          : { status: 'waiting' };
    }
  }

  knowledge(): Promise<Knowledge> {
    return knowledgeOf(this.plan, this.url, this.passwords);
  }

  /** Resolves when it is on disk. */
  mark(indexes: number[], status: 'waiting' | 'running'): Promise<void> {
    for (const index of indexes) this.#states[index] = { status };
    return this.#write();
  }

  stopAt(index: number, { is: status, reason, line }: Stop): Promise<void> {
    const { hide } = this.passwords;
    const stop = line && { line: hide(line.whole), part: hide(line.text), key: line.key, role: line.role };
    this.#states[index] = { status, stop, reason: hide(reason), at: Date.now() };
    return this.#write();
  }

  /** `leftOut` are the lines that the tester chose to do without. */
  async save(index: number, recording: Recording, leftOut: string[]): Promise<void> {
    const { library, version, language } = this.plan;
    const { name: file, passwords } = this;
    const earlier = this.#matches[index]?.test;
    const saved = await saveCase(this.caseAt(index), recording, {
      library,
      version,
      file,
      passwords,
      earlier,
      leftOut,
    });
    if ('problems' in saved)
      return this.stopAt(index, { is: 'needsHelp', reason: TEXTS[language].chat.saved.unsound(saved.problems) });
    const test = (await library.all()).find(({ entry }) => entry.name === saved.name);
    this.#matches[index] = test && { test, isUnchanged: true };
    const reason = TEXTS[language].importing.savedWith(test?.hasCheck ?? false, leftOut.map(passwords.hide));
    this.#states[index] = { status: 'saved', name: saved.name, at: Date.now(), ...(reason && { reason }) };
    return this.#write();
  }

  /** Writes a copy of the sheet with the results into the folder of reports, and gives its path. */
  async saveResults(): Promise<string> {
    const { library, files, language } = this.plan;
    const tests = new Map((await library.all()).map((test) => [test.entry.name, test]));
    const results = this.#states.map((state) => resultOf(state, tests.get(state.name ?? ''), language));
    const options = { language, roles: this.kept.columns?.roles, results, secrets: this.passwords.values };
    const { extension, bytes } = await files.printResults(this.name, this.bytes, options);
    const { reports } = library.workspace;
    const name = `${path.parse(this.name).name}-results-${timeStamp()}`;
    return inFolder(reports, () => createNumbered(reports, name, extension, bytes));
  }

  #write(): Promise<void> {
    const { source, url, kept } = this;
    const tried = this.#states.flatMap((state, index) =>
      state.at === undefined ? [] : [[this.#hashes[index] ?? '', state] as const],
    );
    const left = this.#states.filter(({ status }) => status !== 'saved' && status !== 'failed').length;
    const progress = Object.assign(kept, { path: source, url, left, states: Object.fromEntries(tried) });
    const write = (): Promise<void> => writeProgress(this.plan.library.workspace, progress);
    return (this.#writing = this.#writing.then(write, write));
  }
}
