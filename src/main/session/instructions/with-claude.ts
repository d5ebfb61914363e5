import { describeStep } from '../../../languages/describe';
import type { Claude } from '../../claude/claude';
import { directTask } from '../../finder/direct';
import type { Resolution } from '../../finder/resolution';
import { readYesNo } from '../../parsing/commands/answers';
import type { Context } from '../context';
import type { ActiveRecording } from '../recording/active';
import { unlessHung } from '../recording/deadline';
import { withheld } from '../variables/withheld';
import { look } from './look';

const RECENT_STEPS = 5;

async function consents(context: Context, question: string): Promise<boolean> {
  const { buttons, nothingDone } = context.texts;
  const answer = await context.turns.ask({
    text: question,
    quickReplies: [buttons.yes, buttons.no],
    read: ({ text }) => (text === undefined ? undefined : readYesNo(text)),
  });
  if (answer === false) context.reply.say(nothingDone);
  return answer === true;
}

/**
 * Lets Claude work out an instruction that the offline reading could not, one step at a time. Each step goes through
 * `act` like any other. Resolves to whether it was carried out, or to nothing when Claude did not get as far as a step.
 */
export async function pursueWithClaude(
  context: Context,
  active: ActiveRecording,
  claude: Claude,
  text: string,
  act: (resolution: Resolution) => Promise<boolean>,
): Promise<boolean | undefined> {
  const { finder } = active.openSite;
  const goal = claude.pursue(text, {
    language: context.language,
    secrets: withheld(active),
    recent: active.steps.slice(-RECENT_STEPS).map((step) => describeStep(step)),
  });
  for (let hasActed = false; ; hasActed = true) {
    context.showActivity(context.texts.activity.askingClaude);
    const proposal = await goal.next(await unlessHung(finder.outline(), context.signal), context.signal);
    context.signal.throwIfAborted();
    if (proposal.kind !== 'failed' || hasActed) context.reply.attach({ usedClaude: true });
    if (proposal.kind === 'done') return hasActed || undefined;
    if ('text' in proposal) {
      context.reply.fail(proposal.text);
      return hasActed ? false : undefined;
    }
    if (proposal.question !== undefined && !(await consents(context, proposal.question))) return false;
    context.reply.attach({ usedClaude: true });
    const resolution: Resolution =
      proposal.kind === 'action'
        ? { kind: 'action', action: proposal.action }
        : await look(context, active, (around) => finder.resolve(directTask(proposal.order, text), around));
    if (!(await act(resolution))) return false;
    if (proposal.last) return true;
  }
}
