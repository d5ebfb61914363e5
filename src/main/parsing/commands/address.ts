import { patternsOf } from '../../../languages/words';
import type { AddressProblem } from './command';

const SCHEME = /^[a-z][a-z\d+.-]*:(?!\d+(?:[/?#]|$))/i;
const LOCAL_HOST = /^(?:[^.]+|.+\.(?:localhost|local)|(?:127|10|0|192\.168|172\.(?:1[6-9]|2\d|3[01]))\.[\d.]+)$/;
const FILE_NAME = /^[^/:]+\.(?:txt|pdf|csv|png|jpe?g|gif|docx?|xlsx?|json|m?js|html?|zip|md|exe)$/i;

const HOST = String.raw`localhost|\[[\da-f:]+\]|\d{1,3}(?:\.\d{1,3}){3}|(?:[a-z\d-]+\.)+[a-z]{2,24}|[a-z][a-z\d-]*(?=:\d{2,5})`;
const PATH = String.raw`(?:[/?#][^\s"<>，。；！、“”‘’（）「」]*)?`;
const ADDRESS = new RegExp(
  String.raw`(?<![\w@./-])(?:[a-z][a-z\d+]*://[\w.:@%[\]-]*|(?:${HOST})(?::\d+)?(?![\w@-]))${PATH}`,
  'i',
);
const TRAILING = new RegExp(`(?:(?<![=/])${patternsOf('requests').endsAddress}.*|[.,;!?']+)$`);

/** The first web address in a sentence, as it was written. */
export function findAddress(sentence: string): { text: string; before: string; after: string } | undefined {
  const found = ADDRESS.exec(sentence);
  const text = found?.[0].replace(TRAILING, '');
  if (!found || !text || FILE_NAME.test(text)) return undefined;
  return { text, before: sentence.slice(0, found.index), after: sentence.slice(found.index + text.length) };
}

/** Fills in a missing scheme, and lets only `http` and `https` through. */
export function readAddress(text: string): { url: string } | { problem: AddressProblem } {
  const hasScheme = SCHEME.test(text);
  if (hasScheme && !/^https?:/i.test(text)) return { problem: 'scheme' };
  const written = hasScheme ? text : `http://${text}`;
  if (/\s/.test(text) || !URL.canParse(written)) return { problem: 'invalid' };
  const { hostname, username, password } = new URL(written);
  if (username || password) return { problem: 'credentials' };
  if (hasScheme) return { url: text };
  if (!/^localhost|[.:/]/i.test(text) || /^[./\\]/.test(text)) return { problem: 'invalid' };
  return { url: LOCAL_HOST.test(hostname) ? written : `https://${text}` };
}
