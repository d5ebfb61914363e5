// What kind of step a labelled instruction asks for, going by its wording with the names and values taken out.
import { meaningsIn } from '../parsing/meanings';
import { indexesOf } from '../parsing/tokens';
import { CONDITION_KINDS } from './conditions';
import { softmax, sumInto, type Model } from './model';
import { isWithin, said, shapeOf, type Sentence } from './sentence';
import { DIRECTIONS, SOURCES } from './step';
import type { Labelling } from './tagger';
import type { TokenMark } from './token-features';
import { VERBS } from './verbs';

/** The questions that are asked of every instruction, each with its answers. */
export const QUESTIONS = {
  // `beyond` is a request that no step can carry out, such as a comparison.
  verb: [...VERBS, 'talk', 'beyond'],
  condition: CONDITION_KINDS,
  source: SOURCES,
  direction: DIRECTIONS,
  not: ['no', 'yes'],
  optional: ['no', 'yes'],
  variable: ['no', 'yes', 'default'],
} as const;
export type IntentQuestion = keyof typeof QUESTIONS;

/** The probability of each answer to each question. */
export type Intent = { [Asked in IntentQuestion]: Record<(typeof QUESTIONS)[Asked][number], number> };

export const ANSWERS = Object.entries(QUESTIONS).flatMap(([question, answers]) =>
  answers.map((answer) => ({ question, answer })),
);

const CARRIED_OVER = /^(?:do\.|should|shows|be$)/;

export function intentFeaturesOf(
  sentence: Sentence,
  marked: (TokenMark | undefined)[],
  labelling: Labelling,
): string[] {
  const { tokens, bases, phrases, classes, words } = sentence;
  const { spans } = labelling;
  const spanAt = (at: number): Labelling['spans'][number] | undefined =>
    spans.find(({ from, to }) => from <= at && at < to);
  const kept = indexesOf(labelling).filter(
    (at) => (spanAt(at)?.from ?? at) === at && !classes[at]?.includes('numbering'),
  );
  const itemAt = (at: number): string =>
    spanAt(at) ? `<${spanAt(at)?.role}>` : tokens[at]?.kind === 'number' ? '#' : (bases[at] ?? '');
  const items = ['^', ...kept.map(itemAt), '$'];
  const framing = phrases.filter((phrase) => isWithin(phrase, labelling) && !spanAt(phrase.from));
  const telling = kept.flatMap((at) =>
    spanAt(at) ? itemAt(at) : (classes[at]?.find((name) => !/^(?:article|courtesy|grammar|subject)/.test(name)) ?? []),
  );
  const rough = ['^', ...telling.filter((item, at) => item !== telling[at - 1]), '$'];
  const names = [...new Set(framing.map((phrase) => phrase.class))].sort();
  const verbs = names.filter((name) => CARRIED_OVER.test(name));
  const roles = [...new Set(spans.map(({ role }) => role))]
    .filter((role) => role !== 'remark')
    .sort()
    .join(' ');
  const ofSpans = spans.flatMap((span) => {
    if (span.role === 'remark') return [];
    const sort = `${span.role} ${(marked[span.to - 1] ?? marked[span.from])?.sort.split(' ')[0] ?? 'none'}`;
    const own =
      span.role === 'thing'
        ? words.filter(({ token }) => token >= span.from && token < span.to).map(({ text }) => text)
        : [];
    return [
      `is ${sort}`,
      `is ${sort} with ${roles}`,
      ...(verbs.length > 0 ? verbs : ['none']).map((verb) => `is ${sort} ${verb}`),
      ...items.map((item) => `is ${sort} near ${item}`),
      ...(span.role === 'value' ? [`value ${shapeOf(said(sentence, span))}`] : []),
      ...meaningsIn(own).map(({ name }) => `thing means ${name}`),
      ...phrases
        .filter((phrase) => isWithin(phrase, span) && span.role === 'thing')
        .map((phrase) => `thing class ${phrase.class}`),
    ];
  });
  // "Verify A is 1 and B is 2" says its verb once.
  const earlier = phrases.filter((phrase) => phrase.to <= labelling.from && CARRIED_OVER.test(phrase.class));
  const isDoing = verbs.some((verb) => verb.startsWith('do.'));
  const unlisted = kept.filter((at) => !spanAt(at) && classes[at]?.length === 0 && tokens[at]?.kind !== 'sign').length;
  return [
    ...new Set([
      'bias',
      `roles ${roles}`,
      `values ${spans.filter(({ role }) => role === 'value').length}`,
      `unlisted ${Math.min(unlisted, 5)} ${roles === ''}`,
      `later ${labelling.from > 0} ${isDoing} ${roles}`,
      ...items.map((item) => `w ${item}`),
      ...items.map((item) => `w ${item} with ${roles}`),
      ...kept.flatMap((at) => (spanAt(at) || tokens[at]?.key === bases[at] ? [] : [`typed ${tokens[at]?.key}`])),
      ...items.slice(1).map((item, at) => `ww ${items[at]} ${item}`),
      ...items.slice(2).map((item, at) => `www ${items[at]} ${items[at + 1]} ${item}`),
      ...rough.slice(1).map((item, at) => `cc ${rough[at]} ${item}`),
      ...rough.slice(2).map((item, at) => `ccc ${rough[at]} ${rough[at + 1]} ${item}`),
      ...names.flatMap((name) => [`class ${name}`, `class ${name} with ${roles}`]),
      ...verbs.flatMap((verb) => names.map((name) => `classes ${verb} ${name}`)),
      ...earlier.map((phrase) => `earlier ${phrase.class} ${isDoing}`),
      ...ofSpans,
    ]),
  ];
}

export function intentOf(model: Model, features: string[]): Intent {
  const sums = [...sumInto(new Float64Array(ANSWERS.length), model.intents, features)];
  const answered = Object.entries(QUESTIONS).map(([question, answers]) => {
    const chances = softmax(sums.splice(0, answers.length));
    return [question, Object.fromEntries(answers.map((answer, at) => [answer, chances[at]]))];
  });
  return Object.fromEntries(answered) as Intent;
}
