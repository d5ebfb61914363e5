import type { Vault } from '../../library/vault';
import type { Chat } from '../chat/chat';
import { placeOf } from '../instructions/changes';
import { askSecrets } from '../test/ask-secrets';
import type { OpenTest } from '../test/open-test';

/** Performs every recorded step again from a fresh start, which tries the edited ones and puts the page where they end. */
export async function rerun(chat: Chat, test: OpenTest, vault: Vault, commit: () => Promise<void>): Promise<void> {
  const { live } = test;
  const { list } = live;
  if (list.steps.length === 0) return void chat.reply.say(chat.texts.history.noSteps);
  if (!(await askSecrets(chat, vault, live)) || !(await test.openPage('first'))) return;
  for (const [index, step] of list.steps.entries()) {
    try {
      list.replace({ ...(await live.perform(step, { signal: chat.signal, patient: true })), afterUndo: undefined });
      await commit();
    } catch (failure) {
      chat.reply.say(chat.texts.history.rerunStopped(index + 1));
      return chat.explain(failure, step);
    }
  }
  list.notePageMoved(false);
  chat.reply.say(chat.texts.history.reran(list.steps.length));
}

/** Brings back a page that did not load, crashed or was closed. Cookies are kept where the profile still works. */
export async function reopen(chat: Chat, test: OpenTest): Promise<void> {
  const { live } = test;
  chat.showActivity(chat.texts.activity.opening(live.lastUrl));
  const inPlace = await live.open('lastInPlace', chat.signal).catch(() => undefined);
  const seen = inPlace ?? (await test.openPage('last'));
  const { texts, reply } = chat;
  if (seen) reply.say(texts.join([texts.start.opened(placeOf(seen)), texts.page.stepsKept(live.list.steps.length)]));
}
