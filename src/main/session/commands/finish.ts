import { describeStep } from '../../../languages/describe';
import type { Recording } from '../../../shared/recording';
import type { QuickReply } from '../../../shared/state';
import type { Step } from '../../../shared/step';
import { hasCondition } from '../../../shared/step-parts';
import type { SavedFiles } from '../../library/library';
import { fileNameFrom, titleFrom } from '../../library/names';
import { unlessHung } from '../../live/deadline';
import type { LiveTest } from '../../live/live-test';
import { withheld } from '../../live/variables/withheld';
import { readStorage } from '../../page/login/storage';
import type { Chat } from '../chat/chat';
import type { Drafts } from '../drafts/drafts';
import type { TranscriptLine } from '../drafts/format';
import type { SessionOptions } from '../options';
import type { SessionState, StateOf, UncheckedTest } from '../state';
import { closingLines, savedScript } from './closing';
import { saveScript } from './saving';
import { scriptName } from './script-name';

const buttonFor = (check: Step): QuickReply => ({ label: describeStep(check), message: describeStep(check) });

/** The ways out of a recording: saving it, saving its login, or giving it up. */
export class Finisher {
  constructor(
    private readonly chat: Chat,
    private readonly state: SessionState,
    private readonly drafts: Drafts,
    private readonly options: Pick<SessionOptions, 'library' | 'version' | 'claude'>,
  ) {}

  async save(now: StateOf<'recording' | 'editing'>, words?: string): Promise<void> {
    const { library, version } = this.options;
    const { texts, reply } = this.chat;
    const { live, transcript } = now.test;
    const recording = live.recording();
    if (recording.steps.length === 0 && !live.opening) return void reply.fail(texts.saved.nothingToSave);
    const [wanted, title] = [fileNameFrom(words ?? ''), titleFrom(words ?? '')];
    if (words !== undefined && !wanted && !title) return void reply.fail(texts.saved.badName(words));

    const isUnchecked = recording.steps.length > 0 && !recording.steps.some(hasCondition);
    const checks = isUnchecked ? await now.test.offers.tried() : [];
    const closing = (files: SavedFiles): string =>
      [
        ...(isUnchecked ? [texts.checks.noCheck(checks.length > 0)] : []),
        ...(title ? [texts.saved.title(title)] : []),
        closingLines(texts, { files, recording, version, mode: 'record' }),
      ].join('\n');
    const conversation = (files: SavedFiles): TranscriptLine[] => [
      ...transcript.lines,
      { role: 'assistant', content: [reply.text, closing(files)].filter(Boolean).join('\n') },
    ];
    const edited = now.mode === 'editing' ? now.record : undefined;
    // Two titles may come to one file name, and are still two tests.
    const isSameTest =
      words === undefined || (title && edited?.file.title ? title === edited.file.title : wanted === edited?.name);
    const files = await saveScript(this.chat, recording, async (script) => {
      const content = { recording, title, script, version, ...(transcript.isKept && { conversation }) };
      if (edited && isSameTest) return library.replace(edited, content);
      return library.save({ ...content, name: wanted || (await this.#chooseName(live, recording)) });
    });
    if (!files) return;
    await now.backup.file.discard().catch(() => undefined);
    const messages = transcript.isKept ? conversation(files) : undefined;
    await this.state.becomeIdle(undefined, {
      name: files.name,
      title: title ?? (isSameTest ? edited?.file.title : undefined),
      recording,
      checks,
      messages,
    });
    reply
      .say(closing(files), 'saved')
      .attach({ script: savedScript(files, recording) })
      .offer(...checks.map(buttonFor));
  }

  /** Adds the offered check that `message` is the button of, and saves the test again. False if it is none. */
  async addCheck(test: UncheckedTest, message: string): Promise<boolean> {
    const check = test.checks.find((step) => describeStep(step) === message);
    if (!check) return false;
    const { library, version } = this.options;
    const { texts, reply } = this.chat;
    const recording = { ...test.recording, steps: [...test.recording.steps, check] };
    const said = texts.checks.added(message, `${test.name}.mjs`);
    const messages = test.messages?.concat({ role: 'user', content: message }, { role: 'assistant', content: said });
    const files = await saveScript(this.chat, recording, (script) =>
      library.replace(
        { name: test.name, inLibrary: true },
        { recording, title: test.title, script, version, conversation: messages && (() => messages) },
      ),
    );
    if (!files) return true;
    const checks = test.checks.filter((other) => other !== check);
    await this.state.becomeIdle(undefined, { ...test, recording, checks, messages });
    reply
      .say(said, 'saved')
      .attach({ script: savedScript(files, recording) })
      .offer(...checks.map(buttonFor));
    return true;
  }

  /** Saves the login of the page that is open. A recording goes on after that. */
  async saveLogin(live: LiveTest, name: string): Promise<void> {
    const { texts, reply, signal } = this.chat;
    const { stage, driver } = live.openSite;
    const storage = await unlessHung(readStorage(stage), signal);
    // The tester has signed in by hand, which no step has seen.
    const url = /^https?:/.test(driver.page.url()) ? driver.page.url() : live.url;
    const saved = await this.options.library.saveLogin(name, url, storage);
    reply.say(texts.login.saved(saved)).offer(texts.buttons.recordFrom(saved, url));
    if (this.state.now.mode === 'signingIn') await this.state.becomeIdle();
  }

  async abort({ list }: LiveTest): Promise<void> {
    const { backup } = this.state;
    const isKept = backup !== undefined && list.steps.length > 0 && (await backup.save());
    // A draft that stays as it is costs nothing but an offer too many.
    await (isKept ? backup.file.markAborted() : backup?.file.discard())?.catch(() => undefined);
    await this.state.becomeIdle();
    const { texts, reply } = this.chat;
    reply.say(texts.drafts.aborted);
    if (isKept) reply.say(texts.drafts.recoverable(list.steps.length)).offer(texts.buttons.resume);
  }

  /** Stops offering the newest unfinished recording. It can be resumed as long as an aborted one can. */
  async dropDraft({ finishedReplay }: StateOf<'idle'>): Promise<void> {
    const { texts, reply } = this.chat;
    const offered = await this.drafts.offered();
    if (!offered) return void reply.say(texts.drafts.none);
    await offered.file.markAborted();
    await this.state.becomeIdle(finishedReplay);
    reply.say(texts.join([texts.drafts.dropped, texts.drafts.recoverable(offered.draft.steps.length)]));
  }

  async #chooseName({ list }: LiveTest, recording: Recording): Promise<string> {
    const { chat } = this;
    const claude = await this.options.claude();
    if (claude) chat.showActivity(chat.texts.activity.askingClaude);
    const descriptions = recording.steps.map((step) => describeStep(step));
    const suggested = await claude?.nameScript(descriptions, withheld(list), chat.signal);
    if (suggested) chat.reply.attach({ usedClaude: true });
    return suggested ?? scriptName(recording);
  }
}
