import type { Outcome } from '../../../shared/outcome';
import type { Resolution } from '../../finder/resolution';
import { explainMiss, MOST_OPTIONS, type Miss } from '../../live/miss';
import type { Chat } from '../chat/chat';
import { placeOf } from './changes';

/** Says why a message led to no action, and offers a way on. */
export function sayMiss(
  { texts, reply }: Chat,
  miss: Miss | Extract<Resolution, { kind: 'talk' }>,
  seen?: Outcome,
): void {
  if (miss.kind === 'talk') {
    if (miss.topic === 'question' && seen) reply.say(texts.talk.place(placeOf(seen)));
    reply.say(texts.talk[miss.topic]);
    if (miss.topic !== 'thanks') reply.offer(texts.buttons.help);
    return;
  }
  reply.fail(explainMiss(miss, texts));
  if (miss.kind === 'beyond' || miss.kind === 'unclear') reply.offer(texts.buttons.help);
  if (miss.kind === 'noOption')
    reply.offer(...miss.options.slice(0, MOST_OPTIONS / 2).map((option) => texts.buttons.choose(option, miss.field)));
}
