import { z } from 'zod';
import { CHOOSING_ACTIONS } from './actions/choosing';
import type { ActionDefinition } from './actions/define';
import { KEYBOARD_ACTIONS } from './actions/keyboard';
import { MOUSE_ACTIONS } from './actions/mouse';
import { NAVIGATION_ACTIONS } from './actions/navigation';
import { OBSERVING_ACTIONS } from './actions/observing';

const ACTIONS = [
  ...NAVIGATION_ACTIONS,
  ...MOUSE_ACTIONS,
  ...KEYBOARD_ACTIONS,
  ...CHOOSING_ACTIONS,
  ...OBSERVING_ACTIONS,
];
const BY_TYPE = new Map(ACTIONS.map((definition) => [definition.type, definition]));

type Schema = (typeof ACTIONS)[number]['schema'];

export const actionSchema = z.discriminatedUnion('type', ACTIONS.map(({ schema }) => schema) as [Schema, ...Schema[]]);
export type Action = z.infer<Schema>;
export type ActionOf<Type extends Action['type']> = Extract<Action, { type: Type }>;

export const definitionOf = ({ type }: Pick<Action, 'type'>): ActionDefinition<Action> =>
  BY_TYPE.get(type) as ActionDefinition<Action>;

export const natureOf = (action: Action): ActionDefinition<Action>['nature'] => definitionOf(action).nature;

/** The page must settle after any other action. */
export const onlyObserves = (action: Action): boolean => natureOf(action) === 'observes';
