import { indexesOf, type Range } from '../parsing/tokens';
import { hitsIn, LIKENESSES, matchOf, pageTextOf } from '../reader/marks';
import { said, sentenceOf, type Sentence } from '../reader/sentence';
import type { View } from '../view/view';
import { cuesIn, namesIn, type Cue, type CueName } from './cues';

/** Cues and classes of words that only hold a sentence together. */
const FRAME: CueName[] = ['asserts', 'waits', 'is', 'filler'];
const FRAME_CLASS = /^(?:numbering|courtesy|keyword)$/;
/** These may be a part of a name, and mean nothing when they are left over. */
const HARMLESS: CueName[] = ['shown', 'within', 'it', 'page', 'contains'];
const HARMLESS_CLASS =
  /^(?:preposition|article|subject|grammar|be|should|shows|pronoun|do\.check|and|near|under|above|kind\.|side\.|colour\.)/;

/** A text of the page that some of the words name. */
export interface Mention<Item> {
  item: Item;
  tokens: Range[];
  /** Higher for more words, more of the text, and a closer likeness. */
  grade: number;
}

/** Some tokens of a line, of which a reading uses up one part after another. What is left must be a name, or nothing. */
export class Words {
  private constructor(
    readonly sentence: Sentence,
    readonly range: Range,
    private readonly known: { cues: Cue[]; names: Range[] },
    private readonly used: ReadonlySet<number>,
  ) {}

  static of(view: View, line: string, offset: number): Words {
    const sentence = sentenceOf(line, offset);
    const names = namesIn(view, sentence);
    const range = { from: sentence.first, to: sentence.tokens.length };
    return new Words(sentence, range, { cues: cuesIn(sentence, names), names }, new Set());
  }

  get text(): string {
    const { line, tokens } = this.sentence;
    return line.slice(tokens[this.range.from]?.start, tokens[this.range.to - 1]?.end);
  }

  get isChinese(): boolean {
    return this.tokens.some((at) => this.sentence.tokens[at]?.kind === 'han');
  }

  /** Those that no reading has used yet. */
  get tokens(): number[] {
    return indexesOf(this.range).filter((at) => !this.used.has(at));
  }

  /** It has a word that makes a statement of it. */
  get isStatement(): boolean {
    return this.mentions('asserts', 'waits', 'is') && !this.has('orders');
  }

  /** It tells to do something with the mouse. */
  get isClick(): boolean {
    const places = this.isChinese ? this.content : this.content.slice(0, 1);
    return this.#verbsAt(places, /^do\.(?:click|double|right|hover|drag|scroll|upload)$/).some(
      (verb) =>
        !this.isChinese ||
        verb.to - verb.from > 1 ||
        (verb.from === places[0] && !this.all('sorted').some(({ from }) => from === verb.from)),
    );
  }

  /** It tells to do something, and not what is so. */
  get isOrder(): boolean {
    const verbs = this.#verbsAt(this.content.slice(0, 1), /^do\.(?!check|wait)/).filter(
      ({ from }) => !this.sentence.tokens[from]?.key.endsWith('ed'),
    );
    const isTyping =
      this.isChinese && this.#verbsAt(this.content, /^do\.(?:type|choose|tick)$/).some(({ from, to }) => to - from > 1);
    return this.isClick || (!this.isStatement && (verbs.length > 0 || isTyping));
  }

  get isQuestion(): boolean {
    return /[?？]$/.test(this.text) && !this.mentions('asserts');
  }

  /** Whether such a cue is there at all, even used up or as a part of another. */
  mentions(...names: CueName[]): boolean {
    const { from, to } = this.range;
    return this.known.cues.some((cue) => names.includes(cue.name) && cue.from >= from && cue.to <= to);
  }

  all(...names: CueName[]): Cue[] {
    const { from, to } = this.range;
    const isFree = (cue: Cue): boolean => indexesOf(cue).some((at) => !this.used.has(at));
    return this.known.cues.filter(
      (cue) => names.includes(cue.name) && !cue.isPart && cue.from >= from && cue.to <= to && isFree(cue),
    );
  }

  first(...names: CueName[]): Cue | undefined {
    return this.all(...names)[0];
  }

  has(...names: CueName[]): boolean {
    return this.first(...names) !== undefined;
  }

  isNameAt({ from, to }: Range): boolean {
    return this.known.names.some((name) => name.from <= from && to <= name.to);
  }

  said(range: Range): string {
    return said(this.sentence, range);
  }

  part(from: number, to = this.range.to): Words {
    const range = {
      from: Math.max(from, this.range.from),
      to: Math.max(from, this.range.from, Math.min(to, this.range.to)),
    };
    return new Words(this.sentence, range, this.known, this.used);
  }

  without(...parts: (Range | CueName | undefined)[]): Words {
    const ranges = parts.flatMap((part): Range[] => (typeof part === 'string' ? this.all(part) : part ? [part] : []));
    return new Words(this.sentence, this.range, this.known, new Set([...this.used, ...ranges.flatMap(indexesOf)]));
  }

  /** The first quotation that has not been used. */
  get quote(): Range | undefined {
    const from = this.tokens.find((at) => this.sentence.tokens[at]?.kind === 'quote');
    return from === undefined ? undefined : { from, to: from + 1 };
  }

  /** The unused tokens that say something. */
  get content(): number[] {
    return this.tokens.filter((at) => !this.#isOf(at, FRAME, FRAME_CLASS) || this.#isLongName(at));
  }

  /** From the first token that says something to the last, without those that have been used. */
  get name(): string {
    const content = this.content.filter((at) => !this.#isOf(at, ['within'], /^$/) || this.#isLongName(at));
    return this.#runs(this.tokens.filter((at) => at >= (content[0] ?? Infinity) && at <= (content.at(-1) ?? -1))).join(
      ' ',
    );
  }

  /** The words that would change the claim if they were passed over. */
  get leftover(): string[] {
    const isHarmless = (at: number): boolean =>
      this.#isOf(at, FRAME, FRAME_CLASS) ||
      (this.#isOf(at, HARMLESS, HARMLESS_CLASS) && !this.#isOf(at, ['not'], /^$/));
    return this.#runs(this.tokens.filter((at) => !isHarmless(at)));
  }

  /** The items whose texts the unused words name, the likeliest first. */
  naming<Item>(items: Item[], textsOf: (item: Item) => string[]): Mention<Item>[] {
    const { words } = this.sentence;
    const [free, content] = [new Set(this.tokens), new Set(this.content)];
    const texts = items.flatMap((item) =>
      textsOf(item)
        .filter(Boolean)
        .map((text) => ({ item, text: pageTextOf(text) })),
    );
    const hits = hitsIn(
      texts.map(({ text }) => text),
      words.map(({ text }) => text),
      (word) => !content.has(words[word]?.token ?? -1),
    );
    const best = new Map<Item, Mention<Item>>();
    for (const { item, text } of texts) {
      const match = matchOf(text, hits.get(text) ?? [], (word) => (free.has(words[word]?.token ?? -1) ? 0 : undefined));
      const tokens = [...new Set(match?.words.map((word) => words[word]?.token ?? -1))];
      if (!match || !tokens.some((at) => content.has(at))) continue;
      const grade = tokens.length + 2 * match.cover - LIKENESSES.indexOf(match.how) / 4;
      if (grade > (best.get(item)?.grade ?? -Infinity))
        best.set(item, { item, grade, tokens: tokens.map((from) => ({ from, to: from + 1 })) });
    }
    return [...best.values()].sort((a, b) => b.grade - a.grade);
  }

  #verbsAt(places: number[], classes: RegExp): Range[] {
    const isInCue = (verb: Range): boolean =>
      this.all('occasion').some(({ from, to }) => from <= verb.from && verb.to <= to && this.used.has(from));
    return this.sentence.phrases.filter(
      (verb) =>
        classes.test(verb.class) &&
        places.includes(verb.from) &&
        !isInCue(verb) &&
        !(this.isChinese && this.isNameAt(verb)),
    );
  }

  #isOf(at: number, cues: CueName[], classes: RegExp): boolean {
    const { tokens, classes: classesAt } = this.sentence;
    if (tokens[at]?.kind === 'quote') return false;
    const isCued = this.known.cues.some(
      (cue) => cues.includes(cue.name) && !cue.isPart && cue.from <= at && at < cue.to,
    );
    return (
      isCued ||
      (cues === FRAME && tokens[at]?.kind === 'sign') ||
      classesAt[at]?.some((name) => classes.test(name)) === true
    );
  }

  /** A column may be called "User", but an "a" or a dash in the page is chance. */
  #isLongName(at: number): boolean {
    return this.known.names.some((name) => {
      const text = this.said(name);
      const isLong = /\p{Script=Han}{2}|\p{L}{4}/u.test(text) && !this.all('asserts').some(({ from }) => from === at);
      return name.from <= at && at < name.to && isLong;
    });
  }

  #runs(tokens: number[]): string[] {
    const endOf = (at: number): number => (tokens.includes(at) ? endOf(at + 1) : at);
    return tokens.filter((at) => !tokens.includes(at - 1)).map((from) => this.said({ from, to: endOf(from) }));
  }
}
