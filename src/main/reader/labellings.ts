// The tagger's labellings, and those that follow from a sentence's punctuation and from the page.
import { indexesOf, type Range } from '../parsing/tokens';
import type { Model } from './model';
import { isArrow, isWithin, said, type Sentence } from './sentence';
import { labellingsOf, type Labelling } from './tagger';
import { tokenFeaturesOf, type TokenMark } from './token-features';

const SHORTEST_REMARK = { words: 2, characters: 3 };

/** A value that takes one bracket of a pair that the line has both of. */
function isTorn(sentence: Sentence, span: Range): boolean {
  const balance = (text: string): number => (text.match(/[(（]/g)?.length ?? 0) - (text.match(/[)）]/g)?.length ?? 0);
  return (
    sentence.tokens[span.from]?.kind !== 'quote' && balance(said(sentence, span)) !== 0 && balance(sentence.line) === 0
  );
}

/** "File > Share" may be a place and a thing in it, or two clicks. This is the first click. */
function firstOfPath(sentence: Sentence, { from, to, spans, probability }: Labelling): Labelling | undefined {
  const arrow = indexesOf({ from: from + 1, to: to - 1 }).find((at) => isArrow(sentence, at));
  const before = spans.filter((span) => span.from < (arrow ?? 0));
  const name = before.pop();
  if (arrow === undefined || !name || [...before, name].some(({ role }) => role === 'value')) return undefined;
  return {
    from,
    to: arrow,
    probability,
    madeBy: 'path',
    spans: [...before, { role: 'thing', from: name.from, to: Math.min(name.to, arrow) }],
  };
}

/** Makes a remark of the range, if it has no span and some word that is in no class. The reply shows it. */
function withRemark({ classes, tokens }: Sentence, labelling: Labelling, range: Range): Labelling {
  const isFree = labelling.spans.every(({ from, to }) => to <= range.from || from >= range.to);
  const hasUnlisted = indexesOf(range).some((at) => classes[at]?.length === 0 && tokens[at]?.kind !== 'sign');
  const spans = [...labelling.spans, { role: 'remark', ...range } as const].sort((a, b) => a.from - b.from);
  return isFree && hasUnlisted ? { ...labelling, spans } : labelling;
}

/** In "type a locked-out user (for example ann)", the words before the example only describe it. */
function withDescription(sentence: Sentence, labelling: Labelling): Labelling {
  const { phrases, tokens } = sentence;
  const value = labelling.spans.find(({ role }) => role === 'value');
  const example = phrases.find(
    (phrase) => phrase.class === 'example' && value && phrase.to <= value.from && phrase.to >= value.from - 3,
  );
  const verb = phrases.find(
    (phrase) => phrase.class.startsWith('do.') && phrase.from >= labelling.from && phrase.to < (example?.from ?? 0),
  );
  if (!example || !verb) return labelling;
  const from = Math.max(verb.to, ...labelling.spans.filter(({ to }) => to <= example.from).map(({ to }) => to));
  const to = example.from - Number(tokens[example.from - 1]?.kind === 'sign');
  return to > from ? withRemark(sentence, labelling, { from, to }) : labelling;
}

/** In "Rex has arrived, click Check in", the first part names the row, and the rest of it is a reason. */
function withReason(sentence: Sentence, labelling: Labelling): Labelling {
  const [first] = labelling.spans;
  const comma = indexesOf(labelling).find((at) => sentence.tokens[at]?.key === ',');
  const isFollowed = labelling.spans.some(({ from }) => from > (comma ?? Infinity));
  return first?.role === 'place' && comma !== undefined && comma > first.to && isFollowed
    ? withRemark(sentence, labelling, { from: first.to, to: comma })
    : labelling;
}

/** In "press Esc to close it", the end only says what the step is for. */
function withPurpose(sentence: Sentence, labelling: Labelling): Labelling | undefined {
  const verbs = sentence.phrases.filter(
    (phrase) => /^(?:do\.|arrive)/.test(phrase.class) && isWithin(phrase, labelling),
  );
  const start = Math.min(...verbs.map(({ to }) => to));
  const purpose = verbs.findLast(({ from }) => from > start + 1 && sentence.bases[from - 1] === 'to');
  if (!purpose) return undefined;
  const remark = { role: 'remark', from: purpose.from - 1, to: labelling.to } as const;
  const before = labelling.spans.filter(({ from }) => from < remark.from);
  const spans = [...before.map((span) => ({ ...span, to: Math.min(span.to, remark.from) })), remark];
  return { ...labelling, spans, madeBy: 'purpose' };
}

/** A text of the page that is said word for word is one name or one value, where the tagger has cut it up. */
function withWholeText(marked: (TokenMark | undefined)[], labelling: Labelling): Labelling | undefined {
  for (const from of indexesOf(labelling)) {
    const mark = marked[from];
    const to = marked.findIndex((other, at) => at >= from && other?.ends === true) + 1;
    if (!mark?.begins || !mark.sort.endsWith('whole') || to - from < 2 || to > labelling.to) continue;
    const parts = labelling.spans.filter((span) => span.from < to && span.to > from);
    const isOneRun = marked[to - 1]?.strength === mark.strength;
    if (!isOneRun || parts.length === 0 || parts.some((span) => isWithin({ from, to }, span))) continue;
    const isValue = parts.some(({ role }) => role === 'value') && !/^(?:control|input|tick)/.test(mark.sort);
    const whole = { role: isValue ? 'value' : parts[0]?.role === 'place' ? 'place' : 'thing', from, to } as const;
    const spans = [...labelling.spans.filter((span) => !parts.includes(span)), whole].sort((a, b) => a.from - b.from);
    return { ...labelling, spans, madeBy: 'page' };
  }
  return undefined;
}

/** A lone word cannot be told from a part of the step, so it is never taken for a remark. */
function withoutShortRemarks({ tokens }: Sentence, labelling: Labelling): Labelling {
  const isShort = ({ from, to }: Range): boolean =>
    to - from < (tokens[from]?.kind === 'han' ? SHORTEST_REMARK.characters : SHORTEST_REMARK.words);
  return { ...labelling, spans: labelling.spans.filter((span) => span.role !== 'remark' || !isShort(span)) };
}

/** In "return the number and the address", the last name is one more item, and not the place of the first. */
function withListedItems({ phrases }: Sentence, labelling: Labelling): Labelling {
  const [before, last] = labelling.spans.slice(-2);
  const isListed =
    (before?.role === 'thing' || before?.role === 'value') &&
    last?.role === 'place' &&
    phrases.some((phrase) => phrase.class === 'and' && phrase.from === before.to && phrase.to === last.from);
  return isListed
    ? { ...labelling, spans: [...labelling.spans.slice(0, -1), { ...last, role: before.role }] }
    : labelling;
}

export function labellingsIn(model: Model, marked: (TokenMark | undefined)[], sentence: Sentence): Labelling[] {
  const all = labellingsOf(model, tokenFeaturesOf(sentence, marked), sentence.first);
  // The "name" of "variable name" is not yet the name.
  const startsInPhrase = ({ from }: Range): boolean =>
    sentence.phrases.some((phrase) => phrase.class === 'variable' && phrase.from < from && phrase.to > from);
  const whole = all.filter(({ spans }) =>
    spans.every((span) =>
      span.role === 'value' ? !isTorn(sentence, span) : span.role !== 'name' || !startsInPhrase(span),
    ),
  );
  const mended = (one: Labelling): Labelling =>
    [withDescription, withReason, withListedItems, withoutShortRemarks].reduce(
      (last, mend) => mend(sentence, last),
      one,
    );
  const tagged = (whole.length > 0 ? whole : all).map(mended);
  const made = all
    .slice(0, 2)
    .flatMap((one) => [firstOfPath(sentence, one), withWholeText(marked, one), withPurpose(sentence, one)])
    .flatMap((one) => (one ? withoutShortRemarks(sentence, one) : []));
  const keyOf = ({ to, spans }: Labelling): string => [to, ...spans.map((s) => [s.role, s.from, s.to])].join();
  const isNew = (one: Labelling, at: number): boolean =>
    [...(one.madeBy === 'path' ? [] : tagged), ...made.slice(0, at)].every((other) => keyOf(other) !== keyOf(one));
  return [...tagged, ...made.filter(isNew)];
}
