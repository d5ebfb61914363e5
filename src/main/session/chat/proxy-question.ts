import { TEXTS } from '../../../languages/texts';
import type { Credentials } from '../../page/stage';
import type { Chat } from './chat';

/** Asks for a proxy's password, whether or not a message is being worked on. */
export function askProxyLogin(chat: Chat, proxy: string, refused?: string): Promise<Credentials | undefined> {
  const { turns, reply } = chat;
  const { access } = chat.texts;
  const texts = TEXTS[chat.language].shell.proxy;
  return turns.forPage(async () => {
    const answer = await turns.ask({
      text: refused === undefined ? texts.asks(proxy) : texts.refused(proxy),
      blocksPage: true,
      form: {
        title: access.formTitle(proxy),
        fields: [
          { name: 'username', label: access.username, value: refused ?? '', secret: false },
          { name: 'password', label: access.password, value: '', secret: true },
        ],
        canRemember: false,
      },
      read: ({ form }) => form,
    });
    reply.say(answer?.values ? texts.kept : texts.declined);
    return answer?.values && { username: answer.values.username ?? '', password: answer.values.password ?? '' };
  });
}
