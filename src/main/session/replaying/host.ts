import type { Action } from '../../../shared/action';
import type { Step } from '../../../shared/step';
import type { ReplayHost } from '../../replay/host';
import type { Context } from '../context';
import { Instructor } from '../instructions/instruct';
import { performStep, type Order } from '../instructions/perform';
import type { ActiveRecording, Agenda } from '../recording/active';
import { concealOutcome } from '../variables/conceal';
import { withheld } from '../variables/withheld';

/** Carries out one message of a record that has no steps of its own. */
async function instruct(
  context: Context,
  active: ActiveRecording,
  line: string,
  objection: (action: Action) => string | undefined,
): Promise<{ steps: Step[]; problem?: string }> {
  const from = active.list.steps.length;
  const agenda: Agenda = [line];
  const instructor = new (class extends Instructor {
    override perform(order: Order): Promise<boolean> {
      const reason = objection(order.action);
      if (reason === undefined) return super.perform(order);
      context.reply.fail(reason);
      return Promise.resolve(false);
    }
  })(context, active, agenda, true);
  let goesOn = true;
  let problemFrom = 0;
  const reply = await context.turns.aside(async () => {
    for (let item = agenda.shift(); item !== undefined && goesOn; item = agenda.shift()) {
      problemFrom = context.reply.text.length;
      if (typeof item === 'string') agenda.unshift(instructor.read(item));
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
    secrets: () => withheld(recording()),
    perform: (step) => performStep(context, recording(), step, { patient: true }),
    instruct: (line, objection) => instruct(context, recording(), line, objection),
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
