// Names that the tester has shown: keeping, listing and forgetting them.
import type { SiteName } from '../../library/site-names';
import type { TaughtName } from '../../reader/taught';
import type { Context } from '../context';
import type { ActiveRecording } from '../recording/active';

const MOST_LISTED = 50;
const MOST_BUTTONS = 6;

const siteOf = ({ lastUrl }: ActiveRecording): string => new URL(lastUrl).host;
const isCalled = (name: string, { name: own }: SiteName): boolean => own.toLowerCase() === name.toLowerCase();

/** Those of the site in hand, or all of them while no site is open. */
export async function namesInUse({ options, active }: Context): Promise<SiteName[]> {
  return (await options.library.siteNames()).filter(({ site }) => !active || site === siteOf(active));
}

/** The step is recorded by now, so a workspace that cannot be written to costs only the name. */
export async function rememberName(
  context: Context,
  active: ActiveRecording,
  taught: TaughtName,
  url: string,
): Promise<void> {
  const entry = { site: new URL(url).host, ...taught };
  if (Object.values(entry).some((text) => active.list.secrets.hide(text) !== text)) return;
  const isOther = (other: SiteName): boolean => other.site !== entry.site || !isCalled(entry.name, other);
  try {
    await context.options.library.changeSiteNames((names) => [...names.filter(isOther), entry]);
    context.reply
      .say(context.texts.names.remembered(entry.name, entry.label))
      .offer(context.texts.buttons.forget(entry.name));
  } catch (error) {
    context.log(error);
    context.reply.say(context.texts.names.notKept(entry.name));
  }
}

export async function listNames(context: Context): Promise<void> {
  const { texts, reply } = context;
  const names = (await namesInUse(context)).toReversed();
  reply.say(names.length > 0 ? texts.names.heading : texts.names.none);
  for (const { name, label, site } of names.slice(0, MOST_LISTED))
    reply.say(`• ${texts.names.entry(name, label, site)}`);
  reply.offer(...names.slice(0, MOST_BUTTONS).map(({ name }) => texts.buttons.forget(name)));
}

export async function forgetName(context: Context, name: string): Promise<void> {
  const { texts, reply } = context;
  const sites = (await namesInUse(context)).filter((entry) => isCalled(name, entry)).map(({ site }) => site);
  if (sites.length === 0) return void reply.fail(texts.names.unknown(name)).offer(texts.buttons.names);
  await context.options.library.changeSiteNames((names) =>
    names.filter((entry) => !sites.includes(entry.site) || !isCalled(name, entry)),
  );
  reply.say(texts.names.forgotten(name));
}
