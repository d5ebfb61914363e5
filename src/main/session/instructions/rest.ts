import type { Agenda, AgendaItem } from '../../live/agenda';
import { skim } from '../../reader/skim';
import type { Chat } from '../chat/chat';
import { instructionsIn } from './readings';

/** For how many more steps the rest of a failed list is offered. After that, "continue" means a button again. */
const REMINDERS = 3;

/** What was not done of a message that stopped halfway, at hand for the next few steps. */
export class RestOfMessage {
  #kept: { fromFailure: AgendaItem[]; remaining: AgendaItem[]; reminders: number } | undefined;

  constructor(private readonly chat: Chat) {}

  keep(failed: AgendaItem, { items }: Pick<Agenda, 'items'>): void {
    const { texts, reply } = this.chat;
    const fromFailure = [failed, ...items];
    const [{ rest } = {}] = typeof failed !== 'string' && 'line' in failed ? skim(failed, 1) : [];
    const remaining = [...(rest ? [rest] : []), ...items];
    if (remaining.length === 0) {
      // "Try again" can mean a lone step too, unless a list is waiting for it.
      if (reply.status === 'failed' && !this.#kept?.remaining.length)
        this.#kept = { fromFailure, remaining, reminders: 0 };
      return;
    }
    this.#kept = { fromFailure, remaining, reminders: REMINDERS };
    // A question that a new instruction dropped has nothing to report.
    if (reply.text === '') return;
    const undone = remaining.flatMap(instructionsIn);
    reply.say(texts.rest.stoppedAt(instructionsIn(failed)[0] ?? '', undone));
    reply.offer(texts.buttons.retry, texts.buttons.runRest(undone.length));
  }

  /** Puts it on the agenda. False when there is nothing to put. */
  takeUp(agenda: Agenda, from: 'fromFailure' | 'remaining'): boolean {
    const items = this.#kept?.[from] ?? [];
    if (items.length === 0) return false;
    agenda.putFirst(...items);
    this.forget();
    return true;
  }

  remind(): void {
    const { texts, reply } = this.chat;
    if (!this.#kept || reply.status !== 'done') return;
    if (this.#kept.reminders-- === 0) this.forget();
    else reply.offer(texts.buttons.runRest(this.#kept.remaining.flatMap(instructionsIn).length));
  }

  forget(): void {
    this.#kept = undefined;
  }
}
