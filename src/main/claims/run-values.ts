// Values that differ at each run: remembering one, and naming one in a later step.
import { identifierWords } from '../../languages/vocabulary/identifiers';
import type { Variable } from '../../shared/recording';
import type { Source } from '../../shared/source';
import { showText, type TextPart } from '../../shared/text';
import { freeName, variableName } from '../parsing/names';
import type { Range } from '../parsing/tokens';
import { viewOf } from '../view/view';
import { oneOf, refusing, type ClaimReader, type Draft, type Scene } from './claim';
import { valuesNamed, type Subject } from './subjects';
import { Words } from './words';

const NO_PAGE = viewOf({ nodes: [], title: '', url: '', viewport: { width: 0, height: 0 } });

export const partFor = ({ name }: Variable): TextPart => ({ variable: name, perRun: true });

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

const gistOf = (source: Source): string => ('target' in source ? `${source.of} ${showText(source.target.label)}` : '');

/** Remembering the same thing again, or under the same name, replaces the earlier value. */
export function remembering(scene: Scene, { source, label }: Subject, called?: string, returns?: boolean): Draft {
  const wanted = variableName(called ?? label, source.of === 'count' ? 'count' : 'value');
  const earlier = scene.steps.findLast(({ action }) => action.type === 'remember' && action.name === wanted)?.action;
  const isSame = earlier?.type === 'remember' && (called !== undefined || gistOf(earlier.source) === gistOf(source));
  const name = isSame
    ? wanted
    : freeName(
        wanted,
        scene.variables.map((one) => one.name),
      );
  return { action: { type: 'remember', name, source, returns: returns || undefined } };
}

export const keeping: ClaimReader = (words, scene) => {
  const naming = words
    .all('as')
    .findLast(({ to }) => /^[{"“]?[\p{L}_][\p{L}\d_ ]{0,30}[}"”]?\W*$/u.test(words.without('forLater').part(to).name));
  const verb =
    words.all('remember').find((cue) => !words.isNameAt(cue)) ??
    words.first('copy') ??
    ((naming ?? words.has('forLater')) ? words.first('keep') : undefined);
  if (!verb || words.has('not') || (!words.isChinese && words.part(words.range.from, verb.from).leftover.length > 0))
    return undefined;
  const named = naming && naming.to > verb.from ? words.without('forLater').part(naming.to) : undefined;
  const rest = words
    .part(words.range.from, named && naming ? Math.max(naming.from, verb.to) : undefined)
    .without(verb, 'as', 'forLater', 'orders', 'remember');
  // A button of that name is what "copy the link" or "save as draft" means.
  if (
    verb.name !== 'remember' &&
    rest.naming([0], () => []).length === 0 &&
    scene.view.nodes.some(
      ({ control, text, names, hidden }) =>
        control &&
        !hidden &&
        [text, ...(names ?? []).map((one) => one.text)].some((one) =>
          one.toLowerCase().startsWith(words.said(verb).toLowerCase()),
        ),
    ) &&
    verb.name === 'copy'
  )
    return undefined;
  const subjects = valuesNamed(scene, rest, ({ text, node }) => text !== '' && node.control !== 'button');
  if (subjects.length === 0)
    return verb.name === 'remember' &&
      !rest.has('list', 'row', 'column') &&
      !words.sentence.classes[verb.from]?.includes('do.read')
      ? { kind: 'missing', lookedFor: rest.name }
      : undefined;
  if (subjects.some(({ node }) => node.inputType === 'password')) return refusing('isSecret');
  // These words also ask for the value to be returned.
  const returns = words.sentence.classes[verb.from]?.includes('do.read');
  return oneOf(subjects.map((subject) => remembering(scene, subject, named?.name.replace(/[{}]/g, ''), returns)));
};

const LONGEST_NAME = 8;

/** The longest run of words from `at`, forwards or backwards, that names one of the variables. */
function nameBeside(
  words: Words,
  variables: Variable[],
  at: number,
  way: 1 | -1,
): { variable: Variable; range: Range } | undefined {
  for (let size = LONGEST_NAME; size > 0; size--) {
    const range = way > 0 ? { from: at, to: at + size } : { from: at - size, to: at };
    if (range.from < words.range.from || range.to > words.range.to) continue;
    const part = words.part(range.from, range.to);
    const [best] = part.naming(variables, ({ name, description, perRun }) => [
      description,
      identifierWords(name).join(' '),
      typeof perRun === 'object' ? perRun.kind : '',
    ]);
    const isWhole = best && best.tokens[0]?.from === range.from && best.tokens.length === size;
    if (isWhole) return { variable: best.item, range };
    const isAnyValue = size === 1 && way > 0 && part.has('anyValue');
    if (isAnyValue && variables[0]) return { variable: variables[0], range };
  }
  return undefined;
}

/** The line with `{name}` in place of words such as "that order number". */
export function withReferences(line: string, all: Variable[]): string {
  const variables = all.filter(({ perRun }) => perRun).toReversed();
  if (variables.length === 0) return line;
  const words = Words.of(NO_PAGE, line, 0);
  const { tokens } = words.sentence;
  const withArticle = ({ from, to }: Range): Range => ({ from: from - Number(tokens[from - 1]?.key === 'the'), to });
  const endsAt = (at: number, ...names: Parameters<Words['all']>): boolean =>
    words.all(...names).some(({ to }) => to === at);
  const startsAt = (at: number, ...names: Parameters<Words['all']>): boolean =>
    words.all(...names).some(({ from }) => from === at);
  const found = [
    ...words.all('sameBefore').flatMap((cue) => {
      const name = nameBeside(words, variables, cue.to, 1);
      return name ? { ...name, range: { from: cue.from, to: name.range.to } } : [];
    }),
    ...words.all('sameAfter').flatMap((cue) => {
      const name = nameBeside(words, variables, cue.from, -1);
      return name ? { ...name, range: withArticle({ from: name.range.from, to: cue.to }) } : [];
    }),
    // With no such word, the name has to stand where only a value can.
    ...words.tokens.flatMap((at) => {
      const name = nameBeside(words, variables, at, 1);
      if (
        !name ||
        tokens[at]?.kind === 'quote' ||
        tokens[at - 1]?.key === '{' ||
        words.part(at, name.range.to).has('anyValue')
      )
        return [];
      const range = withArticle(name.range);
      const isLast = words.part(range.to).content.length === 0;
      const isEntered =
        endsAt(range.from, 'types', 'paste') && startsAt(range.to, 'into') && /^in/.test(tokens[range.to]?.key ?? '');
      const isSought = endsAt(range.from, 'searches', 'contains', 'shown') && (isLast || startsAt(range.to, 'within'));
      const isListed =
        words.isStatement &&
        words.part(words.range.from, range.from).leftover.length === 0 &&
        words.part(range.to).without('list').leftover.length === 0 &&
        words.has('list');
      return isEntered || isSought || isListed ? { ...name, range } : [];
    }),
  ].filter(({ range }, at, others) =>
    others.slice(0, at).every((other) => other.range.to <= range.from || range.to <= other.range.from),
  );
  return found
    .sort((a, b) => b.range.from - a.range.from)
    .reduce(
      (text, { variable, range }) =>
        `${text.slice(0, tokens[range.from]?.start)}{${variable.name}}${text.slice(tokens[range.to - 1]?.end)}`,
      line,
    );
}
