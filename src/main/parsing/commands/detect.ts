import { WORDS } from '../../../languages/words';
import type { Language } from '../../../shared/language';

const QUOTED = /"[^"]*"|“[^”]*”|「[^」]*」|\S+:\/\/[\x21-\x7e]*/g;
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
