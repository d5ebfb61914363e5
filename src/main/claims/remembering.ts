// Claims that ask for a value of the page to be kept for later steps.
import type { Source } from '../../shared/source';
import { showText } from '../../shared/text';
import { freeName, variableName } from '../parsing/names';
import { oneOf, refusing, type ClaimReader, type Draft, type Scene } from './claim';
import { valuesNamed } from './subjects';
import type { Words } from './words';

const NAME = /^[\p{L}_][\p{L}\d_ ]{0,30}$/u;

const gistOf = (source: Source): string => ('target' in source ? `${source.of} ${showText(source.target.label)}` : '');

/** Remembering the same thing again, or under a name that is given again, replaces the earlier value. */
export function remembering(
  { steps, variables }: Scene,
  source: Source,
  words: string,
  isGiven = false,
): Draft & { name: string } {
  const wanted = variableName(words, source.of === 'count' ? 'count' : 'value');
  const earlier = steps.findLast(({ action }) => action.type === 'remember' && action.name === wanted)?.action;
  const isSame = earlier?.type === 'remember' && (isGiven || gistOf(earlier.source) === gistOf(source));
  const name = isSame
    ? wanted
    : freeName(
        wanted,
        variables.map((one) => one.name),
      );
  return { name, action: { type: 'remember', name, source } };
}

const nameIn = (words: Words): string => words.without('forLater').name.replace(/^\{|\}$/g, '');

export const keeping: ClaimReader = (words, scene) => {
  const naming = words.all('as').findLast((cue) => NAME.test(nameIn(words.after(cue))));
  const sure = words
    .all('remember')
    .find(
      (cue) =>
        !words.isName(cue) && !words.endsAt(cue.to, 'marked') && !/^(?::|for|field|me)$/.test(words.keyAt(cue.to)),
    );
  const verb = sure ?? words.first('copy') ?? ((naming ?? words.has('forLater')) ? words.first('keep') : undefined);
  if (!verb || words.has('not') || (!words.isChinese && !words.before(verb).isSpent)) return undefined;
  const called = naming && naming.to > verb.from ? nameIn(words.after(naming)) : undefined;
  const named = called === undefined || !naming ? words : words.part(words.range.from, Math.max(naming.from, verb.to));
  const rest = named.without(verb, 'as', 'forLater', 'orders', 'remember', 'keep');
  const subjects = valuesNamed(
    scene,
    rest,
    ({ text, node }) => (text !== '' || node.inputType === 'password') && node.control !== 'button',
  );
  if (subjects.length === 0) return sure ? { kind: 'missing', lookedFor: rest.name } : undefined;
  if (subjects.some(({ node }) => node.inputType === 'password')) return refusing('isSecret');
  return oneOf(
    subjects.map(({ source, label }) =>
      remembering(scene, source, called ?? (source.of === 'count' ? `${label} count` : label), called !== undefined),
    ),
  );
};
