import type { LibraryEntry } from '../../../shared/state';
import type { Context } from '../context';

const MOST_LISTED = 20;
const MOST_BUTTONS = 5;

export function entryLine({ texts }: Context, { name, site, steps, problem }: LibraryEntry): string {
  return problem === undefined ? texts.library.entry(name, site, steps) : `${name}: ${problem}`;
}

export async function listSaved(context: Context): Promise<void> {
  const { library } = context.options;
  const { texts, reply } = context;
  await library.ready();
  const entries = (await library.search('')).slice(0, MOST_LISTED);
  if (entries.length === 0) return void reply.say(texts.library.empty);
  reply.say(texts.library.heading(library.view().total, entries.length));
  for (const entry of entries) reply.say(`• ${entryLine(context, entry)}`);
  const replayable = entries.filter(({ hasRecord, problem }) => hasRecord && problem === undefined);
  reply.offer(...replayable.slice(0, MOST_BUTTONS).map(({ name }) => texts.buttons.replay(name)));
}

export async function removeSaved(context: Context, name: string): Promise<void> {
  await context.options.library.remove(name.replace(/\.(?:mjs|json)$/, ''));
  context.reply.say(context.texts.library.removed(name));
}
