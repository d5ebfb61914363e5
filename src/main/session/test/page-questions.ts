import type { DialogAnswer } from '../../../shared/step';
import { secretKey, type Vault } from '../../library/vault';
import type { Agenda } from '../../live/agenda';
import { answerFromAgenda, readDialogAnswer } from '../../live/dialog-answers';
import type { CredentialsRequest, TesterAnswers } from '../../live/tester';
import type { DialogQuestion } from '../../page/driver/dialogs';
import type { Credentials } from '../../page/stage';
import { readYesNo } from '../../parsing/commands/answers';
import type { Chat } from '../chat/chat';

const LONGEST_QUOTE = 500;

/** Puts the page's own alert, confirm or prompt to the tester. Left unanswered, it is cancelled. */
async function answerDialog(chat: Chat, dialog: DialogQuestion, agenda?: Agenda): Promise<DialogAnswer> {
  const { texts } = chat;
  const message = dialog.message.slice(0, LONGEST_QUOTE);
  const given = agenda && answerFromAgenda(dialog, agenda);
  if (given) {
    chat.reply.say(texts.dialog.said(message));
    return given;
  }
  const answer = await chat.turns.ask({
    text: texts.dialog[dialog.kind](message),
    quickReplies: dialog.kind === 'alert' ? [texts.buttons.ok] : [texts.buttons.ok, texts.buttons.cancel],
    blocksPage: true,
    read: ({ text }) => (text === undefined ? undefined : readDialogAnswer(dialog, text)),
  });
  if (!answer && dialog.kind !== 'alert') chat.reply.say(texts.dialog.cancelled);
  return answer ?? { kind: dialog.kind, accept: dialog.kind === 'alert' };
}

async function askToTrust({ texts, reply, turns }: Chat, origin: string): Promise<boolean> {
  const trusts = await turns.ask({
    text: texts.access.certificate(origin),
    quickReplies: [texts.buttons.trust, texts.buttons.distrust],
    blocksPage: true,
    read: ({ text }) => (text === undefined ? undefined : readYesNo(text)),
  });
  reply.say(trusts ? texts.access.trusted(origin) : texts.access.notTrusted(origin));
  return trusts ?? false;
}

async function askForCredentials(
  { texts, reply, turns }: Chat,
  vault: Vault,
  url: string,
  { origin, variable, refused }: CredentialsRequest,
): Promise<Credentials | undefined> {
  const answer = await turns.ask({
    text: refused === undefined ? texts.access.credentials(origin) : texts.access.credentialsRefused(origin),
    blocksPage: true,
    form: {
      title: texts.access.formTitle(origin),
      fields: [
        { name: 'username', label: texts.access.username, value: refused ?? '', secret: false },
        { name: 'password', label: texts.access.password, value: '', secret: true },
      ],
      canRemember: vault.available,
    },
    read: ({ form }) => form,
  });
  if (!answer?.values) return void reply.say(texts.access.noCredentials);
  const { username = '', password = '' } = answer.values;
  if (answer.remember) vault.set(secretKey(url, variable), password);
  reply.say(refused === undefined ? texts.access.credentialsKept(variable) : texts.secrets.received);
  return { username, password };
}

/** Puts the questions of the test at `url` to the tester, whether or not a message is being worked on. */
export function testerAnswers(chat: Chat, vault: Vault, url: string): TesterAnswers {
  const { turns } = chat;
  return {
    answerDialog: (dialog, agenda) => answerDialog(chat, dialog, agenda),
    answerStrayDialog: (dialog) =>
      turns.forPage(async () => {
        const answer = await answerDialog(chat, dialog);
        chat.reply.say(chat.texts.dialog.answered(answer.accept));
        return answer;
      }),
    trustCertificate: (origin) => turns.forPage(() => askToTrust(chat, origin)),
    giveCredentials: (request) => turns.forPage(() => askForCredentials(chat, vault, url, request)),
    isAsked: () => turns.isPageBlocked,
  };
}
