import path from 'node:path';
import type { ElementHandle, Page } from 'playwright-core';
import { TEXTS, type Texts } from '../../languages/texts';
import type { Edit } from '../../shared/edit';
import type { RequestOf } from '../../shared/ipc';
import { targetOf } from '../../shared/step-parts';
import { withheld } from '../live/variables/withheld';
import { toLocator } from '../page/driver/locator';
import { readAddress } from '../parsing/commands/address';
import { languageOfAnswer } from '../parsing/commands/detect';
import { readCommand } from '../parsing/commands/read';
import { stepOf } from '../replay/row';
import { Chat } from './chat/chat';
import { askProxyLogin } from './chat/proxy-question';
import type { FormAnswer, Input } from './chat/question';
import type { Reply, ReplyContent } from './chat/reply';
import { Commands } from './commands/dispatch';
import { Finisher } from './commands/finish';
import { Sharing } from './commands/sharing';
import { Starter } from './commands/start';
import { Drafts } from './drafts/drafts';
import { applyEdit } from './edits';
import { pointedTask, retarget } from './hand/pointing';
import { Helping } from './importing/helping';
import { Imports } from './importing/imports';
import { LIMITS } from './limits';
import { MessageHandler, type Sending } from './message';
import type { SessionOptions, Snapshot } from './options';
import { Publisher } from './publisher';
import { Replays } from './replaying/replays';
import { Runs } from './running/runs';
import { KnownSecrets } from './running/secrets';
import { SessionState } from './state';
import { suggestions } from './suggest';
import { OpenTest, type Beginning } from './test/open-test';

const SHOWN_OF_LONG_MESSAGE = 500;

/** The conversation with the tester and the test that comes of it. Its parts are wired here, and nowhere else. */
export class Session {
  readonly runs: Runs;
  readonly imports: Imports;
  readonly helping: Helping;
  readonly #chat: Chat;
  readonly #state: SessionState;
  readonly #publisher: Publisher;
  readonly #starter: Starter;
  readonly #replays: Replays;
  readonly #messages: MessageHandler;
  readonly #secrets: KnownSecrets;
  /** The message being worked on. It is the first of any test that it begins. */
  #message = '';

  constructor(private readonly options: SessionOptions) {
    const drafts = new Drafts(path.join(options.userData, 'drafts'));
    const state = (this.#state = new SessionState(drafts, this.#publish));
    const chat = (this.#chat = new Chat({
      windowLanguage: options.language,
      live: () => state.test?.live,
      closeReply: (reply) => this.#closeReply(reply),
      changed: this.#publish,
      onError: options.onError,
    }));
    this.#publisher = new Publisher(chat, state, options.onChange);
    const starter = (this.#starter = new Starter(chat, state, options, drafts, (start) => this.#createTest(start)));
    const replays = (this.#replays = new Replays(chat, state, starter, options, this.#publish));
    const finisher = new Finisher(chat, state, drafts, options);
    const secrets = (this.#secrets = new KnownSecrets(options.vault));
    const runs = (this.runs = new Runs(chat, options, secrets));
    const sharing = new Sharing(chat, options, secrets);
    const imports = (this.imports = new Imports(chat, options, secrets, runs));
    const helping = (this.helping = new Helping(chat, state, starter, imports, options));
    const parts = { starter, finisher, replays, runs, sharing, imports, helping };
    const commands = new Commands(chat, state, { ...options, ...parts, commit: this.#commit });
    this.#messages = new MessageHandler(chat, state, commands, starter, replays, runs, imports);
    void chat.turns.betweenTurns(() => state.becomeIdle());
  }

  snapshot(): Snapshot {
    return this.#publisher.snapshot();
  }

  /** Resolves when the message has its reply. Messages are worked on in the order they were sent. */
  async send(typed: string, how: Sending = {}): Promise<void> {
    const message = typed.trim();
    if (message === '') return;
    const isHuge = message.length > LIMITS.messageLength;
    const shown = isHuge ? `${message.slice(0, SHOWN_OF_LONG_MESSAGE)}…` : message;
    const type = isHuge ? undefined : readCommand(message)?.type;
    if (this.#chat.turns.isBusy && (type === 'stop' || type === 'abort')) this.stop();
    const input = isHuge ? {} : { text: message, isButton: how.isButton };
    await this.#take(input, () => this.#messages.handle(message, how), shown);
  }

  /** Stops the work in progress and the messages queued behind it. What was recorded stays. */
  stop(): void {
    this.#chat.turns.stop();
  }

  suggest(text: string): Promise<string[]> {
    return suggestions(text, this.options.library, this.#chat.turns, this.#state.test?.live.site?.finder);
  }

  async submitForm(form: FormAnswer): Promise<void> {
    if (this.#chat.turns.question?.form) await this.#take({ form }, () => undefined);
  }

  async edit(edit: Edit): Promise<void> {
    if (edit.change === 'retarget' && this.#state.now.mode !== 'replaying') {
      return this.#withTest({}, (test) => retarget(this.#chat, test, edit.stepId));
    }
    await this.#chat.turns.betweenTurns(async () => {
      await this.#state.test?.live.pictured();
      const { now } = this.#state;
      if (now.mode !== 'idle') await applyEdit(this.#chat, now, edit);
      await this.#commit();
    });
  }

  /** Outlines a step's element where it is still in the page, or clears the outline. */
  async outlineStep(id = ''): Promise<void> {
    const { now } = this.#state;
    if (now.mode === 'idle' || this.#chat.turns.isPageBlocked) return;
    const { site, list } = now.test.live;
    const row = now.mode === 'replaying' ? now.replay.result.rows.find((one) => one.id === id) : undefined;
    const step = row ? stepOf(row) : list.step(id);
    const target = step && targetOf(step.action);
    try {
      await site?.overlay.outline(target && toLocator(site.driver.page, target.chain, list.values));
    } catch {
      // The page has moved on since the step, or a secret in its locator has no value yet.
    }
  }

  setCapturing(on: boolean): Promise<void> {
    return this.#chat.turns.betweenTurns(async () => {
      await this.#state.test?.hand.setCapturing(on);
      this.#publish();
    });
  }

  setPointing(on: boolean): void {
    const pointer = this.#state.test?.pointer;
    if (on) pointer?.start();
    else pointer?.stop();
  }

  /** Back, reload and the address field. */
  browse(move: RequestOf<'browse'>): Promise<void> {
    const { texts, reply } = this.#chat;
    return this.#withTest({}, async (test) => {
      const address = move.type === 'goto' ? readAddress(move.url.trim()) : undefined;
      if (address && 'problem' in address) reply.fail(texts.start.badAddress[address.problem]);
      else if (test.hasNeverOpened) await this.#starter.restart(test, address?.url);
      else await test.toolbar.move(move.type === 'goto' ? { ...move, ...address } : move, test.hand.isCapturing);
    });
  }

  selectTab(page: Page): Promise<void> {
    return this.#withTest({}, ({ toolbar }) => toolbar.selectTab(page).then(() => this.#replays.compareOwnSteps()));
  }

  closeTab(page: Page): Promise<void> {
    return this.#withTest({}, ({ toolbar }) => toolbar.closeTab(page).then(() => this.#replays.compareOwnSteps()));
  }

  /** Replays a record that was dropped on the window. */
  replayFile(fileName: string, bytes: Uint8Array): Promise<void> {
    const replay = (): Promise<void> => {
      this.#chat.fallBackOn();
      return this.#replays.start(this.options.library.readBytes(fileName, bytes));
    };
    return this.#take({}, replay, `/aee replay ${fileName}`);
  }

  /** Tells the tester of trouble outside the conversation, and not twice in a row. */
  warn(problem: keyof Texts['shell']['problems']): void {
    const text = TEXTS[this.#chat.language].shell.problems[problem];
    if (this.#chat.messages.all.at(-1)?.text !== text) this.#chat.announce({ text, status: 'info' });
  }

  askProxyLogin(proxy: string, refused?: string): ReturnType<typeof askProxyLogin> {
    return askProxyLogin(this.#chat, proxy, refused);
  }

  /** The steps stay behind as a draft. */
  async close(): Promise<void> {
    const { test, backup } = this.#state;
    this.stop();
    await test?.live.pictured();
    await backup?.save();
    await Promise.all([test?.close(), this.runs.stop(), this.imports.stop()]);
  }

  readonly #publish = (): void => this.#publisher.publish();

  readonly #commit = async (): Promise<void> => {
    await this.#state.backup?.save();
    this.#publish();
  };

  #createTest(beginning: Beginning): OpenTest {
    const state = this.#state;
    const test: OpenTest = new OpenTest(beginning, this.#chat, this.options, {
      commit: this.#commit,
      changed: this.#publish,
      withheld: () => (state.now.mode === 'replaying' ? state.now.replay.secrets : withheld(test.live.list)),
      knownSecret: this.#secrets.get,
      onPointed: (element) => this.#usePointed(element),
      onHandStep: () => {
        if (state.now.mode === 'replaying' && !this.#chat.turns.isPageBlocked)
          void this.#take({}, () => this.#replays.compareOwnSteps());
      },
      mayReplace: (step) => state.now.mode !== 'replaying' || state.now.replay.ownSteps.includes(step),
    });
    test.transcript.add('user', this.#message);
    return test;
  }

  #usePointed(element: ElementHandle<Element>): Promise<void> {
    return this.#withTest({ element }, async (test) => {
      const task = await pointedTask(this.#chat, test, element);
      if (task) await this.#messages.work([task]);
    });
  }

  async #closeReply(reply: Reply): Promise<ReplyContent> {
    const { test, backup } = this.#state;
    if (backup?.takeTrouble()) reply.say(this.#chat.texts.drafts.unwritable);
    const content = reply.take();
    test?.transcript.add('assistant', content.text);
    await backup?.save();
    return content;
  }

  #withTest(input: Input, work: (test: OpenTest) => Promise<void>): Promise<void> {
    return this.#take(input, () => this.#state.test && work(this.#state.test));
  }

  #take(input: Input, handle: () => Promise<void> | undefined, message?: string): Promise<void> {
    if (message !== undefined) this.#chat.showTesterMessage(message);
    return this.#chat.turns.take(input, handle, async () => {
      try {
        await this.options.vault.unlock();
        await this.#state.test?.hand.catchUp();
      } finally {
        this.#message = message ?? '';
        const answer = this.#chat.turns.question && !input.isButton ? input.text : undefined;
        this.#chat.answerIn(answer === undefined ? undefined : languageOfAnswer(answer));
        if (message !== undefined) this.#state.test?.transcript.add('user', message);
      }
    });
  }
}
