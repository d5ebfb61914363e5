import type { Page } from 'playwright-core';
import type { Edit } from '../../shared/edit';
import { targetOf } from '../../shared/step-texts';
import { readCommand } from '../parsing/commands/read';
import { toLocator } from '../page/driver/locator';
import type { FormAnswer, Input } from './chat/question';
import { Context } from './context';
import { applyEdit } from './edits';
import { offerActions, point, retarget } from './hand/pointing';
import { browse, closeTab, type Move, selectTab } from './hand/toolbar';
import { LIMITS } from './limits';
import { handleMessage } from './message';
import type { SessionOptions, Snapshot } from './options';
import type { ActiveRecording } from './recording/active';
import { startReplay } from './replaying/run';
import { suggestions } from './suggest';

const SHOWN_OF_LONG_MESSAGE = 500;

/** The conversation with the tester and the recording that comes of it. The window shows its snapshots. */
export class Session {
  private readonly context: Context;

  constructor(options: SessionOptions) {
    this.context = new Context(options, () => this.setPointing(true));
    void this.context.turns.interlude(() => this.context.refreshDraftOffer());
  }

  snapshot(): Snapshot {
    return this.context.publisher.snapshot();
  }

  /** Resolves when the message has its reply. Messages are worked on in the order they were sent. */
  async send(typed: string): Promise<void> {
    const { context } = this;
    const message = typed.trim();
    if (message === '') return;
    const isHuge = message.length > LIMITS.messageLength;
    const shown = isHuge ? `${message.slice(0, SHOWN_OF_LONG_MESSAGE)}…` : message;
    const type = isHuge ? undefined : readCommand(message)?.type;
    if (context.turns.isBusy && (type === 'stop' || type === 'abort')) this.stop();
    context.chat.add({ role: 'user', text: context.active?.list.secrets.hide(shown) ?? shown });
    await this.take(isHuge ? {} : { text: message }, () => handleMessage(context, message), shown);
  }

  /** Stops the work in progress and the messages queued behind it. What was recorded stays. */
  stop(): void {
    this.context.turns.stop();
  }

  suggest(text: string): Promise<string[]> {
    return suggestions(this.context, text);
  }

  async submitForm(form: FormAnswer): Promise<void> {
    if (this.context.turns.question?.form) await this.take({ form }, () => Promise.resolve());
  }

  async edit(edit: Edit): Promise<void> {
    const { context } = this;
    if (edit.change === 'retarget' && !context.active?.replay) {
      return this.withActive({}, (active) => retarget(context, active, edit.stepId));
    }
    await context.turns.interlude(async () => {
      if (context.active) await applyEdit(context, context.active, edit);
      await context.commit();
    });
  }

  /** Outlines a step's element where it is still in the page, or clears the outline. */
  async outlineStep(id?: string): Promise<void> {
    const { active, turns } = this.context;
    if (!active?.site || turns.question?.blocksPage) return;
    const { overlay, driver } = active.site;
    const step = active.replay?.rows().find((row) => row.id === id)?.step ?? active.list.step(id ?? '');
    const target = step && targetOf(step.action);
    try {
      await overlay.outline(target && toLocator(driver.page, target.chain, active.list.values));
    } catch {
      // The page has moved on since the step, or a secret in its locator has no value yet.
    }
  }

  setCapturing(on: boolean): Promise<void> {
    const { context } = this;
    return context.turns.interlude(async () => {
      await context.active?.setCapturing(on);
      context.publish();
    });
  }

  setPointing(on: boolean): void {
    const { context } = this;
    const { active } = context;
    if (!on || !active?.site) return active?.pointer?.abort();
    void point(context, active)
      .then((element) => element && this.withActive({ element }, (now) => offerActions(context, now, element)))
      .catch((error: unknown) => context.log(error));
  }

  browse(move: Move): Promise<void> {
    return this.withActive({}, (active) => browse(this.context, active, move));
  }

  selectTab(page: Page): Promise<void> {
    return this.withActive({}, (active) => selectTab(this.context, active, page));
  }

  closeTab(page: Page): Promise<void> {
    return this.withActive({}, (active) => closeTab(this.context, active, page));
  }

  /** Replays a record that was dropped on the window. */
  replayFile(fileName: string, bytes: Uint8Array): Promise<void> {
    const { context } = this;
    const message = `/aee replay ${fileName}`;
    context.chat.add({ role: 'user', text: message });
    return this.take({}, async () => startReplay(context, context.options.library.readBytes(fileName, bytes)), message);
  }

  /** The steps stay behind as a draft. */
  async close(): Promise<void> {
    const { active, turns } = this.context;
    turns.stop();
    await active?.saveDraft();
    await active?.closeSite();
  }

  private withActive(input: Input, work: (active: ActiveRecording) => Promise<void>): Promise<void> {
    return this.take(input, async () => {
      if (this.context.active) await work(this.context.active);
    });
  }

  private take(input: Input, handle: () => Promise<void>, message?: string): Promise<void> {
    const { context } = this;
    return context.turns.take(input, handle, async () => {
      try {
        await context.active?.hand?.catchUp();
      } finally {
        context.message = message ?? '';
        if (message !== undefined) context.active?.note('user', message);
      }
    });
  }
}
