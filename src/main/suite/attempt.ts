import type { BrowserContext } from 'playwright-core';
import { describeStep } from '../../languages/describe';
import { TEXTS } from '../../languages/texts';
import { frameOf } from '../../runtime';
import { maskSecrets } from '../../shared/mask';
import { pathOn } from '../../shared/relocate';
import type { TestResult } from '../../shared/results';
import type { Step } from '../../shared/step';
import { targetOf } from '../../shared/step-parts';
import { hasSameLocator, type Target } from '../../shared/target';
import { explainLibraryError } from '../library/errors';
import type { StoredRepair } from '../library/repairs';
import { Instructor } from '../live/instructor';
import { LiveTest } from '../live/live-test';
import { explainFailure, StepFailure } from '../page/driver/failure';
import { patiently } from '../page/patience';
import { PASSWORD_LABEL } from '../parsing/cues';
import { pageChanged } from '../replay/compare/comparison';
import { describeRow } from '../replay/describe';
import { Replay } from '../replay/replay';
import { resultOf } from '../replay/report/result';
import { candidatesOf, stepOf, type Repair, type Row } from '../replay/row';
import { accessSecrets } from './access-secrets';
import { markedPicture } from './marked-picture';
import { PageProblems } from './page-problems';
import type { Plan } from './plan';
import type { ReadyRecord } from './prepare';

/** Each part of a step has its own limit. This one is for a hang that none of them catches, and outlasts a download. */
const LONGEST_STEP_MS = 180_000;
const CLOSING_MS = 10_000;

export interface Attempted {
  result: TestResult;
  repairs: StoredRepair[];
  /** The ids of the steps that needed no repair. */
  sound: string[];
}

class LeftEnvironment extends Error {}

/** One try at a test, in a profile of its own, with nobody to ask. */
export class Attempt {
  readonly #live: LiveTest;
  readonly #replay: Replay;
  readonly #problems = new PageProblems();
  readonly #repairs: StoredRepair[] = [];
  readonly #accessSecrets: string[];
  #hasOpened = false;
  #watchdog: NodeJS.Timeout | undefined;
  #cutShort: ((cause: Error) => void) | undefined;

  constructor(
    private readonly test: ReadyRecord,
    private readonly plan: Plan,
    private readonly refused: StoredRepair[],
    private readonly onStep: (number: number, description: string) => void,
  ) {
    const { record, start, login = { cookies: [], origins: [] } } = test;
    this.#accessSecrets = accessSecrets(test);
    const live: LiveTest = (this.#live = new LiveTest(
      start,
      { openStage: plan.openStage, readLogin: () => Promise.resolve(login) },
      {
        language: () => plan.language,
        isAway: true,
        tokens: this.#accessSecrets,
        onFreshSite: () => Promise.resolve(this.#watchSite(live.openSite.stage.context)),
        onPerforming: (step) => this.#begin(step),
      },
    ));
    for (const [name, value] of Object.entries(test.secrets)) live.list.secrets.set(name, value);
    const taughtNames = async (): ReturnType<Plan['library']['siteNames']> =>
      (await plan.library.siteNames()).filter(({ site }) => site === new URL(record.file.targetUrl).host);
    this.#replay = new Replay(record, live, new Instructor(live, { taughtNames }), {
      comparesNothing: !test.hasOutcomes,
      mayRepair: (step, repair) => this.#mayRepair(step, repair),
    });
  }

  /** Nothing when the run was stopped. It never fails. */
  async run(): Promise<Attempted | undefined> {
    const { signal } = this.plan;
    if (signal.aborted) return undefined;
    const ended = new AbortController();
    const cutShort = new Promise<never>((_resolve, reject) => {
      this.#cutShort = reject;
      signal.addEventListener('abort', () => reject(new StepFailure({ is: 'stopped' })), { signal: ended.signal });
    });
    try {
      this.#watch(0);
      const working = this.#work(ended.signal);
      const error = await Promise.race([working, cutShort]).catch((cause: unknown) => cause);
      ended.abort();
      return signal.aborted ? undefined : await this.#conclude(error);
    } finally {
      clearTimeout(this.#watchdog);
      await patiently(this.#live.close(), CLOSING_MS);
    }
  }

  async #work(signal: AbortSignal): Promise<void> {
    const { errorStatus = 0 } = await this.#live.open('first', signal);
    // Some sites serve their pages with a 404, so only these are sure to be no page of the test's.
    const isDown =
      (errorStatus >= 500 || errorStatus === 401) && errorStatus !== this.test.record.recording?.opening?.errorStatus;
    if (isDown && this.test.hasOutcomes)
      throw new StepFailure({
        is: 'loadFailed',
        url: this.#live.url,
        cause: errorStatus === 401 ? 'credentials' : 'serverError',
      });
    this.#hasOpened = true;
    let halt = await this.#replay.run('all', signal);
    // Whether its uploads are allowed was settled before the test began.
    while (halt.is === 'needsConsent') halt = await this.#replay.accept(signal);
  }

  #watchSite(context: BrowserContext): void {
    this.#problems.watch(context);
    // A link or a redirect may lead from staging to the live site, where no step may be done.
    context.on('request', (request) => {
      const origin = this.test.forbidden.find((one) => pathOn(one, request.url()) !== undefined);
      if (origin && request.isNavigationRequest() && !frameOf(request)?.parentFrame())
        this.#cutShort?.(new LeftEnvironment(origin));
    });
  }

  #begin(step: Step): void {
    const { rows, position } = this.#replay.result;
    const row = rows[position];
    this.#watch('seconds' in step.action ? step.action.seconds * 1000 : 0);
    if (row) this.onStep(position + 1, maskSecrets(describeRow(row, this.plan.language), this.#secrets));
  }

  #watch(extraMs: number): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#cutShort?.(new StepFailure({ is: 'hung' })), LONGEST_STEP_MS + extraMs);
  }

  get #secrets(): string[] {
    return [...this.#replay.secrets, ...this.#accessSecrets];
  }

  async #mayRepair(step: Step, { from, to }: Repair): Promise<boolean> {
    if (this.refused.some((repair) => repair.stepId === step.id && hasSameLocator(repair.to, to))) return false;
    const { rows, position } = this.#replay.result;
    const recorded = rows[position]?.recorded;
    const before = recorded?.kind === 'step' ? recorded.before : undefined;
    // The step's own picture has its element marked, unless the page moved on.
    const hasStayed = before && step.outcome && !pageChanged({ before, after: step.outcome });
    this.#repairs.push({
      stepId: step.id,
      step: position + 1,
      description: maskSecrets(describeStep(step, this.plan.language), this.#secrets),
      from,
      to,
      before: (hasStayed ? step.outcome : before)?.picture,
      after: await markedPicture(this.#live, [to]),
    });
    return true;
  }

  async #conclude(error: unknown): Promise<Attempted> {
    const { language } = this.plan;
    const { result: replayed } = this.#replay;
    const secrets = this.#secrets;
    const values = Object.entries(this.test.values).map(([name, value]) => `${name} = ${maskSecrets(value, secrets)}`);
    const result = { ...resultOf(replayed, language, secrets), device: this.#live.device, values };
    const idsOf = (verdict: Row['verdict']): string[] =>
      replayed.rows.flatMap(({ recorded, ...row }) =>
        row.verdict === verdict && recorded?.kind === 'step' ? recorded.step.id : [],
      );
    const hasNoSecret = ({ to }: StoredRepair): boolean =>
      this.#live.list.secrets.hide(JSON.stringify(to)) === JSON.stringify(to);
    const repairs = this.#repairs.filter((repair) => idsOf('repaired').includes(repair.stepId) && hasNoSecret(repair));
    for (const { step, after } of repairs)
      Object.assign(result.steps[step - 1] ?? {}, { actual: { lines: [], picture: after } });
    const attempted = { repairs, sound: idsOf('matched') };
    if (error === undefined && replayed.status === 'passed') return { ...attempted, result };

    const row = this.#hasOpened ? replayed.rows[replayed.position] : undefined;
    const picture = this.#live.site && (await markedPicture(this.#live, targetsAtFault(row)));
    const step = row ? replayed.position + 1 : 0;
    const failedStep = result.steps[step - 1];
    const reason = [(error === undefined && result.reason) || this.#explain(error), ...this.#loginHint()].join(' ');
    if (failedStep) {
      Object.assign(failedStep, { verdict: 'failed', actual: { lines: [], ...failedStep.actual, picture } });
      if (error !== undefined) failedStep.notes = [maskSecrets(reason, secrets)];
    }
    const failure = {
      status: 'failed',
      step,
      reason: maskSecrets(reason, secrets),
      picture: failedStep ? undefined : picture,
    } as const;
    return { ...attempted, result: { ...result, ...failure, ...this.#problems.worded(secrets) } };
  }

  #explain(error: unknown): string {
    const { language } = this.plan;
    const texts = TEXTS[language].runs.failed;
    if (error === undefined) return texts.noSteps;
    if (error instanceof LeftEnvironment) return texts.leftEnvironment(error.message);
    if (error instanceof StepFailure) return explainFailure(error, undefined, language, true);
    if (this.#live.site?.isPageLost) return texts.browserLost;
    return explainLibraryError(error, language).replace(/\n.*/s, '');
  }

  #loginHint(): string[] {
    const name = this.test.start.access?.login;
    const asksForPassword = (fields: string[] = []): boolean => fields.some((field) => PASSWORD_LABEL.test(field));
    const isNew =
      asksForPassword(this.#live.opening?.fields) && !asksForPassword(this.test.record.recording?.opening?.fields);
    return name !== undefined && isNew ? [TEXTS[this.plan.language].runs.failed.expiredLogin(name)] : [];
  }
}

function targetsAtFault(row: Row | undefined): Target[] {
  const cause = row?.result?.mismatch?.causes[0];
  const step = cause && 'step' in cause ? cause.step : row && stepOf(row);
  const own = step && targetOf(step.action);
  const isAmbiguous = cause && 'reason' in cause && cause.reason.is === 'ambiguous';
  return candidatesOf(row).length > 0 && !isAmbiguous ? candidatesOf(row) : own ? [own] : [];
}
