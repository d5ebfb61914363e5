import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { TEXTS } from '../../../languages/texts';
import type { Language } from '../../../shared/language';
import type { RunProgress, TestResult } from '../../../shared/results';
import { countStatuses, isWell, worstFirst } from '../../../shared/statuses';
import { writeAtomically } from '../../library/atomic';
import { inFolder } from '../../library/errors';
import type { Library } from '../../library/library';
import { html } from '../../replay/report/html';
import { printDate, printHead } from '../../replay/report/parts';
import { labelOf } from '../rows';
import { describeCounts } from '../summary';
import copyScript from './copy.js?raw';
import { printTestSection } from './test-section';

/** Rewriting the report as the run goes may take one part in this many of the time. */
const TIME_SHARE = 50;
/** A section with pictures waits in a file, so that memory stays level however many tests fail. */
const LARGEST_IN_MEMORY = 20_000;

/** The one HTML file of a run, failures first. It is rewritten as the run goes, so a killed run leaves what it had. */
export class RunReport {
  readonly #sections = new Map<string, { source: string } | { file: string }>();
  #folder: Promise<string> | undefined;
  #writing: Promise<unknown> = Promise.resolve();
  #dueAt = 0;
  #later: NodeJS.Timeout | undefined;

  constructor(
    private readonly library: Library,
    private readonly progress: RunProgress,
    private readonly language: Language,
  ) {}

  async add(name: string, result: TestResult, seconds: number, title?: string): Promise<void> {
    const source = printTestSection(name, result, seconds, this.language, title);
    if (source.length <= LARGEST_IN_MEMORY) return void this.#sections.set(name, { source });
    this.#folder ??= fs.mkdtemp(path.join(os.tmpdir(), 'auto-e2e-report-'));
    const file = path.join(await this.#folder, name);
    await fs.writeFile(file, source);
    this.#sections.set(name, { file });
  }

  async writeSoon(): Promise<void> {
    clearTimeout(this.#later);
    if (Date.now() >= this.#dueAt) return this.#write();
    // The last writing reports a failure.
    this.#later = setTimeout(() => void this.#write().catch(() => undefined), this.#dueAt - Date.now());
  }

  async finish(): Promise<void> {
    clearTimeout(this.#later);
    try {
      if (this.#sections.size > 0) await this.#write();
    } finally {
      if (this.#folder) await fs.rm(await this.#folder, { recursive: true, force: true });
    }
  }

  #write(): Promise<void> {
    const written = this.#writing.then(async () => {
      const file = (this.progress.report ??= await this.library.beginRunReport());
      const startedAt = Date.now();
      await inFolder(path.dirname(file), () => writeAtomically(file, this.#pieces()));
      this.#dueAt = Date.now() + (Date.now() - startedAt) * TIME_SHARE;
    });
    this.#writing = written.catch(() => undefined);
    return written;
  }

  async *#pieces(): AsyncIterable<string | Uint8Array> {
    const { language } = this;
    const texts = TEXTS[language].runs;
    const tests = this.progress.tests.map(
      (test) => ({ ...test, status: test.status === 'running' ? 'waiting' : test.status }) as const,
    );

    let text = printHead(
      `${texts.report.title} · ${printDate(this.progress.startedAt, language)}`,
      language,
      copyScript,
    );
    text += `<main>${this.#heading({ ...this.progress, tests })}`;
    for (const { status, ...test } of worstFirst(tests)) {
      const name = labelOf(test, language);
      const section = status === 'waiting' ? undefined : this.#sections.get(name);
      if (section && 'file' in section) {
        yield text;
        yield await fs.readFile(section.file);
        text = '';
      } else {
        text +=
          section?.source ??
          html`<p class="test line ${status}">
            <span class="text">${name}</span><span class="badge">${texts.statuses[status]}</span>
          </p>`.source;
      }
    }
    yield `${text}</main>`;
  }

  #heading(progress: RunProgress): string {
    const { language } = this;
    const { report: texts, duration } = TEXTS[language].runs;
    const { tests, startedAt, environment, phase } = progress;
    const failed = tests.filter(({ status }) => status === 'failed').length;
    const well = tests.filter(isWell).length;
    const [tone, title] =
      failed > 0
        ? ['failed', texts.failedTitle(failed, tests.length)]
        : well < tests.length
          ? ['skipped', texts.incomplete(well, tests.length)]
          : ['passed', texts.passedTitle(tests.length)];
    const facts = [environment, printDate(startedAt, language), duration((Date.now() - startedAt) / 1000)];
    return html`<p class="kicker">Auto E2E · ${texts.title}</p>
      <h1>${title}</h1>
      <p class="quiet">${facts.filter(Boolean).join(' · ')}</p>
      <div class="verdict ${tone}">
        <strong>${describeCounts(progress, language)}</strong>
        ${phase !== 'finished' && html`<p>${texts.unfinished}</p>`}
        <div class="strip">
          ${countStatuses(tests).map(([status, count]) => html`<span class="${status}" style="flex: ${count}"></span>`)}
        </div>
      </div>`.source;
  }
}
