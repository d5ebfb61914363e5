// What can be done with each type of thing. The page proposes, so a sentence with an unknown verb still has readings.
import type { Thing } from '../view/things';
import type { Clause } from './clause';
import { textsWith } from './clause';
import { CONDITION_KINDS, CONDITION_RULES } from './conditions';
import { collections, readable, types } from './fits';
import { SOURCES, type PlannedStep } from './step';
import { rulesOf, VERBS, type Verb } from './verbs';

/** A step without its thing, and how likely the wording makes it. */
export interface Offer {
  step: Partial<PlannedStep> & { verb: Verb };
  chance: number;
  /** A rough guess at the chance of the whole reading, which sets how many things are tried. */
  likelihood: number;
  /** The things that it can be done with. Without this it needs none. */
  fits?: (thing: Thing) => boolean;
}

/** Testers use the words of these for one another, so the type of the control has the last word. */
const ALIKE: Verb[] = ['click', 'tick', 'untick', 'set'];
const DONE_BY_CLICKS: Verb[] = ['remove', 'raise', 'lower', 'clear', 'sort'];
const ALIKE_SHARE = 0.1;

const READ_FROM: Partial<Record<(typeof SOURCES)[number], (thing: Thing) => boolean>> = {
  text: readable,
  table: types('table'),
  row: types('row'),
  column: types('columnHeading'),
  list: types('list', 'text', 'heading', 'link'),
  count: collections,
};

function conditionOffers({ intent, taken }: Clause, verb: 'check' | 'wait', values: number): Offer[] {
  const isNot = intent.not.yes > 0.5;
  const ofText = intent.condition.shown + intent.condition.says + intent.condition.visible;
  return CONDITION_KINDS.flatMap((condition): Offer[] => {
    const { on: fits, alone, isState } = CONDITION_RULES[condition];
    const isAlike = condition === 'shown' || condition === 'says' || condition === 'visible';
    const likelihood = isAlike
      ? ofText
      : condition === 'checked' && taken === 'named'
        ? ofText + intent.condition.checked
        : intent.condition[condition];
    if (values !== Number(!isState) || (taken === 'named' && condition === 'visible')) return [];
    const chance = intent.condition[condition] * Math.max(intent.not.yes, intent.not.no);
    const offer = {
      step: { verb, condition, not: isNot },
      chance,
      likelihood: intent.verb[verb] * (chance + likelihood * ALIKE_SHARE),
    };
    return [...(fits ? [{ ...offer, fits }] : []), ...(alone ? [offer] : [])];
  });
}

function readOffers({ intent }: Clause): Offer[] {
  const ofMany = intent.source.table + intent.source.list + intent.source.column;
  return SOURCES.map((source) => {
    const chance = intent.source[source];
    const likelihood =
      intent.verb.read * (chance + (/^(?:table|list|column)$/.test(source) ? ofMany * ALIKE_SHARE : 0));
    return { step: { verb: 'read', source }, chance, likelihood, fits: READ_FROM[source] };
  });
}

function likeliest<Answer extends string>(chances: Record<Answer, number>, answers: Answer[]): Answer | undefined {
  return answers.toSorted((a, b) => chances[b] - chances[a])[0];
}

function actOffers(clause: Clause, verb: Verb, values: number): Offer[] {
  const { intent, taken } = clause;
  const { on: fits, alone, value } = rulesOf(verb);
  const alike = ALIKE.includes(verb)
    ? [...ALIKE, ...DONE_BY_CLICKS].reduce((sum, other) => sum + intent.verb[other], 0)
    : 0;
  const likelihood = intent.verb[verb] + alike * ALIKE_SHARE;
  // A button that is not there now can be named all the same.
  if (verb === 'click' && taken === 'valued' && intent.optional.yes > 0.5)
    return [{ step: { verb }, chance: 1, likelihood }];
  // Several values go into one field together.
  if (clause.list?.of === 'value' && verb === 'set' && clause.list.joiner === 'and') return [];
  if (values > 0 ? value === undefined : value === 'must') return [];
  if (
    taken === 'named'
      ? !['click', 'tick', 'untick'].includes(verb)
      : taken === 'valued' && !['set', 'switchTab', 'search', 'remove'].includes(verb)
  )
    return [];
  const direction = likeliest(
    intent.direction,
    verb === 'sort' ? ['any', 'ascending', 'descending'] : verb === 'scroll' ? ['up', 'down', 'top', 'bottom'] : [],
  );
  const offer = { step: { verb, direction }, chance: direction ? intent.direction[direction] : 1, likelihood };
  return [...(fits ? [{ ...offer, fits }] : []), ...(alone ? [offer] : [])];
}

export function offersFor(clause: Clause): Offer[] {
  const values = textsWith(clause, 'value').length;
  return [
    ...VERBS.flatMap((verb) => actOffers(clause, verb, values)),
    ...conditionOffers(clause, 'check', values),
    ...conditionOffers(clause, 'wait', values),
    ...(values === 0 && clause.taken === 'plain' ? readOffers(clause) : []),
  ];
}
