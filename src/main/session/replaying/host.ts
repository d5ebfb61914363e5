import type { Step } from '../../../shared/step';
import type { ReplayHost } from '../../replay/host';
import type { Context } from '../context';
import { Instructor } from '../instructions/instruct';
import { performStep } from '../instructions/perform';
import type { ActiveRecording, Agenda } from '../recording/active';
import { concealOutcome } from '../variables/conceal';

/** Carries out one message of a record that has no steps of its own. */
async function instruct(
  context: Context,
  active: ActiveRecording,
  line: string,
): Promise<{ steps: Step[]; problem?: string }> {
  const from = active.list.steps.length;
  const agenda: Agenda = [line];
  const instructor = new Instructor(context, active, agenda, true);
  let goesOn = true;
  let problemFrom = 0;
  const reply = await context.turns.aside(async () => {
    for (let item = agenda.shift(); item !== undefined && goesOn; item = agenda.shift()) {
      problemFrom = context.reply.text.length;
      if (typeof item === 'string') agenda.unshift(...instructor.read(item));
      else goesOn = await instructor.carryOut(item);
    }
  });
  const steps = active.list.steps.slice(from);
  active.compared = active.list.steps.length;
  return reply.status === 'failed' ? { steps, problem: reply.text.slice(problemFrom).trim() } : { steps };
}

/** What a replay may ask of the session. */
export function replayHost(context: Context): ReplayHost {
  const recording = (): ActiveRecording => {
    if (!context.active) throw new Error('The replay is not running.');
    return context.active;
  };
  return {
    library: context.options.library,
    language: () => context.language,
    page: () => recording().openSite.driver.page,
    values: () => recording().list.values,
    secrets: () => recording().list.secrets.values,
    perform: (step) => performStep(context, recording(), step, { patient: true }),
    instruct: (line) => instruct(context, recording(), line),
    outcome: async () => {
      const { openSite, list } = recording();
      return concealOutcome(await openSite.driver.outcome(), list.secrets, openSite.driver.page);
    },
    claude: context.options.claude,
    changed: () => {
      if (context.active) context.active.replayRevision++;
      context.publish();
    },
  };
}
