import { nearMeanings } from '../../../languages/vocabulary/terms';
import { patternsOf } from '../../../languages/words';
import { englishWords } from '../../parsing/names';

const HAN = /\p{Script=Han}/u;
const RUNS = /\p{Script=Han}+|(?:(?!\p{Script=Han})[\p{L}\p{N}])+/gu;
/** Longer runs are tokens and hashes, which nobody searches for and which would bloat a prefix index. */
const LONGEST_WORD = 24;

const { fillerWords, fillerParts } = patternsOf('search');
/** Words that a request is wrapped in. They count only when the query has no others. */
const FILLER_WORD = new RegExp(`^${fillerWords}$`);
const FILLER_PARTS = new RegExp(fillerParts, 'g');

/** One word of a query. It is found when all the terms of any one spelling are. */
export interface QueryWord {
  spellings: string[][];
}

export const isChinese = (term: string): boolean => HAN.test(term);

const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The distinct terms of a text: words, and for Chinese, which has no spaces, every pair of neighbouring characters. */
export function searchTermsOf(text: string): string[] {
  const terms = new Set<string>();
  for (const run of fold(text).match(RUNS) ?? []) {
    // The last character is in no pair's first place, where a one-character query would find it.
    if (isChinese(run)) for (const term of [...pairsOf(run), run.slice(-1)]) terms.add(term);
    else if (run.length <= LONGEST_WORD) terms.add(run);
  }
  return [...terms];
}

function pairsOf(run: string): string[] {
  return run.length === 1 ? [run] : Array.from({ length: run.length - 1 }, (_, at) => run.slice(at, at + 2));
}

let segmenter: Intl.Segmenter | undefined;

/** A Chinese word is also looked for in English, since names are always English. */
export function queryWords(query: string): QueryWord[] {
  const all = wordsOf(fold(query));
  const telling = wordsOf(fold(query).replace(FILLER_PARTS, ' ')).filter((word) => !FILLER_WORD.test(word));
  return [...new Set(telling.length > 0 ? telling : all)].map((word) => {
    if (!isChinese(word)) return { spellings: [[word]] };
    const english = englishWords(word);
    const near = nearMeanings(english.join(' ')).map((meaning) => meaning.split(' '));
    return { spellings: english.length > 0 ? [pairsOf(word), english, ...near] : [pairsOf(word)] };
  });
}

function wordsOf(text: string): string[] {
  return (text.match(RUNS) ?? []).flatMap((run) => {
    if (!isChinese(run)) return run;
    segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' });
    return Array.from(segmenter.segment(run), ({ segment }) => segment);
  });
}
