// Which fields a sentence that gives a value may be about.
import { isThingMeaning, termsOf } from '../../../shared/vocabulary/terms';
import type { SetIntent } from '../../language/intent';
import { splitNoun } from '../../language/nouns';
import { HELPS, leaders, SURE, type Candidate } from '../search/candidate';
import { find, findPlace } from '../search/find';
import { partsOf } from '../search/region';
import { LIKENESS, likeness } from '../search/similarity';
import { closest, closestArea, contains, subtree, type Node } from '../view/view';
import { optionsNamed } from './choosing';
import type { Scene } from './plan';
import { controls, INPUTS, isOneOf } from './wants';

/** A guess must not cut "phone | number 555" or "name | field" apart. */
function isCleanCut(target: string, value: string): boolean {
  const own = termsOf(target).meanings;
  const together = termsOf(`${target} ${value}`).meanings;
  const [firstWord = ''] = /^(?:\w+|输入框|\p{Script=Han})/u.exec(value) ?? [];
  const continuesName = splitNoun(firstWord).some(
    ({ noun, name }) => name === '' && ['field', 'textbox', 'box', 'dropdown'].includes(noun),
  );
  return (
    own.every((meaning, index) => together[index] === meaning) &&
    !continuesName &&
    !/^(?:in|into|to|as|with|for|is|from|on|为|是|到|[:：=])$/i.test(firstWord || value.charAt(0))
  );
}

/** With no field named: the one with the cursor, the one that just appeared, or the only one. */
export function impliedFields({ view, context }: Scene, intent: Pick<SetIntent, 'manner'>): Candidate[] {
  const fields = view.nodes.filter(
    (node) => node.control === 'field' && !node.behind && !node.disabled && !node.readOnly,
  );
  const fresh = fields.filter((node) => node.fresh);
  const scoreOf = (node: Node): number => {
    const justFilled = context.previous?.type === 'fill' && node.previous && node.filled;
    if (intent.manner === 'change' ? (node.focused ?? node.previous) : node.focused && !justFilled)
      return node.focused ? 0.8 : 0.72;
    if (fields.length === 1 || (fresh.length === 1 && node.fresh)) return 0.7;
    return node.filled ? 0.5 : 0.55;
  };
  return fields.map((node) => ({ node, score: scoreOf(node) }));
}

/** Of two fields of one name, as in a shipping and a billing address, the one that follows in the group being filled in. */
function nextInLine({ view, context }: Scene, candidates: Candidate[]): Candidate[] {
  const tied = leaders(candidates);
  const last =
    context.previous?.type === 'fill' && tied.length > 1 ? view.nodes.findLast(({ previous }) => previous) : undefined;
  const group = last && closest(last, (outer) => tied.some(({ node }) => contains(outer, node)));
  const [next, rival] = tied.filter(({ node }) => group && contains(group, node));
  const follows = next && last && !rival && !next.node.filled && next.node.index > last.index;
  return candidates.map((one) => (follows && one === next ? { ...one, score: one.score + HELPS } : one));
}

const isLabelled = ({ names = [] }: Node): boolean => names.some(({ from }) => from === 'own');

/** A field with no name of its own goes by the title over it, and a list by what it offers. */
function unnamedFields({ view }: Scene, { target, value = '' }: SetIntent): Candidate[] {
  const input = controls(...INPUTS);
  const titled = leaders(findPlace(view, target))
    .filter(({ score, node }) => score >= LIKENESS.synonym && !closest(node, ({ control }) => control))
    .filter((place) => closestArea(place.node, 'heading') ?? place.via === 'label')
    .flatMap((place) => partsOf(view, place))
    .flatMap((part) => subtree(view, part).filter((node) => input(node)?.node === node));
  const offering = view.nodes.filter((node) => input(node) && optionsNamed(value, node.options ?? []).length > 0);
  // "20 per page" belongs to the list that shows "5 per page".
  const shapeOf = (text: string): string => text.replace(/\d+/g, '0').replace(/\s/g, '');
  const isAlike = (node: Node): boolean =>
    /\d.*\p{L}/u.test(value) && node.control === 'dropdown' && shapeOf(node.value ?? node.text) === shapeOf(value);
  return [
    ...view.nodes.filter((node) => input(node) && isAlike(node)).map((node) => ({ node, score: 0.7 })),
    ...titled.map((node) => ({ node, score: node.names?.length && titled.length > 1 ? 0.55 : 0.7 })),
    ...offering.map((node) => ({ node, score: isLabelled(node) ? 0.5 : 0.62 })),
  ];
}

export function fieldsFor(scene: Scene, intent: SetIntent): Candidate[] {
  const { target, value = '', from, guessed } = intent;
  const found = target === '' ? [] : find(scene.view, target, controls(...INPUTS, 'checkbox', 'switch'));
  // A guess that may pass over words could take them from the start of a text.
  const named = nextInLine(
    scene,
    guessed ? found.filter(({ said, node }) => said === undefined || node.control !== 'field') : found,
  );
  if (from !== undefined) {
    const holding = scene.view.nodes.filter(
      (node) => isOneOf(node, INPUTS) && !node.behind && likeness(from, node.value ?? node.text) === LIKENESS.same,
    );
    const byName = (node: Node): number => named.find((candidate) => candidate.node === node)?.score ?? 0;
    return [...named, ...holding.map((node) => ({ node, score: Math.max(0.85, byName(node) + 0.1) }))];
  }
  if (guessed)
    return isCleanCut(target, value)
      ? named.filter(({ score, via }) => score >= LIKENESS.nearMeaning - 0.04 && via !== undefined)
      : [];
  if (target !== '')
    return named.some(({ score }) => score >= SURE) ? named : [...named, ...unnamedFields(scene, intent)];
  // "Enter phone number 555-0142" names a field, though the page may have none such.
  const { meanings } = termsOf(value);
  const namesField =
    meanings.length > 1 && isThingMeaning(meanings[0] ?? '') && /\p{L}[ :：]*[\d@]|\p{Script=Han} ?\w/u.test(value);
  // "Put the status on hold" and "give it 4 stars" are about something, and are not text to type.
  const isAboutSomething = !intent.quoted && /^(?:the|it|its) \S/.test(value);
  return impliedFields(scene, intent).map((candidate) => ({
    ...candidate,
    score: candidate.score - (namesField || isAboutSomething ? 0.3 : 0),
  }));
}
