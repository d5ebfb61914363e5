// Finds the known words and phrases of a message. The lists are in each language's classes.txt.
import { isSureSlip } from '../../languages/vocabulary/likeness';
import { captured, LANGUAGES, patternsOf } from '../../languages/words';
import { readNumber, readOrdinal } from './numbers';
import { indexesOf, tokensOf, type Range, type Token } from './tokens';

export interface Phrase extends Range {
  /** Such as `do.click` or `kind.button`. */
  class: string;
  /** For an `ordinal`, the index that it stands for, where -1 is the last. For a `repeat`, how often. */
  number?: number;
}

const LONGEST_PHRASE = 5;
const { testCase, step, digit, other } = patternsOf('numbering');
const NUMBERING = new RegExp(
  String.raw`^\s*(?:${testCase}?${step}(?:\d|${digit})+(?:\.\d+)?|${other}|\d{1,3}(?:\.\d{1,2})?(?=[.:：](?!\d)|[、)）]| - )|[(（]\d+[)）]|\(?[a-z][)）]|[①-⑳]|[-*•·] \[[ x]\])`,
  'i',
);
/** Further on in a line, a number is a step's only where a verb or who acts follows it. */
const LATER_NUMBERING = new RegExp(
  String.raw`(?<=[\s;；。.,，])(?:${step}\d+[.:：、]?|[(（]?\d{1,2}(?:[、)）]|\.(?!\d)))`,
  'gi',
);

const counting = patternsOf('counting');
const { ofSeconds, ofMinutes, seconds, minutes, milliseconds } = patternsOf('numbers');
const anywhere = (pattern: string): RegExp => new RegExp(pattern, 'gi');
const readIndex = (count: string): number => readNumber(count) - 1;
/** Phrases that no list can hold, most for the number in them. Of several in one class, the reader takes the first. */
const NUMBERED: [className: string, RegExp, (count: string) => number][] = [
  ['ordinal', anywhere(counting.nthFromEnd), (count) => -readNumber(count)],
  ['ordinal', anywhere(counting.nth), readIndex],
  ['ordinal', anywhere(counting.last), () => -1],
  ['ordinal', anywhere(counting.top), () => 0],
  ['ordinal', anywhere(counting.bottom), () => -1],
  ['ordinal', anywhere(counting.lastButOne), () => -2],
  ['ordinal', anywhere(counting.ordinal), readOrdinal],
  ['ordinal', anywhere(counting.item), readIndex],
  ['ordinal', anywhere(counting.question), readIndex],
  ['subject', new RegExp(patternsOf('instructions').subject, 'giu'), () => 0],
  ['leading', anywhere(counting.firstFew), readNumber],
  ['repeat', anywhere(counting.times), readNumber],
  ['repeat', anywhere(counting.twice), () => 2],
  ['duration', anywhere(String.raw`(?:(\d+(?:\.\d+)?)|${ofSeconds}) ?${seconds}`), readNumber],
  ['duration', anywhere(String.raw`(?:(\d+)|${ofMinutes}) ?${minutes}`), (count) => 60 * readNumber(count || '1')],
  ['duration', anywhere(String.raw`(\d+) ?${milliseconds}`), (count) => readNumber(count) / 1000],
];

function readLists(): Map<string, string[]> {
  const classes = new Map<string, string[]>();
  const lists = LANGUAGES.map((words) => words.classes).join('\n');
  for (const [, name = '', phrases = ''] of lists.matchAll(/^([\w.]+): (.+)$/gm)) {
    for (const phrase of phrases.split(', ')) {
      const key = tokensOf(phrase)
        .map((token) => token.key)
        .join(' ');
      classes.set(key, [...new Set([...(classes.get(key) ?? []), name])]);
    }
  }
  return classes;
}

const CLASSES = readLists();
const WORDS = new Set([...CLASSES.keys()].flatMap((phrase) => phrase.split(' ')));
const OFTEN_MISTYPED = [...CLASSES]
  .filter(
    ([word, classes]) =>
      /^[a-z]{4,}$/.test(word) && classes.some((name) => /^(do|kind)\.|^(should|shows|variable|courtesy)/.test(name)),
  )
  .map(([word]) => word);

/** The listed word that a token is a form of: "clicks", "ticked", "clcik". */
export function baseOf({ key, kind }: Token): string {
  if (kind !== 'word' || WORDS.has(key) || key.length > 20) return key;
  const stem = key.replace(/(?:ing|(?<!^se)ed|es|s)$/, '');
  const forms = [key.replace(/s$/, ''), `${stem}e`, stem, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')];
  const inflected =
    stem === key || stem.length < 2 ? undefined : forms.find((form) => form.length > 2 && WORDS.has(form));
  return inflected ?? (key.length < 4 ? key : (OFTEN_MISTYPED.find((word) => isSureSlip(key, word)) ?? key));
}

function numberedPhrases(message: string, tokens: Token[], listed: Phrase[]): Phrase[] {
  const rangeOf = (start: number, length: number): Range => ({
    from: tokens.findIndex(({ end }) => end > start),
    to: tokens.findLastIndex((token) => token.start < start + length) + 1,
  });
  const [start = 0, end = 0] = [tokens[0]?.start, tokens.at(-1)?.end];
  const said = tokens.reduce(
    (text, token) =>
      text.padEnd(token.start - start) + (token.kind === 'quote' || token.kind === 'bulk' ? '"' : token.text),
    '',
  );
  const phrases: Phrase[] = NUMBERED.flatMap(([className, pattern, read]) =>
    [...said.matchAll(pattern)].map((match) => ({
      class: className,
      number: read(captured(match) ?? ''),
      ...rangeOf(start + match.index, match[0].length),
    })),
  );
  const first = NUMBERING.exec(message.slice(start, Math.min(end, start + 40)))?.[0];
  const later = [...said.matchAll(LATER_NUMBERING)]
    .map((match) => rangeOf(start + match.index, match[0].length))
    .filter(({ to }) => listed.some((next) => next.from === to && /^(?:do\.|subject)/.test(next.class)));
  const numberings = [...(first ? [rangeOf(start, first.length)] : []), ...later];
  return [...numberings.map((range) => ({ class: 'numbering', ...range })), ...phrases];
}

/** Every known phrase in the tokens. In Chinese, one that lies inside a longer one is a part of that word, and left out. */
export function phrasesOf(message: string, tokens: Token[], bases: string[]): Phrase[] {
  const phrases: Phrase[] = [];
  let [reach, kindReach] = [0, 0];
  for (const from of tokens.keys()) {
    for (let to = Math.min(tokens.length, from + LONGEST_PHRASE); to > from; to--) {
      const places = indexesOf({ from, to });
      const spellings = new Set([places.map((at) => tokens[at]?.key).join(' '), bases.slice(from, to).join(' ')]);
      const classes = new Set([...spellings].flatMap((spelling) => CLASSES.get(spelling) ?? []));
      if (classes.size === 0 || (tokens[from]?.kind === 'han' && to <= reach)) continue;
      // A "text area" is no text and no area, and "right next to" is on no side.
      for (const name of classes)
        if (name.startsWith('kind.') ? to > kindReach : !name.startsWith('side.') || to > reach)
          phrases.push({ class: name, from, to });
      if (to > kindReach && [...classes].some((name) => name.startsWith('kind.'))) kindReach = to;
      reach = Math.max(reach, to);
    }
  }
  return [...phrases, ...numberedPhrases(message, tokens, phrases)];
}
