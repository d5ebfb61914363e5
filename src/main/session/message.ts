import type { Command } from '../parsing/commands/command';
import { splitOffFinish } from '../parsing/commands/control';
import { languageOf } from '../parsing/commands/detect';
import { readCommand } from '../parsing/commands/read';
import { readWish } from '../parsing/commands/request';
import { splitLines } from '../parsing/lines';
import { skim } from '../reader/skim';
import { runCommand } from './commands/dispatch';
import { restart } from './commands/start';
import type { Context } from './context';
import { Instructor } from './instructions/instruct';
import { isTalk, wordsOf } from './instructions/readings';
import { LIMITS } from './limits';
import type { ActiveRecording, Agenda } from './recording/active';
import { isPastedRecord } from './replaying/pick';
import { compareInstead } from './replaying/run';

/** For how many more steps the rest of a failed list is offered. After that, "continue" means a button again. */
const REMINDERS = 3;

/** Buttons send their commands in English, which says nothing of the tester's language. */
function noteLanguage(context: Context, message: string, command: Command | undefined): void {
  const language = command?.type === 'replay' ? undefined : languageOf(message.replace(/^[/／].*/, ''));
  const isTyped =
    command?.type === 'greeting' || command?.type === 'status' || (command?.type === 'start' && !command.casual);
  const mayBeButton = language === 'en' && !isTyped && command !== undefined;
  if (language && !mayBeButton) context.language = language;
}

/** Works through one message, line by line and instruction by instruction, up to the first that fails. */
class MessageRun {
  private instructor: { of: ActiveRecording; is: Instructor } | undefined;

  constructor(
    private readonly context: Context,
    private readonly agenda: Agenda,
  ) {}

  async run(): Promise<void> {
    const { context, agenda } = this;
    for (let item = agenda.shift(); item !== undefined; item = agenda.shift()) {
      let goesOn = false;
      try {
        context.signal.throwIfAborted();
        goesOn =
          typeof item === 'string' ? await this.runLine(item) : await this.instructing((is) => is.carryOut(item));
      } catch (error) {
        context.explain(error);
      }
      if (!goesOn || context.turns.isDropping) return this.keepRest(item);
    }
  }

  private async runLine(line: string): Promise<boolean> {
    const { context, agenda } = this;
    const command = readCommand(line) ?? (context.active ? undefined : readWish(line));
    if (command && (await runCommand(context, command, agenda))) return context.reply.status !== 'failed';
    const { active } = context;
    if (!active) {
      context.reply.say(isTalk(line) ? context.texts.talk.greetingIdle : context.texts.start.notStarted);
      return false;
    }
    if (command?.type === 'start' && active.hasNeverOpened) {
      await restart(context, active, command.url);
      if (command.rest) agenda.unshift(command.rest);
      return context.reply.status !== 'failed';
    }
    if (command?.type === 'start' && !command.rest && /https?:\/\/|localhost|\d\.\d/i.test(line)) {
      return this.instructing((is) => is.perform({ action: { type: 'goto', url: command.url } }));
    }
    agenda.unshift(this.instructorFor(active).read(line));
    return true;
  }

  private async instructing(work: (instructor: Instructor) => Promise<boolean>): Promise<boolean> {
    const { context } = this;
    const { active } = context;
    if (!active) return false;
    const goesOn = await work(this.instructorFor(active));
    await compareInstead(context, active);
    return goesOn && context.active === active && !active.replay?.paused;
  }

  private instructorFor(active: ActiveRecording): Instructor {
    if (this.instructor?.of !== active)
      this.instructor = { of: active, is: new Instructor(this.context, active, this.agenda) };
    return this.instructor.is;
  }

  private keepRest(failed: Agenda[number]): void {
    const { active, texts, reply } = this.context;
    if (!active || active.replay) return;
    const fromFailure = [failed, ...this.agenda];
    const [{ rest } = {}] = typeof failed !== 'string' && 'line' in failed ? skim(failed, 1) : [];
    const remaining = [...(rest ? [rest] : []), ...this.agenda];
    if (remaining.length === 0) {
      // "Try again" can mean a lone step too, unless a list is waiting for it.
      if (reply.status === 'failed' && !active.rest?.remaining.length)
        active.rest = { fromFailure, remaining, reminders: 0 };
      return;
    }
    active.rest = { fromFailure, remaining, reminders: REMINDERS };
    // A question that a new instruction dropped has nothing to report.
    if (reply.text === '') return;
    const undone = remaining.flatMap(wordsOf);
    reply.say(texts.rest.stoppedAt(wordsOf(failed)[0] ?? '', undone));
    reply.offer(texts.buttons.retry, texts.buttons.runRest(undone.length));
  }
}

export const runAgenda = (context: Context, agenda: Agenda): Promise<void> => new MessageRun(context, agenda).run();

function remindOfRest({ active, texts, reply }: Context): void {
  if (!active?.rest || reply.status !== 'done') return;
  if (active.rest.reminders-- === 0) active.rest = undefined;
  else reply.offer(texts.buttons.runRest(active.rest.remaining.flatMap(wordsOf).length));
}

function isTooLong(message: string): boolean {
  if (message.length <= LIMITS.messageLength) return false;
  const command = readCommand(message.slice(0, 100));
  return !(command?.type === 'replay' && isPastedRecord(command.query));
}

/** Handles a message that answers no open question. */
export async function handleMessage(context: Context, message: string): Promise<void> {
  if (isTooLong(message)) return void context.reply.fail(context.texts.tooLong(LIMITS.messageLength));
  const command = readCommand(message);
  noteLanguage(context, message, command);
  if (context.active) context.active.missed = undefined;
  const isRecord = command?.type === 'replay' && isPastedRecord(command.query);
  const lines = isRecord ? [message] : splitLines(message).flatMap(splitOffFinish);
  if (lines.length > LIMITS.lines) return void context.reply.fail(context.texts.tooManyLines(LIMITS.lines));
  await runAgenda(context, lines);
  remindOfRest(context);
  if (context.reply.text === '' && !context.turns.isDropping) context.reply.say(context.texts.nothingDone);
}
