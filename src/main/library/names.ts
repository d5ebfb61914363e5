import { englishWords } from '../parsing/names';

const LONGEST_NAME = 60;
/** Windows keeps these names for devices, whatever the extension. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** Lowercase English words joined by hyphens, or an empty string when there are none. */
export function fileNameFrom(words: string): string {
  const name = words
    .replace(/\.(mjs|json)$/i, '')
    .replace(/\p{Script=Han}+/gu, (chinese) => ` ${englishWords(chinese).join(' ')} `)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, LONGEST_NAME)
    .replace(/^-|-$/g, '');
  return RESERVED.test(name) ? `${name}-test` : name;
}

/** The tester's words for a test, unless they are just its file name or hold no letter or digit. */
export function titleFrom(words: string): string | undefined {
  const title = words.trim();
  const isFileName = title.replace(/\.(mjs|json)$/, '') === fileNameFrom(title);
  return isFileName || !/[\p{L}\p{N}]/u.test(title) ? undefined : title;
}

export const titled = (name: string, title: string | undefined): string => (title ? `${title} · ${name}` : name);

/** `name`, `name-2`, `name-3`, … */
export function* numbered(name: string): Generator<string, never> {
  yield name;
  for (let number = 2; ; number++) yield `${name}-${number}`;
}

/** People name files freely, but a name never leads out of its folder. */
export function isPlainName(name: string): boolean {
  return name !== '' && !name.startsWith('.') && !/[/\\:\0]/.test(name);
}

/** Whether a tag or an environment may be called so: one word, in any language. */
export const isLabel = (word: string): boolean => /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,59}$/u.test(word);

export const hasTag = (tags: string[], wanted: string): boolean =>
  tags.some((tag) => tag.toLowerCase() === wanted.toLowerCase());

/** The local time as a part of a file name that sorts by date: `2026-03-05-141502`. */
export function timeStamp(): string {
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  return `${local.slice(0, 10)}-${local.slice(11, 19).replaceAll(':', '')}`;
}
