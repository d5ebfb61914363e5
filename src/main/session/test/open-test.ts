import { describeStep } from '../../../languages/describe';
import type { Outcome } from '../../../shared/outcome';
import type { Step } from '../../../shared/step';
import { Instructor } from '../../live/instructor';
import { LiveTest, type TestStart } from '../../live/live-test';
import type { SuggestName } from '../../live/variables/declare';
import { makeSecret } from '../../live/variables/make-secret';
import { explainFailure, StepFailure } from '../../page/driver/failure';
import type { Chat } from '../chat/chat';
import { namesInUse } from '../commands/names';
import type { TranscriptLine } from '../drafts/format';
import { Hand } from '../hand/hand';
import type { HandHost } from '../hand/hand-steps';
import { Pointer, type PointerHost } from '../hand/pointer';
import { Toolbar } from '../hand/toolbar';
import { ChatInstructor } from '../instructions/chat-instructor';
import { OfferedChecks } from '../instructions/offered-checks';
import { RestOfMessage } from '../instructions/rest';
import type { SessionOptions } from '../options';
import { askSecrets } from './ask-secrets';
import { EditHistory } from './edit-history';
import { testerAnswers } from './page-questions';
import { Transcript } from './transcript';

export interface Beginning extends TestStart {
  /** The steps of a replay are compared with a record, and those of a sign-in are not kept. */
  purpose: 'recording' | 'replaying' | 'signingIn';
  keepsRecord: boolean;
  transcript?: TranscriptLine[];
  /** The tester's own clicks and typing are recorded from the start. */
  capturing?: boolean;
}

interface TestHost extends HandHost, PointerHost {
  /** What Claude is not shown. In a replay, that includes the passwords of steps that have not run. */
  withheld: () => string[];
  knownSecret: (url: string, name: string) => string | undefined;
}

/** A live test with the tester in front of it: the parts that record from the chat, by hand and by pointing. */
export class OpenTest {
  /** The tester is showing what a line means. `known` has the ids of the steps from before. */
  lesson: { line: string; known: Set<string> } | undefined;
  readonly live: LiveTest;
  readonly transcript: Transcript;
  readonly edits: EditHistory;
  readonly instructor: Instructor;
  readonly chatInstructor: ChatInstructor;
  readonly rest: RestOfMessage;
  readonly offers: OfferedChecks;
  readonly hand: Hand;
  readonly pointer: Pointer;
  readonly toolbar: Toolbar;
  readonly #isRecording: boolean;

  constructor(
    beginning: Beginning,
    private readonly chat: Chat,
    private readonly options: Pick<SessionOptions, 'openStage' | 'library' | 'vault' | 'claude'>,
    private readonly host: TestHost,
  ) {
    const { openStage, library, vault, claude } = options;
    const { purpose, url } = beginning;
    const live = new LiveTest(
      beginning,
      { openStage, readLogin: (name) => library.readLogin(name) },
      {
        ...testerAnswers(chat, vault, url),
        language: () => chat.language,
        onFreshSite: () => {
          this.pointer.stop();
          return this.hand.attach();
        },
        onPerforming: (step) => chat.showActivity(describeStep(step, chat.language)),
        onHandStep: (gesture) => this.hand.take(gesture),
        onCrash: () => this.#announceCrash(),
      },
    );
    this.live = live;
    this.#isRecording = purpose === 'recording';
    this.transcript = new Transcript(beginning.keepsRecord, live.list.secrets, beginning.transcript);
    this.edits = new EditHistory(live.list);
    this.instructor = new Instructor(live, {
      taughtNames: () => namesInUse(library, live),
      suggestName: this.suggestName,
      onPictured: this.#isRecording ? host.commit : undefined,
    });
    this.rest = new RestOfMessage(chat);
    this.offers = new OfferedChecks(chat, live, this.instructor);
    this.hand = new Hand(chat, live, this.transcript, host, beginning.capturing);
    this.pointer = new Pointer(chat, live, host);
    this.chatInstructor = new ChatInstructor(chat, live, this.instructor, {
      ask: (question, mayPoint) =>
        // While clicks are being recorded, a click on the candidate is the step itself.
        mayPoint && !this.hand.isCapturing ? this.pointer.ask(question) : chat.turns.ask(question),
      commit: host.commit,
      edits: this.edits,
      withheld: host.withheld,
      hideSecrets: () => this.hideSecrets(),
      knownSecret: (name) => host.knownSecret(url, name),
      findSecrets: () => askSecrets(chat, vault, live, host.knownSecret),
      mayLearn: () => this.#isRecording && !this.lesson,
      isReplay: purpose === 'replaying',
      library,
      claude,
    });
    this.toolbar = new Toolbar(chat, live, (action) => this.chatInstructor.record({ action }), this.#isRecording);
  }

  /** The first address did not load, so another may take its place. */
  get hasNeverOpened(): boolean {
    return this.#isRecording && !this.live.opening && this.live.list.steps.length === 0;
  }

  get shownSteps(): Step[] {
    return this.live.list.steps.filter(({ id }) => this.lesson?.known.has(id) === false);
  }

  readonly suggestName: SuggestName = async (words) => {
    const name = await (await this.options.claude())?.nameVariable(words, this.chat.signal);
    if (name) this.chat.reply.attach({ usedClaude: true });
    return name;
  };

  /** Opens the test's first or last page in a profile with no history. A page that does not load is reported. */
  async openPage(where: 'first' | 'last'): Promise<Outcome | undefined> {
    const { chat, live } = this;
    chat.showActivity(chat.texts.activity.opening(where === 'first' ? live.url : live.lastUrl));
    try {
      return await live.open(where, chat.signal);
    } catch (error) {
      if (!(error instanceof StepFailure) || chat.signal.aborted) throw error;
      chat.reply.fail(explainFailure(error, undefined, chat.language)).offer(chat.texts.buttons.reopen);
      return undefined;
    }
  }

  /** Turns a value that was typed in the chat into a secret, and takes it out of everything kept so far. */
  async makeSecret(step: Step): Promise<void> {
    const { chat, live } = this;
    const name = makeSecret(live.list, step);
    this.hideSecrets();
    await this.host.commit();
    chat.reply.say(chat.texts.secrets.made(name));
  }

  async close(): Promise<void> {
    this.pointer.stop();
    await this.live.close();
  }

  hideSecrets(): void {
    this.transcript.hideSecrets();
    this.chat.messages.mask(this.live.list.secrets.hide);
  }

  /** A message in hand reports the crash itself. */
  #announceCrash(): void {
    const { turns, reply, texts } = this.chat;
    if (!turns.isBusy) void turns.betweenTurns(() => void reply.fail(texts.page.crashed).offer(texts.buttons.reopen));
  }
}
