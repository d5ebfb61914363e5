import { describeStep } from '../../../languages/describe';
import type { Claude } from '../../claude/claude';
import { directTask } from '../../finder/direct';
import type { Resolution } from '../../finder/resolution';
import { unlessHung } from '../../live/deadline';
import type { Instructor } from '../../live/instructor';
import type { LiveTest } from '../../live/live-test';
import type { Chat } from '../chat/chat';
import { agrees } from './choose';

const RECENT_STEPS = 5;

interface Pursuit {
  live: LiveTest;
  instructor: Instructor;
  /** What Claude is not shown. */
  secrets: string[];
  act: (resolution: Resolution) => Promise<boolean>;
}

/**
 * Lets Claude work out an instruction that the offline reading could not, one step at a time. Each step goes through
 * `act` like any other. Resolves to whether it was carried out, or to nothing when Claude did not get as far as a step.
 */
export async function pursueWithClaude(
  chat: Chat,
  claude: Claude,
  text: string,
  { live, instructor, secrets, act }: Pursuit,
): Promise<boolean | undefined> {
  const { finder } = live.openSite;
  const goal = claude.pursue(text, {
    language: chat.language,
    secrets,
    recent: live.list.steps.slice(-RECENT_STEPS).map((step) => describeStep(step)),
  });
  for (let hasActed = false; ; hasActed = true) {
    chat.showActivity(chat.texts.activity.askingClaude);
    const proposal = await goal.next(await unlessHung(finder.outline(), chat.signal), chat.signal);
    chat.signal.throwIfAborted();
    if (proposal.kind !== 'failed' || hasActed) chat.reply.attach({ usedClaude: true });
    if (proposal.kind === 'done') return hasActed || undefined;
    if ('text' in proposal) {
      chat.reply.fail(proposal.text);
      return hasActed ? false : undefined;
    }
    if (proposal.question !== undefined && !(await agrees(chat, proposal.question))) return false;
    chat.reply.attach({ usedClaude: true });
    const resolution: Resolution =
      proposal.kind === 'action'
        ? { kind: 'action', action: proposal.action }
        : await instructor.resolve(directTask(proposal.order, text), chat.signal);
    if (!(await act(resolution))) return false;
    if (proposal.last) return true;
  }
}
