// What reading a claim starts from, and what comes of it.
import type { Action } from '../../shared/action';
import type { Condition } from '../../shared/condition';
import type { Variable } from '../../shared/recording';
import type { Step } from '../../shared/step';
import type { Target } from '../../shared/target';
import type { Knowledge } from '../reader/decide';
import type { Pick, PlannedStep } from '../reader/step';
import { spokenName } from '../view/labels';
import type { Node, View } from '../view/view';
import { isWait } from './mood';
import type { Words } from './words';

/** The page as it was before an action, and the step that it came after. */
export interface EarlierView {
  view: View;
  after: Step | undefined;
}

export interface Scene {
  view: View;
  /** The latest first. It is missing where nobody looked before the last action. */
  earlier: EarlierView[];
  steps: Step[];
  variables: Variable[];
  /** What the tester has pointed at. */
  pointed?: Node;
  knowledge?: Knowledge;
}

/** A target that is only a node of the view so far. The finder gives it its locator. */
export interface Spot extends Target {
  pick: Pick;
  /** What is `read` must not be known by what it says now. `items` are a list's, and `parts` its like in each card. */
  use: 'read' | 'type' | 'table' | 'items' | 'parts';
  /** The items or parts, where they are not simply all of them. */
  members?: Node[];
}

export const spot = (pick: Pick, use: Spot['use'], label: string): Spot => ({ chain: [], label, pick, use });

export function fieldSpot(view: View, pick: Pick): Spot {
  const node = view.nodes[pick.node];
  return spot(pick, 'type', node ? spokenName(view, node) : '');
}

/** What goes into a field: a value of the run, or an answer of the tester's. */
export interface Entry {
  field: Pick;
  value: Variable | 'variable' | 'secret';
  searches?: boolean;
}

/** A step whose targets are spots. */
export interface Draft {
  action: Action;
  entry?: Entry;
  /** The same step in the fitted reader's form, which the finder knows how to carry out. */
  planned?: PlannedStep;
  /** A value that the step needs from before the last action. Remembering it becomes a step at that place. */
  recalled?: { after: Step | undefined; action: Action; variable: Variable };
}

/** Why a claim that was understood cannot be recorded. */
export type Obstacle =
  | 'alreadySo'
  | 'pageChanged'
  | 'noEarlierValue'
  | 'nothingToOrder'
  | 'noItems'
  | 'notRemembered'
  | 'cannotType'
  | 'tooLong'
  | 'isSecret';

export type Claim =
  /** Each way is some steps in order. With several ways, or words left over, the tester is asked. */
  | { kind: 'steps'; ways: Draft[][]; leftover: string[] }
  | { kind: 'missing'; lookedFor: string }
  | { kind: 'refused'; obstacle: Obstacle; about: string }
  /** An expectation that names nothing to look at. */
  | { kind: 'vague' };

/** Gives nothing when the words are no claim of its kind. */
export type ClaimReader = (words: Words, scene: Scene) => Claim | undefined;

/** How long a wait lasts when the tester gives no time. */
export const WAIT_SECONDS = 30;

export const checking = (condition: Condition, words?: Words): Draft => ({
  action: words && isWait(words) ? { type: 'wait', condition, seconds: WAIT_SECONDS } : { type: 'check', condition },
});

export const oneOf = (drafts: Draft[], leftover: string[] = []): Claim => ({
  kind: 'steps',
  ways: drafts.map((draft) => [draft]),
  leftover,
});

export const refusing = (obstacle: Obstacle, about = ''): Claim => ({ kind: 'refused', obstacle, about });
