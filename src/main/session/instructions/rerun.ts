import type { Context } from '../context';
import type { ActiveRecording } from '../recording/active';
import { openPage } from '../recording/open';
import { askSecrets } from '../variables/ask-secrets';
import { performStep } from './perform';

/** Performs every recorded step again from a fresh start, which tries the edited ones and puts the page where they end. */
export async function rerun(context: Context, active: ActiveRecording): Promise<void> {
  const { list } = active;
  if (list.steps.length === 0) return void context.reply.say(context.texts.history.noSteps);
  if (!(await askSecrets(context, active)) || !(await openPage(context, active, active.url))) return;
  active.opening = active.seen;
  for (const [index, step] of list.steps.entries()) {
    try {
      const performed = await performStep(context, active, step, { patient: true });
      list.replace({ ...performed, afterUndo: undefined });
      await context.commit();
    } catch (failure) {
      context.reply.say(context.texts.history.rerunStopped(index + 1));
      return context.explain(failure, step);
    }
  }
  list.isRearranged = false;
  context.reply.say(context.texts.history.reran(list.steps.length));
}
