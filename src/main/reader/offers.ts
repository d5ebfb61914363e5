// What can be done with each type of thing. The page proposes, so a sentence with an unknown verb still has readings.
import type { Thing, ThingType } from '../view/things';
import type { Clause } from './clause';
import { textsWith } from './clause';
import { CLAIMS, SOURCES, type PlannedStep, type Verb } from './step';

/** A step without its thing, and how likely the wording makes it. */
export interface Offer {
  step: Partial<PlannedStep> & { verb: Verb };
  chance: number;
  /** A rough guess at the chance of the whole reading, which sets how many things are tried. */
  likelihood: number;
  /** The things that it can be done with. Without this it needs none. */
  fits?: (thing: Thing) => boolean;
}

const types =
  (...wanted: ThingType[]) =>
  ({ type }: Thing): boolean =>
    wanted.includes(type);
const not =
  (test: (thing: Thing) => boolean) =>
  (thing: Thing): boolean =>
    !test(thing);

const ROW_PX = 300;

const ticks = types('checkbox', 'switch', 'radio');
const fields = types('field');
const collections = types('table', 'list');
const holders = types('table', 'list', 'row', 'item', 'dialog', 'section', 'notice');
const pointable = not(types('table', 'list', 'section', 'spinner', 'dialog'));
const readable = ({ type, node }: Thing): boolean =>
  !node.hidden && !['table', 'list', 'icon', 'spinner', 'row'].includes(type);
/** A button that opens a menu, or a row that opens a sheet of options, takes a value like a dropdown. */
const takesValue = ({ type, node }: Thing): boolean =>
  ['field', 'select', 'dropdown', 'slider'].includes(type) ||
  (node.control !== undefined &&
    !node.hidden &&
    (node.expanded !== undefined || (type !== 'link' && node.box.width > ROW_PX && node.text.includes('\n'))));
const numeric = ({ type, node }: Thing): boolean =>
  type === 'slider' || (type === 'field' && /^-?[\d.,]*$/.test(node.value ?? 'x'));

const ACTS_ON: Partial<Record<Verb, (thing: Thing) => boolean>> = {
  click: pointable,
  doubleClick: pointable,
  rightClick: pointable,
  hover: pointable,
  drag: pointable,
  scrollTo: ({ node }) => !node.hidden,
  tick: ticks,
  untick: types('checkbox', 'switch'),
  sort: types('columnHeading'),
  set: takesValue,
  search: types('field', 'dropdown'),
  enter: fields,
  append: fields,
  prepend: fields,
  remove: fields,
  clear: types('field', 'dropdown'),
  raise: numeric,
  lower: numeric,
  upload: types('file', 'button', 'clickable'),
  signIn: ({ node }) => node.inputType === 'password',
  press: types('field', 'dropdown', 'select', 'slider'),
  variable: types('field', 'select', 'dropdown', 'slider'),
};
const NEED_NO_THING: Verb[] = [
  'press',
  'back',
  'forward',
  'reload',
  'goto',
  'pause',
  'closeTab',
  'switchTab',
  'scroll',
  'variable',
];
const NEED_A_VALUE: Verb[] = ['search', 'enter', 'signIn', 'append', 'prepend', 'remove', 'upload', 'goto'];
const MAY_HAVE_A_VALUE: Verb[] = [
  ...NEED_A_VALUE,
  'set',
  'raise',
  'lower',
  'pause',
  'switchTab',
  'tick',
  'untick',
  'variable',
  'press',
];
/** Testers use the words of these for one another, so the type of the control has the last word. */
const ALIKE: Verb[] = ['click', 'tick', 'untick', 'set'];
const DONE_BY_CLICKS: Verb[] = ['remove', 'raise', 'lower', 'clear', 'sort'];
const ALIKE_SHARE = 0.1;

const CLAIMS_ON: Partial<Record<(typeof CLAIMS)[number], (thing: Thing) => boolean>> = {
  shown: holders,
  says: readable,
  visible: ({ node }) => !node.hidden,
  checked: ticks,
  enabled: ({ node }) => node.control !== undefined && !node.hidden,
  empty: (thing) => fields(thing) || collections(thing),
  exactly: collections,
  atLeast: collections,
  atMost: collections,
};
const STATES = ['visible', 'checked', 'enabled', 'empty'];
const READ_FROM: Partial<Record<(typeof SOURCES)[number], (thing: Thing) => boolean>> = {
  text: readable,
  table: types('table'),
  row: types('row'),
  column: types('columnHeading'),
  list: types('list', 'text', 'heading', 'link'),
  count: collections,
};

function claimOffers({ intent, taken }: Clause, verb: 'check' | 'wait', values: number): Offer[] {
  const isNot = intent.not.yes > 0.5;
  const ofText = intent.claim.shown + intent.claim.says + intent.claim.visible;
  return CLAIMS.flatMap((claim): Offer[] => {
    const isAlike = claim === 'shown' || claim === 'says' || claim === 'visible';
    const likelihood = isAlike
      ? ofText
      : claim === 'checked' && taken === 'named'
        ? ofText + intent.claim.checked
        : intent.claim[claim];
    if (values !== Number(!STATES.includes(claim)) || (taken === 'named' && claim === 'visible')) return [];
    const chance = intent.claim[claim] * Math.max(intent.not.yes, intent.not.no);
    const offer = {
      step: { verb, claim, not: isNot },
      chance,
      likelihood: intent.verb[verb] * (chance + likelihood * ALIKE_SHARE),
    };
    const fits = CLAIMS_ON[claim];
    return [
      ...(fits ? [{ ...offer, fits }] : []),
      ...(!fits || claim === 'shown' || claim === 'visible' ? [offer] : []),
    ];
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
  const alike = ALIKE.includes(verb)
    ? [...ALIKE, ...DONE_BY_CLICKS].reduce((sum, other) => sum + intent.verb[other], 0)
    : 0;
  const likelihood = intent.verb[verb] + alike * ALIKE_SHARE;
  // A button that is not there now can be named all the same.
  if (verb === 'click' && taken === 'valued' && intent.optional.yes > 0.5)
    return [{ step: { verb }, chance: 1, likelihood }];
  // Several values go into one field together.
  if (clause.list?.of === 'value' && verb === 'set' && clause.list.joiner === 'and') return [];
  if (values > 0 ? !MAY_HAVE_A_VALUE.includes(verb) : NEED_A_VALUE.includes(verb)) return [];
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
  const fits = ACTS_ON[verb];
  return [...(fits ? [{ ...offer, fits }] : []), ...(NEED_NO_THING.includes(verb) ? [offer] : [])];
}

export function offersFor(clause: Clause): Offer[] {
  const values = textsWith(clause, 'value').length;
  const acts = [...Object.keys(ACTS_ON), ...NEED_NO_THING] as Verb[];
  return [
    ...[...new Set(acts)].flatMap((verb) => actOffers(clause, verb, values)),
    ...claimOffers(clause, 'check', values),
    ...claimOffers(clause, 'wait', values),
    ...(values === 0 && clause.taken === 'plain' ? readOffers(clause) : []),
  ];
}
