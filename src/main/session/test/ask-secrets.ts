import { secretKey, type Vault } from '../../library/vault';
import type { LiveTest } from '../../live/live-test';
import type { Chat } from '../chat/chat';

/** Makes sure that every secret has a value: a remembered one, or one from a masked form. False when it has not. */
export async function askSecrets(
  chat: Chat,
  vault: Vault,
  { list, url }: LiveTest,
  recall = (site: string, name: string): string | undefined => vault.get(secretKey(site, name)),
): Promise<boolean> {
  const { texts } = chat;
  const unset = (): string[] =>
    list.variables.filter(({ name, secret }) => secret && list.secrets.get(name) === undefined).map(({ name }) => name);
  const missing = unset();
  for (const name of missing) {
    const remembered = recall(url, name);
    if (remembered !== undefined) list.secrets.set(name, remembered);
  }
  const names = unset();
  const recalled = missing.filter((name) => !names.includes(name));
  if (recalled.length > 0) chat.reply.say(texts.secrets.remembered(recalled)).offer(texts.buttons.enterSecrets);
  if (names.length === 0) return true;
  const answer = await chat.turns.ask({
    text: texts.secrets.needed(names),
    form: {
      title: texts.secrets.formTitle,
      fields: names.map((name) => ({ name, label: name, value: '', secret: true })),
      canRemember: vault.available,
    },
    read: ({ form }) => form,
  });
  for (const name of names) {
    const value = answer?.values?.[name];
    if (!value) continue;
    list.secrets.set(name, value);
    if (answer.remember) vault.set(secretKey(url, name), value);
  }
  if (answer && unset().length > 0) chat.reply.say(texts.secrets.stillNeeded(unset()));
  else if (answer) chat.reply.say(texts.secrets.received);
  return unset().length === 0;
}

/** For a secret that was mistyped, or has changed since it was remembered. */
export async function enterSecretsAgain(chat: Chat, vault: Vault, live: LiveTest): Promise<void> {
  const secrets = live.list.variables.filter(({ secret }) => secret);
  if (secrets.length === 0) return void chat.reply.say(chat.texts.secrets.noneToEnter);
  for (const { name } of secrets) {
    vault.delete(secretKey(live.url, name));
    live.list.secrets.forget(name);
  }
  await askSecrets(chat, vault, live);
}
