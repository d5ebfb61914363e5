import type { Intent } from './intent';

/** An explicit request to make a value a variable. */
export interface VariableRequest {
  /** As the tester wrote it, possibly in Chinese. Missing when it is to be inferred from `field`. */
  name?: string;
  /** The words for the field that it fills. */
  field?: string;
  /** The tester said "this …", so the field may be the one in use, whatever the page calls it. */
  isAtHand?: boolean;
  sample?: string;
  /** The tester asked for the sample to be used when no value is given. */
  sampleIsDefault?: boolean;
}

/** One thing to do, with every way of reading it. The page decides between the readings. */
export interface Instruction {
  /** The tester's own words for it. */
  text: string;
  readings: Intent[];
  /** Readings by cue words alone, for when the page bears none of the others out. */
  looseReadings?: Intent[];
  variable?: VariableRequest;
  /** "If there is a banner, …" */
  optional?: boolean;
  /** What it falls into unless the page has a control that says it all, such as "Save and close". */
  parts?: Instruction[];
  /** The remark that came before it, which may say which of several things is meant: "Rex is here, click Check in". */
  remark?: string;
}
