import { meaningsIn } from '../parsing/meanings';
import { indexesOf, type Range } from '../parsing/tokens';
import { hitsIn, LIKENESSES, matchOf, pageTextOf } from '../reader/marks';
import { isWithin, said, sentenceOf, type Sentence } from '../reader/sentence';
import type { View } from '../view/view';
import { cuesIn, namesIn, type Cue, type CueName } from './cues';

/** Cues and classes of words that only hold a sentence together. */
const FRAME: CueName[] = ['asserts', 'waits', 'is', 'filler', 'still'];
const FRAME_CLASS = /^(?:numbering|courtesy|keyword)$/;
/** These may be a part of a name, and mean nothing when they are left over. */
const HARMLESS: CueName[] = ['shown', 'within', 'it', 'page', 'contains', 'box'];
const HARMLESS_CLASS =
  /^(?:preposition|article|subject|be|should|shows|pronoun|near|under|above|kind\.|side\.|colour\.)/;

/** An item that some of the words name. */
export interface Mention<Item> {
  item: Item;
  tokens: Range[];
  /** The share of the item's text that was said. */
  cover: number;
  /** Higher for more words, more of the text, and a closer likeness. */
  grade: number;
}

export const tokenAt = (from: number): Range => ({ from, to: from + 1 });

/** The items of the mentions that are as good as the first. */
export const bestOf = <Item>(mentions: Mention<Item>[]): Item[] =>
  mentions.filter(({ grade }) => grade === mentions[0]?.grade).map(({ item }) => item);

/** Some tokens of a line, of which a reading uses up one part after another. What is left must be a name, or nothing. */
export class Words {
  private constructor(
    readonly sentence: Sentence,
    readonly range: Range,
    private readonly known: { cues: Cue[]; names: Range[] },
    private readonly used: ReadonlySet<number>,
  ) {}

  /** With no view, no words are taken for a name in the page. */
  static of(line: string, offset = 0, view?: View): Words {
    const sentence = sentenceOf(line, offset);
    const names = view ? namesIn(view, sentence) : [];
    const range = { from: sentence.first, to: sentence.tokens.length };
    return new Words(sentence, range, { cues: cuesIn(sentence, names), names }, new Set());
  }

  get text(): string {
    const { line, tokens } = this.sentence;
    return line.slice(tokens[this.range.from]?.start, tokens[this.range.to - 1]?.end);
  }

  get isChinese(): boolean {
    return indexesOf(this.range).some((at) => this.sentence.tokens[at]?.kind === 'han');
  }

  /** Those that no reading has used yet. */
  get tokens(): number[] {
    return indexesOf(this.range).filter((at) => !this.used.has(at));
  }

  /** The unused tokens that say something. */
  get content(): number[] {
    return this.tokens.filter((at) => !this.#isFrame(at) || this.#isInLongName(at));
  }

  /** From the first token that says something to the last, without those that have been used. */
  get name(): string {
    const content = this.content.filter((at) => !this.#isCued(at, ['within']) || this.#isInLongName(at));
    const [first = Infinity, last = -1] = [content[0], content.at(-1)];
    return this.#runs(this.tokens.filter((at) => at >= first && at <= last)).join(' ');
  }

  /** The words that would change the claim if they were passed over. */
  get leftover(): string[] {
    const isHarmless = (at: number): boolean => {
      if (this.#isFrame(at)) return true;
      if (this.#isCued(at, ['not']) || this.sentence.tokens[at]?.kind === 'quote') return false;
      const isPlain = !this.#isInLongName(at) && meaningsIn([this.keyAt(at)]).length === 0;
      return (
        this.#isCued(at, HARMLESS) || this.isOfClass(at, HARMLESS_CLASS) || (isPlain && this.isOfClass(at, /^grammar$/))
      );
    };
    return this.#runs(this.tokens.filter((at) => !isHarmless(at)));
  }

  get isSpent(): boolean {
    return this.leftover.length === 0;
  }

  /** The quotations that have not been used. */
  get quotes(): Range[] {
    return this.tokens.filter((at) => this.sentence.tokens[at]?.kind === 'quote').map(tokenAt);
  }

  /** The cues of these names that are not used up, and not a part of a longer one. */
  all(...names: CueName[]): Cue[] {
    const isFree = (cue: Cue): boolean => indexesOf(cue).some((at) => !this.used.has(at));
    return this.known.cues.filter(
      (cue) => names.includes(cue.name) && !cue.isPart && isWithin(cue, this.range) && isFree(cue),
    );
  }

  first(...names: CueName[]): Cue | undefined {
    return this.all(...names)[0];
  }

  has(...names: CueName[]): boolean {
    return this.first(...names) !== undefined;
  }

  /** Whether such a cue is there at all, even used up or as a part of another. */
  mentions(...names: CueName[]): boolean {
    return this.known.cues.some((cue) => names.includes(cue.name) && isWithin(cue, this.range));
  }

  startsAt(at: number | undefined, ...names: CueName[]): boolean {
    return this.all(...names).some(({ from }) => from === at);
  }

  endsAt(at: number | undefined, ...names: CueName[]): boolean {
    return this.all(...names).some(({ to }) => to === at);
  }

  /** Whether the tokens lie in a whole text of the page. */
  isName(range: Range): boolean {
    return this.known.names.some((name) => isWithin(range, name));
  }

  /** Whether a token is in one of the fitted reader's classes of words. */
  isOfClass(at: number, classes: RegExp): boolean {
    return this.sentence.classes[at]?.some((name) => classes.test(name)) === true;
  }

  keyAt(at: number): string {
    return this.sentence.tokens[at]?.key ?? '';
  }

  said(range: Range): string {
    return said(this.sentence, range);
  }

  part(from: number, to = this.range.to): Words {
    const start = Math.min(this.range.to, Math.max(from, this.range.from));
    return new Words(
      this.sentence,
      { from: start, to: Math.max(start, Math.min(to, this.range.to)) },
      this.known,
      this.used,
    );
  }

  before({ from }: Range): Words {
    return this.part(this.range.from, from);
  }

  after({ to }: Range): Words {
    return this.part(to);
  }

  without(...parts: (Range | CueName | undefined)[]): Words {
    const ranges = parts.flatMap((part): Range[] => (typeof part === 'string' ? this.all(part) : part ? [part] : []));
    return new Words(this.sentence, this.range, this.known, new Set([...this.used, ...ranges.flatMap(indexesOf)]));
  }

  /** Without the words that any of these texts answers for. */
  withoutNamesOf(texts: string[]): Words {
    return this.without(...this.naming(texts, (text) => [text]).flatMap(({ tokens }) => tokens));
  }

  /** The items whose texts the unused words name, the likeliest first. */
  naming<Item>(items: Item[], textsOf: (item: Item) => string[]): Mention<Item>[] {
    const { words } = this.sentence;
    const [free, content] = [new Set(this.tokens), new Set(this.content)];
    const tokenOf = (word: number): number => words[word]?.token ?? -1;
    const texts = items.flatMap((item) =>
      textsOf(item)
        .filter(Boolean)
        .map((text) => ({ item, text: pageTextOf(text) })),
    );
    const hits = hitsIn(
      texts.map(({ text }) => text),
      words.map(({ text }) => text),
      (word) => !content.has(tokenOf(word)),
    );
    const best = new Map<Item, Mention<Item>>();
    for (const { item, text } of texts) {
      const match = matchOf(text, hits.get(text) ?? [], (word) => (free.has(tokenOf(word)) ? 0 : undefined));
      const tokens = [...new Set(match?.words.map(tokenOf))];
      // A quotation is named whole or not at all.
      const isTorn = words.some(
        ({ token, isOptional }, at) =>
          tokens.includes(token) &&
          !isOptional &&
          !match?.words.includes(at) &&
          this.sentence.tokens[token]?.kind === 'quote',
      );
      if (!match || isTorn || !tokens.some((at) => content.has(at))) continue;
      const grade = tokens.length + 2 * match.cover - LIKENESSES.indexOf(match.how) / 4;
      if (grade > (best.get(item)?.grade ?? -Infinity))
        best.set(item, { item, grade, cover: match.cover, tokens: tokens.map(tokenAt) });
    }
    return [...best.values()].sort((a, b) => b.grade - a.grade);
  }

  #isCued(at: number, names: CueName[]): boolean {
    return this.known.cues.some((cue) => names.includes(cue.name) && !cue.isPart && cue.from <= at && at < cue.to);
  }

  #isFrame(at: number): boolean {
    const kind = this.sentence.tokens[at]?.kind;
    return kind === 'sign' || (kind !== 'quote' && (this.#isCued(at, FRAME) || this.isOfClass(at, FRAME_CLASS)));
  }

  /** A column may be called "User", but an "a" or a dash in the page is chance. */
  #isInLongName(at: number): boolean {
    const isLong = (name: Range): boolean => /\p{Script=Han}{2}|\p{L}{4}/u.test(this.said(name));
    const isVerb = (name: Range): boolean => this.all('asserts').some((cue) => isWithin(name, cue));
    return this.known.names.some((name) => name.from <= at && at < name.to && isLong(name) && !isVerb(name));
  }

  #runs(tokens: number[]): string[] {
    const endOf = (at: number): number => (tokens.includes(at) ? endOf(at + 1) : at);
    return tokens.filter((at) => !tokens.includes(at - 1)).map((from) => this.said({ from, to: endOf(from) }));
  }
}
