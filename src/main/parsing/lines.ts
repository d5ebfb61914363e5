import { patternsOf } from '../../languages/words';

const { titled, alone } = patternsOf('headings');
const HEADING = new RegExp(String.raw`^(?:#|@\w+$|${titled} ?[:：]|${alone} ?[:：]?$)`, 'i');

/** The lines of a pasted list, without its headings. A line break inside quotation marks belongs to the value. */
export function splitLines(message: string): string[] {
  const lines = message.match(/(?:"[^"]*"|“[^”]*”|\{\s*"[^]*\}|[^\r\n])+/g)?.map((line) => line.trim()) ?? [];
  const steps = lines.filter((line) => line !== '' && !HEADING.test(line));
  return steps.length > 0 ? steps : [message.trim()];
}

/** A line without its numbering, its full stop and its surplus white space. */
export const bareLine = (line: string): string =>
  line
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?:\d{1,3}[.)、](?!\d)|[-*•] ) ?| ?[.。;；]$/g, '');

/** What lines have in common that say the same, however they were typed. */
export const lineKey = (line: string): string =>
  bareLine(line.normalize('NFKC'))
    .toLowerCase()
    .replace(/["“”‘’'「」]/g, '"')
    .replace(/(?<!\w) | (?!\w)/g, '');

export const isSameLine = (one: string, other: string): boolean => lineKey(one) === lineKey(other);
