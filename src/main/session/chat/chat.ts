import { TEXTS, type Texts } from '../../../languages/texts';
import type { Language } from '../../../shared/language';
import type { Step } from '../../../shared/step';
import { explainLibraryError, LibraryError } from '../../library/errors';
import type { LiveTest } from '../../live/live-test';
import { explainFailure, StepFailure } from '../../page/driver/failure';
import { readCommand } from '../../parsing/commands/read';
import { isTalk } from '../instructions/readings';
import { MessageList } from './message-list';
import type { Question } from './question';
import { Reply, type ReplyContent } from './reply';
import { Turns } from './turns';

const PAGE_LOST = ['crashed', 'hung', 'tabClosed'];

interface ChatHost {
  windowLanguage: () => Language;
  /** The test that is open. Its secrets are kept out of the chat and the log. */
  live: () => LiveTest | undefined;
  /** Ends the reply, and resolves once what it confirms is safely on disk. */
  closeReply: (reply: Reply) => Promise<ReplyContent>;
  changed: () => void;
  onError?: (error: unknown) => void;
}

/** The talk with the tester: its language, the reply in the making, and whose turn it is. */
export class Chat {
  readonly messages = new MessageList();
  readonly reply = new Reply();
  readonly turns: Turns;
  #activity: string | undefined;
  #written: { language: Language; windowLanguage: Language } | undefined;
  #hasOwnLanguage = false;

  constructor(private readonly host: ChatHost) {
    this.turns = new Turns({
      postReply: (question) => this.#postReply(question),
      explain: (error) => this.explain(error),
      isSmallTalk: (text) => readCommand(text) === undefined && isTalk(text),
      changed: host.changed,
    });
  }

  /** That of the message in hand, else of the recording so far. A change of the window's language overrides both. */
  get language(): Language {
    const windowLanguage = this.host.windowLanguage();
    return this.#written?.windowLanguage === windowLanguage ? this.#written.language : windowLanguage;
  }

  get texts(): Texts['chat'] {
    return TEXTS[this.language].chat;
  }

  get signal(): AbortSignal {
    return this.turns.signal;
  }

  /** What the window says while the session is busy. */
  get activity(): string | undefined {
    return this.turns.isBusy ? (this.#activity ?? this.texts.activity.working) : undefined;
  }

  /** Takes the language of the message in hand. A button, a slash command or a bare value has none. */
  answerIn(language: Language | undefined): void {
    this.#hasOwnLanguage = language !== undefined;
    if (language) this.#written = { language, windowLanguage: this.host.windowLanguage() };
  }

  /** Leaves an earlier recording's language for `language` or the window's, unless the message has its own. */
  fallBackOn(language?: Language): void {
    if (!this.#hasOwnLanguage) this.#written = language && { language, windowLanguage: this.host.windowLanguage() };
  }

  showActivity(activity: string | undefined): void {
    this.#activity = activity && this.#hide(activity);
    this.host.changed();
  }

  showTesterMessage(text: string): void {
    this.messages.add({ role: 'user', text: this.#hide(text) });
  }

  /** A reply outside any turn, which is no part of the open test. A question that is waiting stays the last word. */
  announce(content: ReplyContent): void {
    this.messages.add({ role: 'assistant', ...content }, this.turns.question ? -1 : undefined);
    this.host.changed();
  }

  /** Puts an error into plain words in the reply. `step` is the one that was being performed. */
  explain(error: unknown, step?: Step): void {
    const { texts, language, reply } = this;
    if (this.signal.aborted) reply.say(texts.stopped, 'info');
    else if (error instanceof LibraryError) reply.fail(explainLibraryError(error, language));
    else if (error instanceof StepFailure) {
      reply.fail(explainFailure(error, step, language));
      if (PAGE_LOST.includes(error.reason.is)) reply.offer(texts.buttons.reopen);
    } else {
      const live = this.host.live();
      if (live && (live.site?.isPageLost ?? true)) reply.fail(texts.page.trouble).offer(texts.buttons.reopen);
      else reply.fail(texts.unexpected);
      this.log(error);
    }
  }

  /** An error from the browser can quote what was being typed. */
  log(error: unknown): void {
    const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
    this.host.onError?.(new Error(this.#hide(details)));
  }

  #hide(text: string): string {
    return this.host.live()?.list.secrets.hide(text) ?? text;
  }

  async #postReply(question?: Question<unknown>): Promise<void> {
    if (question) this.reply.say(question.text, 'question').offer(...(question.quickReplies ?? []));
    if (this.reply.text === '') return void this.reply.take();
    const content = await this.host.closeReply(this.reply);
    this.messages.add({ role: 'assistant', ...content, text: this.#hide(content.text) });
    this.showActivity(undefined);
  }
}
