import type { TestResult } from '../../shared/results';
import type { LibraryEntry } from '../../shared/state';
import { explainLibraryError, LibraryError } from '../library/errors';
import type { StoredRepair } from '../library/repairs';
import { runScript } from '../runner/script-run';
import { Attempt, type Attempted } from './attempt';
import type { Plan } from './plan';
import { Lack, prepareTest, type ReadyScript } from './prepare';

type OnStep = (number: number, description: string) => void;

/** A test may be deleted or renamed while it waits. */
const LACKS = ['noTest', 'noScript', 'noLogin', 'expiredLogin', 'brokenLogin'];

/** Nothing is known of a script's waits, so it gets longer than a recorded step. */
const LONGEST_SCRIPT_STEP_MS = 300_000;

const alone = (result: TestResult): Attempted => ({ result, repairs: [], sound: [] });

/** A script that was edited by hand may read any of them. */
const inheritedSecrets = (): string[] =>
  Object.entries(process.env).flatMap(([name, value = '']) => (name.startsWith('AUTO_E2E_SECRET_') ? value : []));

async function attemptScript(
  { script, url, steps, values, secrets }: ReadyScript,
  plan: Plan,
  onStep: OnStep,
): Promise<Attempted | undefined> {
  const ended = await runScript(plan.fork, {
    script,
    steps,
    params: { ...values, ...secrets },
    secrets: [...Object.values(secrets), ...inheritedSecrets()],
    baseUrl: plan.environment.baseUrl,
    language: plan.language,
    longestStepMs: LONGEST_SCRIPT_STEP_MS,
    signal: plan.signal,
    onStep: (started, all) => onStep(started, all[started - 1] ?? ''),
  });
  if (!ended) return undefined;
  // The script's own guard names what nobody knew it to need.
  const status = ended.output.startsWith('Missing required params') ? 'skipped' : ended.result.status;
  return alone({ ...ended.result, status, url });
}

async function attemptTest(
  { name, hasRecord }: LibraryEntry,
  plan: Plan,
  onStep: OnStep,
): Promise<Attempted | undefined> {
  const test = await prepareTest(name, hasRecord, plan);

  const refused = (await plan.library.repairs(name)).filter(({ isRefused }) => isRefused);
  const attempt = (): Promise<Attempted | undefined> =>
    'script' in test ? attemptScript(test, plan, onStep) : new Attempt(test, plan, refused, onStep).run();
  await plan.beforeOpening?.('script' in test ? test.url : test.start.url);
  const first = await attempt();
  if (!first) return undefined;
  const second = first.result.status === 'failed' && plan.retriesFailed ? await attempt() : undefined;
  const isUnsteady = second !== undefined && second.result.status !== 'failed';

  return isUnsteady ? { ...second, result: { ...first.result, status: 'unsteady' } } : first;
}

/** Runs a test to its verdict, whatever is wrong with it. Nothing when the run was stopped. */
export async function runOneTest(entry: LibraryEntry, plan: Plan, onStep: OnStep): Promise<Attempted | undefined> {
  try {
    return await attemptTest(entry, plan, onStep);
  } catch (error) {
    const lacks = error instanceof Lack || (error instanceof LibraryError && LACKS.includes(error.problem.is));
    const reason = error instanceof Lack ? error.message : explainLibraryError(error, plan.language);
    return alone({ status: lacks ? 'skipped' : 'failed', at: Date.now(), reason, steps: [] });
  }
}

/** A repair stops waiting when the same environment no longer needs it. */
export function repairsAfter(
  earlier: StoredRepair[],
  { repairs, sound }: Attempted,
  environment?: string,
): StoredRepair[] {
  const isOver = (repair: StoredRepair): boolean =>
    repairs.some(({ stepId }) => stepId === repair.stepId) ||
    (repair.environment === environment && sound.includes(repair.stepId));
  return [
    ...earlier.filter((repair) => repair.isRefused ?? !isOver(repair)),
    ...repairs.map((repair) => ({ ...repair, environment })),
  ];
}
