import { WORDS } from '../../../languages/words';
import type { Language } from '../../../shared/language';
import { findAddress } from './address';
import { readYesNo } from './answers';
import type { Command } from './command';
import { isSlashCommand } from './slash';

const QUOTED = /"[^"]*"|“[^”]*”|「[^」]*」|\S+:\/\/[\x21-\x7e]*/g;
/** A word that is no part of an address or a code. Everyone says "OK". */
const LATIN_WORD = /(?:^|\s)(?!ok\b)[a-z][a-z'’-]+[,.!?]*(?:\s|$)/i;
const NAMES = Object.keys(WORDS) as Language[];

/** The language that has letters of its own, and some of them in the text. */
export const languageByScript = (text: string): Language | undefined =>
  NAMES.find((language) => WORDS[language].script?.test(text));

function languageByWords(text: string): Language | undefined {
  const counts = NAMES.map((language) => text.match(WORDS[language].commonWords)?.length ?? 0);
  const most = Math.max(...counts);
  return most > 0 ? NAMES[counts.indexOf(most)] : undefined;
}

/**
 * The language that a message is written in, whatever the page's words in it are: "click" and a Chinese label is
 * English. A bare value or number has none.
 */
export function languageOf(message: string): Language | undefined {
  const text = message.slice(0, 2000).replace(QUOTED, ' ').trim();
  const [byScript, byWords] = [languageByScript(text), languageByWords(text)];
  const opensInLatin = /^[\d.)\s]*[a-z]/i.test(text);
  return opensInLatin ? (byWords ?? byScript) : (byScript ?? byWords);
}

/** The words of a command without its address, name or query, which may be in any language. */
function ownWords(message: string, command: Command): string {
  const given = [
    command.type === 'start' && findAddress(message)?.text,
    'name' in command && command.name,
    'query' in command && command.query,
    'rest' in command && command.rest,
  ];
  const plain = (text: string): string => text.normalize('NFKC').toLowerCase();
  const words = given.reduce<string>((left, part) => (part ? left.replace(plain(part), ' ') : left), plain(message));
  return command.type === 'start' && words.trim() === 'record' ? '' : words;
}

/** The language to reply in. A slash command, a bare address and a bare number have none. */
export function languageOfMessage(message: string, command?: Command): Language | undefined {
  if (isSlashCommand(message)) return undefined;
  const words = command ? ownWords(message, command) : message;
  return languageOf(words) ?? (LATIN_WORD.test(words.slice(0, 2000).replace(QUOTED, ' ')) ? 'en' : undefined);
}

/** An answer may be only a value or the page's own word for a thing, which says nothing of the tester's language. */
export const languageOfAnswer = (answer: string): Language | undefined =>
  readYesNo(answer) !== undefined || (languageByWords(answer) && !/^[\x21-\x7e]+$/.test(answer))
    ? languageOfMessage(answer)
    : undefined;
