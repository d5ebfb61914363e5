import type { Command, Control } from '../../parsing/commands/command';
import { printStep } from '../../script/step-code';
import type { Context } from '../context';
import { keepStep } from '../hand/toolbar';
import { rerun } from '../instructions/rerun';
import type { ActiveRecording, Agenda } from '../recording/active';
import { pickRecord } from '../replaying/pick';
import { controlReplay, startReplay, updateRecord } from '../replaying/run';
import { enterSecretsAgain } from '../variables/ask-secrets';
import { finishRecording, finishReplay } from './finish';
import { deleteStep, keepLiteral, makePasswordsSecret, redo, undo } from './history';
import { listSaved, removeSaved } from './library';
import { forgetName, listNames } from './names';
import { abort, dropDraft, editSaved, resume } from './resume';
import { reopen, restart, saveLogin, start, storeLogin } from './start';

function takeUpRest(active: ActiveRecording, agenda: Agenda, withFailed: boolean): boolean {
  const { rest } = active;
  if (!rest || (!withFailed && rest.remaining.length === 0)) return false;
  agenda.unshift(...(withFailed ? rest.fromFailure : rest.remaining));
  active.rest = undefined;
  return true;
}

async function capture({ texts, reply }: Context, active: ActiveRecording, on: boolean): Promise<void> {
  await active.setCapturing(on);
  reply.say(on ? texts.start.byHand : texts.start.notByHand);
}

function showCode({ texts, reply }: Context, { steps }: ActiveRecording): void {
  if (steps.length === 0) reply.say(texts.history.noSteps);
  else reply.say(texts.talk.code).attach({ code: steps.map((step) => printStep(step)).join('\n') });
}

async function controlRecording(
  context: Context,
  active: ActiveRecording,
  control: Control,
  agenda: Agenda,
): Promise<boolean> {
  const handlers: Partial<Record<Control, (context: Context, active: ActiveRecording) => void | Promise<void>>> = {
    redo,
    abort,
    dropDraft: abort,
    restart,
    captureOn: () => capture(context, active, true),
    captureOff: () => capture(context, active, false),
    keepLiteral,
    keepStep,
    makeSecret: makePasswordsSecret,
    runAll: rerun,
    stop: ({ reply, texts }) => void reply.say(texts.nothingRunning).offer(texts.buttons.finish),
  };
  if (control === 'continue' || control === 'skip') return takeUpRest(active, agenda, false);
  if (control === 'retry') return takeUpRest(active, agenda, true);
  await handlers[control]?.(context, active);
  return control in handlers;
}

async function runControl(context: Context, control: Control, agenda: Agenda): Promise<boolean> {
  const { active, texts, reply } = context;
  if (control === 'help')
    reply
      .say(!active ? texts.help.idle : active.replay ? texts.help.replay : texts.help.record)
      .offer(texts.buttons.names);
  else if (control === 'list') await listSaved(context);
  else if (control === 'names') await listNames(context);
  else if (control === 'updateRecord' && !active) await updateRecord(context);
  else if (control === 'dropDraft' && !active) await dropDraft(context);
  else if (!active) reply.say(control === 'greeting' ? texts.talk.greetingIdle : texts.start.notStarted);
  else if (control === 'greeting') reply.say(texts.talk.greeting);
  else if (control === 'status') reply.say(texts.talk.status(active.steps.length, active.list.variableNames));
  else if (control === 'complaint') reply.say(texts.talk.complaint).offer(texts.buttons.undo);
  else if (control === 'code') showCode(context, active);
  else if (control === 'enterSecrets') await enterSecretsAgain(context, active);
  else if (control === 'reopen') await reopen(context, active);
  else if (active.replay) return controlReplay(context, active, active.replay, control);
  else return controlRecording(context, active, control, agenda);
  return true;
}

async function finish(context: Context, name: string | undefined): Promise<void> {
  const { active } = context;
  if (!active) context.reply.say(context.texts.start.notStarted);
  else if (active.replay) await finishReplay(context, active, active.replay);
  else if (active.savesLogin === undefined) await finishRecording(context, active, name);
  else await saveLogin(context, active, active.savesLogin);
}

/** Resolves to false when the words are no command at this point, as "next" is none while recording. */
export async function runCommand(context: Context, command: Command, agenda: Agenda): Promise<boolean> {
  switch (command.type) {
    case 'start':
      if (command.casual && context.active) return false;
      if (command.rest) agenda.unshift(command.rest);
      await start(context, command, agenda.length > 0);
      break;
    case 'replay': {
      if (command.casual && context.active) return false;
      const record = await pickRecord(context, command.query);
      if (record) await startReplay(context, record);
      break;
    }
    case 'finish':
      await finish(context, command.name);
      break;
    case 'undo':
      if (command.rest) agenda.unshift(command.rest);
      if (context.active && !context.active.replay) undo(context, context.active, command.count);
      else await runControl(context, 'undo', agenda);
      break;
    case 'deleteStep':
      if (context.active) deleteStep(context, context.active, command.number);
      else context.reply.say(context.texts.start.notStarted);
      break;
    case 'resume':
      await resume(context, command.number);
      break;
    case 'edit':
      await editSaved(context, command.name);
      break;
    case 'remove':
      await removeSaved(context, command.name);
      break;
    case 'forget':
      await forgetName(context, command.name);
      break;
    case 'storage':
      await storeLogin(context, command.name, command.url);
      break;
    case 'badAddress':
      if (command.problem === 'missing' && context.active) context.reply.say(context.texts.start.already);
      else context.reply.fail(context.texts.start.badAddress[command.problem]);
      break;
    case 'usage':
      context.reply.fail(context.texts.help.usage);
      break;
    default:
      return runControl(context, command.type, agenda);
  }
  return true;
}
