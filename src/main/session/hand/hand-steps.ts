import { randomUUID } from 'node:crypto';
import { describeStep } from '../../../languages/describe';
import { definitionOf, type Action } from '../../../shared/action';
import type { Signals, Step } from '../../../shared/step';
import { showText } from '../../../shared/text';
import { MOST_STEPS } from '../../live/instructor';
import type { LiveTest } from '../../live/live-test';
import { followSamples } from '../../live/variables/follow';
import { withSecretValue } from '../../live/variables/make-secret';
import type { CapturedStep } from '../../page/capture/capture';
import type { Chat } from '../chat/chat';
import type { TranscriptLine } from '../drafts/format';
import type { Transcript } from '../test/transcript';

interface Listed {
  id: string;
  messageId: string;
  line: TranscriptLine;
}

function mergeSignals(earlier: Signals | undefined, later: Signals | undefined): Signals | undefined {
  if (!earlier || !later) return earlier ?? later;
  const dialogs = [...(earlier.dialogs ?? []), ...(later.dialogs ?? [])];
  return { ...earlier, ...later, ...(dialogs.length > 0 && { dialogs }) };
}

export interface HandHost {
  /** Writes the draft, and only then shows the change. */
  commit: () => Promise<void>;
  onHandStep: () => void;
  /** Whether a step may still give way to the gesture that completes it. */
  mayReplace: (step: Step) => boolean;
}

/**
 * Turns what the tester does in the page into steps. Each shows at once, and gains its outcome when the page has
 * settled, which the tester does not wait for.
 */
export class HandSteps {
  private readonly waiting: CapturedStep[] = [];
  private readonly recorded = new WeakMap<Action, Listed[]>();
  private latestId: string | undefined;
  private observing: Promise<void> = Promise.resolve();
  private carried: Signals | undefined;

  constructor(
    private readonly chat: Chat,
    private readonly live: LiveTest,
    private readonly transcript: Transcript,
    private readonly host: HandHost,
  ) {}

  take(gesture: CapturedStep): void {
    this.waiting.push(gesture);
    void this.chat.turns.betweenTurns(() => this.recordWaiting());
    this.host.onHandStep();
  }

  /** Resolves when each gesture that was taken is a step with its outcome. */
  async catchUp(): Promise<void> {
    await this.recordWaiting();
    // A dialog that opens meanwhile waits for the tester, and so would this.
    await Promise.race([this.observing, this.chat.turns.nextQuestion()]);
  }

  private async recordWaiting(): Promise<void> {
    const { chat, live } = this;
    const gestures = this.waiting.splice(0);
    if (gestures.length === 0 || !live.site) return;
    const room = Math.max(0, MOST_STEPS - live.list.steps.length);
    for (const gesture of gestures.slice(0, room)) this.record(gesture);
    if (gestures.length > room) chat.reply.fail(chat.texts.tooManySteps(MOST_STEPS));
    await this.host.commit();
  }

  /** Takes out the latest steps that the new one stands for too, and gives what they had set off. */
  private supersede(actions: Action[]): Signals | undefined {
    const { chat, live } = this;
    const replaced = actions.flatMap((action) => this.recorded.get(action) ?? []);
    let signals: Signals | undefined;
    for (;;) {
      const step = live.list.steps.at(-1);
      const earlier = replaced.find((recorded) => recorded.id === step?.id);
      if (!step || !earlier || !this.host.mayReplace(step)) return signals;
      signals = mergeSignals(step.signals, signals);
      live.list.supersede(step);
      chat.messages.remove(earlier.messageId);
      this.transcript.remove(earlier.line);
    }
  }

  private record({ action, secret, replaces, paste }: CapturedStep): void {
    const signals = this.supersede(replaces);
    // The tester may have undone the copy, and then a script has nothing to paste.
    const isCopied = paste && this.recorded.get(paste.copy)?.some(({ id }) => this.live.list.step(id));
    const actions = isCopied ? paste.actions : [action];
    const listed = actions.map((one, at) => this.add(one, secret, at === actions.length - 1 ? signals : undefined));
    this.recorded.set(action, listed);
  }

  private add(action: Action, secret: boolean | undefined, signals: Signals | undefined): Listed {
    const { chat, live } = this;
    const { list } = live;
    const literal: Step = { id: randomUUID(), action, language: chat.language, signals };
    const password = secret && action.type === 'fill' ? showText(action.value) : '';
    const step = password ? withSecretValue(list, literal, password) : followSamples(literal, list.samples);
    list.add(step);
    const text = describeStep(step);
    const messageId = chat.messages.add({ role: 'user', text, byHand: true });
    this.latestId = step.id;
    // A step whose page has gone keeps no outcome, and is a step all the same.
    this.observing = this.observing.then(() => this.observe(step.id)).catch(() => undefined);
    return { id: step.id, messageId, line: this.transcript.add('user', text) };
  }

  private async observe(id: string): Promise<void> {
    const { live } = this;
    const { list, site } = live;
    const step = list.step(id);
    const isOvertaken = (): boolean => this.latestId !== id || this.waiting.length > 0;
    if (!step || !site || (isOvertaken() && definitionOf(step.action).isQuiet)) return;
    const observed = await live.observe({ ...step, signals: undefined });
    const wasOvertaken = isOvertaken();
    const current = list.step(id);
    const signals = mergeSignals(this.carried, observed.signals);
    const passesOn = wasOvertaken && (!current || definitionOf(step.action).isQuiet);
    this.carried = passesOn ? signals : undefined;
    if (!current || !live.site) return;
    // What is on the page after a later step is no evidence of what this one did.
    const outcome = wasOvertaken ? undefined : observed.outcome;
    const action = current.action === step.action ? observed.action : current.action;
    list.replace({
      ...current,
      action,
      signals: mergeSignals(current.signals, passesOn ? undefined : signals),
      outcome,
    });
    await this.host.commit();
  }
}
