import { TEXTS } from '../../../languages/texts';
import type { LibraryEntry } from '../../../shared/state';
import type { Library } from '../../library/library';
import { titled } from '../../library/names';
import type { Chat } from '../chat/chat';

const MOST_LISTED = 20;
const MOST_BUTTONS = 5;

export function entryLine({ texts }: Chat, { name, title, site, steps, problem }: LibraryEntry): string {
  return problem === undefined ? texts.library.entry(titled(name, title), site, steps) : `${name}: ${problem}`;
}

export async function listSaved(chat: Chat, library: Library): Promise<void> {
  const { texts, reply } = chat;
  await library.ready();
  const entries = (await library.search('')).slice(0, MOST_LISTED);
  if (entries.length === 0) return void reply.say(texts.library.empty);
  reply.say(texts.library.heading(library.view().total, entries.length));
  for (const entry of entries) reply.say(`• ${entryLine(chat, entry)}`);
  reply.offer(TEXTS[chat.language].runs.buttons.runAll);
  const replayable = entries.filter(({ hasRecord, problem }) => hasRecord && problem === undefined);
  reply.offer(...replayable.slice(0, MOST_BUTTONS).map(({ name }) => texts.buttons.replay(name)));
}

export async function removeSaved(chat: Chat, library: Library, name: string): Promise<void> {
  await library.remove(name.replace(/\.(?:mjs|json)$/, ''));
  chat.reply.say(chat.texts.library.removed(name));
}
