// Tries the waiting cases of an import, one after another, with nobody watching.
import { TEXTS } from '../../languages/texts';
import type { Recording } from '../../shared/recording';
import type { DialogAnswer } from '../../shared/step';
import { variablesIn } from '../../shared/step-parts';
import { explainLibraryError, LibraryError } from '../library/errors';
import { answerFromAgenda } from '../live/dialog-answers';
import { Instructor } from '../live/instructor';
import { LiveTest, type TestStart } from '../live/live-test';
import type { Tester } from '../live/tester';
import { explainFailure, StepFailure } from '../page/driver/failure';
import { patiently } from '../page/patience';
import type { OpenStage } from '../page/stage';
import type { Import } from './import';
import { CaseWalk, type Stop } from './walk';

const CLOSING_MS = 10_000;

export interface Browsing {
  openStage: OpenStage;
  signal: AbortSignal;
}

/** The site cannot be reached, so no further case would get anywhere. */
export class SiteDown extends Error {}

async function inFreshProfile<Result>(
  { plan }: Import,
  start: TestStart,
  { openStage, signal }: Browsing,
  answerDialog: Tester['answerDialog'],
  work: (live: LiveTest) => Promise<Result>,
): Promise<Result> {
  const { library, language } = plan;
  const readLogin = (name: string): ReturnType<typeof library.readLogin> => library.readLogin(name);
  const live = new LiveTest(start, { openStage, readLogin }, { language: () => language, answerDialog });
  try {
    await live.open('first', signal).catch((error: unknown) => {
      const isDown = error instanceof StepFailure && error.reason.is === 'loadFailed';
      throw isDown ? new SiteDown(explainFailure(error, undefined, language, true)) : error;
    });
    return await work(live);
  } finally {
    await patiently(live.close(), CLOSING_MS);
  }
}

/** The rows of an Examples table that the case was not recorded with. */
async function tryOtherRows(
  job: Import,
  walk: CaseWalk,
  recording: Recording,
  browsing: Browsing,
): Promise<Stop | undefined> {
  const { rows, recordedRow } = walk.outline;
  const { language } = job.plan;
  for (const [at, { values, secrets = {} }] of rows.entries()) {
    if (at === recordedRow) continue;
    const variables = recording.variables.map((one) =>
      one.secret ? one : { ...one, sample: values[one.name] ?? one.sample },
    );
    const start = { ...recording, steps: [], variables };
    const reason = await inFreshProfile(job, start, browsing, undefined, async (live) => {
      for (const { name } of variables.filter(({ secret }) => secret))
        live.list.secrets.set(name, values[name] ?? walk.knowledge.secretFor(secrets[name] ?? name) ?? '');
      for (const step of recording.steps) {
        const failure = await live
          .perform(step, { signal: browsing.signal, patient: true })
          .catch((error: unknown) => error);
        if (failure instanceof StepFailure) return explainFailure(failure, step, language, true);
        if (failure instanceof Error) throw failure;
      }
      return undefined;
    });
    browsing.signal.throwIfAborted();
    if (reason !== undefined) return { is: 'failed', reason: TEXTS[language].runs.rows.at(at + 1, reason) };
  }
  return undefined;
}

/** Saves a case that has come to its end, if it is whole. */
export async function concludeCase(
  job: Import,
  index: number,
  walk: CaseWalk,
  own: Recording,
  browsing: Browsing,
): Promise<void> {
  const texts = TEXTS[job.plan.language].importing.objections;
  const { rows, variables } = walk.outline;
  const unused = variables.find(({ name }) => !own.steps.some((step) => variablesIn(step).has(name)));
  if (own.steps.length === 0) return job.stopAt(index, { is: 'needsHelp', reason: texts.noSteps });
  if (unused) return job.stopAt(index, { is: 'needsHelp', reason: texts.unusedColumn(unused.description) });
  const stop = await tryOtherRows(job, walk, own, browsing);
  return stop
    ? job.stopAt(index, stop)
    : job.save(index, { ...own, ...(rows.length > 0 && { dataRows: rows }) }, walk.leftOut);
}

async function tryCase(job: Import, index: number, browsing: Browsing): Promise<void> {
  const { library, language } = job.plan;
  const testCase = job.caseAt(index);
  const texts = TEXTS[language].importing.objections;
  if (testCase.steps.length === 0) return job.stopAt(index, { is: 'needsHelp', reason: texts.noSteps });
  const walk = new CaseWalk(testCase, await job.knowledge());
  const answerDialog: Tester['answerDialog'] = (dialog, agenda) => {
    const given = agenda && answerFromAgenda(dialog, agenda);
    if (!given && dialog.kind !== 'alert') walk.halt(texts.dialog(dialog.message));
    return Promise.resolve<DialogAnswer>(given ?? { kind: dialog.kind, accept: dialog.kind === 'alert' });
  };
  const taughtNames = async (): ReturnType<typeof library.siteNames> =>
    (await library.siteNames()).filter(({ site }) => site === new URL(job.url).host);
  const ended = await inFreshProfile(job, walk.start, browsing, answerDialog, async (live) => {
    return (await walk.walk(live, new Instructor(live, { taughtNames }), browsing.signal)) ?? live.recording();
  });
  await ('reason' in ended ? job.stopAt(index, ended) : concludeCase(job, index, walk, ended, browsing));
}

/** A case that is cut short waits again. Throws `SiteDown`, or a `LibraryError` when nothing can be written. */
export async function tryWaiting(job: Import, browsing: Browsing, onChange: (index: number) => void): Promise<void> {
  const { language } = job.plan;
  const next = (): number => job.states.findIndex(({ status }) => status === 'waiting');
  for (let index = next(); index >= 0 && !browsing.signal.aborted; index = next()) {
    await job.mark([index], 'running');
    onChange(index);
    try {
      await tryCase(job, index, browsing);
    } catch (error) {
      const endsAll = error instanceof SiteDown || (error instanceof LibraryError && 'path' in error.problem);
      if (browsing.signal.aborted || endsAll) await job.mark([index], 'waiting');
      else {
        const reason =
          error instanceof StepFailure
            ? explainFailure(error, undefined, language, true)
            : explainLibraryError(error, language);
        await job.stopAt(index, { is: 'needsHelp', reason: reason.replace(/\n.*/s, '') });
      }
      if (endsAll && !browsing.signal.aborted) throw error;
    }
    onChange(index);
  }
}
