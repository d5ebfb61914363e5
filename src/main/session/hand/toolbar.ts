import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import { describeStep } from '../../../languages/describe';
import type { Action } from '../../../shared/action';
import type { Step } from '../../../shared/step';
import type { LiveTest } from '../../live/live-test';
import { followSamples } from '../../live/variables/follow';
import type { Chat } from '../chat/chat';

/** The browser's own buttons and tabs. */
export class Toolbar {
  /** The latest move, which the tester may still keep as the step after the one with id `after`. */
  #unrecorded: { step: Step; after: string | undefined } | undefined;

  constructor(
    private readonly chat: Chat,
    private readonly live: LiveTest,
    private readonly record: (action: Action) => Promise<boolean>,
    private readonly offersToKeep: boolean,
  ) {}

  /** Back, reload and the address field are the tester's own doing: steps only while their clicks are recorded. */
  async move(action: Action, isStep: boolean): Promise<void> {
    if (isStep) return void (await this.record(action));
    const { texts, reply, language, signal } = this.chat;
    const { list } = this.live;
    const planned: Step = followSamples({ id: randomUUID(), action, language }, list.samples);
    try {
      const step = await this.live.perform(planned, { signal });
      list.notePageMoved();
      reply.say(texts.join([texts.did(describeStep(step)), texts.toolbar.notRecorded]));
      if (!this.offersToKeep) return;
      this.#unrecorded = { step, after: list.steps.at(-1)?.id };
      reply.offer(texts.buttons.keepStep);
    } catch (failure) {
      this.chat.explain(failure, planned);
    }
  }

  /** Makes a step of the move that was just made. */
  keepMove(): void {
    const { texts, reply, language } = this.chat;
    const { list } = this.live;
    const move = this.#unrecorded;
    this.#unrecorded = undefined;
    if (!move || move.after !== list.steps.at(-1)?.id) return void reply.say(texts.toolbar.nothingToKeep);
    list.add(move.step);
    reply.say(texts.toolbar.kept(list.steps.length, describeStep(move.step, language)), 'done');
  }

  /** A script knows its tabs by their order, so choosing or closing one is always a step. */
  async selectTab(page: Page): Promise<boolean> {
    const { stage, driver } = this.live.openSite;
    const index = stage.context.pages().indexOf(page);
    if (index < 0 || page === driver.page) return index >= 0;
    return this.record({ type: 'switchTab', index });
  }

  async closeTab(page: Page): Promise<void> {
    const front = this.live.openSite.driver.page;
    if ((await this.selectTab(page)) && (await this.record({ type: 'closeTab' }))) await this.selectTab(front);
  }
}
