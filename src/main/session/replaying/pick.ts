import { chosenOption } from '../../finder/answer';
import type { Library, SavedRecord } from '../../library/library';
import { readCommand } from '../../parsing/commands/read';
import type { Chat } from '../chat/chat';
import { entryLine, listSaved } from '../commands/library';

export const isPastedRecord = (query: string): boolean => /^(?:```\w*\s*)?\{/.test(query);

/** The record that a query means: pasted whole, a clear winner, or the one that the tester picks from a tie. */
export async function askForRecord(chat: Chat, library: Library, query: string): Promise<SavedRecord | undefined> {
  const { texts } = chat;
  if (isPastedRecord(query)) return library.readBytes(texts.library.pasted, query.replace(/^```\w*|```$/g, ''));
  if (query === '') {
    await listSaved(chat, library);
    return undefined;
  }
  const match = await library.match(query);
  if (match.kind === 'winner') return library.read(match.entry.name);
  if (match.kind === 'none') {
    chat.reply.fail(texts.library.noMatch(query)).offer(texts.buttons.list);
    return undefined;
  }
  const options = match.entries.map(({ name }) => ({ label: name, words: [name] }));
  const name = await chat.turns.ask({
    text: texts.library.tie(match.entries.map((entry, index) => `${index + 1}. ${entryLine(chat, entry)}`)),
    quickReplies: options.map(({ label }) => texts.buttons.replay(label)),
    read: ({ text = '' }) => {
      const named = options.find(({ label }) => label === text.trim());
      return (named ?? (readCommand(text) ? undefined : options[chosenOption(text, options) ?? -1]))?.label;
    },
  });
  return name === undefined ? undefined : library.read(name);
}
