import type { Recording } from '../../shared/recording';
import type { QuickReply } from '../../shared/state';
import { explainLibraryError } from '../library/errors';
import type { SavedFiles, SavedRecord } from '../library/library';
import type { Utterance } from '../library/print-record';
import type { TestContent } from '../library/saving';
import { evidenceOf } from './evidence';
import type { ReplayHost } from './host';
import type { Judge } from './judge';
import type { Progress } from './progress';
import { printReport } from './report/report';
import { describeRow } from './row';
import { describeRepair, resultOf, summaryOf, type Ending } from './summary';
import { TEXTS } from '../../languages/texts';

export type ScriptOfRun = Pick<TestContent, 'recording' | 'script' | 'version'>;

export interface Stopped {
  text: string;
  /** The report's path. */
  report?: string;
}

export interface Finished extends Stopped {
  files: SavedFiles;
  quickReplies: QuickReply[];
}

/** The end of a replay: its script, its result, its report, and the record if the tester wants it updated. */
export class Closing {
  #saved?: { name: string; recording: Recording };

  constructor(
    private readonly record: SavedRecord,
    private readonly progress: Progress,
    private readonly judge: Judge,
    private readonly host: ReplayHost,
  ) {}

  async finish(run: ScriptOfRun): Promise<Finished> {
    const { record, progress, host } = this;
    const texts = TEXTS[host.language()].replay;
    const ending = progress.current ? 'partial' : 'complete';
    const lastResult = resultOf(progress.rows);
    // Part of a test is another test, and does not take the place of the whole.
    const replaced = { ...record, inLibrary: record.inLibrary && ending === 'complete' };
    const files = await host.library.replace(replaced, { ...run, lastResult });
    this.#saved = { name: files.name, recording: run.recording };

    const { text, report } = await this.#report(ending);
    const hasRecord = files.name === record.name && record.inLibrary;
    const lines = [
      text,
      files.earlierScriptPath && texts.closing.earlierScript(files.earlierScriptPath),
      hasRecord ? texts.closing.recordUnchanged : texts.closing.recordNotKept,
    ];
    const button = hasRecord ? texts.buttons.updateRecord : texts.buttons.keepRecord;
    return { text: lines.filter(Boolean).join('\n'), files, report, quickReplies: [button] };
  }

  async stop(): Promise<Stopped> {
    const result = resultOf(this.progress.rows);
    // A folder that cannot be written to is named by the report's failure below.
    if (result && this.record.inLibrary)
      await this.host.library.setResult(this.record.name, result).catch(() => undefined);
    return this.#report('stopped');
  }

  async updateRecord(version: string, conversation: Utterance[]): Promise<string> {
    const texts = TEXTS[this.host.language()].replay.closing;
    if (!this.#saved) return texts.notFinished;
    const { name, recording } = this.#saved;
    // The tester's own words stay: they are what the record is found by.
    const messages = [...this.record.messages, ...conversation];
    return texts.recordUpdated(
      await this.host.library.updateRecord(name, this.record, { recording, version, messages }),
    );
  }

  async #report(ending: Ending): Promise<Stopped> {
    const { record, progress, host } = this;
    const language = host.language();
    const summary = summaryOf(record.name, progress.rows, ending, language);
    const rows = progress.rows.map((row) => {
      const finding = row.attempt?.finding ?? row.adjustedAfter;
      return {
        text: describeRow(row, language),
        verdict: row.verdict,
        notes: [
          ...(finding?.reasons ?? []),
          ...(row.attempt?.repairs.map((repair) => describeRepair(repair, language)) ?? []),
          ...(finding?.opinion ? [finding.opinion] : []),
        ],
        expected: row.expected.kind === 'added' ? undefined : this.judge.evidence(row.expected),
        actual: row.attempt ? evidenceOf(row.attempt.seen, TEXTS[language].replay) : finding?.actual,
      };
    });
    const result = resultOf(progress.rows);
    const html = printReport({
      name: record.name,
      url: record.targetUrl,
      result,
      summary,
      rows,
      language,
      secrets: host.secrets(),
    });
    try {
      return { text: summary.join('\n'), report: await host.library.saveReport(record.name, html) };
    } catch (error) {
      return {
        text: [...summary, TEXTS[language].replay.closing.noReport(explainLibraryError(error, language))].join('\n'),
      };
    }
  }
}
