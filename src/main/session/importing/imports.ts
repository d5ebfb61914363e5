import fs from 'node:fs/promises';
import path from 'node:path';
import { button } from '../../../languages/button';
import { TEXTS, type Texts } from '../../../languages/texts';
import type { CaseStatus, CaseView, ImportView } from '../../../shared/importing';
import type { ColumnRole } from '../../../shared/test-case';
import { CaseFileError } from '../../cases/errors';
import { readCaseBytes } from '../../cases/read';
import { localPath } from '../../finder/local-path';
import { Import } from '../../importing/import';
import type { ImportPlan } from '../../importing/knowledge';
import { latestProgress } from '../../importing/progress';
import { describeImport } from '../../importing/summary';
import { SiteDown, tryWaiting } from '../../importing/unattended';
import { explainLibraryError } from '../../library/errors';
import { readAddress } from '../../parsing/commands/address';
import { readYesNo } from '../../parsing/commands/answers';
import { readCommand } from '../../parsing/commands/read';
import type { Chat } from '../chat/chat';
import { Reply } from '../chat/reply';
import type { SessionOptions } from '../options';
import type { Runs } from '../running/runs';
import type { KnownSecrets } from '../running/secrets';

const CASES_ON_A_PAGE = 50;
const MOST_QUEUED = 30;
const PASTED = 'pasted-cases.txt';

/** The import that is open in the window. Its cases are tried behind the conversation, as saved tests are run. */
export class Imports {
  #job: Import | undefined;
  #current: { stopper: AbortController; ended: Promise<void> } | undefined;
  #shown = { revision: 0, openedAt: 0, hasRun: false, remembers: false };

  constructor(
    private readonly chat: Chat,
    private readonly options: SessionOptions,
    private readonly secrets: KnownSecrets,
    private readonly runs: Pick<Runs, 'startWithSheet'>,
  ) {
    void this.publish();
  }

  get job(): Import | undefined {
    return this.#job;
  }

  get isRunning(): boolean {
    return this.#current !== undefined;
  }

  get plan(): ImportPlan {
    const { library, caseFiles: files, version, region } = this.options;
    return { library, files, version, region: region(), language: this.chat.language, secretFor: this.secrets.get };
  }

  /** Shows what a file holds, and asks where to try it. `url` is the likely answer. */
  async open(typed: string, url?: string): Promise<void> {
    const { reply } = this.chat;
    const file = /^[~/\\]|^[a-z]:/i.test(typed) ? localPath(typed) : undefined;
    if (this.#current) return void reply.fail(this.#texts.busy);
    if (file === undefined) return void reply.fail(this.#texts.notAbsolute(typed));
    const job = await Import.open(file, this.plan).catch((error: unknown) => {
      if (error instanceof CaseFileError) return error;
      throw error;
    });
    const hasCases = job instanceof Import && job.file.cases.length > 0;
    if (!hasCases && (await this.#runAsDataRows(file))) return;
    if (!(job instanceof Import)) return void reply.fail(job.message);
    if (url !== undefined && url !== job.url) await job.aimAt(url);
    await this.#show(job, true);
    if (!hasCases) return void reply.fail(job.file.problem ?? '');
    this.chat.messages.mask(job.passwords.hide);
    await this.#askForAddress(job);
  }

  /** The file is kept until its cases are done, so that they outlast a crash as those of any file do. */
  async openPasted(text: string, url?: string): Promise<void> {
    if (this.#current) return void this.chat.reply.fail(this.#texts.busy);
    await fs.mkdir(this.options.userData, { recursive: true });
    await fs.writeFile(this.#pastedFile, text, { mode: 0o600 });
    await this.open(this.#pastedFile, url);
  }

  /** False when there has been no import, or with `onlyUnfinished` none that has cases left. */
  async reopen(onlyUnfinished = false): Promise<boolean> {
    const latest = await latestProgress(this.options.library.workspace);
    if (!latest || (onlyUnfinished && latest.left === 0)) return false;
    await this.open(latest.path);
    return true;
  }

  async correctColumns(roles: ColumnRole[][]): Promise<void> {
    if (!this.#job || this.#current) return;
    const { source, url } = this.#job;
    const job = await Import.open(source, this.plan, roles);
    await job.aimAt(url);
    await this.#show(job, false);
  }

  /** Tries the cases that wait or, when none does, all that are not saved. */
  async start(address: string, remembers = false): Promise<void> {
    const { chat } = this;
    const job = this.#job;
    const read = readAddress(address);
    if (!job || this.#current) return void chat.reply.fail(job ? this.#texts.busy : this.#texts.noFile);
    if ('problem' in read) return void chat.reply.fail(chat.texts.start.badAddress[read.problem]);
    await job.aimAt(read.url);
    this.#shown.remembers = remembers;
    chat.reply.comesLater();
    await this.tryAgain(job.counts.waiting > 0 ? [] : job.indexesOf('needsHelp', 'failed'));
  }

  /** Has these cases tried, with any others that wait. */
  async tryAgain(indexes: number[]): Promise<void> {
    const job = this.#job;
    if (!job) return;
    await job.mark(indexes, 'waiting');
    if (!this.#current) {
      const stopper = new AbortController();
      this.#current = { stopper, ended: this.#run(job, stopper.signal) };
    }
    await this.publish();
  }

  /** Resolves when the browser is closed. */
  async stop(): Promise<void> {
    this.#current?.stopper.abort();
    await this.#current?.ended;
  }

  async close(): Promise<void> {
    await this.stop();
    this.#job = undefined;
    await this.publish();
  }

  cases({ status, page }: { status?: CaseStatus; page: number }): { cases: CaseView[]; from: number; total: number } {
    const job = this.#job;
    const indexes = (status ? job?.indexesOf(status) : job?.states.map((_, index) => index)) ?? [];
    const from = Math.max(0, Math.min(page, Math.ceil(indexes.length / CASES_ON_A_PAGE) - 1)) * CASES_ON_A_PAGE;
    const cases = indexes.slice(from, from + CASES_ON_A_PAGE).flatMap((index) => job?.viewOf(index) ?? []);
    return { cases, from, total: indexes.length };
  }

  /** Also hands the file's passwords to the runs that follow. */
  async publish(): Promise<void> {
    const job = this.#job;
    for (const [name, value] of job?.passwords.named ?? [])
      this.secrets.keep(job?.url ?? '', name, value, this.#shown.remembers);
    if (job) return this.options.onImport({ open: this.#viewOf(job) });
    const latest = await latestProgress(this.options.library.workspace);
    const unfinished = latest && latest.left > 0 ? { file: path.basename(latest.path), left: latest.left } : undefined;
    if (!this.#job) this.options.onImport({ unfinished });
  }

  #viewOf(job: Import): ImportView {
    const { counts, queue, name: file, url, passwords } = job;
    const { cases, layouts, problem } = job.file;
    const [running] = job.indexesOf('running');
    const isUntried = !this.#shown.hasRun && counts.needsHelp + counts.failed === 0 && counts.waiting > 0;
    const isReview = isUntried || cases.length === 0 || url === '';
    return {
      revision: ++this.#shown.revision,
      openedAt: this.#shown.openedAt,
      phase: this.#current ? 'running' : isReview ? 'review' : counts.waiting > 0 ? 'stopped' : 'finished',
      file,
      url,
      problem,
      counts,
      layouts: layouts.map(({ name, columns }) => ({
        name,
        columns: columns.map((column) => ({ ...column, sample: passwords.hide(column.sample) })),
      })),
      total: cases.length,
      current: running === undefined ? undefined : job.titleOf(running),
      queue: queue.slice(0, MOST_QUEUED),
      queued: queue.length,
      notes: queue.filter(({ role }) => role === 'note').length,
      canRemember: this.options.vault.available && passwords.values.length > 0,
    };
  }

  #show(job: Import, isNew: boolean): Promise<void> {
    this.#job = job;
    if (isNew) this.#shown = { ...this.#shown, openedAt: Date.now(), hasRun: false, remembers: false };
    return this.publish();
  }

  async #askForAddress(job: Import): Promise<void> {
    const { chat } = this;
    const { counts, name, url } = job;
    if (url !== '' && counts.waiting === 0) return this.#sumUp(chat.reply, job);
    const address = await chat.turns.ask({
      text: this.#texts.read(name, job.file.cases.length),
      quickReplies: url ? [button(this.#texts.tryOn(url), url)] : [],
      read({ text = '' }) {
        const [command, agrees] = [readCommand(text), readYesNo(text)];
        if (agrees !== undefined) return agrees ? url || undefined : '';
        return command?.type === 'start' && !/\s/.test(text) ? command.url : undefined;
      },
    });
    if (address) await this.start(address);
  }

  async #runAsDataRows(file: string): Promise<boolean> {
    const { language } = this.chat;
    const name = path.basename(file);
    const sheet = await readCaseBytes(file, language)
      .then((bytes) => this.options.caseFiles.readDataRows(name, bytes, { language }))
      .catch(() => undefined);
    return sheet !== undefined && this.runs.startWithSheet(name, sheet);
  }

  async #run(job: Import, signal: AbortSignal): Promise<void> {
    const { running } = this.options;
    const reply = new Reply();
    this.#shown.hasRun = true;
    const browser = running.openBrowser();
    try {
      await running.beforeOpening?.(job.url);
      await tryWaiting(job, { openStage: (await browser).openStage, signal }, () => void this.publish());
    } catch (error) {
      reply.fail(error instanceof SiteDown ? error.message : explainLibraryError(error, job.plan.language));
    }
    const isCutShort = signal.aborted || reply.status === 'failed';
    await browser.then(({ close }) => close()).catch(() => undefined);
    // An answer may have come while the browser was closing.
    if (!isCutShort && job.counts.waiting > 0) return this.#run(job, signal);
    const isDone = job.counts.saved === job.file.cases.length;
    if (isDone && job.source === this.#pastedFile) await fs.rm(job.source, { force: true }).catch(() => undefined);
    this.#current = undefined;
    this.#sumUp(reply, job);
    await this.publish();
    this.chat.announce(reply.take());
  }

  #sumUp(reply: Reply, job: Import): void {
    const { buttons } = TEXTS[job.plan.language].importing;
    const { saved, failed } = job.counts;
    reply.say(describeImport(job).join('\n'), failed > 0 ? 'failed' : undefined);
    reply.offer(...(job.queue.length > 0 ? [buttons.help] : []), ...(saved > 0 ? [buttons.runAll] : []));
  }

  get #pastedFile(): string {
    return path.join(this.options.userData, PASTED);
  }

  get #texts(): Texts['importing'] {
    return TEXTS[this.chat.language].importing;
  }
}
