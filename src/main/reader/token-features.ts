// What the tagger knows of each token: its neighbours, their classes, and what they resemble in the page.
import { isActionMeaning } from '../../languages/vocabulary/terms';
import { INPUTS, isOneOf, once, TICKS } from '../view/view';
import { matchOf, type Hit, type Marks, type PageText } from './marks';
import { meaningsOf, shapeOf, type Sentence } from './sentence';

const BREAK = /^[,;.。!?()、:]$/;
const TELLING = /^(?:do\.|should|be$|shows|variable|sample|default|because|if|not|except|called)/;
/** The most telling first. */
const SORTS = ['input', 'tick', 'control', 'column', 'option', 'heading', 'cell', 'text', 'icon', 'hint'];

function sortOf({ uses, optionOf }: PageText): string {
  const sorts = uses.slice(0, 20).map(({ thing: { node, type }, label: { via } }): string => {
    if (node.behind) return 'hint';
    if (via === 'icon' || via === 'hint' || via === 'column') return via;
    if (via === 'value' || type === 'option') return 'option';
    if (isOneOf(node, INPUTS)) return 'input';
    if (isOneOf(node, TICKS)) return 'tick';
    return node.control ? 'control' : type === 'columnHeading' ? 'column' : SORTS.includes(type) ? type : 'text';
  });
  return SORTS.find((sort) => sorts.includes(sort) || (sort === 'option' && optionOf.length > 0)) ?? 'heading';
}

/** The hits that stand next to one another in the sentence. */
function runsOf(hits: Hit[], { words }: Sentence): Hit[][] {
  const runs: Hit[][] = [];
  let reach = -2;
  for (const hit of hits.toSorted((a, b) => a.said.from - b.said.from)) {
    const between = words.slice(Math.max(0, reach), hit.said.from);
    const isJoined = reach >= 0 && between.length <= 2 && between.every(({ isOptional }) => isOptional);
    if (isJoined) runs.at(-1)?.push(hit);
    else runs.push([hit]);
    reach = Math.max(reach, hit.said.to);
  }
  return runs.map((run) => hits.filter((hit) => run.includes(hit)));
}

export interface TokenMark {
  /** What it names, and how fully: `input whole`, `cell part`. */
  sort: string;
  begins: boolean;
  ends: boolean;
  strength: number;
}

/** For each token, the best run of the sentence around it that resembles a text of the page. */
export function tokenMarksOf(sentence: Sentence, marks: Marks): (TokenMark | undefined)[] {
  const best: (TokenMark | undefined)[] = [];
  for (const [text, hits] of marks) {
    const sort = sortOf(text);
    for (const run of runsOf(hits, sentence)) {
      const match = matchOf(text, run, () => 0);
      if (!match || match.how === 'near' || sort === 'hint') continue;
      const [from = 0, to = 0] = [match.words[0], match.words.at(-1)].map((word) => sentence.words[word ?? 0]?.token);
      const isWhole = match.cover === 1;
      const isLiteral = match.how === 'same';
      const strength =
        match.words.length + (isWhole ? 1.5 : match.cover) + Number(isLiteral) * 0.6 - SORTS.indexOf(sort) / 100;
      const name = `${sort} ${isWhole ? 'whole' : match.words.length > 2 ? 'much' : 'part'}${isLiteral ? '' : ' alike'}`;
      for (let at = from; at <= to; at++)
        if (strength > (best[at]?.strength ?? 0))
          best[at] = { sort: name, begins: at === from, ends: at === to, strength };
    }
  }
  return best;
}

const CHINESE_WORDS = new Intl.Segmenter('zh', { granularity: 'word' });

/** For each Chinese character, its place in the word that the dictionary finds around it, and that word. */
export const dictionaryWordsOf = once(({ line, tokens }: Sentence): ({ place: string; word: string } | undefined)[] => {
  const found: { place: string; word: string }[] = [];
  for (let from = 0, to = 1; from < tokens.length; from = to++) {
    if (tokens[from]?.kind !== 'han') continue;
    while (tokens[to]?.kind === 'han' && tokens[to]?.start === tokens[to - 1]?.end) to++;
    let at = from;
    for (const { segment: word } of CHINESE_WORDS.segment(line.slice(tokens[from]?.start, tokens[to - 1]?.end)))
      for (const place of [...word].keys())
        found[at++] = { place: `${place === 0 ? 'B' : ''}${place === [...word].length - 1 ? 'E' : ''}`, word };
  }
  return found;
});

/** The features of the tokens from the sentence's first on. */
export function tokenFeaturesOf(sentence: Sentence, marked: (TokenMark | undefined)[]): string[][] {
  const { tokens, bases, classes, phrases, first } = sentence;
  const word = (at: number): string => (tokens[at]?.kind === 'number' ? '#' : (bases[at] ?? (at < 0 ? '^' : '$')));
  const shapes = tokens.map(({ kind, text, key }) => (kind === 'sign' || kind === 'quote' ? key : shapeOf(text)));
  const shape = (at: number): string => shapes[at] ?? (at < 0 ? '^' : '$');
  const isGlued = (at: number): boolean => tokens[at]?.start === tokens[at - 1]?.end;
  const mark = (at: number): string => {
    const own = marked[at];
    return own ? `${own.sort} ${own.begins ? 'B' : ''}${own.ends ? 'E' : ''}` : 'none';
  };
  const rough = (at: number): string =>
    classes[at]?.[0] ?? (marked[at] ? `@${marked[at].sort.split(' ')[0]}` : shape(at));
  const telling = tokens.map((_, at) =>
    marked[at]?.sort.endsWith('whole') && !marked[at].begins
      ? undefined
      : classes[at]?.find((name) => TELLING.test(name)),
  );
  const pieces: number[] = [];
  for (const at of tokens.keys()) pieces[at] = at === 0 || BREAK.test(word(at - 1)) ? at : (pieces[at - 1] ?? 0);
  const quotes = Math.min(2, tokens.filter(({ kind }) => kind === 'quote').length);
  const inWords = dictionaryWordsOf(sentence);
  const meanings = meaningsOf(sentence);
  const meant = (at: number): string[] =>
    meanings.flatMap(({ name, from, to }) => {
      const [start = 0, end = 0] = [sentence.words[from]?.token, sentence.words[to - 1]?.token];
      const place = `${start === at ? 'B' : ''}${end === at ? 'E' : ''}`;
      return start <= at && at <= end
        ? [`meant ${place} ${isActionMeaning(name)} ${marked[at] !== undefined}`, `means ${name}`]
        : [];
    });
  const opener = telling.find(Boolean) ?? 'none';

  return tokens.slice(first).map((token, offset) => {
    const at = first + offset;
    const start = pieces[at] ?? 0;
    const end = pieces.lastIndexOf(start) + 1;
    const [left = 'none', right = 'none'] = [
      telling.slice(0, at).findLast(Boolean),
      telling.slice(at + 1).find(Boolean),
    ];
    const inPiece = telling.slice(start, end).find(Boolean) ?? 'none';
    const isNamed = (from: number, to: number): string =>
      marked
        .slice(from, to)
        .find((own) => own?.sort.includes('whole'))
        ?.sort.split(' ')[0] ?? 'none';
    const link = tokens
      .slice(0, at)
      .findLastIndex((_, before) =>
        classes[before]?.some((name) => /^(?:preposition|do\.|be$|called|and|sample)/.test(name)),
      );
    const [named, upcoming] = [isNamed(first, at), isNamed(at + 1, end)];
    const status = `${classes[at]?.length ? 'listed' : 'new'} ${marked[at]?.sort ?? 'none'}`;
    const own = phrases.filter(({ from, to }) => from <= at && at < to);
    return [
      'bias',
      `w ${word(at)}`,
      `typed ${token.key}`,
      `w- ${word(at - 1)}`,
      `w+ ${word(at + 1)}`,
      `w-- ${word(at - 2)}`,
      `w++ ${word(at + 2)}`,
      `ww- ${word(at - 1)} ${word(at)}`,
      `ww+ ${word(at)} ${word(at + 1)}`,
      `ww-- ${word(at - 2)} ${word(at - 1)}`,
      `ww++ ${word(at + 1)} ${word(at + 2)}`,
      `around ${word(at - 1)} ${word(at + 1)}`,
      `ending ${token.kind === 'word' ? token.key.slice(-2) : token.kind}`,
      `shape ${shape(at)} ${quotes}`,
      `shape- ${shape(at - 1)} ${isGlued(at)} ${shape(at)}`,
      `shape+ ${shape(at)} ${isGlued(at + 1)} ${shape(at + 1)}`,
      `w- shape ${word(at - 1)} ${shape(at)}`,
      `w shape+ ${word(at)} ${shape(at + 1)}`,
      `w shape- ${word(at)} ${shape(at - 1)}`,
      `mark ${mark(at)}`,
      `mark- ${mark(at - 1)}`,
      `mark+ ${mark(at + 1)}`,
      `status ${status} ${shape(at)}`,
      `w mark ${word(at)} ${marked[at]?.sort ?? 'none'}`,
      `w- mark ${word(at - 1)} ${marked[at]?.sort ?? 'none'}`,
      `w+ mark ${word(at + 1)} ${marked[at]?.sort ?? 'none'}`,
      `w mark+ ${word(at)} ${mark(at + 1)}`,
      `mark- status ${mark(at - 1)} ${classes[at]?.length ? 'listed' : shape(at)}`,
      `rough- ${rough(at - 2)} ${rough(at - 1)}`,
      `rough ${rough(at - 1)} ${rough(at)}`,
      `rough+ ${rough(at)} ${rough(at + 1)}`,
      `rough++ ${rough(at + 1)} ${rough(at + 2)}`,
      `left ${left} ${status}`,
      `right ${right} ${status}`,
      `left right ${left} ${right}`,
      `left w ${left} ${word(at)}`,
      `right w ${right} ${word(at)}`,
      `link ${word(link)} ${left}`,
      `link status ${word(link)} ${status}`,
      `opener ${opener} ${shape(at)}`,
      `named ${named} ${left} ${marked[at] ? 'marked' : 'plain'}`,
      `upcoming ${upcoming} ${rough(at)}`,
      `piece ${inPiece} ${isNamed(start, end)} ${start === 0} ${end === tokens.length}`,
      `piece starts ${word(start)} ${at === start}`,
      `piece ends ${word(BREAK.test(word(end - 1)) ? end - 2 : end - 1)} ${end === tokens.length}`,
      ...(at === start && at > 0
        ? [`opens ${inPiece} ${isNamed(start, end)} ${left}`, `opens ${word(at - 1)} ${rough(at)} ${named}`]
        : []),
      ...(inWords[at]
        ? [
            `in word ${inWords[at].place} ${classes[at]?.length === 0}`,
            `in word ${inWords[at].place} ${inWords[at].word}`,
            `w in word ${word(at)} ${inWords[at].place}`,
          ]
        : []),
      ...new Set(meant(at)),
      ...own.map(
        (phrase) => `class ${phrase.class} ${phrase.from === at ? 'B' : ''}${phrase.to === at + 1 ? 'E' : ''}`,
      ),
      ...own.map((phrase) => `class mark ${phrase.class} ${marked[at]?.sort ?? 'none'}`),
      ...(classes[at - 1] ?? []).map((name) => `class- ${name} ${classes[at]?.includes(name)}`),
      ...(classes[at + 1] ?? []).map((name) => `class+ ${name} ${classes[at]?.includes(name)}`),
    ];
  });
}
