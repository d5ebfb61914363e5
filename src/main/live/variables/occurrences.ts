import { WORDS_AFTER, WORDS_BEFORE } from '../../parsing/cues';

const HAN = /\p{Script=Han}/u;
const WORD_END = /(?!\p{Script=Han})[\p{L}\p{N}][.@_-]?$/u;
const WORD_START = /^[.@_-]?(?!\p{Script=Han})[\p{L}\p{N}]/u;
const NUMBER_END = /\d[,:/]$/;
const NUMBER_START = /^[,:/]\d/;

/** A longer run of Han characters does not turn up inside another word by chance. */
const DISTINCTIVE_HAN_LENGTH = 5;

function startsCleanly(before: string, sample: string): boolean {
  if (HAN.test(sample.at(0) ?? '')) {
    return sample.length >= DISTINCTIVE_HAN_LENGTH || !HAN.test(before.at(-1) ?? '') || WORDS_BEFORE.test(before);
  }
  if (/^\d/.test(sample) && NUMBER_END.test(before)) return false;
  return !(/^[\p{L}\p{N}]/u.test(sample) && WORD_END.test(before));
}

function endsCleanly(after: string, sample: string): boolean {
  if (HAN.test(sample.at(-1) ?? '')) {
    return sample.length >= DISTINCTIVE_HAN_LENGTH || !HAN.test(after.at(0) ?? '') || WORDS_AFTER.test(after);
  }
  if (/\d$/.test(sample) && NUMBER_START.test(after)) return false;
  return !(/[\p{L}\p{N}]$/u.test(sample) && WORD_START.test(after));
}

const NEIGHBOURHOOD = 8;

/** Splits `text` around each place where `fits` accepts an occurrence of `sample`. */
function splitWhere(text: string, sample: string, fits: (start: number, end: number) => boolean): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (
    let start = text.indexOf(sample);
    sample && start >= 0;
    start = text.indexOf(sample, Math.max(from, start + 1))
  ) {
    if (!fits(start, start + sample.length)) continue;
    pieces.push(text.slice(from, start));
    from = start + sample.length;
  }
  return [...pieces, text.slice(from)];
}

/** Splits `text` around `sample` wherever it stands as a word or number of its own. */
export const splitAtWords = (text: string, sample: string): string[] =>
  splitWhere(
    text,
    sample,
    (start, end) =>
      startsCleanly(text.slice(Math.max(0, start - NEIGHBOURHOOD), start), sample) &&
      endsCleanly(text.slice(end, end + NEIGHBOURHOOD), sample),
  );

/** Splits an address around `sample` wherever it is a whole path segment or query value, encoded or not. */
export function splitAddress(address: string, sample: string): string[] {
  const originLength = /^[a-z]+:\/\/[^/?#]*/i.exec(address)?.[0].length ?? 0;
  const pieces: string[] = [];
  let from = 0;
  for (const { 0: part, index } of address.matchAll(/[^/?#&=]+(?=[/?#&]|$)/g)) {
    if (index < originLength || !spellings(part).includes(sample)) continue;
    pieces.push(address.slice(from, index));
    from = index + part.length;
  }
  return [...pieces, address.slice(from)];
}

function spellings(part: string): string[] {
  try {
    return [part, decodeURIComponent(part), decodeURIComponent(part.replaceAll('+', ' '))];
  } catch {
    return [part];
  }
}
