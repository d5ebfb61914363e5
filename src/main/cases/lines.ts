// From what a cell holds to its lines, and from lines that were wrapped by hand to sentences.
import { beginsWithAction, CASE_WORDS } from './words';

const ENTITIES: Record<string, string> = {
  nbsp: ' ',
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  ldquo: '“',
  rdquo: '”',
  lsquo: '‘',
  rsquo: '’',
};
const DANGLING = new RegExp(`(?:[,，、]|${CASE_WORDS.dangling})$`, 'i');
const HAN_OR_ITS_MARKS = /[\p{Script=Han}，、“”（）]/u;

function withoutHtml(html: string): string {
  let item = 0;
  return html
    .replace(
      /<(\/?)(p|div|br|ol|ul|li|span|b|strong|i|em|u|font|a|code)\b[^<>]{0,500}>/gi,
      (_, closing, name: string) => {
        if (/^[ou]l$/i.test(name)) item = !closing && /^o/i.test(name) ? 1 : 0;
        if (/^li$/i.test(name) && !closing) return item > 0 ? `\n${item++}. ` : '\n- ';
        return /^(?:p|div|br|ol|ul)$/i.test(name) && (closing || /^br$/i.test(name)) ? '\n' : '';
      },
    )
    .replace(/&(#\d{1,5}|[a-z]{2,5});/g, (entity, name: string) =>
      name.startsWith('#') ? String.fromCodePoint(Number(name.slice(1))) : (ENTITIES[name] ?? entity),
    );
}

/** Tools export rich text as HTML. Tags elsewhere in a cell, or in quotes, are what the tester is to type. */
export function plainCell(cell = ''): string {
  const text = cell
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/\u00A0/g, ' ')
    .replace(/[\v\u2028]/g, '\n')
    .trim();
  if (!text.includes('<')) return text;
  if (/^<(?:p|div|ol|ul)\b/i.test(text)) return withoutHtml(text).trim();
  return text.replace(/(["`“][^"`”\n]{0,200}["`”])|<br ?\/?>/gi, (_, quoted?: string) => quoted ?? '\n').trim();
}

export const oneLine = (text: string): string =>
  text.includes('\n')
    ? text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
        .reduce(joined, '')
    : text;

export function joined(start: string, rest: string): string {
  const tight = start === '' || HAN_OR_ITS_MARKS.test(start.slice(-1)) || /^[,，。、]/.test(rest);
  return tight ? start + rest : `${start} ${rest}`;
}

/** Whether a bracket or quotation is still open at the end of a text. */
export function isOpen(text: string): boolean {
  const isLast = (open: string, close: string): boolean => text.lastIndexOf(open) > text.lastIndexOf(close);
  return (
    isLast('“', '”') || isLast('（', '）') || isLast('(', ')') || isLast('「', '」') || text.split('"').length % 2 === 0
  );
}

/** Whether `line` goes on with the sentence of the line before. In a list, a line with no number of its own tends to. */
export function isWrapped(before: string, line: string, inList: boolean): boolean {
  if (/^[,，。、)）”]/.test(line)) return true;
  if (/[.!?:;。！？：；]$/.test(before) || /^[^\s:：]{1,20} ?[:：=](?!\/)/.test(line)) return false;
  if (isOpen(before)) return true;
  if (beginsWithAction(line)) return (inList || /[a-z]$/i.test(before)) && DANGLING.test(before.slice(-10));
  if (DANGLING.test(before.slice(-10))) return true;
  if (/^[a-z]/.test(line)) return inList || /^[A-Z]/.test(before);
  return inList && /^\p{Script=Han}/u.test(line) && /\p{Script=Han}$/u.test(before.slice(-2)) && before.length >= 10;
}
