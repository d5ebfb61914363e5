// Every reading of the instruction in hand, each with the features that the ranker weighs.
import { termsOf } from '../../languages/vocabulary/terms';
import { indexesOf } from '../parsing/tokens';
import type { Phrase } from '../parsing/word-classes';
import type { Thing } from '../view/things';
import { isForSearching } from '../view/traits';
import { once, squashed, type View } from '../view/view';
import { candidatesOf, isOutnamedBy, type Candidate, type Candidates, type Setting } from './candidates';
import { destinationClause, spansWith, textsWith, type Clause } from './clause';
import { clauseFeatures } from './clause-features';
import { directionsIn } from './describing';
import { detailed, type Detailed } from './details';
import { holds } from './effect';
import { sayingOf } from './facts';
import { Features } from './features';
import { groupsAround } from './groups';
import type { Intent } from './intent';
import { mentionOf, type Mention } from './mention';
import { objectionsTo } from './objections';
import { offersFor, type Offer } from './offers';
import { optionNamed } from './options';
import { said, shapeOf } from './sentence';
import type { PlannedStep } from './step';
import { rulesOf } from './verbs';

export interface Reading {
  clause: Clause;
  /** None for the reading that nothing is to be done. */
  steps: PlannedStep[];
  mention?: Mention;
  features: Features[];
  /** The tokens that have no part in the steps. */
  leftover: number[];
}

/** How many things are tried for an offer, by its likelihood. A less likely one is not tried at all. */
const THINGS_TRIED = [
  [0.25, 10],
  [0.02, 4],
  [0.003, 2],
] as const;
/** A thing this much less promising than the best that fits is not tried. */
const PROMISE_RANGE = 2.5;
const RETAKEN_SHARE = 0.3;
const MOST_PAIRED = 3;
/** Words that change a step, so that a reading which does not use them is another step than was asked for. */
const BINDING =
  /^(?:all|both|except|not|compare|madeup|or|if|repeat|leading|duration|ascending|descending|variable|instead|start|end)$/;

const familyOf = ({ verb, condition, source }: Offer['step']): string =>
  condition ?? (source ? `read ${source}` : (rulesOf(verb).family ?? verb));

const likelyVerbs = once(({ verb }: Intent): [string, number][] =>
  Object.entries(verb).filter(([, chance]) => chance > 0.05),
);

function offerFeatures(clause: Clause, { step, chance, fits }: Offer): Features {
  const { intent, taken } = clause;
  const name = `${familyOf(step)} ${taken} ${fits ? 'on' : 'alone'}`;
  const features = new Features([
    `offer ${name}`,
    `verb ${step.verb}`,
    `values ${familyOf(step)} ${Math.min(2, textsWith(clause, 'value').length)}`,
  ]);
  features
    .addChance(`verb ${taken}`, intent.verb[step.verb])
    .addChance(`detail ${step.condition ? 'condition' : 'other'} ${taken}`, chance);
  features.addChance('sure of optional', Math.max(intent.optional.no, intent.optional.yes));
  if (/^(?:set|search|enter)$/.test(step.verb))
    features.addChance('sure of variable', Math.max(intent.variable.no, 1 - intent.variable.no));
  if (clause.list) features.add(`list ${clause.list.of} ${familyOf(step)}`);
  for (const role of ['name', 'old', 'destination'] as const)
    if (spansWith(clause, role).length > 0) features.add(`has ${role} ${step.verb}`);
  return features;
}

function valueFeatures(view: View, { node, type, labels }: Thing, step: PlannedStep, isNamed: boolean): string[] {
  const [value] = step.values;
  if (value === undefined) return [];
  const shape = shapeOf(value);
  const field = node.inputType && type === 'field' ? node.inputType : type;
  const offered = node.options && step.values.every((one) => optionNamed(one, node.options ?? [], String));
  const shown = sayingOf(view, node, step.on?.after);
  const meanings = isNamed
    ? []
    : labels
        .filter(({ via }) => /^(?:own|beside|tip)$/.test(via))
        .flatMap(({ text }) => termsOf(text).meanings.slice(0, 3));
  return [
    `${shape} in ${field}`,
    `${isNamed} ${node.options ? `offered ${offered}` : `${field} ${shown === ''} ${node.expanded !== undefined}`}`,
    `${squashed(shown) === squashed(value) ? 'same' : squashed(shown).includes(squashed(value)) ? 'within' : shapeOf(shown) === shape ? 'like' : 'unlike'} ${isNamed}`,
    ...(step.values.length > 1 ? [`several in ${field}`] : []),
    ...[...new Set(meanings)].map((meaning) => `${shape} for ${meaning}`),
  ];
}

function readingOf(
  { view }: Setting,
  clause: Clause,
  mention: Mention,
  { steps, used }: Detailed,
  shared: Features[],
): Reading {
  const [step = { verb: 'click', values: [] }] = steps;
  const thing = mention.candidate?.thing;
  const family = familyOf(step);
  const features = new Features(mention.traits.map((trait) => `${family} ${trait}`));
  const isUsed = (token: number): boolean => used.some(({ from, to }) => from <= token && token < to);
  const isNamed = (mention.candidate?.own[0]?.grade ?? 0) > 1.5;
  for (const [verb, chance] of likelyVerbs(clause.intent))
    features.add(`${verb} as ${step.verb} ${clause.taken} ${thing?.type ?? ''}`, chance);
  if (thing) for (const name of valueFeatures(view, thing, step, isNamed)) features.add(`${family} ${name}`);
  const cues = new Set(
    mention.free
      .map((phrase) => phrase.class)
      .filter((one) =>
        /^(?:do\.|state\.|way\.|side\.|should|be$|shows|gone|not$|many|arrive|ascending|descending)/.test(one),
      ),
  );
  for (const name of cues) {
    features.add(`${name} as ${step.verb} ${step.condition ?? step.source ?? step.direction ?? ''} ${step.not ?? ''}`);
    if (thing && !isNamed && name.startsWith('do.')) features.add(`${name} as ${step.verb} ${thing.type}`);
  }
  if (thing && family === 'edit') features.add(`${step.verb} empty ${sayingOf(view, thing.node) === ''}`);
  if (thing?.node.checked !== undefined) features.add(`${step.verb} ${thing.node.checked}`);
  if (step.condition)
    features
      .add(`${step.verb} ${step.condition} ${step.not} holds ${holds(view, step)}`)
      .add(`${step.verb} holds ${holds(view, step)}`);
  if (step.optional) features.add(`optional ${step.verb} ${thing !== undefined}`);
  if (step.kind) features.add(`${step.condition} ${step.kind} ${step.not}`);

  const isOfList = ({ class: name }: Phrase): boolean =>
    clause.list !== undefined && /^(?:all|both|except)$/.test(name);
  const unused = mention.free.filter(
    (phrase) => BINDING.test(phrase.class) && !isUsed(phrase.from) && phrase.number !== 1 && !isOfList(phrase),
  );
  for (const { class: name } of unused)
    features.add(`unused ${name} ${family}`).add(`unused ${name} ${clause.list !== undefined}`);
  const unplaced = clause.spans.filter(
    (span) =>
      span.role === 'except' ||
      (span.role === 'destination' && !step.destination) ||
      (span.role === 'name' &&
        ((!step.variable && step.verb !== 'read') || said(clause.sentence, span) !== textsWith(clause, 'name')[0])),
  );
  const leftover = [
    ...mention.leftover,
    ...[...objectionsTo(view, clause, mention, steps), ...unplaced].flatMap(indexesOf),
  ].filter((token) => !isUsed(token));
  if (leftover.length > 0) features.add('blocked');
  return {
    clause,
    steps,
    mention,
    features: [...shared, mention.features, features],
    leftover: [...new Set(leftover)],
  };
}

/** The reading that the words are talk, or name nothing that is there. */
function nothingFor(clause: Clause, shared: Features): Reading {
  const { intent } = clause;
  const features = new Features(['nothing'])
    .addChance('talk', intent.verb.talk)
    .addChance('beyond', intent.verb.beyond);
  for (const [verb, chance] of likelyVerbs(intent)) features.add(`nothing for ${verb}`, chance);
  features.add(`nothing with ${[...new Set(clause.spans.map(({ role }) => role))].sort().join(' ')}`);
  return { clause, steps: [], features: [shared, features], leftover: [] };
}

/** Only a list takes several values. Several fields may share them out, as a group. */
const takesItsValues = ({ candidate, found: { steps } }: { candidate?: Candidate; found: Detailed }): boolean =>
  steps.every(
    ({ verb, values }) =>
      verb !== 'set' ||
      values.length < 2 ||
      candidate?.thing.type !== 'field' ||
      candidate.thing.node.suggests === true,
  );

export function readingsOf(setting: Setting, clause: Clause): Reading[] {
  const weight = clause.labelling.probability * (clause.taken === 'plain' ? 1 : RETAKEN_SHARE);
  const triedFor = ({ likelihood }: Offer): number =>
    THINGS_TRIED.find(([least]) => likelihood * weight >= least)?.[1] ?? 0;
  const offers = offersFor(clause).filter(triedFor);
  const ofClause = clauseFeatures(clause, setting);
  const nothing = clause.taken === 'plain' && !clause.list ? [nothingFor(clause, ofClause)] : [];
  if (offers.length === 0) return nothing;
  const candidates = candidatesOf(setting, clause);
  const mentions = new Map<Candidate | undefined, Mention>();
  const mention = (candidate?: Candidate): Mention => {
    const known = mentions.get(candidate) ?? mentionOf(setting, clause, candidates, candidate);
    mentions.set(candidate, known);
    return known;
  };
  const fitting = ({ all }: Candidates, fits: (thing: Thing) => boolean, most: number): Candidate[] => {
    const found: Candidate[] = [];
    for (const candidate of all) {
      if (found.length === most || candidate.promise < (found[0]?.promise ?? -Infinity) - PROMISE_RANGE) break;
      if (fits(candidate.thing)) found.push(candidate);
    }
    const hasDirection = directionsIn(candidates.phrases).length > 0;
    return found.filter((one) => hasDirection || !found.some((other) => isOutnamedBy(one, other)));
  };
  const isSearchBox = (candidate?: Candidate): boolean =>
    candidate !== undefined && isForSearching(candidate.thing) && !candidate.thing.node.behind;
  const hasSearchBox = offers.some(({ step }) => step.verb === 'search') && candidates.all.some(isSearchBox);
  const readings = offers.flatMap((offer) => {
    const shared = [ofClause, offerFeatures(clause, offer)];
    const { fits } = offer;
    const things = fits ? fitting(candidates, fits, triedFor(offer)) : [undefined];
    const singles = things.flatMap((candidate) => {
      if (offer.step.condition === 'shown' && candidate?.isSpokenOf === false) return [];
      // With a search box there, "search for tea" goes into no other field.
      if (offer.step.verb === 'search' && hasSearchBox && !candidate?.isSpokenOf && !isSearchBox(candidate)) return [];
      const found = detailed(setting.view, clause, offer, mention(candidate));
      return found ? [{ candidate, found }] : [];
    });
    if (offer.step.verb === 'drag' && fits) {
      const toward = destinationClause(clause);
      const places = candidatesOf(setting, toward);
      return fitting(places, () => toward.spans.length > 0, MOST_PAIRED).flatMap((place) => {
        const { pick, features, leftover } = mentionOf(setting, toward, places, place);
        return singles.slice(0, MOST_PAIRED).map(({ candidate, found }) => {
          const steps = found.steps.map((step) => ({ ...step, destination: pick }));
          const reading = readingOf(setting, clause, mention(candidate), { ...found, steps }, [
            ...shared,
            new Features(features.names.map((name) => `to ${name}`)),
          ]);
          return { ...reading, leftover: [...reading.leftover, ...leftover] };
        });
      });
    }
    const groups = groupsAround(setting, clause, candidates.all, singles, mention);
    return [
      ...singles
        .filter(takesItsValues)
        .map(({ candidate, found }) => readingOf(setting, clause, mention(candidate), found, shared)),
      ...groups.map((group) => readingOf(setting, clause, group.mention, group, [...shared, group.features])),
    ];
  });
  return [...readings, ...nothing];
}
