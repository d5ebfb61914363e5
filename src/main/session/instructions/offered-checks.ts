import { randomUUID } from 'node:crypto';
import { onlyObserves } from '../../../shared/action';
import type { Step } from '../../../shared/step';
import { offersOn, type Offer } from '../../finder/offering';
import type { FollowUp } from '../../finder/resolution';
import type { Instructor } from '../../live/instructor';
import type { LiveTest } from '../../live/live-test';
import { followSamples } from '../../live/variables/follow';
import type { Chat } from '../chat/chat';

const AT_A_TIME = 2;

/** The buttons under a reply that record a check of the last action. */
export class OfferedChecks {
  #shown: string[] = [];
  #taken: { after?: string; labels: Set<string> } = { labels: new Set() };

  constructor(
    private readonly chat: Chat,
    private readonly live: LiveTest,
    private readonly instructor: Instructor,
  ) {}

  /** Adds the best of those that have not been taken to the reply. */
  async offer(): Promise<void> {
    const after = this.live.list.steps.findLast(({ action }) => !onlyObserves(action))?.id;
    if (after !== this.#taken.after) this.#taken = { after, labels: new Set() };
    const labels = (await this.#find(false)).map(({ label }) => label);
    this.#shown = labels.filter((label) => !this.#taken.labels.has(label));
    this.chat.reply.offer(...this.#shown.slice(0, AT_A_TIME).map((label) => ({ label, message: label })));
    this.live.site?.warmUp();
  }

  /** The check that a message is the button of. It is worked out anew, as the page may have been drawn again. */
  take(message: string): FollowUp | undefined {
    if (!this.#shown.includes(message)) return undefined;
    this.#taken.labels.add(message);
    return {
      text: message,
      resume: async (observed) =>
        (await offersOn(observed, false)
          .find(({ label }) => label === message)
          ?.resolve()) ?? { kind: 'obstacle', obstacle: 'pageChanged', about: '' },
    };
  }

  /** The best checks, tried on the page and not recorded, so that they can be added once it is closed. */
  async tried(): Promise<Step[]> {
    const { live, chat } = this;
    const steps: Step[] = [];
    for (const { resolve } of (await this.#find(true)).slice(0, AT_A_TIME)) {
      const found = await resolve().catch(() => undefined);
      if (found?.kind !== 'action') continue;
      const step = followSamples(
        { id: randomUUID(), action: found.action, language: chat.language },
        live.list.samples,
      );
      steps.push(
        ...(await live.perform(step, { signal: chat.signal }).then(
          (done) => [done],
          () => [],
        )),
      );
    }
    return steps;
  }

  /** An offer is a courtesy, so a page that cannot be read just gets none. One that spells a secret is left out. */
  async #find(always: boolean): Promise<Offer[]> {
    const { live, chat, instructor } = this;
    if (!live.site || live.site.isPageLost || chat.turns.isPageBlocked) return [];
    const { finder } = live.site;
    const offers = await instructor.find((context) => finder.offers(context, always), chat.signal).catch(() => []);
    return offers.filter(({ label }) => live.list.secrets.hide(label) === label);
  }
}
