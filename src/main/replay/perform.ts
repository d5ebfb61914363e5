// Takes what the record has for a row, with nobody being asked.
import { randomUUID } from 'node:crypto';
import { TEXTS } from '../../languages/texts';
import type { Action } from '../../shared/action';
import { conditionDefinitionOf } from '../../shared/condition';
import type { Step } from '../../shared/step';
import { targetOf, withTarget } from '../../shared/step-parts';
import { resolveText, showText } from '../../shared/text';
import { isConclusion } from '../finder/resolution';
import { isWebAddress } from '../library/parse-record';
import { Agenda, type AgendaItem } from '../live/agenda';
import type { Instructor } from '../live/instructor';
import type { LiveTest } from '../live/live-test';
import { explainMiss } from '../live/miss';
import { StepFailure } from '../page/driver/failure';
import { repair } from '../page/repair/repair';
import { filesNamedIn } from './consent';
import type { Cause, Repair } from './row';

export interface Taken {
  /** Those that ran. */
  steps: Step[];
  repairs: Repair[];
  /** Why it went no further. */
  cause?: Cause;
}

function failure(error: unknown, step: Step): Cause {
  if (!(error instanceof StepFailure)) throw error;
  return { is: 'failure', reason: error.reason, step };
}

/** Only when the step's element has been waited for in vain is another looked for, so a slow page is never "repaired". */
export async function takeStep(live: LiveTest, recorded: Step, signal: AbortSignal): Promise<Taken> {
  const { outcome, untried, afterUndo, ...planned } = recorded;
  // An earlier try that moved the page on has stayed in the test.
  const step = live.list.step(planned.id) ? { ...planned, id: randomUUID() } : planned;
  const url = step.action.type === 'goto' ? resolveText(step.action.url, live.list.values) : undefined;
  if (url !== undefined && !isWebAddress(url)) return { steps: [], repairs: [], cause: { is: 'notWebAddress', url } };
  const perform = async (action: Action, repairs: Repair[]): Promise<Taken> => ({
    steps: [await live.perform({ ...step, action }, { signal, patient: true })],
    repairs,
  });
  return perform(step.action, [])
    .catch(async (error: unknown) => {
      const isLost = error instanceof StepFailure && ['missing', 'ambiguous'].includes(error.reason.is);
      const found = isLost ? await findAgain(live, step.action) : undefined;
      if (!found) throw error;
      return perform(withTarget(step.action, found.to), [found]);
    })
    .catch((error: unknown) => ({ steps: [], repairs: [], cause: signal.aborted ? undefined : failure(error, step) }));
}

async function findAgain(live: LiveTest, action: Action): Promise<Repair | undefined> {
  const from = targetOf(action);
  if (!from || ('condition' in action && conditionDefinitionOf(action.condition).isAboutPresence)) return undefined;
  const to = await repair(live.openSite.driver.page, from, action.type, live.list.values);
  // The same chain means that something else was missing, such as an option, and that is an expected value.
  return to && JSON.stringify(to.chain) !== JSON.stringify(from.chain) ? { from, to } : undefined;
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
