import type { AgendaItem } from '../../live/agenda';
import { chatter } from '../../parsing/commands/chatter';
import { splitLines } from '../../parsing/lines';
import { skim, skimLine } from '../../reader/skim';

/** True when every part of the message is small talk. */
export const isTalk = (message: string): boolean =>
  chatter(message) !== undefined || splitLines(message).every((line) => skimLine(line).every((part) => part.isTalk));

/** True when the message names something to do, and so is more than a value such as "Tokyo" or "type Tokyo". */
export function isNewInstruction(message: string): boolean {
  const [first] = skim({ line: message, offset: 0 }, 1);
  return first !== undefined && first.hasVerb && !first.isTalk && (first.verb !== 'set' || first.things.length > 0);
}

/** The tester's words for each instruction that is in an item of the agenda. */
export const instructionsIn = (item: AgendaItem): string[] =>
  typeof item === 'string' ? [item] : 'text' in item ? [item.text] : skim(item).map(({ text }) => text);
