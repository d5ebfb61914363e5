// A labelling, and the other ways of taking the same spans: a value may name a control, and a name may be a value.
import { indexesOf, type Range } from '../parsing/tokens';
import type { Phrase } from '../parsing/word-classes';
import type { Intent } from './intent';
import type { Model } from './model';
import { isWithin, said, type Sentence } from './sentence';
import type { Labelling, Role, Span } from './tagger';

/** `elsewhere` is a word that another step answers for: a further item of a list, or what follows an "or". */
export type WordRole = Role | 'elsewhere';

export interface Clause {
  sentence: Sentence;
  labelling: Labelling;
  intent: Intent;
  /** `named`: "Shipping: Express" names a radio button. `valued`: "choose Paris" gives a dropdown's value. */
  taken: 'plain' | 'named' | 'valued';
  spans: Span[];
  elsewhere: Range[];
  /** How the first item of a list is joined to the others, which are read in their turn. */
  list?: { joiner: 'and' | 'or'; of: string; further: Clause[] };
}

export const spansWith = ({ spans }: Pick<Clause, 'spans'>, role: Role): Span[] =>
  spans.filter((span) => span.role === role);

export const textsWith = (clause: Clause, role: Role): string[] =>
  spansWith(clause, role).map((span) => said(clause.sentence, span));

export function roleAt({ labelling, spans, elsewhere }: Clause, token: number): WordRole {
  const holds = ({ from, to }: Range): boolean => from <= token && token < to;
  return !holds(labelling) || elsewhere.some(holds) ? 'elsewhere' : (spans.find(holds)?.role ?? 'frame');
}

const DESCRIBING: WordRole[] = ['frame', 'thing', 'place'];

/** The listed phrases that are no part of a value or a remark. */
export const phrasesIn = (clause: Clause): Phrase[] =>
  clause.sentence.phrases.filter((phrase) => indexesOf(phrase).every((at) => DESCRIBING.includes(roleAt(clause, at))));

/** The word for a token in the model's `frameWords`. A Chinese character has one with each of its neighbours. */
export function frameKeysOf({ tokens, bases }: Sentence, at: number): string[] {
  if (tokens[at]?.kind !== 'han') return tokens[at]?.kind === 'word' ? [bases[at] ?? ''] : [];
  return [at - 1, at].flatMap((from) =>
    tokens[from]?.kind === 'han' && tokens[from + 1]?.kind === 'han' ? `${bases[from]}${bases[from + 1]}` : [],
  );
}

/** Whether testers say this token without naming anything by it. */
export const isFrameWord = (model: Model, sentence: Sentence, at: number): boolean =>
  sentence.tokens[at]?.kind === 'sign' ||
  (sentence.tokens[at]?.kind !== 'quote' && sentence.classes[at]?.length !== 0) ||
  frameKeysOf(sentence, at).some((key) => model.frameWords.has(key));

function retaken(clause: Clause, taken: Clause['taken'], roles: Partial<Record<Role, Role>>): Clause {
  return { ...clause, taken, spans: clause.spans.map((span) => ({ ...span, role: roles[span.role] ?? span.role })) };
}

const LONGEST_JOINER = 5;
const MOST_ITEMS = 20;

function joinerBetween({ tokens, phrases }: Sentence, gap: Range): 'and' | 'or' | undefined {
  const has = (name: string): boolean => phrases.some((phrase) => phrase.class === name && isWithin(phrase, gap));
  if (gap.to - gap.from > LONGEST_JOINER) return undefined;
  if (has('or')) return 'or';
  const isComma = gap.to === gap.from || tokens.slice(gap.from, gap.to).some(({ key }) => /^[,、/]$/.test(key));
  return has('and') || isComma ? 'and' : undefined;
}

/** The longest run of ranges that are joined like the items of a list. */
function listAmong(sentence: Sentence, ranges: Range[]): { items: Range[]; joiner?: 'and' | 'or' } {
  const runs: { items: Range[]; joiner?: 'and' | 'or' }[] = [];
  for (const range of ranges) {
    const run = runs.at(-1);
    const joiner = run && joinerBetween(sentence, { from: run.items.at(-1)?.to ?? 0, to: range.from });
    if (run && joiner) Object.assign(run, { items: [...run.items, range], joiner });
    else runs.push({ items: [range] });
  }
  return runs.sort((a, b) => b.items.length - a.items.length)[0] ?? { items: [] };
}

function listsOf(clause: Clause): Clause[] {
  const values = spansWith(clause, 'value');
  const excepted = textsWith(clause, 'except').map((text) => text.toLowerCase());
  const ordinals = phrasesIn(clause)
    .filter((phrase) => phrase.class === 'ordinal')
    .sort((a, b) => a.from - b.from);
  const hasVerb = clause.sentence.phrases.some((one) => one.class.startsWith('do.') && one.from < clause.labelling.to);
  const ranges = {
    thing: spansWith(clause, 'thing'),
    place: spansWith(clause, 'place'),
    value: values,
    ordinal: ordinals,
  };
  return Object.entries(ranges).flatMap(([of, all]): Clause[] => {
    const { items, joiner } = listAmong(clause.sentence, all);
    // Names with values between them are instructions of their own.
    const isInterleaved =
      of !== 'value' && values.some(({ from }) => from > (items[0]?.from ?? 0) && from < (items.at(-1)?.from ?? 0));
    // In "of A, B and C tick…", the list waits for its verb.
    const isCutShort = clause.labelling.to < clause.sentence.tokens.length && !hasVerb;
    if (!joiner || items.length > MOST_ITEMS || isInterleaved || isCutShort) return [];
    // "Name and city: Ann and Oslo" pairs each field with its value, and returned data is paired with its names.
    const paired =
      of === 'value' ? [] : ([values, spansWith(clause, 'name')].find(({ length }) => length === items.length) ?? []);
    const exceptions = items.some((item) => excepted.includes(said(clause.sentence, item).toLowerCase()))
      ? spansWith(clause, 'except')
      : [];
    const [first, ...further] = items.flatMap((item, at): Clause[] => {
      const others = [...items, ...paired, ...exceptions].filter((other) => other !== item && other !== paired[at]);
      const spans = clause.spans.filter((span) => !others.includes(span));
      return excepted.includes(said(clause.sentence, item).toLowerCase())
        ? []
        : [{ ...clause, spans, elsewhere: others, list: { joiner, of, further: [] } }];
    });
    return first ? [{ ...first, list: { joiner, of, further: joiner === 'and' ? further : [] } }] : [];
  });
}

export function clausesOf(sentence: Sentence, labelling: Labelling, intent: Intent): Clause[] {
  const plain: Clause = { sentence, labelling, intent, taken: 'plain', spans: labelling.spans, elsewhere: [] };
  const has = (role: Role): boolean => spansWith(plain, role).length > 0;
  const other = has('value')
    ? retaken(plain, 'named', { value: 'thing', thing: 'place' })
    : retaken(plain, 'valued', has('thing') ? { thing: 'value', place: 'thing' } : { place: 'value' });
  const clauses = has('value') || has('thing') || has('place') ? [plain, other] : [plain];
  return clauses.flatMap((clause) => [clause, ...listsOf(clause)]);
}

/** The clause of a drag, as if it were about where the thing is dropped. */
export function destinationClause(clause: Clause): Clause {
  const [destination, ...rest] = spansWith(clause, 'destination');
  const from = Math.max(
    clause.labelling.from,
    ...clause.spans.filter(({ to }) => to <= (destination?.from ?? 0)).map(({ to }) => to),
  );
  const spans = [destination ?? [], ...rest].flat().map((span): Span => ({ ...span, role: 'thing' }));
  return { ...clause, spans, elsewhere: [{ from: clause.labelling.from, to: from }] };
}
