import type { Recording } from '../../../shared/recording';
import { LibraryError } from '../../library/errors';
import type { SavedFiles } from '../../library/library';
import { usedTooEarly } from '../../live/variables/per-run';
import type { Chat } from '../chat/chat';

/**
 * Hands `save` a printer of the script under any name, once the script has been shown to keep the contract. Whatever
 * keeps the files from being written, the tester is told that the steps are safe.
 */
export async function saveScript(
  chat: Chat,
  recording: Recording,
  save: (script: (name: string) => string) => Promise<SavedFiles>,
): Promise<SavedFiles | undefined> {
  const { texts, reply } = chat;
  const early = usedTooEarly(recording);
  if (early) return void reply.fail(texts.checks.usedTooEarly(early.number, early.name));
  chat.showActivity(texts.activity.saving);
  const [{ printScript }, { checkScript }] = await Promise.all([
    import('../../script/script'),
    import('../../script/contract'),
  ]);
  const problems = checkScript(printScript(recording, 'test'), recording);
  if (problems.length > 0) return void reply.fail(texts.saved.unsound(problems));
  try {
    return await save((name) => printScript(recording, name));
  } catch (error) {
    if (!(error instanceof LibraryError)) throw error;
    chat.explain(error);
    reply.say(texts.saved.nothingLost).offer(texts.buttons.finish);
    return undefined;
  }
}
