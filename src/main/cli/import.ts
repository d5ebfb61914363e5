// auto-e2e import
import { version } from '../../../package.json';
import { TEXTS } from '../../languages/texts';
import type { Language } from '../../shared/language';
import { caseFiles } from '../cases/files';
import { Import } from '../importing/import';
import { describeImport } from '../importing/summary';
import { SiteDown, tryWaiting } from '../importing/unattended';
import { readBaseUrl } from '../library/environments';
import type { Library } from '../library/library';
import { secretFromEnvironment } from '../suite/prepare';
import { Refusal } from '../suite/selection';
import { browserOrRefusal, demoServer, stopOnSignals } from './browsing';
import { plain, print, printJson, tell } from './terminal';

export interface ImportFlags {
  url: string;
  assumePreconditions?: boolean;
  json?: boolean;
}

/** Outside tools know three statuses. */
function jsonOf(job: Import, index: number): object {
  const { id, title, status, name, stop, reason } = job.viewOf(index);
  const isUntried = status === 'waiting' || status === 'running';
  return {
    id: id ?? null,
    title,
    status: isUntried ? 'needsHelp' : status,
    name: name ?? null,
    line: stop?.line ?? null,
    reason: isUntried ? TEXTS[job.plan.language].importing.statuses.waiting : (reason ?? null),
  };
}

async function open(file: string, library: Library, language: Language, assumesNotes?: boolean): Promise<Import> {
  const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const job = await Import.open(file, {
    library,
    language,
    version,
    assumesNotes,
    files: caseFiles,
    region: { locale, timeZone },
    secretFor: (_url, name) => secretFromEnvironment(name),
  });
  if (job.file.cases.length === 0) throw new Refusal(job.file.problem);
  return job;
}

/** Gives the exit code. */
export async function importCommand(
  file: string,
  flags: ImportFlags,
  library: Library,
  language: Language,
): Promise<number> {
  const texts = TEXTS[language].importing;
  const url = readBaseUrl(flags.url);
  const job = await open(file, library, language, flags.assumePreconditions);
  await job.aimAt(url);
  await job.mark(job.indexesOf('needsHelp', 'failed'), 'waiting');
  const total = job.counts.waiting;
  const signal = stopOnSignals();
  const tellCase = (index: number): void => {
    const { status = 'running', stop, reason } = job.states[index] ?? {};
    if (status === 'running' || status === 'waiting') return;
    tell(plain(`[${total - job.counts.waiting}/${total}] ${texts.statuses[status]} ${job.titleOf(index)}`));
    if (reason) tell(`    - ${plain(texts.results.at(stop?.part, reason))}`);
  };
  if (total > 0) {
    const { openStage, close } = await browserOrRefusal(language);
    tell(plain(texts.starting(total, url)));
    await demoServer().startIfNamedIn(url);
    await tryWaiting(job, { openStage, signal }, tellCase)
      .catch((error: unknown) => {
        throw error instanceof SiteDown ? new Refusal(error.message) : error;
      })
      .finally(close);
  }
  const results = await job.saveResults();
  const summary = [...describeImport(job), texts.resultsAt(results)].map(plain).join('\n');
  if (flags.json) tell(summary);
  await (flags.json ? printJson({ cases: job.states.map((_, index) => jsonOf(job, index)), results }) : print(summary));
  if (signal.aborted) return signal.reason as number;
  return job.counts.saved === job.states.length ? 0 : 1;
}

/** Writes the copy of the sheet from what is known, with no browser. */
export async function resultsCommand(
  file: string,
  { json }: { json?: boolean },
  library: Library,
  language: Language,
): Promise<number> {
  const results = await (await open(file, library, language)).saveResults();
  await (json ? printJson({ results }) : print(plain(results)));
  return 0;
}
