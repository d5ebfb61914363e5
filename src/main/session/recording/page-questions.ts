import type { DialogAnswer } from '../../../shared/step';
import { readTypedText, readYesNo } from '../../parsing/commands/answers';
import { readCommand } from '../../parsing/commands/read';
import { secretKey } from '../../library/vault';
import type { Credentials, StageQuestions } from '../../page/stage';
import { skim } from '../../reader/skim';
import type { Context } from '../context';
import { freeName } from '../variables/free-name';
import type { ActiveRecording, Agenda } from './active';

export interface PageDialog {
  kind: DialogAnswer['kind'];
  message: string;
  defaultText?: string;
}

const LONGEST_QUOTE = 500;

function readDialogAnswer({ kind, defaultText = '' }: PageDialog, text: string): DialogAnswer | undefined {
  const accept = readYesNo(text);
  if (accept !== undefined) {
    return { kind, accept: accept || kind === 'alert', ...(accept && kind === 'prompt' && { text: defaultText }) };
  }
  const isText = kind === 'prompt' && !readCommand(text) && !/^(?:click|press)\s|^点击/i.test(text);
  return isText ? { kind, accept: true, text: readTypedText(text) } : undefined;
}

/** Takes the next item of a message as the answer, as in "click Delete and accept the dialog". */
function answerFromAgenda(dialog: PageDialog, agenda: Agenda): DialogAnswer | undefined {
  const [next] = agenda;
  const [{ text, rest } = {}] =
    typeof next === 'string' ? [{ text: next, rest: undefined }] : next && 'line' in next ? skim(next, 1) : [];
  if (text === undefined) return undefined;
  // Any line could be taken for a prompt's text, so only one that speaks of the box is.
  if (readYesNo(text) === undefined && !/prompt|dialog|弹[窗框]|对话框/i.test(text)) return undefined;
  const answer = readDialogAnswer(dialog, text);
  if (answer) agenda.splice(0, 1, ...(rest ? [rest] : []));
  return answer;
}

/** Puts the page's own alert, confirm or prompt to the tester. Left unanswered, it is cancelled. */
export async function answerDialog(context: Context, dialog: PageDialog, agenda: Agenda = []): Promise<DialogAnswer> {
  const { texts } = context;
  const message = dialog.message.slice(0, LONGEST_QUOTE);
  const given = answerFromAgenda(dialog, agenda);
  if (given) {
    context.reply.say(texts.dialog.said(message));
    return given;
  }
  const answer = await context.turns.ask({
    text: texts.dialog[dialog.kind](message),
    quickReplies: dialog.kind === 'alert' ? [texts.buttons.ok] : [texts.buttons.ok, texts.buttons.cancel],
    blocksPage: true,
    read: ({ text }) => (text === undefined ? undefined : readDialogAnswer(dialog, text)),
  });
  if (!answer && dialog.kind !== 'alert') context.reply.say(texts.dialog.cancelled);
  return answer ?? { kind: dialog.kind, accept: dialog.kind === 'alert' };
}

/** Asks for something that the page wants, whether or not a message is being worked on. */
export function interject<Answer>(context: Context, ask: () => Promise<Answer>): Promise<Answer> {
  return new Promise((resolve) => context.turns.interject(() => ask().then(resolve)));
}

async function askToTrust(context: Context, active: ActiveRecording, origin: string): Promise<boolean> {
  const { texts } = context;
  const trusts = await context.turns.ask({
    text: texts.access.certificate(origin),
    quickReplies: [texts.buttons.trust, texts.buttons.distrust],
    blocksPage: true,
    read: ({ text }) => (text === undefined ? undefined : readYesNo(text)),
  });
  if (trusts) active.access = { ...active.access, trustedOrigins: [...(active.access.trustedOrigins ?? []), origin] };
  context.reply.say(trusts ? texts.access.trusted(origin) : texts.access.notTrusted(origin));
  return trusts ?? false;
}

async function askForCredentials(
  context: Context,
  active: ActiveRecording,
  origin: string,
): Promise<Credentials | undefined> {
  const { texts, options } = context;
  const known = active.access.basicAuth?.origin === origin ? active.access.basicAuth : undefined;
  const answer = await context.turns.ask({
    text: known ? texts.access.credentialsRefused(origin) : texts.access.credentials(origin),
    blocksPage: true,
    form: {
      title: texts.access.formTitle(origin),
      fields: [
        { name: 'username', label: texts.access.username, value: known?.username ?? '', secret: false },
        { name: 'password', label: texts.access.password, value: '', secret: true },
      ],
      canRemember: options.vault.available,
    },
    read: ({ form }) => form,
  });
  if (!answer?.values) {
    context.reply.say(texts.access.noCredentials);
    return undefined;
  }
  const { username = '', password = '' } = answer.values;
  const name = known?.passwordVariable ?? freeName('sitePassword', active.list.variableNames);
  active.list.secrets.set(name, password);
  active.list.setVariable({ name, description: texts.access.passwordFor(origin), secret: true });
  active.access = { ...active.access, basicAuth: { origin, username, passwordVariable: name } };
  if (answer.remember) options.vault.set(secretKey(active.url, name), password);
  context.reply.say(known ? texts.secrets.received : texts.access.credentialsKept(name));
  return { username, password };
}

/** The questions of one browser profile. What the recording already holds is used without asking, but only once. */
export function stageQuestions(context: Context, active: ActiveRecording): StageQuestions {
  let hasTriedKnown = false;
  return {
    trustCertificate: async (origin) =>
      active.access.trustedOrigins?.includes(origin) === true ||
      interject(context, () => askToTrust(context, active, origin)),
    credentialsFor: async (origin) => {
      const known = active.access.basicAuth;
      const password = known?.origin === origin ? active.list.secrets.get(known.passwordVariable) : undefined;
      const mayUseKnown = !hasTriedKnown;
      hasTriedKnown = true;
      if (known && password !== undefined && mayUseKnown) return { username: known.username, password };
      return interject(context, () => askForCredentials(context, active, origin));
    },
  };
}
