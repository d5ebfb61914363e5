// Finds the known words and phrases of a message. The lists are in each language's words.txt.
import { distance } from 'fastest-levenshtein';
import english from './en/words.txt?raw';
import { readNumber, readOrdinal } from './numbers';
import { indexesOf, tokensOf, type Range, type Token } from './tokens';
import chinese from './zh/words.txt?raw';

export interface Phrase extends Range {
  /** Such as `do.click` or `kind.button`. */
  class: string;
  /** For an `ordinal`, the index that it stands for, where -1 is the last. For a `repeat`, how often. */
  number?: number;
}

const LONGEST_PHRASE = 5;
const NUMBERING =
  /^\s*(?:(?:(?:tc|case)[- _]?\d+[,:]? )?(?:step ?|步骤 ?)[\d一二三四五六七八九十]+(?:\.\d+)?|tc[- _]?\d+|第[\d一二三四五六七八九十]+步|\d{1,3}(?:\.\d{1,2})?(?=[.:：](?!\d)|[、)）]| - )|[(（]\d+[)）]|\(?[a-z][)）]|[①-⑳]|[-*•·] \[[ x]\]|(?:预期|期望)(?:结果)? ?\d+)/i;
/** Further on in a line, a number is a step's only where a verb or who acts follows it. */
const LATER_NUMBERING = /(?<=[\s;；。.,，])(?:(?:step ?|步骤 ?)\d+[.:：、]?|[(（]?\d{1,2}(?:[、)）]|\.(?!\d)))/gi;
const COUNT = String.raw`\d+|[一二两三四五六七八九十]+`;
const ENGLISH_COUNT = String.raw`\d+|one|two|three|four|five|six|seven|eight|nine|ten`;
const ENGLISH_ORDINAL = String.raw`first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|\d+(?:st|nd|rd|th)`;
/** Phrases with a number in them, which no list can hold. */
const NUMBERED: [className: string, RegExp, (count: string) => number][] = [
  ['ordinal', new RegExp(`倒数第 ?(${COUNT})`, 'g'), (count) => -readNumber(count)],
  ['ordinal', new RegExp(`(?<!倒数)第 ?(${COUNT})`, 'g'), (count) => readNumber(count) - 1],
  [
    'ordinal',
    /最后(?:一(?![次遍下步])|(?=[个条行项列张件位篇题页款的那]))|末(?=[行条项页])|\b(?<!(?:to|second)[ -])(?:last|final)\b/gi,
    () => -1,
  ],
  [
    'ordinal',
    /首(?=[个条行项])|头一|最[上顶][面边]?的?那?一?(?=[条行项])|\btop(?:most)?(?= (?:row|entry|result)\b)/gi,
    () => 0,
  ],
  ['ordinal', /最[下底][面边下]?的?那?一?(?=[条行项])|\bbottom(?:most)?(?= (?:row|entry|result)\b)/gi, () => -1],
  ['ordinal', /\b(?:second|next)[ -](?:to[ -])?last\b|\bpenultimate\b/gi, () => -2],
  ['ordinal', new RegExp(`\\b(${ENGLISH_ORDINAL})\\b(?![ -](?:to[ -])?last)`, 'gi'), readOrdinal],
  [
    'ordinal',
    new RegExp(
      `(?<=\\b(?:question|row|line|item|option|column|card|result|number|no\\.?) |#)(${ENGLISH_COUNT})\\b`,
      'gi',
    ),
    (count) => readNumber(count) - 1,
  ],
  ['ordinal', /\bq(\d+)\b|(?<=问题 ?)(\d+)/gi, (count) => readNumber(count) - 1],
  // Who acts, as in "the cashier clicks" and 教务员点击.
  [
    'subject',
    /\b(?=[a-z])(?<=^\W*(?:(?:step )?\d+\W+)?(?:(?:given|when|and|then|but) )?(?:the |an? )?)[a-z]+(?= (?:click|type|enter|select|choose|pick|open|tick|untick|check|uncheck|press|tap|set|fill|search|upload|navigate|add|remove|clear|change|sort|log|sign|hover|drag|submit|close|switch|turn|goe|is on)e?s?\b(?<=[^s]s|on))/gi,
    () => 0,
  ],
  ['subject', /\p{Script=Han}{1,2}[员师](?=[点输在选勾将把单填打已])/gu, () => 0],
  [
    'leading',
    new RegExp(`\\b(?:first|top) (${ENGLISH_COUNT})\\b|[前头] ?(${COUNT}) ?(?=[个条行项封题张件位])`, 'gi'),
    readNumber,
  ],
  [
    'repeat',
    new RegExp(
      `\\b(${ENGLISH_COUNT}) (?:more )?times\\b|(?<![第倒])(?!二)(${COUNT}) ?(?:[次遍]|下(?![拉单载面方一]))`,
      'gi',
    ),
    readNumber,
  ],
  ['repeat', /\btwice\b/gi, () => 2],
  [
    'duration',
    new RegExp(`(\\d+(?:\\.\\d+)?|\\b(?:${ENGLISH_COUNT})\\b|${COUNT}) ?(?:s(?:ec(?:ond)?s?)?\\b|秒)`, 'gi'),
    readNumber,
  ],
  [
    'duration',
    new RegExp(`(\\d+|${ENGLISH_COUNT}|${COUNT}|\\ba) ?(?:min(?:ute)?s?\\b|分钟)`, 'gi'),
    (count) => 60 * (count === 'a' ? 1 : readNumber(count)),
  ],
  ['duration', /(\d+) ?(?:ms\b|millisec\w*|毫秒)/gi, (count) => readNumber(count) / 1000],
];

function readLists(): Map<string, string[]> {
  const classes = new Map<string, string[]>();
  for (const [, name = '', phrases = ''] of `${english}\n${chinese}`.matchAll(/^([\w.]+): (.+)$/gm)) {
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

const sorted = (word: string): string => [...word].sort().join('');

/** Swapped or dropped letters. A changed or added one too often gives another real word, unless the word is long. */
function isMistyped(typed: string, word: string): boolean {
  if (typed[0] !== word[0] || Math.abs(typed.length - word.length) > 1) return false;
  const edits = distance(typed, word);
  if (edits === 2) return sorted(typed) === sorted(word);
  return edits === 1 && (word.length >= 7 || (typed.length < word.length && word.length >= 5));
}

/** The listed word that a token is a form of: "clicks", "ticked", "clcik". */
export function baseOf({ key, kind }: Token): string {
  if (kind !== 'word' || WORDS.has(key) || key.length > 20) return key;
  const stem = key.replace(/(?:ing|(?<!^se)ed|es|s)$/, '');
  const forms = [key.replace(/s$/, ''), `${stem}e`, stem, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')];
  const inflected =
    stem === key || stem.length < 2 ? undefined : forms.find((form) => form.length > 2 && WORDS.has(form));
  return inflected ?? (key.length < 4 ? key : (OFTEN_MISTYPED.find((word) => isMistyped(key, word)) ?? key));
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
      number: read(match[1] ?? match[2] ?? ''),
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
