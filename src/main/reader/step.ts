import type { Kind } from '../view/kinds';
import type { ConditionKind } from './conditions';
import type { Verb } from './verbs';

export const SOURCES = ['text', 'table', 'row', 'column', 'list', 'count', 'title', 'url'] as const;
export const DIRECTIONS = ['any', 'ascending', 'descending', 'up', 'down', 'top', 'bottom'] as const;

/** An explicit request to make a value a variable. */
export interface VariableRequest {
  /** As the tester wrote it, possibly in Chinese. Missing when it is to be inferred from `field`. */
  name?: string;
  /** The words for the field that it fills. */
  field?: string;
  sample?: string;
  /** The tester asked for the sample to be used when no value is given. */
  sampleIsDefault?: boolean;
}

/** A node of the view, and how the tester told it from the others. */
export interface Pick {
  node: number;
  /** The page's texts that were named as its place. */
  anchors?: string[];
  /** The position that was given for it, or for its row. -1 is the last. */
  ordinal?: number;
  /** The caption or column that it was called by, and the words before its value where both are in the node. */
  label?: string;
  after?: string;
}

/** What the reader makes of an instruction: plain data, with no locator yet and nothing done in the page. */
export interface PlannedStep {
  verb: Verb;
  condition?: ConditionKind;
  source?: (typeof SOURCES)[number];
  direction?: (typeof DIRECTIONS)[number];
  on?: Pick;
  destination?: Pick;
  /** Each is exactly a span of the message. */
  values: string[];
  /** The value stood in quotation marks. */
  isQuoted?: boolean;
  /** How the value was said to be given, which matters in a field that both takes text and offers a list. */
  manner?: 'type' | 'choose';
  not?: boolean;
  /** The text is said to be part of what is there, and not all of it. */
  partly?: boolean;
  /** The kind of a thing that is not in the view, such as the dialog that should be gone. */
  kind?: Kind;
  keys?: string;
  seconds?: number;
  /** Which browser tab, where it is not named by a value. */
  tab?: number | 'previous';
  /** What to call returned data, and the tester's words for it. */
  name?: string;
  subject?: string;
  variable?: VariableRequest;
  /** "If there is a banner, …" */
  optional?: boolean;
}

/** The order that a sort asks for, if it names one. */
export const askedOrderOf = ({ direction }: PlannedStep): 'ascending' | 'descending' | undefined =>
  direction === 'ascending' || direction === 'descending' ? direction : undefined;
