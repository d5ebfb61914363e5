import type { ElementHandle, Page } from 'playwright-core';
import type { Action } from '../../shared/action';
import type { Language } from '../../shared/language';
import type { Variable } from '../../shared/recording';
import type { Step } from '../../shared/step';
import type { Values } from '../../shared/text';
import type { Draft, EarlierView, Obstacle } from '../claims/claim';
import type { Instruction, Plan } from '../reader/decide';
import type { VariableRequest } from '../reader/step';
import type { TaughtName } from '../reader/taught';
import { ELEMENT_VERBS } from '../reader/verbs';
import type { Observation } from './observe';

export interface FinderContext {
  /** Until this resolves, the last step's picture is being taken, and the page may only be looked at. */
  pictured?: Promise<void>;
  /** The action of the step just recorded, which "it" refers to. */
  previous?: Action;
  /** The recording so far. */
  steps?: Step[];
  variables?: Variable[];
  values: Values;
  language: Language;
  taught: TaughtName[];
  signal: AbortSignal;
}

/** The page at the moment that a step is worked out. */
export interface ObservedPage {
  page: Page;
  view: Observation;
  /** The page before the last actions, and the short texts of all the pages so far. */
  past: { views: EarlierView[]; texts: string[] };
  context: FinderContext;
}

/** The rest of a step that takes several actions, or a further step of the same instruction. */
export interface FollowUp {
  text: string;
  resume: (observed: ObservedPage) => Resolution | Promise<Resolution>;
}

export type Task = Instruction | FollowUp;

export interface ChoiceOption {
  /** The steps as they would be listed. */
  label: string;
  /** The page's words that tell it from the other options. */
  words: string[];
  /** What to outline in the page. An option such as a reading of a date has none. */
  element?: ElementHandle<Element>;
  /** It only looks at the page. */
  isCheck?: boolean;
  choose: () => Promise<Resolution>;
}

/** What comes with an action or a variable. */
interface Extras {
  /** To be done before the rest of the message. */
  next?: Task[];
  /** Words that were passed over as a reason or a comment. */
  remarks?: string[];
  /** A name that the tester has just shown the meaning of. */
  taught?: TaughtName;
  /** The variable of a value that has been made up for this step. */
  madeUp?: Variable;
  recalled?: Draft['recalled'];
  /** The value that the step types is to become a secret. */
  secret?: string;
  /** The text of a check of absence, if the recording has never shown it. */
  neverSeen?: string;
}

/** What an instruction means on the page as it is now. */
export type Resolution =
  | ({ kind: 'action'; action: Action; variable?: VariableRequest; optional?: boolean } & Extras)
  /** Nothing to perform: a value of a step already recorded becomes a variable. */
  | ({ kind: 'variable'; variable: VariableRequest } & Extras)
  /** A follow-up found its work done. */
  | ({ kind: 'done' } & Extras)
  /**
   * It `isUnsure` unless the options are alike but for their thing. `wanted` is the step as far as it was understood,
   * for a thing that the tester may point at.
   */
  | {
      kind: 'choice';
      lookedFor: string;
      options: ChoiceOption[];
      leftover?: string[];
      isUnsure?: boolean;
      /** Why a check was not recorded as it was said. */
      doubt?: 'nearlyThere' | 'looksLikeError' | 'vague';
      wanted?: Plan;
    }
  /** `nearest` names things that are there and resemble it. */
  | { kind: 'missing'; lookedFor: string; nearest: string[]; wanted?: Plan; optional?: boolean }
  | { kind: 'noOption'; field: string; lookedFor: string; options: string[] }
  /** The field is clear, but not what goes into it. */
  | { kind: 'needsValue'; field: string; isSecret?: boolean; withValue: (value: string) => Promise<Resolution> }
  /** It is there, but behind the dialog with this title. */
  | { kind: 'covered'; lookedFor: string; by: string }
  /** The control was worked, and did not come to the order or the value that was asked for. */
  | { kind: 'unreached'; field: string }
  | { kind: 'obstacle'; obstacle: Obstacle; about: string }
  | { kind: 'talk'; topic: 'thanks' | 'question' | 'other' }
  /** `beyond` was read, and is nothing that a step can do. */
  | { kind: 'unclear' | 'beyond' };

/** Verbs for an element that is already known, because the tester pointed at it or Claude named it. */
export const DIRECT_VERBS = [
  ...ELEMENT_VERBS,
  'fill',
  'select',
  'checkText',
  'checkVisible',
  'wait',
  'extract',
] as const;
export type DirectVerb = (typeof DIRECT_VERBS)[number];

export interface DirectOrder {
  verb: DirectVerb;
  element: ElementHandle<Element>;
  /** What to type, choose or expect, or the name to return data under. */
  value?: string;
}

/** The page in a few words an element. It holds no password values. */
export interface PageOutline {
  url: string;
  title: string;
  items: { ref: number; role: string; name: string; value?: string; context?: string; disabled?: boolean }[];
  element: (ref: number) => Promise<ElementHandle<Element> | undefined>;
}

export const acting = (action: Action, ...next: Task[]): Resolution => ({ kind: 'action', action, next });

/** A resolution that needs no answer, and is no miss. */
export type Conclusion = Extract<Resolution, { kind: 'action' | 'variable' | 'done' }>;

export const isConclusion = (resolution: Resolution): resolution is Conclusion =>
  resolution.kind === 'action' || resolution.kind === 'variable' || resolution.kind === 'done';

/** Changes what a resolution ends in, also when a question comes first. */
export function mapConclusion(resolution: Resolution, change: (conclusion: Conclusion) => Resolution): Resolution {
  if (isConclusion(resolution)) return change(resolution);
  switch (resolution.kind) {
    case 'choice': {
      const changed = (option: ChoiceOption): ChoiceOption => ({
        ...option,
        choose: async () => mapConclusion(await option.choose(), change),
      });
      return { ...resolution, options: resolution.options.map(changed) };
    }
    case 'needsValue':
      return { ...resolution, withValue: async (value) => mapConclusion(await resolution.withValue(value), change) };
    default:
      return resolution;
  }
}

export const withNext = (resolution: Resolution, ...next: Task[]): Resolution =>
  mapConclusion(resolution, (conclusion) => ({ ...conclusion, next: [...(conclusion.next ?? []), ...next] }));
