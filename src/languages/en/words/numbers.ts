const NAMES = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const ONE_TO_TEN = NAMES.slice(1, 11).join('|');
const COUNT = String.raw`\d+|${ONE_TO_TEN}`;

/** The value of a lowercase number word, if it is one of this language. */
export const readNumber = (word: string): number | undefined =>
  NAMES.includes(word) ? NAMES.indexOf(word) : undefined;

/** The same for an ordinal that is a word of its own: 1 for "first". */
export const readOrdinal = (word: string): number | undefined =>
  ORDINALS.includes(word) ? ORDINALS.indexOf(word) + 1 : undefined;

/** Numbers in words, and the units of time that follow them. */
export const numbers = {
  /** All that `readNumber` reads. */
  word: NAMES.join('|'),
  /** Captures how many seconds. */
  ofSeconds: String.raw`\b(${ONE_TO_TEN})\b`,
  /** Captures how many minutes. With no capture it is one. */
  ofMinutes: String.raw`(${ONE_TO_TEN})|\ba`,
  seconds: String.raw`s(?:ec(?:ond)?s?)?\b`,
  minutes: String.raw`min(?:ute)?s?\b`,
  milliseconds: String.raw`ms\b|millisec\w*`,
};

/** Which one, how many and how often. Where there is a number, it is captured. */
export const counting = {
  nthFromEnd: '',
  /** A number that a word before it makes an ordinal. */
  nth: '',
  last: String.raw`\b(?<!(?:to|second)[ -])(?:last|final)\b`,
  top: String.raw`\btop(?:most)?(?= (?:row|entry|result)\b)`,
  bottom: String.raw`\bbottom(?:most)?(?= (?:row|entry|result)\b)`,
  lastButOne: String.raw`\b(?:second|next)[ -](?:to[ -])?last\b|\bpenultimate\b`,
  /** One for `readOrdinal`, or one in digits. */
  ordinal: String.raw`\b(${ORDINALS.join('|')}|\d+(?:st|nd|rd|th))\b(?![ -](?:to[ -])?last)`,
  item: String.raw`(?<=\b(?:question|row|line|item|option|column|card|result|number|no\.?) |#)(${COUNT})\b`,
  question: String.raw`\bq(\d+)\b`,
  firstFew: String.raw`\b(?:first|top) (${COUNT})\b`,
  times: String.raw`\b(${COUNT}) (?:more )?times\b`,
  twice: String.raw`\btwice\b`,
};

/** How the lines of a test case are numbered. */
export const numbering = {
  /** The parts of "TC-4: step 2", in their order. */
  testCase: String.raw`(?:tc|case)[- _]?\d+[,:]? `,
  step: 'step ?',
  /** A digit of the language's own. */
  digit: '',
  /** Any other numbering, whole. */
  other: String.raw`tc[- _]?\d+`,
};
