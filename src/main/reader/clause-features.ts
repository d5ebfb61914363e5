// What speaks for or against a labelling as a whole, before any thing or step is tried with it.
import { indexesOf, type Range } from '../parsing/tokens';
import type { Setting } from './candidates';
import type { Clause } from './clause';
import { Features } from './features';
import { isWithin, said } from './sentence';
import { dictionaryWordsOf } from './token-features';

const LOOK_AHEAD = 8;

/** The tagger sees a token at a time. These judge a value as a whole. */
function valueSpanFeatures({ sentence, labelling }: Clause, { from, to }: Range): string[] {
  const { tokens, bases, classes } = sentence;
  const text = said(sentence, { from, to });
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const isGlued = (at: number): boolean =>
    tokens[at]?.start === tokens[at - 1]?.end && tokens[at]?.kind !== 'han' && tokens[at - 1]?.kind !== 'han';
  const rough = (at: number): string =>
    tokens[at]?.kind === 'sign' ? (bases[at] ?? '') : (classes[at]?.[0] ?? tokens[at]?.kind ?? 'edge');
  const size = Math.min(4, Math.ceil((to - from) / 3));
  return [
    `value brackets ${count(/[(（]/g) === count(/[)）]/g)}`,
    `value quoted ${to - from === 1 && tokens[from]?.kind === 'quote'} ${tokens.some(({ kind }) => kind === 'quote')}`,
    `value reaches ${to === tokens.length ? 'line' : to === labelling.to ? 'cut' : 'less'} ${size}`,
    `value after ${rough(from - 1)} ${isGlued(from)}`,
    `value before ${rough(to)} ${isGlued(to)}`,
    `value splits a word ${dictionaryWordsOf(sentence)[from]?.place.includes('B') === false || dictionaryWordsOf(sentence)[to - 1]?.place.includes('E') === false}`,
    `value starts ${rough(from)} ${size}`,
    `value ends ${rough(to - 1)} ${size}`,
  ];
}

export function clauseFeatures(clause: Clause, { marked, chances }: Setting): Features {
  const { labelling, sentence, list, taken } = clause;
  const features = new Features().addChance('labelling', labelling.probability);
  if (list) features.add(`list ${list.joiner} ${list.of}`).add(`list ${list.joiner} ${taken}`);
  for (const other of clause.elsewhere)
    features.add(`item ${marked[other.from]?.sort.split(' ')[1] ?? 'unmarked'}`, 1 / clause.elsewhere.length);
  if (labelling.madeBy) features.add(`made by ${labelling.madeBy}`);
  if (marked[labelling.to]?.begins === false) features.add('cuts a name');
  if (labelling.to < sentence.tokens.length) {
    // What follows a cut should look like an instruction of its own.
    const rest = indexesOf({ from: labelling.to, to: Math.min(sentence.tokens.length, labelling.to + LOOK_AHEAD) });
    const hasVerb = rest.some((at) => sentence.classes[at]?.some((name) => /^(?:do\.|should|be$|shows)/.test(name)));
    const sort = rest.map((at) => marked[at]?.sort).find((name) => name?.endsWith('whole')) ?? 'none';
    features.add(`more follows ${hasVerb} ${sort}`).add(`more follows ${hasVerb} ${clause.spans.at(-1)?.role}`);
  }
  for (const at of indexesOf(labelling)) {
    const [role, { name = 0, value = 0 } = {}] = [
      labelling.spans.find(({ from, to }) => from <= at && at < to)?.role,
      chances[at],
    ];
    if (role === 'value') features.add('doubtful value', 1 - value);
    else if (value > 0.02) features.add(`value taken for ${role ?? 'frame'}`, value);
    if (name > 0.02 && (role === undefined || role === 'remark')) features.add('name taken for frame', name);
  }
  const verbsIn = (range: Range): boolean =>
    sentence.phrases.some((phrase) => phrase.class.startsWith('do.') && isWithin(phrase, range));
  // A verb between the items of a list starts another instruction.
  const items = [...clause.elsewhere, ...clause.spans];
  if (
    list &&
    verbsIn({ from: Math.min(...items.map(({ to }) => to)), to: Math.max(...clause.elsewhere.map(({ from }) => from)) })
  )
    features.add('verb within the list');
  for (const { role, from, to } of clause.spans) {
    const sorts = new Set(
      indexesOf({ from, to }).flatMap((at) =>
        marked[at]?.sort.endsWith('whole') ? (marked[at].sort.split(' ')[0] ?? []) : [],
      ),
    );
    if (role === 'remark' || role === 'value') for (const sort of sorts) features.add(`${role} names ${sort}`);
    if (role === 'value' && (marked[from]?.begins === false || marked[to - 1]?.ends === false))
      features.add('value cuts a name');
    if (role === 'remark') features.add('remark');
    if (role === 'value' && taken === 'plain')
      for (const name of valueSpanFeatures(clause, { from, to })) features.add(name);
  }
  return features;
}
