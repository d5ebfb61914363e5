// Test cases that are pasted into the chat.
import { describeStep } from '../../../languages/describe';
import { TEXTS } from '../../../languages/texts';
import { knowledgeOf } from '../../importing/knowledge';
import { Passwords } from '../../importing/passwords';
import { CaseWalk } from '../../importing/walk';
import type { AgendaItem } from '../../live/agenda';
import type { Chat } from '../chat/chat';
import type { OpenTest } from '../test/open-test';
import type { Imports } from './imports';

/**
 * One case is done in the recording that is open. Any other paste is an import. Gives what is left for the chat to work
 * through, from the first line that needs the tester, or nothing when the text holds no case after all.
 */
export async function takePasted(
  chat: Chat,
  imports: Imports,
  text: string,
  test: OpenTest | undefined,
): Promise<AgendaItem[] | undefined> {
  const { plan } = imports;
  const bytes = new TextEncoder().encode(text);
  const file =
    test && (await plan.files.readCases('pasted.txt', bytes, { language: plan.language }).catch(() => undefined));
  const [testCase, other] = file?.cases ?? [];
  if (test && !testCase) return undefined;
  if (!test || !testCase || other || testCase.examples) return imports.openPasted(text, test?.live.url).then(() => []);

  const { live } = test;
  const passwords = new Passwords((name) => live.list.secrets.get(name));
  passwords.find(testCase);
  const walk = new CaseWalk(testCase, {
    ...(await knowledgeOf(plan, live.url, passwords)),
    logins: [],
    assumesNotes: true,
  });
  const earlier = live.list.steps.length;
  const stop = await walk.walk(live, test.instructor, chat.signal).finally(() => test.hideSecrets());
  const { reply, texts } = chat;
  for (const step of live.list.steps.slice(earlier)) reply.say(texts.did(describeStep(step, chat.language)), 'done');
  if (walk.assumed.length > 0) reply.say(TEXTS[chat.language].importing.assumed(walk.assumed));
  if (!stop) return [];
  const [first, ...rest] = walk.instructionsLeft;
  const asked = stop.question ?? (stop.isUntouched && first !== undefined ? [first] : undefined);
  if (asked) return [...asked, ...rest];
  reply.fail(stop.reason);
  test.rest.keep(first ?? '', { items: rest });
  return [];
}
