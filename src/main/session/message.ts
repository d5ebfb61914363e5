import { TEXTS } from '../../languages/texts';
import { onlyObserves } from '../../shared/action';
import type { RequestOf, StartForm } from '../../shared/ipc';
import { looksLikeCases } from '../cases/pasted';
import { Agenda, type AgendaItem } from '../live/agenda';
import type { Command, StartCommand } from '../parsing/commands/command';
import { splitOffFinish } from '../parsing/commands/control';
import { languageOfMessage } from '../parsing/commands/detect';
import { readCommand } from '../parsing/commands/read';
import { readWish } from '../parsing/commands/request';
import { hasRunVerb } from '../parsing/commands/running';
import { isSlashCommand } from '../parsing/commands/slash';
import { splitLines } from '../parsing/lines';
import type { Chat } from './chat/chat';
import type { Commands } from './commands/dispatch';
import type { Starter } from './commands/start';
import type { Imports } from './importing/imports';
import { takePasted } from './importing/pasting';
import { isTalk } from './instructions/readings';
import { LIMITS } from './limits';
import { isPastedRecord } from './replaying/pick';
import type { Replays } from './replaying/replays';
import type { Runs } from './running/runs';
import type { SessionState } from './state';
import type { OpenTest } from './test/open-test';

/** How the window sent a message. */
export type Sending = Omit<RequestOf<'send'>, 'text'>;

const UNTOUCHED_FORM: StartForm = { record: true };

/** What the words of a start leave open, the start form's switches decide. */
function withForm(start: StartCommand, { record, capture = false, phone, login }: StartForm): StartCommand {
  return { record, phone, ...(login && { login }), ...start, capture };
}

function isTooLong(message: string): boolean {
  if (message.length <= LIMITS.messageLength) return false;
  const command = readCommand(message.slice(0, 100));
  return !(command?.type === 'replay' && isPastedRecord(command.query));
}

/** Works through a message, line by line and instruction by instruction, up to the first that fails. */
export class MessageHandler {
  #form = UNTOUCHED_FORM;

  constructor(
    private readonly chat: Chat,
    private readonly state: SessionState,
    private readonly commands: Commands,
    private readonly starter: Pick<Starter, 'restart'>,
    private readonly replays: Pick<Replays, 'compareOwnSteps'>,
    private readonly runs: Pick<Runs, 'isAskedFor'>,
    private readonly imports: Imports,
  ) {}

  /** For a message that answers no open question. */
  async handle(message: string, { isButton, form = UNTOUCHED_FORM }: Sending): Promise<void> {
    const { chat, state } = this;
    if (await this.commands.addLateCheck(message)) return;
    const isRefused = isTooLong(message);
    const command = isRefused ? undefined : readCommand(message);
    chat.answerIn(isButton ? undefined : languageOfMessage(message, command));
    if (!state.test || (command?.type === 'replay' && !command.casual)) chat.fallBackOn();
    if (isRefused) return void chat.reply.fail(chat.texts.tooLong(LIMITS.messageLength));
    this.#form = form;
    state.test?.chatInstructor.takeMissed();
    const isRecord = command?.type === 'replay' && isPastedRecord(command.query);
    const mayBeCases =
      !message.startsWith('/') && (state.now.mode === 'idle' || state.backup) && looksLikeCases(message);
    const pasted = mayBeCases ? await takePasted(chat, this.imports, message, state.test) : undefined;
    const lines = pasted ?? (isRecord ? [message] : splitLines(message).flatMap(splitOffFinish));
    if (lines.length > LIMITS.lines) return void chat.reply.fail(chat.texts.tooManyLines(LIMITS.lines));
    const offered = state.test?.offers.take(message);
    await this.work(offered ? [offered] : lines, offered !== undefined);
    state.test?.rest.remind();
    if (!chat.reply.isGiven && !chat.turns.isDropping) chat.reply.say(chat.texts.nothingDone);
  }

  async work(items: AgendaItem[], isOffered = false): Promise<void> {
    const { chat, state } = this;
    const agenda = new Agenda(items);
    const before = state.test?.live.list.steps.at(-1);
    const failed = await agenda.work(async (item) => {
      try {
        chat.signal.throwIfAborted();
        const goesOn = await (typeof item === 'string'
          ? this.#runLine(item, agenda)
          : this.#instruct((test) => test.chatInstructor.carryOut(item, agenda)));
        return goesOn && !chat.turns.isDropping;
      } catch (error) {
        chat.explain(error);
        return false;
      }
    });
    if (failed !== undefined && state.now.mode !== 'replaying') state.test?.rest.keep(failed, agenda);
    const last = state.test?.live.list.steps.at(-1);
    const hasActed = last !== undefined && last.id !== before?.id && !onlyObserves(last.action);
    if ((hasActed || isOffered) && chat.reply.status === 'done' && state.backup) await state.test?.offers.offer();
    if (state.test?.lesson && chat.reply.status === 'done') {
      const { importing, sharing } = TEXTS[chat.language];
      chat.reply.offer(state.now.mode === 'helping' ? importing.buttons.done : sharing.buttons.shown);
    }
  }

  async #runLine(line: string, agenda: Agenda): Promise<boolean> {
    const { texts, reply } = this.chat;
    const { test } = this.state;
    const read = test ? readCommand(line) : await this.#commandWhenIdle(line);
    const command = read?.type === 'start' && !isSlashCommand(line) ? withForm(read, this.#form) : read;
    if (command) await test?.live.pictured();
    if (command && (await this.commands.run(command, agenda))) return reply.status !== 'failed';
    if (!test) {
      reply.say(isTalk(line) ? texts.talk.greetingIdle : texts.start.notStarted);
      return false;
    }
    if (command?.type === 'start' && test.hasNeverOpened) {
      await this.starter.restart(test, command.url);
      if (command.rest) agenda.putFirst(command.rest);
      return reply.status !== 'failed';
    }
    const namesValue = test.live.list.variables.some(({ name }) => line.includes(`{${name}}`));
    if (command?.type === 'start' && !command.rest && !namesValue && /https?:\/\/|localhost|\d\.\d/i.test(line)) {
      return this.#instruct(() => test.chatInstructor.record({ action: { type: 'goto', url: command.url } }, agenda));
    }
    agenda.putFirst(agenda.read(line, []));
    return true;
  }

  /** With no page open, words about running can only mean saved tests, unless they are a wish to record one. */
  async #commandWhenIdle(line: string): Promise<Command | undefined> {
    const command = readCommand(line);
    if (command && command.type !== 'runAll') return command;
    const other = command ?? readWish(line);
    const asks = await this.runs.isAskedFor(line);
    const isRun = asks === 'plainly' || (other?.type !== 'start' && (asks !== undefined || hasRunVerb(line)));
    // "Run all" may come a moment too late for the replay that it was meant for.
    const { now } = this.state;
    const isLate =
      command !== undefined && !line.startsWith('/') && now.mode === 'idle' && now.finishedReplay !== undefined;
    return isRun ? { type: 'run', words: line, isUnsure: asks !== 'plainly' || isLate } : other;
  }

  async #instruct(work: (test: OpenTest) => Promise<boolean>): Promise<boolean> {
    const { test } = this.state;
    if (!test) return false;
    const goesOn = await work(test);
    await this.replays.compareOwnSteps();
    const { now } = this.state;
    return goesOn && this.state.test === test && !(now.mode === 'replaying' && now.replay.isPaused);
  }
}
