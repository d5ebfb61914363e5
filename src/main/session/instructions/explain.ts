import type { Resolution } from '../../finder/resolution';
import type { Context } from '../context';
import { placeOf } from './seen';

type Miss = Exclude<Resolution, { kind: 'action' | 'variable' | 'done' }>;

const MOST_OPTIONS = 12;

/** Says why an instruction led to no action: what was looked for, what is there instead, and what to try. */
export function explainMiss({ texts, reply, active }: Context, miss: Miss): void {
  switch (miss.kind) {
    case 'missing':
      reply.fail(texts.find.missing(miss.lookedFor, miss.nearest));
      break;
    case 'choice':
      reply.fail(miss.leftover?.length ? texts.find.leftover(miss.leftover) : texts.find.several(miss.lookedFor));
      break;
    case 'unreached':
      reply.fail(texts.find.unreached(miss.field));
      break;
    case 'beyond':
      reply.fail(texts.find.beyond).offer(texts.buttons.help);
      break;
    case 'noOption':
      reply.fail(texts.find.noOption(miss.field, miss.lookedFor, miss.options.slice(0, MOST_OPTIONS)));
      reply.offer(...miss.options.slice(0, MOST_OPTIONS / 2).map((option) => texts.buttons.choose(option, miss.field)));
      break;
    case 'covered':
      reply.fail(texts.find.covered(miss.lookedFor, miss.by));
      break;
    case 'needsValue':
      reply.fail(texts.find.noValue(miss.field));
      break;
    case 'talk':
      if (miss.topic === 'question' && active?.seen) reply.say(texts.talk.place(placeOf(active.seen)));
      reply.say(texts.talk[miss.topic]);
      if (miss.topic !== 'thanks') reply.offer(texts.buttons.help);
      break;
    case 'unclear':
      reply.fail(texts.find.unclear).offer(texts.buttons.help);
  }
}
