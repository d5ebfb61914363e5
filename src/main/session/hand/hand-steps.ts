import { randomUUID } from 'node:crypto';
import type { Action } from '../../../shared/action';
import { describeStep } from '../../../languages/describe';
import type { Signals, Step } from '../../../shared/step';
import { showText } from '../../../shared/text';
import type { CapturedStep } from '../../page/capture/capture';
import type { Context } from '../context';
import type { TranscriptLine } from '../drafts/format';
import { LIMITS } from '../limits';
import type { ActiveRecording } from '../recording/active';
import { concealOutcome } from '../variables/conceal';
import { followSamples } from '../variables/follow';
import { withSecretValue } from '../variables/make-secret';

interface Recorded {
  id: string;
  messageId: string;
  line: TranscriptLine;
}

function mergeSignals(earlier: Signals | undefined, later: Signals | undefined): Signals | undefined {
  if (!earlier || !later) return earlier ?? later;
  const dialogs = [...(earlier.dialogs ?? []), ...(later.dialogs ?? [])];
  return { ...earlier, ...later, ...(dialogs.length > 0 && { dialogs }) };
}

/** These hardly ever open a tab, a dialog or a download. The click that comes right after them does. */
const QUIET = ['fill', 'clear', 'hover', 'scroll', 'scrollTo'];

/**
 * Turns what the tester does in the page into steps. Each shows at once, and gains its outcome when the page has
 * settled, which the tester does not wait for.
 */
export class HandSteps {
  private readonly waiting: CapturedStep[] = [];
  private readonly recorded = new WeakMap<Action, Recorded>();
  private latestId: string | undefined;
  private observing: Promise<void> = Promise.resolve();
  private carried: Signals | undefined;

  constructor(
    private readonly context: Context,
    private readonly active: ActiveRecording,
  ) {}

  take(gesture: CapturedStep): void {
    const { context, active } = this;
    this.waiting.push(gesture);
    void context.turns.interlude(() => this.recordWaiting());
    active.onHandStep?.();
  }

  /** Resolves when everything done by hand so far is a step with its outcome. */
  async catchUp(): Promise<void> {
    const { context, active } = this;
    if (context.turns.question?.blocksPage) return;
    if (active.capturing) await active.site?.capture.flush();
    await this.recordWaiting();
    // A dialog that opens meanwhile waits for the tester, and so would this.
    await Promise.race([this.observing, context.turns.nextQuestion()]);
  }

  private async recordWaiting(): Promise<void> {
    const { context, active } = this;
    const gestures = this.waiting.splice(0);
    if (gestures.length === 0 || context.active !== active) return;
    const room = Math.max(0, LIMITS.steps - active.list.steps.length);
    for (const gesture of gestures.slice(0, room)) this.record(gesture);
    if (gestures.length > room) context.reply.fail(context.texts.tooManySteps(LIMITS.steps));
    await context.commit();
  }

  /** Takes out the latest steps that the new one stands for too, and gives what they had set off. */
  private supersede(actions: Action[]): Signals | undefined {
    const { context, active } = this;
    const replaced = actions.map((action) => this.recorded.get(action));
    let signals: Signals | undefined;
    for (;;) {
      const step = active.list.steps.at(-1);
      const earlier = replaced.find((recorded) => step && recorded?.id === step.id);
      if (!step || !earlier || active.list.steps.length <= active.compared) return signals;
      signals = mergeSignals(step.signals, signals);
      active.list.supersede(step);
      context.chat.remove(earlier.messageId);
      active.unnote(earlier.line);
    }
  }

  private record({ action, secret, replaces }: CapturedStep): void {
    const { context, active } = this;
    const { list } = active;
    const signals = this.supersede(replaces);
    const literal: Step = { id: randomUUID(), action, language: context.language, signals };
    const password = secret && action.type === 'fill' ? showText(action.value) : '';
    const step = password ? withSecretValue(list, literal, password) : followSamples(literal, list.samples);
    list.add(step);
    const text = describeStep(step);
    const messageId = context.chat.add({ role: 'user', text, byHand: true });
    this.recorded.set(action, { id: step.id, messageId, line: active.note('user', text) });
    this.latestId = step.id;
    // A step whose page has gone keeps no outcome, and is a step all the same.
    this.observing = this.observing.then(() => this.observe(step.id)).catch(() => undefined);
  }

  private async observe(id: string): Promise<void> {
    const { context, active } = this;
    const { list, site } = active;
    const step = list.step(id);
    const isOvertaken = (): boolean => this.latestId !== id || this.waiting.length > 0;
    if (!step || !site || (isOvertaken() && QUIET.includes(step.action.type))) return;
    const observed = await site.driver.observe({ ...step, signals: undefined }, list.values);
    const wasOvertaken = isOvertaken();
    active.seen = observed.outcome && (await concealOutcome(observed.outcome, list.secrets, site.driver.page));
    const current = list.step(id);
    const signals = mergeSignals(this.carried, observed.signals);
    const passesOn = wasOvertaken && (!current || QUIET.includes(step.action.type));
    this.carried = passesOn ? signals : undefined;
    if (!current || context.active !== active) return;
    // What is on the page after a later step is no evidence of what this one did.
    const outcome = wasOvertaken ? undefined : active.seen;
    const action = current.action === step.action ? observed.action : current.action;
    list.replace({
      ...current,
      action,
      signals: mergeSignals(current.signals, passesOn ? undefined : signals),
      outcome,
    });
    await context.commit();
  }
}
