// The variables that differ at each run, and the words by which a later step names one.
import { identifierWords } from '../../languages/vocabulary/identifiers';
import type { Variable } from '../../shared/recording';
import type { TextPart } from '../../shared/text';
import { freeName, variableName } from '../parsing/names';
import type { Range } from '../parsing/tokens';
import type { Scene } from './claim';
import { isStatement } from './mood';
import { Words } from './words';

const LONGEST_NAME = 8;

export const partFor = ({ name }: Pick<Variable, 'name'>): TextPart => ({ variable: name, perRun: true });

export function newVariable({ variables }: Scene, description: string, perRun: Variable['perRun']): Variable {
  return {
    name: freeName(
      variableName(description),
      variables.map(({ name }) => name),
    ),
    description,
    perRun,
  };
}

interface Reference extends Range {
  name: string;
}

const namesOf = ({ name, description, perRun }: Variable): string[] => [
  description,
  identifierWords(name).join(' '),
  typeof perRun === 'object' ? perRun.kind : '',
];

/** The longest run of words from `at`, forwards or backwards, that names one of the variables. */
function nameBeside(words: Words, variables: Variable[], at: number, way: 1 | -1): Reference | undefined {
  for (let size = LONGEST_NAME; size > 0; size--) {
    const range = way > 0 ? { from: at, to: at + size } : { from: at - size, to: at };
    const [best] =
      range.from >= 0 && range.to <= words.range.to ? words.part(range.from, range.to).naming(variables, namesOf) : [];
    if (best?.tokens.length === size) return { ...range, name: best.item.name };
  }
  return undefined;
}

/** With no word that points back, the name has to stand where only a value can. */
function standsAsValue(words: Words, range: Range): boolean {
  const [before, after] = [words.before(range), words.after(range)];
  const isEntered =
    words.endsAt(range.from, 'types', 'paste') && words.startsAt(range.to, 'into') && /^in/.test(words.keyAt(range.to));
  const isSought =
    words.endsAt(range.from, 'searches', 'contains', 'shown') &&
    (after.content.length === 0 || words.startsAt(range.to, 'within'));
  const isListed = isStatement(words) && before.isSpent && after.has('list') && after.without('list', 'row').isSpent;
  return isEntered || isSought || isListed;
}

/** The line with `{name}` in place of words such as "that order number". */
export function withReferences(line: string, all: Variable[]): string {
  const variables = all.filter(({ perRun }) => perRun).toReversed();
  const [latest] = variables;
  if (!latest) return line;
  const whole = Words.of(line);
  const words = whole.without(...whole.quotes);
  const withArticle = (one: Reference): Reference => ({
    ...one,
    from: one.from - Number(words.keyAt(one.from - 1) === 'the'),
  });
  const ids = variables.filter(({ description }) => Words.of(description).has('anyValue'));
  const [id] = ids;
  const references = [
    ...words.all('sameBefore').flatMap((cue) => {
      const any = words.all('anyValue').find(({ from }) => from === cue.to);
      const named =
        nameBeside(words, variables, cue.to, 1) ??
        (any && variables.length === 1 ? { ...any, name: latest.name } : undefined);
      return named ? { ...named, from: cue.from } : [];
    }),
    // "That order number" is the only number or code that was remembered, whatever the page called it.
    ...words
      .all('seenEarlier')
      .flatMap((cue) =>
        id && ids.length === 1 && !words.endsAt(cue.from + 1, 'asserts') ? { ...cue, name: id.name } : [],
      ),
    ...words.all('sameAfter').flatMap((cue) => {
      const named = nameBeside(words, variables, cue.from, -1);
      return named ? withArticle({ ...named, to: cue.to }) : [];
    }),
    ...words.content.flatMap((at) => {
      const named = words.keyAt(at - 1) === '{' ? undefined : nameBeside(words, variables, at, 1);
      return named && standsAsValue(words, withArticle(named)) ? withArticle(named) : [];
    }),
  ];
  const { tokens } = words.sentence;
  return references
    .filter((one, at) => references.slice(0, at).every((other) => other.to <= one.from || one.to <= other.from))
    .sort((a, b) => b.from - a.from)
    .reduce(
      (text, { name, from, to }) => `${text.slice(0, tokens[from]?.start)}{${name}}${text.slice(tokens[to - 1]?.end)}`,
      line,
    );
}
