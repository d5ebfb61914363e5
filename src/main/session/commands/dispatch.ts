import { TEXTS } from '../../../languages/texts';
import type { Agenda } from '../../live/agenda';
import type { Command, ControlMessage } from '../../parsing/commands/command';
import { printStep } from '../../script/step-code';
import type { Chat } from '../chat/chat';
import type { Helping } from '../importing/helping';
import type { Imports } from '../importing/imports';
import type { SessionOptions } from '../options';
import { askForRecord } from '../replaying/pick';
import type { Replays } from '../replaying/replays';
import type { Runs } from '../running/runs';
import type { OpenState, SessionState, StateOf } from '../state';
import { enterSecretsAgain } from '../test/ask-secrets';
import type { OpenTest } from '../test/open-test';
import type { Finisher } from './finish';
import { deleteStep, keepLiteral, makePasswordsSecret, redo, undo } from './history';
import { listSaved, removeSaved } from './library';
import { forgetName, listNames } from './names';
import { reopen, rerun } from './rerun';
import type { Sharing } from './sharing';
import type { Starter } from './start';

interface Parts extends Pick<SessionOptions, 'library' | 'vault'> {
  starter: Starter;
  finisher: Finisher;
  replays: Replays;
  runs: Runs;
  sharing: Sharing;
  imports: Imports;
  helping: Helping;
  commit: () => Promise<void>;
}

type Handlers = Partial<Record<ControlMessage, () => unknown>>;

/** Hands each command to the part that carries it out in the present state. */
export class Commands {
  constructor(
    private readonly chat: Chat,
    private readonly state: SessionState,
    private readonly parts: Parts,
  ) {}

  /** Resolves to false when the words are no command at this point, as "next" is none while recording. */
  async run(command: Command, agenda: Agenda): Promise<boolean> {
    const { chat, state } = this;
    const { texts, reply } = chat;
    const { starter, finisher, replays, sharing, imports, helping, library } = this.parts;
    const { now, test } = state;
    if ('casual' in command && command.casual && test) return false;
    if ('rest' in command && command.rest) agenda.putFirst(command.rest);
    switch (command.type) {
      case 'start':
        await starter.start(command, agenda.items.length > 0);
        break;
      case 'replay': {
        const record = await askForRecord(chat, library, command.query);
        if (record) await replays.start(record);
        break;
      }
      case 'run':
        await this.parts.runs.start(command);
        break;
      case 'finish':
        if (now.mode === 'idle') reply.say(texts.start.notStarted);
        else if (now.mode === 'replaying') await replays.finish(now, command.name);
        else if (now.mode === 'signingIn') await finisher.saveLogin(now.test.live, now.loginName);
        else if (now.mode === 'helping') await helping.finishLine(now);
        else if (now.test.lesson && command.name === undefined) await sharing.endLesson(now.test);
        else await finisher.save(now, command.name);
        break;
      case 'undo':
        if (test && now.mode !== 'replaying') undo(chat, test, command.count);
        else await this.#control('undo', agenda);
        break;
      case 'deleteStep':
        if (!test) reply.say(texts.start.notStarted);
        else if (now.mode === 'replaying') reply.fail(texts.edits.notInReplay);
        else await deleteStep(chat, test, command.number);
        break;
      case 'resume':
        if (now.mode !== 'idle' || now.draftOffer || command.number || !(await imports.reopen(true)))
          await starter.resume(command.number);
        break;
      case 'import':
        if (now.mode === 'helping') await helping.leave();
        if (command.file !== undefined) await imports.open(command.file, command.url);
        else if (!(await imports.reopen())) reply.fail(TEXTS[chat.language].importing.noFile);
        break;
      case 'startImport':
        if (now.mode === 'helping') await helping.leave();
        await imports.start(command.address, command.remembers);
        break;
      case 'helpImport':
        await helping.begin(command.number === undefined ? undefined : command.number - 1);
        break;
      case 'failLine':
        if (now.mode === 'helping') await helping.markFailed(now);
        else reply.fail(texts.help.usage);
        break;
      case 'edit':
        await starter.edit(command.name);
        break;
      case 'remove':
        await removeSaved(chat, library, command.name);
        break;
      case 'forget':
        if (!(await sharing.forget(command.name))) await forgetName(chat, library, test?.live, command.name);
        break;
      case 'share':
      case 'learn':
        if (!test) reply.say(texts.start.notStarted);
        else if (now.mode === 'replaying') reply.fail(texts.edits.notInReplay);
        else if (command.type === 'share') await sharing.saveRange(test, command);
        else if (now.mode !== 'helping') sharing.beginLesson(test, command.name);
        break;
      case 'storage':
        if (command.url !== undefined) await starter.signIn(command.name, command.url);
        else if (test) await finisher.saveLogin(test.live, command.name);
        else reply.fail(texts.login.needsAddress(command.name));
        break;
      case 'badAddress':
        if (command.problem === 'missing' && test) reply.say(texts.start.already);
        else reply.fail(texts.start.badAddress[command.problem]);
        break;
      case 'usage':
        reply.fail(texts.help.usage);
        break;
      default:
        return this.#control(command.type, agenda);
    }
    return true;
  }

  /** False unless the message is the button of a check that was offered when the last test was saved. */
  async addLateCheck(message: string): Promise<boolean> {
    const { now } = this.state;
    return now.mode === 'idle' && now.unchecked !== undefined && this.parts.finisher.addCheck(now.unchecked, message);
  }

  async #control(control: ControlMessage, agenda: Agenda): Promise<boolean> {
    const { now } = this.state;
    const { texts, reply } = this.chat;
    const handle = { ...this.#always(), ...(now.mode === 'idle' ? this.#whenIdle(now) : this.#whenOpen(now)) }[control];
    if (handle) await handle();
    else if (now.mode === 'idle') reply.say(texts.start.notStarted);
    else if (now.mode === 'replaying') return this.parts.replays.control(now, control);
    else if (control === 'continue' || control === 'skip') return now.test.rest.takeUp(agenda, 'remaining');
    else return control === 'retry' && now.test.rest.takeUp(agenda, 'fromFailure');
    return true;
  }

  #always(): Handlers {
    const { chat } = this;
    const { now, test } = this.state;
    const help = chat.texts.help[now.mode === 'idle' ? 'idle' : now.mode === 'replaying' ? 'replay' : 'record'];
    return {
      help: () => chat.reply.say(help).offer(chat.texts.buttons.names),
      list: () => listSaved(chat, this.parts.library),
      shared: () => this.parts.sharing.list(),
      names: () => listNames(chat, this.parts.library, test?.live),
    };
  }

  #whenIdle(now: StateOf<'idle'>): Handlers {
    const { runs, imports } = this.parts;
    const stopRun = async (): Promise<void> => {
      this.chat.reply.comesLater();
      await Promise.all([runs.stop(), imports.stop()]);
    };
    return {
      ...((runs.isRunning || imports.isRunning) && { stop: stopRun, abort: stopRun }),
      enterSecrets: () => runs.forgetSecrets(),
      updateRecord: () => this.parts.replays.updateRecord(now),
      dropDraft: () => this.parts.finisher.dropDraft(now),
      greeting: () => this.chat.reply.say(this.chat.texts.talk.greetingIdle),
    };
  }

  #whenOpen(now: OpenState): Handlers {
    const { mode, test } = now;
    const { helping } = this.parts;
    const { chat } = this;
    const { texts, reply } = chat;
    const { steps, variableNames } = test.live.list;
    return {
      greeting: () => reply.say(texts.talk.greeting),
      status: () => reply.say(texts.talk.status(steps.length, variableNames)),
      complaint: () => reply.say(texts.talk.complaint).offer(texts.buttons.undo),
      code: () =>
        steps.length === 0
          ? reply.say(texts.history.noSteps)
          : reply.say(texts.talk.code).attach({ code: steps.map((step) => printStep(step)).join('\n') }),
      enterSecrets: () => enterSecretsAgain(chat, this.parts.vault, test.live),
      reopen: () => reopen(chat, test),
      ...(mode !== 'replaying' && this.#whenRecording(test)),
      ...(mode === 'helping' && { skip: () => helping.leaveOut(now), abort: () => helping.leave() }),
    };
  }

  #whenRecording(test: OpenTest): Handlers {
    const { chat } = this;
    const { texts, reply } = chat;
    const { starter, finisher, vault, commit } = this.parts;
    const { live, hand, toolbar } = test;
    return {
      redo: () => redo(chat, test),
      abort: () => finisher.abort(live),
      dropDraft: () => finisher.abort(live),
      restart: () => starter.restart(test),
      captureOn: () => hand.setCapturing(true).then(() => reply.say(texts.start.byHand)),
      captureOff: () => hand.setCapturing(false).then(() => reply.say(texts.start.notByHand)),
      keepLiteral: () => keepLiteral(chat, test),
      keepStep: () => toolbar.keepMove(),
      makeSecret: () => makePasswordsSecret(chat, test),
      runAll: () => rerun(chat, test, vault, commit),
      stop: () => reply.say(texts.nothingRunning).offer(texts.buttons.finish),
    };
  }
}
