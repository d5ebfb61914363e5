// Names that the tester has shown: keeping, listing and forgetting them.
import type { Library } from '../../library/library';
import type { SiteName } from '../../library/site-names';
import type { LiveTest } from '../../live/live-test';
import type { Secrets } from '../../live/variables/secrets';
import type { Chat } from '../chat/chat';

const MOST_LISTED = 50;
const MOST_BUTTONS = 6;

const isCalled = (name: string, { name: own }: SiteName): boolean => own.toLowerCase() === name.toLowerCase();

/** Those of the site in hand, or all of them while no site is open. */
export async function namesInUse(library: Library, live: LiveTest | undefined): Promise<SiteName[]> {
  return (await library.siteNames()).filter(({ site }) => !live || site === new URL(live.lastUrl).host);
}

/** The step is recorded by now, so a workspace that cannot be written to costs only the name. */
export async function rememberName(chat: Chat, library: Library, entry: SiteName, secrets: Secrets): Promise<void> {
  if (Object.values(entry).some((text) => secrets.hide(text) !== text)) return;
  const isOther = (other: SiteName): boolean => other.site !== entry.site || !isCalled(entry.name, other);
  try {
    await library.changeSiteNames((names) => [...names.filter(isOther), entry]);
    chat.reply.say(chat.texts.names.remembered(entry.name, entry.label)).offer(chat.texts.buttons.forget(entry.name));
  } catch (error) {
    chat.log(error);
    chat.reply.say(chat.texts.names.notKept(entry.name));
  }
}

export async function listNames(chat: Chat, library: Library, live: LiveTest | undefined): Promise<void> {
  const { texts, reply } = chat;
  const names = (await namesInUse(library, live)).toReversed();
  reply.say(names.length > 0 ? texts.names.heading : texts.names.none);
  for (const { name, label, site } of names.slice(0, MOST_LISTED))
    reply.say(`• ${texts.names.entry(name, label, site)}`);
  reply.offer(...names.slice(0, MOST_BUTTONS).map(({ name }) => texts.buttons.forget(name)));
}

export async function forgetName(
  chat: Chat,
  library: Library,
  live: LiveTest | undefined,
  name: string,
): Promise<void> {
  const { texts, reply } = chat;
  const sites = (await namesInUse(library, live)).filter((entry) => isCalled(name, entry)).map(({ site }) => site);
  if (sites.length === 0) return void reply.fail(texts.names.unknown(name)).offer(texts.buttons.names);
  await library.changeSiteNames((names) =>
    names.filter((entry) => !sites.includes(entry.site) || !isCalled(name, entry)),
  );
  reply.say(texts.names.forgotten(name));
}
