import type { ElementHandle } from 'playwright-core';
import type { Action } from '../../shared/action';
import type { Values } from '../../shared/text';
import type { Instruction, VariableRequest } from '../language/instruction';

export interface FinderContext {
  /** The action of the step just recorded, which "it" refers to. */
  previous?: Action;
  values: Values;
  signal: AbortSignal;
}

export interface ChoiceOption {
  label: string;
  /** What to outline in the page. An option such as a reading of a date has none. */
  element?: ElementHandle<Element>;
  choose: () => Promise<Resolution>;
}

/** What an instruction means on the page as it is now. */
export type Resolution =
  /** Perform `action`, then go on with `next` before the rest of the message. A `remark` was passed over. */
  | { kind: 'action'; action: Action; variable?: VariableRequest; next?: Instruction[]; remark?: string }
  /** Nothing to perform: a value of a step already recorded becomes a variable. */
  | { kind: 'variable'; variable: VariableRequest }
  | { kind: 'choice'; lookedFor: string; options: ChoiceOption[] }
  /** `nearest` names things that are there. */
  | { kind: 'missing'; lookedFor: string; nearest: string[] }
  | { kind: 'noOption'; field: string; lookedFor: string; options: string[] }
  /** The field is clear, but not what goes into it. */
  | { kind: 'needsValue'; field: string }
  /** It is there, but behind the dialog with this title. */
  | { kind: 'covered'; lookedFor: string; by: string }
  /** Not an instruction, or not one that could be read. */
  | { kind: 'talk'; topic: 'thanks' | 'question' | 'other' }
  | { kind: 'unclear' };

/** Verbs for an element that is already known, because the tester pointed at it or Claude named it. */
export type DirectVerb =
  | 'click'
  | 'doubleClick'
  | 'rightClick'
  | 'hover'
  | 'fill'
  | 'clear'
  | 'select'
  | 'tick'
  | 'untick'
  | 'checkText'
  | 'checkVisible'
  | 'wait'
  | 'extract';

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
