import type { SavedRecord } from '../../library/library';
import type { StartCommand } from '../../parsing/commands/command';
import { PASSWORD_LABEL } from '../../parsing/cues';
import { accessOf, filesNeedingConsent } from '../../replay/consent';
import type { Chat } from '../chat/chat';
import { Backup } from '../drafts/backup';
import type { DraftFile } from '../drafts/draft-file';
import type { Drafts, StoredDraft } from '../drafts/drafts';
import { placeOf } from '../instructions/changes';
import type { SessionOptions } from '../options';
import type { SessionState } from '../state';
import type { Beginning, OpenTest } from '../test/open-test';

const MOST_OTHERS = 5;

/** The ways into a recording: a new one, a draft, a saved test or a sign-in. */
export class Starter {
  constructor(
    private readonly chat: Chat,
    private readonly state: SessionState,
    private readonly options: Pick<SessionOptions, 'library' | 'region'>,
    private readonly drafts: Drafts,
    private readonly createTest: (beginning: Beginning) => OpenTest,
  ) {}

  /** Makes way for another test, and gives it. Nothing when the steps of the one in hand could not be kept. */
  async makeWay(beginning: Beginning): Promise<OpenTest | undefined> {
    const { test, backup } = this.state;
    const { texts, reply } = this.chat;
    const steps = backup ? (test?.live.list.steps.length ?? 0) : 0;
    // The message in hand belongs to the new test.
    test?.transcript.remove(test.transcript.lines.findLast(({ role }) => role === 'user'));
    if (steps === 0) await backup?.file.discard().catch(() => undefined);
    else if (await backup?.save()) reply.say(texts.drafts.setAside(steps));
    else return void reply.fail(texts.drafts.cannotSetAside);
    await test?.close();
    return this.createTest(beginning);
  }

  /** With `hasSteps`, the message goes on to give the first steps. */
  async start({ url, record = false, capture, phone, login }: StartCommand, hasSteps = false): Promise<void> {
    // A login that is missing or expired is reported before the recording in progress is set aside.
    if (login !== undefined) await this.options.library.readLogin(login);
    const access = login === undefined ? {} : { login };
    const device = { ...this.options.region(), screen: phone ? 'phone' : 'desktop' } as const;
    const test = await this.#record({ url, keepsRecord: record, capturing: capture, access, device });
    const seen = await test?.openPage('first');
    if (!seen) return;
    const { texts, reply } = this.chat;
    const invitation = capture ? [texts.start.byHand] : hasSteps ? [] : [texts.start.byChat];
    reply.say(texts.join([texts.start.opened(placeOf(seen)), ...invitation]));
    const asksForPassword = seen.fields.some((field) => PASSWORD_LABEL.test(field));
    if (login !== undefined) reply.say(asksForPassword ? texts.login.seemsExpired(login) : texts.login.used(login));
  }

  /** Begins again as this test began, at `url` if that is given. Its steps stay behind as a draft. */
  restart({ live, transcript, hand }: OpenTest, url = live.url): Promise<void> {
    return this.start({
      type: 'start',
      url,
      record: transcript.isKept,
      capture: hand.isCapturing,
      phone: live.device?.screen === 'phone',
      login: live.access.login,
    });
  }

  /** Opens `url` for the tester to sign in. */
  async signIn(name: string, url: string): Promise<void> {
    const { chat } = this;
    const test = await this.makeWay({ purpose: 'signingIn', url, keepsRecord: false });
    if (!test) return;
    this.state.startSigningIn(test, name);
    if (await test.openPage('first')) chat.reply.say(chat.texts.login.signIn(name)).offer(chat.texts.buttons.signedIn);
  }

  async resume(number = 1): Promise<void> {
    const { test: current, backup } = this.state;
    const found: StoredDraft[] = [];
    for await (const stored of this.drafts.stored()) {
      if (stored.file.base !== backup?.file.base) found.push(stored);
      if (found.length >= Math.max(number, MOST_OTHERS + 1)) break;
    }
    const [chosen] = number > 0 ? found.splice(number - 1, 1) : [];
    if (!chosen) return void this.chat.reply.say(this.chat.texts.drafts.none);
    const { draft, file } = chosen;
    const edited =
      draft.editing === undefined ? undefined : await this.options.library.read(draft.editing).catch(() => undefined);
    // The recording that is set aside for this one becomes the newest draft.
    const firstOther = backup && current?.live.list.steps.length ? 2 : 1;
    const test = await this.#record(draft, edited, file);
    if (!test) return;
    const { texts, reply } = this.chat;
    await this.#takeUp(test, texts.drafts.resumed(draft.steps.length, draft.url));
    for (const [index, { draft: other }] of found.slice(0, MOST_OTHERS).entries())
      reply.offer(texts.buttons.resumeOther(firstOther + index, other.url, other.steps.length));
  }

  /** Opens a saved test to add steps at its end. */
  async edit(name: string): Promise<void> {
    const record = await this.options.library.read(name);
    const { recording } = record;
    const { texts, reply } = this.chat;
    if (!recording) return void reply.fail(texts.library.noStepsToEdit(name)).offer(texts.buttons.replay(name));
    // Running the steps again asks nothing, so uploads that the tester never chose must first pass through a replay.
    const values = Object.fromEntries(
      recording.variables.map((variable) => [variable.name, variable.sample ?? variable.default ?? '']),
    );
    if (recording.steps.some((step) => filesNeedingConsent({ kind: 'step', step }, record, values).length > 0)) {
      return void reply.fail(texts.library.replayFirst(name)).offer(texts.buttons.replay(name));
    }
    const transcript = record.messages.map(({ role, content }) => ({
      role: role === 'user' ? ('user' as const) : ('assistant' as const),
      content,
    }));
    const test = await this.#record({ ...recording, access: accessOf(record), keepsRecord: true, transcript }, record);
    if (test) await this.#takeUp(test, this.chat.texts.library.editing(name, recording.steps.length));
  }

  async #record(
    beginning: Omit<Beginning, 'purpose'>,
    edited?: SavedRecord,
    file: DraftFile = this.drafts.create(),
  ): Promise<OpenTest | undefined> {
    this.chat.fallBackOn(beginning.steps?.at(-1)?.language);
    const { testCase, dataRows } = edited?.recording ?? {};
    const test = await this.makeWay({ ...beginning, testCase, dataRows, purpose: 'recording' });
    if (test && edited) this.state.startEditing(test, new Backup(file, test, edited.name), edited);
    else if (test) this.state.startRecording(test, new Backup(file, test));
    return test;
  }

  /** The page opens where it was last seen. No step is repeated unasked, since one may place an order. */
  async #takeUp(test: OpenTest, news: string): Promise<void> {
    const { chat } = this;
    chat.reply.say(news);
    if (await test.openPage('last')) chat.reply.say(chat.texts.drafts.pageIsFresh);
    chat.reply.offer(chat.texts.buttons.runAgain, chat.texts.buttons.finish);
  }
}
