import { isSlip } from '../../../shared/vocabulary/slips';
import { areNear, isHan, isKnownWord, termsOf, type Terms } from '../../../shared/vocabulary/terms';

/** How well words name a label. The gaps between these are what tells a clear winner from a tie. */
export const LIKENESS = {
  same: 1,
  sameButFillers: 0.97,
  synonym: 0.88,
  slip: 0.84,
  nearMeaning: 0.76,
  /** The words are part of the label. Up to `coverage` is added, too little to settle a tie. */
  part: 0.7,
  partInOtherWords: 0.66,
  coverage: 0.06,
  /** Worth a question, never an action. */
  doubtful: 0.52,
  /** Worth a mention when nothing fits. */
  overlap: 0.4,
} as const;

const LONGEST_NAME_WORDS = 14;
/** A label that adds one of these means something else: "Delete all" is not "Delete". */
const CHANGES_MEANING = new Set([
  'all',
  'not',
  'no',
  'dont',
  'cancel',
  'undo',
  'forgot password',
  'without',
  '不',
  '批',
  '未',
]);

const runIn = (part: string[], whole: string[], same: (a: string, b: string) => boolean): boolean =>
  whole.some((_, start) => part.every((word, offset) => same(word, whole[start + offset] ?? '')));

const withoutFillers = ({ words, spans }: Terms): string =>
  spans
    .flat()
    .map((at) => words[at])
    .join('');

const equal = (a: string, b: string): boolean => a === b;
const equalOrSlip = (typed: string, word: string): boolean =>
  typed === word || (!isKnownWord(typed) && isSlip(typed, word));

function partLikeness(query: Terms, label: Terms): number {
  const coverage = LIKENESS.coverage * Math.min(1, query.words.length / label.words.length);
  if (runIn(query.words, label.words, equal)) return LIKENESS.part + coverage;
  const isCovered = (meaning: string): boolean => label.meanings.includes(meaning) || label.words.includes(meaning);
  // Single Chinese characters in any order prove little.
  const isScattered =
    query.meanings.filter(isHan).length > 1 &&
    !runIn(query.meanings, label.meanings, equal) &&
    label.meanings.length > query.meanings.length * 2;
  if (query.meanings.every(isCovered) && !isScattered) return LIKENESS.partInOtherWords + coverage;
  if (runIn(query.words, label.words, equalOrSlip)) return LIKENESS.partInOtherWords + coverage / 2;
  const [only = ''] = query.meanings;
  const [leading = ''] = label.meanings;
  return query.meanings.length === 1 && areNear(only, leading) ? LIKENESS.partInOtherWords - 0.02 : 0;
}

/** From 0 to 1: how surely the tester's words mean this label. */
export function likeness(words: string, text: string): number {
  const [query, label] = [termsOf(words), termsOf(text)];
  if (query.plain === '' || label.plain === '' || query.meanings.length === 0) return 0;
  if (query.plain === label.plain) return LIKENESS.same;
  if (query.meanings.length === label.meanings.length) {
    // "Row 2" is not "2 rows".
    const isSame = /\d/.test(query.plain)
      ? runIn(query.meanings, label.meanings, equal)
      : query.meanings.every((meaning) => label.meanings.includes(meaning));
    if (isSame) {
      const [said, shown] = [withoutFillers(query), withoutFillers(label)];
      const sharesWords = said.includes(shown) || shown.includes(said);
      return sharesWords ? LIKENESS.sameButFillers : LIKENESS.synonym;
    }
    if (runIn(query.meanings, label.meanings, (a, b) => a === b || areNear(a, b))) return LIKENESS.nearMeaning;
  }
  const isMistyped = query.words.length === label.words.length && runIn(query.words, label.words, equalOrSlip);
  if (isMistyped || (query.words.length !== label.words.length && isSlip(query.plain, label.plain)))
    return LIKENESS.slip;

  const part = partLikeness(query, label);
  if (part > 0) {
    const addsMeaning = label.meanings.some(
      (meaning) => CHANGES_MEANING.has(meaning) && !query.meanings.includes(meaning),
    );
    const isOneCharacter = query.plain.length === 1 && !/\d/.test(query.plain);
    if (isOneCharacter || (addsMeaning && label.meanings.length <= query.meanings.length + 2)) return LIKENESS.doubtful;
    return label.words.length > LONGEST_NAME_WORDS ? part - 0.04 : part;
  }
  const shared = query.meanings.filter((meaning) => label.meanings.includes(meaning)).length;
  const share = shared / Math.max(query.meanings.length, label.meanings.length);
  return share >= 0.7 ? LIKENESS.doubtful : LIKENESS.overlap * share;
}

/** The one text that the words name clearly, such as an option of a list. */
export function clearestOf<Item>(words: string, items: Item[], textOf: (item: Item) => string): Item | undefined {
  const squashed = (text: string): string => text.replace(/\s/g, '').toLowerCase();
  const literal = items.find((item) => squashed(textOf(item)) === squashed(words));
  if (literal !== undefined) return literal;
  const [best, second] = items
    .map((item) => ({ item, text: textOf(item), score: likeness(words, textOf(item)) }))
    .sort((a, b) => b.score - a.score)
    .filter(({ text }, index, all) => index === 0 || text !== all[0]?.text);
  return best && best.score >= LIKENESS.partInOtherWords && best.score - (second?.score ?? 0) > LIKENESS.coverage
    ? best.item
    : undefined;
}
