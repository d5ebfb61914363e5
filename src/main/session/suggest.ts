import type { Finder } from '../finder/finder';
import type { Library } from '../library/library';
import type { Turns } from './chat/turns';

const LONGEST_TYPED = 200;
const MOST_SUGGESTIONS = 6;

async function commandSuggestions(library: Library, typed: string): Promise<string[]> {
  const [, command, query] = /^(\/(?:aee|auto-e2e) (?:replay|edit|rm)) (.*)$/.exec(typed) ?? [];
  if (command !== undefined && query !== undefined) {
    const entries = await library.search(query);
    return entries
      .filter(({ hasRecord }) => hasRecord || command.endsWith('rm'))
      .map(({ name }) => `${command} ${name}`);
  }
  const commands = ['replay ', 'capture ', 'list', 'edit ', 'rm ', 'storage ', 'names', 'forget '].map(
    (word) => `/aee ${word}`,
  );
  return commands.filter((candidate) => candidate.startsWith(typed));
}

/** Completions of the message being typed. The page is left alone while it is being worked on. */
export async function suggestions(typed: string, library: Library, turns: Turns, finder?: Finder): Promise<string[]> {
  if (typed.trim() === '' || typed.length > LONGEST_TYPED) return [];
  const mayObserve = !turns.isBusy && !turns.isPageBlocked;
  const found = typed.startsWith('/')
    ? commandSuggestions(library, typed)
    : mayObserve && finder?.suggest(typed, turns.question !== undefined).catch(() => []);
  const completions = (await found) || [];
  return completions.filter((completion) => completion !== typed).slice(0, MOST_SUGGESTIONS);
}
