// The kinds of step that a sentence can ask for. The fitted weights depend on this table and its order.
import { MOUSE_GESTURES } from '../../shared/actions/mouse';
import type { Thing } from '../view/things';
import { fields, numeric, pointable, takesValue, ticks, types } from './fits';

interface VerbRules {
  /** The things that it can be done with. */
  on?: (thing: Thing) => boolean;
  /** It can be done with no thing. */
  alone?: true;
  value?: 'may' | 'must';
  /** Verbs of one family share the ranker's weights. */
  family?: 'mouse' | 'tick' | 'edit';
  /** It is the action of the same name, which needs nothing but its thing. */
  isAction?: true;
  /** Knowing the element is enough, so pointing can complete it and Claude can ask for it. */
  byElement?: true;
  /** The class of words that can mean nothing else, so that another step may not pass over them. */
  ownWords?: string;
}

const BARE_ACTION = { alone: true, isAction: true } as const;
const GESTURE = { on: pointable, family: 'mouse', isAction: true, byElement: true } as const;
const EDIT = { on: fields, family: 'edit', value: 'must' } as const;

type Gestures = Record<(typeof MOUSE_GESTURES)[number]['type'], typeof GESTURE>;

const RULES = {
  click: { on: pointable, byElement: true },
  ...(Object.fromEntries(MOUSE_GESTURES.map(({ type }) => [type, GESTURE])) as Gestures),
  scrollTo: { on: ({ node }) => !node.hidden, family: 'mouse', isAction: true },
  drag: { on: pointable, family: 'mouse' },
  tick: { on: ticks, family: 'tick', value: 'may', byElement: true },
  untick: { on: types('checkbox', 'switch'), family: 'tick', value: 'may', byElement: true },
  sort: { on: types('columnHeading') },
  set: { on: takesValue, value: 'may' },
  search: { on: types('field', 'dropdown'), value: 'must' },
  /** `set`, and then Enter. */
  enter: EDIT,
  /** Two values and a button. */
  signIn: { on: ({ node }) => node.inputType === 'password', value: 'must' },
  append: EDIT,
  prepend: EDIT,
  remove: EDIT,
  clear: { on: types('field', 'dropdown'), family: 'edit', byElement: true },
  raise: { on: numeric, family: 'edit', value: 'may' },
  lower: { on: numeric, family: 'edit', value: 'may' },
  upload: { on: types('file', 'button', 'clickable'), value: 'must' },
  press: { on: types('field', 'dropdown', 'select', 'slider'), alone: true, value: 'may' },
  back: BARE_ACTION,
  forward: BARE_ACTION,
  reload: BARE_ACTION,
  goto: { alone: true, value: 'must' },
  pause: { alone: true, value: 'may' },
  closeTab: BARE_ACTION,
  switchTab: { alone: true, value: 'may' },
  scroll: { alone: true },
  // What these three are done with depends on the condition or the source.
  check: {},
  wait: {},
  read: {},
  /** Makes a variable of a value that has been entered already. */
  variable: { on: types('field', 'select', 'dropdown', 'slider'), alone: true, value: 'may' },
  screenshot: { ...BARE_ACTION, ownWords: 'do.screenshot' },
} satisfies Record<string, VerbRules>;

export type Verb = keyof typeof RULES;
export type VerbWith<Rules> = { [One in Verb]: (typeof RULES)[One] extends Rules ? One : never }[Verb];

export const VERBS = Object.keys(RULES) as Verb[];
export const rulesOf = (verb: Verb): VerbRules => RULES[verb];

/** Whether words of this class ask for another verb. */
export const belongsToOther = (wordClass: string, verb: Verb): boolean =>
  VERBS.some((other) => other !== verb && rulesOf(other).ownWords === wordClass);

export const ELEMENT_VERBS = VERBS.filter((verb) => rulesOf(verb).byElement) as VerbWith<{ byElement: true }>[];

export const isBareAction = (verb: Verb): verb is VerbWith<typeof BARE_ACTION> =>
  rulesOf(verb).isAction === true && !rulesOf(verb).on;

export const isActionOnThing = (verb: Verb): verb is VerbWith<{ isAction: true; on: unknown }> =>
  rulesOf(verb).isAction === true && !isBareAction(verb);
