import { TEXTS } from '../../../languages/texts';
import { explainLibraryError } from '../../library/errors';
import type { SavedRecord } from '../../library/library';
import { fileNameFrom, titled, titleFrom } from '../../library/names';
import type { ControlMessage } from '../../parsing/commands/command';
import { losesCheck } from '../../replay/checks';
import { Replay, replayStart, type Halt } from '../../replay/replay';
import { printReport } from '../../replay/report/report';
import { describeResult, type Ending } from '../../replay/describe';
import { resultOf } from '../../replay/report/result';
import { candidatesOf } from '../../replay/row';
import type { Chat } from '../chat/chat';
import { closingLines, savedScript } from '../commands/closing';
import { saveScript } from '../commands/saving';
import type { Starter } from '../commands/start';
import type { SessionOptions } from '../options';
import type { SessionState, StateOf } from '../state';
import { askSecrets } from '../test/ask-secrets';
import { askForCandidate } from './candidates';
import { ReplayReplies } from './replies';

type Replaying = StateOf<'replaying'>;

/** A replay with the tester in the chat: its start, their answers, and its end. */
export class Replays {
  constructor(
    private readonly chat: Chat,
    private readonly state: SessionState,
    private readonly starter: Pick<Starter, 'makeWay'>,
    private readonly options: Pick<SessionOptions, 'library' | 'vault' | 'version' | 'claude'>,
    private readonly changed: () => void,
  ) {}

  async start(record: SavedRecord): Promise<void> {
    const { chat } = this;
    const { library, vault, claude } = this.options;
    const start = replayStart(record);
    if (start.access?.login !== undefined) await library.readLogin(start.access.login);
    const test = await this.starter.makeWay({ ...start, purpose: 'replaying', keepsRecord: true });
    if (!test) return;
    const replay = new Replay(record, test.live, test.instructor, { claude, onChange: this.changed });
    this.state.startReplaying(test, replay);
    // A site behind basic authentication needs its password before it opens. Other secrets can wait for the first step.
    if (start.access?.basicAuth && !(await askSecrets(chat, vault, test.live))) return;
    if (!(await test.openPage('first'))) return;
    this.#replies(replay).opened(start.variables ?? []);
    if (await askSecrets(chat, vault, test.live)) this.#replies(replay).offerToBegin();
  }

  /** Resolves to false for a control that means nothing to a replay. */
  async control(now: Replaying, control: ControlMessage): Promise<boolean> {
    const { chat } = this;
    const { test, replay } = now;
    const moves: Partial<Record<ControlMessage, () => Promise<Halt>>> = {
      next: () => replay.run('next', chat.signal),
      runAll: () => replay.run('all', chat.signal),
      continue: () => replay.accept(chat.signal),
      skip: () => replay.skip(chat.signal),
      retry: () => {
        replay.reopen();
        return replay.run('next', chat.signal);
      },
    };
    const move = moves[control];
    if (control === 'stop' || control === 'abort') await this.#stop(replay);
    else if (!move && control !== 'adjust' && control !== 'undo') return false;
    else if (!(await askSecrets(chat, this.options.vault, test.live))) return true;
    else if (move) {
      const { position } = replay.result;
      const halt = (test.live.seen ?? (await test.openPage('first'))) && (await move());
      this.#replies(replay).passedCheck(position);
      if (halt) await this.#halted(now, halt);
    } else if (control === 'undo') {
      const isUndone = replay.undo();
      await this.#show(now, (replies) => replies.note(isUndone ? 'undone' : 'nothingToUndo'));
    } else {
      replay.adjust();
      await this.#show(now, (replies) => replies.adjusting());
    }
    return true;
  }

  /** In a replay, compares what the tester has done in place of the recorded step. */
  async compareOwnSteps(): Promise<void> {
    const { now } = this.state;
    if (now.mode !== 'replaying' || now.replay.ownSteps.length === 0) return;
    await now.replay.takeOwnSteps(this.chat.signal);
    await this.#show(now, (replies) => replies.halted({ is: 'advanced' }));
  }

  /** Saves the script of this run, and writes the report. `words` are the tester's title for it. */
  async finish({ test, replay }: Replaying, words = ''): Promise<void> {
    const { chat } = this;
    const { library, version } = this.options;
    replay.keepFailedCheck();
    const { record, result } = replay;
    const recording = test.live.recording();
    const ending = result.position < result.rows.length || result.rows.some(losesCheck) ? 'partial' : 'complete';
    // Part of a test is another test, and does not take the place of the whole.
    const inLibrary = record.inLibrary && ending === 'complete';
    const replaced = { ...record, inLibrary, name: (!inLibrary && fileNameFrom(words)) || record.name };
    const files = await saveScript(chat, recording, (script) =>
      library.replace(replaced, { recording, title: titleFrom(words), script, version }),
    );
    if (!files) return;
    await this.#keepResult(replay, files.name);
    if (ending === 'partial' && result.status === 'failed' && record.inLibrary)
      await this.#keepResult(replay, record.name);
    await this.#report(replay, ending);
    const { closing, buttons } = TEXTS[chat.language].replay;
    const hasRecord = files.name === record.name && record.inLibrary;
    chat.reply
      .say(files.earlierScriptPath ? closing.earlierScript(files.earlierScriptPath) : '')
      .say(hasRecord ? closing.recordUnchanged : closing.recordNotKept)
      .say(closingLines(chat.texts, { files, recording, version, mode: 'replay' }), 'saved')
      .offer(hasRecord ? buttons.updateRecord : buttons.keepRecord)
      .attach({ script: savedScript(files, recording) });
    test.transcript.add('assistant', chat.reply.text);
    await this.state.becomeIdle({ record, name: files.name, recording, messages: test.transcript.lines });
  }

  /** Makes the replay that has just finished the one that later replays compare with. */
  async updateRecord({ finishedReplay }: StateOf<'idle'>): Promise<void> {
    const { texts, reply, language } = this.chat;
    if (!finishedReplay) return void reply.say(texts.library.nothingToUpdate);
    const { library, version } = this.options;
    const { record, name, recording } = finishedReplay;
    // The tester's own words stay: they are what the record is found by.
    const messages = [...record.messages, ...finishedReplay.messages];
    const path = await library.updateRecord(name, record, { recording, version, messages });
    reply.say(TEXTS[language].replay.closing.recordUpdated(path));
    await this.state.becomeIdle();
  }

  #replies({ result }: Replay): ReplayReplies {
    return new ReplayReplies(this.chat, result);
  }

  async #halted(now: Replaying, halt: Halt): Promise<void> {
    const { test, replay } = now;
    await this.#show(now, (replies) => replies.halted(halt));
    const { rows, position } = replay.result;
    const candidates = halt.is === 'advanced' ? candidatesOf(rows[position]) : [];
    const choice = candidates.length > 0 ? await askForCandidate(this.chat, test.live, candidates) : undefined;
    if (choice !== undefined) await this.#halted(now, await replay.choose(choice, this.chat.signal));
  }

  /** When no row is left, the replay finishes instead. */
  async #show(now: Replaying, say: (replies: ReplayReplies) => void): Promise<void> {
    const { rows, position } = now.replay.result;
    if (position < rows.length) return say(this.#replies(now.replay));
    this.#replies(now.replay).attachData();
    await this.finish(now);
  }

  async #keepResult({ result, secrets }: Replay, name: string): Promise<void> {
    if (!result.status) return;
    // A folder that cannot be written to is named by the report's failure.
    await this.options.library.addResult(name, resultOf(result, this.chat.language, secrets)).catch(() => undefined);
  }

  async #stop(replay: Replay): Promise<void> {
    if (replay.record.inLibrary) await this.#keepResult(replay, replay.record.name);
    await this.#report(replay, 'stopped');
    await this.state.becomeIdle();
  }

  async #report({ record, result, secrets }: Replay, ending: Ending): Promise<void> {
    const { language, reply } = this.chat;
    reply.say(describeResult(result, ending, language).join('\n'));
    const html = printReport({ ...result, name: titled(result.name, record.file.title) }, ending, language, secrets);
    try {
      reply.attach({ report: await this.options.library.saveReport(result.name, html) });
    } catch (error) {
      reply.say(TEXTS[language].replay.closing.noReport(explainLibraryError(error, language)));
    }
  }
}
