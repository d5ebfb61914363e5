import { pageWords } from '../../languages/page-words';
import { SCORE } from './scores';

/** One way to write a text in a locator. */
export interface Wording {
  text: string;
  exact?: true;
  penalty: number;
}

const LONGEST = 60;
const GLYPH = /\p{Co}/u;
const EDGE = /^[\s*:：·•|›»«‹→←▾▼▲▸►✓✔×✕+\-–—,，]+(?=[\p{L}\s])|[\s*:：·•|›»«‹→←▾▼▲▸►✓✔×✕…\-–—,，#]+$/gu;
const TIME_IN_DIGITS = /\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[/.]\d\d?[/.]\d{2,4}|\d\d?:\d\d(:\d\d)?( ?[ap]m)?/;
const TIME = new RegExp(`${pageWords('time')}|${TIME_IN_DIGITS.source}`, 'i');
const GENERATED = /[A-Za-z]*[-#]?\d{5,}[\w-]*|\b(?=[a-f-]*\d)[\da-f-]{8,}\b|#\d+|\b[A-Z]{2,}-\d{3,}/;
const COUNTER = /[(（[]\s*\d+\+?\s*[)）\]]|\b\d+ (?=(new|unread|items?|results?|selected)\b)/;
const CHANGING = new RegExp(`${TIME.source}|${COUNTER.source}`, 'gi');
const STATE = new RegExp(`^(${pageWords('state')}[\\s|/]*)+$`, 'i');
const PROMPT = new RegExp(`^(${pageWords('emptyPrompt')}|[ymdh]{2,4}([-/.: ][ymdhs]{2,4})+)[\\s.…]*$`, 'i');

export const normalized = (text: string | null | undefined): string =>
  (text ?? '')
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/** A text as a person would quote it: no glyphs, and no `*` or colon around it. */
export const plain = (text: string): string => normalized(normalized(text.replace(/\p{Co}/gu, ' ')).replace(EDGE, ''));

export const includes = (text: string, part: string): boolean => text.toLowerCase().includes(part.toLowerCase());
export const hasLetters = (text: string): boolean => /\p{L}/u.test(text);
export const isTime = (text: string): boolean => TIME.test(text);
export const isGenerated = (text: string): boolean => GENERATED.test(text);

/** A word or two that a switch shows for its state. */
export const isStateWord = (text: string): boolean => STATE.test(text);

export const isPrompt = (text: string): boolean => PROMPT.test(text);

/** A sample inside a longer text, and not just by the accident of its letters. */
export function sampleIn(text: string, samples: string[]): string | undefined {
  return samples.find((sample) => {
    const start = text.toLowerCase().indexOf(sample.toLowerCase());
    const joins = (at: number): boolean => at > 0 && /^\w\w/.test(text.slice(at - 1));
    return sample !== '' && start >= 0 && !joins(start) && !joins(start + sample.length);
  });
}

function shortened(text: string): string {
  if (text.length <= LONGEST) return text;
  const start = [...text].slice(0, LONGEST).join('');
  return start.replace(/(?<=.{20}) \S*$/, '');
}

/** Whether a longer text that means something else is likely: Follow in Unfollow, Room 1 in Room 12, a short Han name. */
const isEasilyContained = (text: string): boolean => /\d$|^\p{Script=Han}{1,3}$|^\w+$/u.test(text);

/**
 * The ways to match `raw`, leaving out what changes or cannot be read. `noise` lists further pieces to leave out.
 * A `careful` match is exact wherever a near miss would act on the wrong thing.
 */
export function wordings(
  raw: string,
  { noise = [], careful = false }: { noise?: string[]; careful?: boolean },
): Wording[] {
  const { secondChoice, punctuation, changing } = SCORE.penalty;
  const whole = normalized(raw);
  const steady = noise
    .reduce((text, piece) => text.replace(piece, '\n'), whole)
    .replace(CHANGING, '\n')
    .replace(new RegExp(GENERATED, 'g'), '\n');
  const pieces = steady.split(/[\n\p{Co}]/u).map(plain);
  const core = shortened(pieces.filter(hasLetters).sort((a, b) => b.length - a.length)[0] ?? '');
  if (core && core === whole) {
    const exactFirst = careful && isEasilyContained(core);
    return [
      { text: core, penalty: exactFirst ? 2 * secondChoice : 0 },
      { text: core, exact: true, penalty: secondChoice },
    ];
  }
  const found: Wording[] = core ? [{ text: core, penalty: 0 }] : [];
  const penalty = steady === whole ? punctuation : changing;
  if (GLYPH.test(whole)) {
    if (plain(whole) && plain(whole) !== core) found.push({ text: shortened(plain(whole)), penalty });
  } else if (whole && whole.length <= 2 * LONGEST) found.push({ text: whole, exact: true, penalty });
  return found;
}

/** The part of a link that a wording decides. */
export const matching = ({ text, exact }: Omit<Wording, 'penalty'>): { text: string; exact?: true } =>
  exact ? { text, exact } : { text };
