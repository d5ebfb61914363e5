import { patternsOf } from '../../languages/words';

const { titled, alone } = patternsOf('headings');
const HEADING = new RegExp(String.raw`^(?:#|@\w+$|${titled} ?[:：]|${alone} ?[:：]?$)`, 'i');

/** The lines of a pasted list, without its headings. A line break inside quotation marks belongs to the value. */
export function splitLines(message: string): string[] {
  const lines = message.match(/(?:"[^"]*"|“[^”]*”|\{\s*"[^]*\}|[^\r\n])+/g)?.map((line) => line.trim()) ?? [];
  const steps = lines.filter((line) => line !== '' && !HEADING.test(line));
  return steps.length > 0 ? steps : [message.trim()];
}
