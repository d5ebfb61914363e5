import path from 'node:path';
import type { Language } from '../../shared/language';
import type { SessionView } from '../../shared/state';
import type { Step } from '../../shared/step';
import { readCommand } from '../parsing/commands/read';
import { explainLibraryError, LibraryError } from '../library/errors';
import { explainFailure, StepFailure } from '../page/driver/failure';
import type { Replay } from '../replay/replay';
import { Chat } from './chat/chat';
import type { Question } from './chat/question';
import type { Reply } from './chat/reply';
import { Turns } from './chat/turns';
import { Drafts } from './drafts/drafts';
import type { TranscriptLine } from './drafts/format';
import { isTalk } from './instructions/readings';
import type { SessionOptions } from './options';
import type { ActiveRecording } from './recording/active';
import { TEXTS, type Texts } from '../../languages/texts';
import { Publisher } from './view';

const PAGE_LOST = ['crashed', 'hung', 'tabClosed'];

/** The state that the session's handlers share. */
export class Context {
  readonly chat = new Chat();
  readonly turns: Turns;
  readonly drafts: Drafts;
  readonly publisher: Publisher;
  active: ActiveRecording | undefined;
  /** The message being worked on, as it was typed. */
  message = '';
  /** What the window says while the session is busy. */
  activity: string | undefined;
  draftOffer: SessionView['draft'];
  /** The replay that ended last, whose record the tester may still update. */
  endedReplay: { replay: Replay; messages: TranscriptLine[] } | undefined;
  private spoken: { language: Language; windowLanguage: Language } | undefined;

  constructor(
    readonly options: SessionOptions,
    private readonly startPointing: () => void,
  ) {
    this.drafts = new Drafts(path.join(options.userData, 'drafts'));
    this.publisher = new Publisher(this, options.onChange);
    this.turns = new Turns({
      post: (reply) => this.post(reply),
      explain: (error) => this.explain(error),
      isSmallTalk: (text) => readCommand(text) === undefined && isTalk(text),
      changed: () => this.publish(),
    });
  }

  /** The language that the tester last wrote in, unless the window's has been changed since. */
  get language(): Language {
    const windowLanguage = this.options.language();
    return this.spoken?.windowLanguage === windowLanguage ? this.spoken.language : windowLanguage;
  }

  set language(language: Language) {
    this.spoken = { language, windowLanguage: this.options.language() };
  }

  get texts(): Texts['chat'] {
    return TEXTS[this.language].chat;
  }

  get reply(): Reply {
    return this.turns.reply;
  }

  get signal(): AbortSignal {
    return this.turns.signal;
  }

  publish(): void {
    this.publisher.publish();
  }

  showActivity(activity: string | undefined): void {
    this.activity = activity;
    this.publish();
  }

  /** Asks a question that a click in the page can answer. That click does not reach the page. */
  async askToPoint<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
    const { active } = this;
    this.startPointing();
    const answer = await this.turns.ask(question);
    active?.pointer?.abort();
    return answer;
  }

  /** Writes the draft, and only then shows the change. */
  async commit(): Promise<void> {
    await this.active?.saveDraft();
    this.publish();
  }

  async refreshDraftOffer(): Promise<void> {
    const offered = await this.drafts.offered();
    this.draftOffer = offered && { url: offered.draft.url, steps: offered.draft.steps.length, number: offered.number };
    this.publish();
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
      const isLost = this.active !== undefined && (this.active.site?.isPageLost ?? true);
      if (isLost) reply.fail(texts.page.trouble).offer(texts.buttons.reopen);
      else reply.fail(texts.unexpected);
      this.log(error);
    }
  }

  /** An error from the browser can quote what was being typed. */
  log(error: unknown): void {
    const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
    this.options.onError?.(new Error(this.active?.list.secrets.hide(details) ?? details));
  }

  private async post(reply: Reply): Promise<void> {
    const { active } = this;
    if (active?.takeDraftTrouble()) reply.say(this.texts.drafts.unwritable);
    const hide = active?.list.secrets.hide ?? ((text: string): string => text);
    const content = reply.content();
    active?.note('assistant', content.text);
    await active?.saveDraft();
    this.chat.add({ role: 'assistant', ...content, text: hide(content.text) });
    this.showActivity(undefined);
  }
}
