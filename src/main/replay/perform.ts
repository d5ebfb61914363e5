// Takes what the record has for a row, with nobody being asked.
import { randomUUID } from 'node:crypto';
import { TEXTS } from '../../languages/texts';
import type { Action } from '../../shared/action';
import { conditionDefinitionOf } from '../../shared/condition';
import type { Step } from '../../shared/step';
import { targetOf, withTarget } from '../../shared/step-parts';
import { hasSameLocator, type Target } from '../../shared/target';
import { resolveText, showText } from '../../shared/text';
import { isConclusion } from '../finder/resolution';
import { isWebAddress } from '../library/parse-record';
import { Agenda, type AgendaItem } from '../live/agenda';
import type { Instructor } from '../live/instructor';
import type { LiveTest } from '../live/live-test';
import { explainMiss } from '../live/miss';
import { StepFailure } from '../page/driver/failure';
import { repair, type Replacements } from '../page/repair/repair';
import { filesNamedIn } from './consent';
import type { Cause, Repair } from './row';

export interface Taken {
  /** Those that ran. */
  steps: Step[];
  repairs: Repair[];
  /** Why it went no further. */
  cause?: Cause;
}

/** Asked before a step is done on another element. */
export type MayRepair = (step: Step, repair: Repair) => Promise<boolean>;

const untaken = (cause?: Cause): Taken => ({ steps: [], repairs: [], cause });

function failure(error: unknown, step: Step): Cause {
  if (!(error instanceof StepFailure)) throw error;
  return { is: 'failure', reason: error.reason, step };
}

/**
 * Only when the step's element has been waited for in vain is another looked for, so a slow page is never "repaired".
 * `chosen` is the one that the tester has picked for it.
 */
export async function takeStep(
  live: LiveTest,
  recorded: Step,
  signal: AbortSignal,
  { chosen, mayRepair }: { chosen?: Target; mayRepair?: MayRepair },
): Promise<Taken> {
  const { outcome, untried, afterUndo, ...planned } = recorded;
  // An earlier try that moved the page on has stayed in the test.
  const step = live.list.step(planned.id) ? { ...planned, id: randomUUID() } : planned;
  const url = step.action.type === 'goto' ? resolveText(step.action.url, live.list.values) : undefined;
  if (url !== undefined && !isWebAddress(url)) return untaken({ is: 'notWebAddress', url });
  const from = targetOf(step.action);
  const perform = async (to?: Target): Promise<Taken> => {
    const action = to ? withTarget(step.action, to) : step.action;
    try {
      const performed = await live.perform({ ...step, action }, { signal, patient: true });
      return { steps: [performed], repairs: from && to ? [{ from, to }] : [] };
    } catch (error) {
      return untaken(signal.aborted ? undefined : failure(error, step));
    }
  };
  const taken = await perform(chosen);
  const reason = taken.cause?.is === 'failure' ? taken.cause.reason : undefined;
  if (!from || (reason?.is !== 'missing' && reason?.is !== 'ambiguous')) return taken;
  const { sure, candidates } = await findAgain(live, step.action, from);
  if (sure && !chosen && (await mayRepair?.(recorded, { from, to: sure })) !== false) return perform(sure);
  const offered = sure ? [sure] : candidates;
  return offered.length > 0 ? untaken({ is: 'lost', step, candidates: offered, reason }) : taken;
}

async function findAgain(live: LiveTest, action: Action, from: Target): Promise<Replacements> {
  if ('condition' in action && conditionDefinitionOf(action.condition).isAboutPresence) return { candidates: [] };
  const { sure, candidates } = await repair(live.openSite.driver.page, from, action.type, live.list.values);
  // The same chain means that something else was missing, such as an option, and that is an expected value.
  const isThere = [sure, ...candidates].some((to) => to && hasSameLocator(to, from));
  // One element cannot stand for all the items of a list.
  const reading = 'condition' in action ? action.condition : action;
  const readsAll = 'source' in reading && (reading.source.of === 'list' || reading.source.of === 'count');
  if (isThere || (readsAll && reading !== action)) return { candidates: [] };
  return { sure, candidates: readsAll ? [] : candidates };
}

/** Carries out a message of a basic record. Whatever would have been a question is a cause for a mismatch. */
export async function takeLine(
  live: LiveTest,
  instructor: Instructor,
  line: string,
  signal: AbortSignal,
): Promise<Taken> {
  const taken: Taken = { steps: [], repairs: [] };
  const agenda = new Agenda([line]);
  const agreed = filesNamedIn(line);

  const causeAgainst = async (item: AgendaItem): Promise<Cause | undefined> => {
    const task = instructor.taskOf(item, agenda);
    const resolution = await instructor.resolve(task, signal);
    if (resolution.kind === 'talk' || instructor.passOver(task, resolution, agenda)) return undefined;
    if (!isConclusion(resolution))
      return { is: 'notCarriedOut', text: explainMiss(resolution, TEXTS[live.language].chat) };
    // The tester has agreed to the files that a line names. "Set Photo to…" names none, yet the page may make it an upload.
    const files = resolution.kind === 'action' && resolution.action.type === 'upload' ? resolution.action.files : [];
    const unasked = files.map(showText).filter((file) => !agreed.includes(file));
    if (unasked.length > 0) return { is: 'unaskedUpload', files: unasked };
    const applied = await instructor.conclude(resolution, agenda, signal);
    if (applied.is === 'recorded') taken.steps.push(applied.step);
    if (applied.is === 'failed') return failure(applied.error, applied.step);
    return applied.is === 'refused' ? { is: 'notCarriedOut', text: applied.notes.join('\n') } : undefined;
  };

  try {
    await agenda.work(async (item) => !(taken.cause = await causeAgainst(item)));
    return taken;
  } catch (error) {
    // The row is still to come, and will take these steps again.
    live.list.rewrite((steps) => steps.filter(({ id }) => taken.steps.every((step) => step.id !== id)));
    throw error;
  }
}
