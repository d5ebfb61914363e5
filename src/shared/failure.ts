import type { ElementState } from './condition';
import type { Target } from './target';

export type LoadProblem =
  | 'unknownHost'
  | 'refused'
  | 'offline'
  | 'proxy'
  | 'slow'
  | 'certificate'
  | 'credentials'
  | 'redirects'
  | 'serverError'
  | 'other';

/** Why a step failed. `about` is set when the element at fault is not the step's main target. */
export type Reason =
  | { is: 'missing' | 'hidden' | 'disabled' | 'readOnly' | 'notEditable' | 'unreachable'; about?: Target }
  | { is: 'ambiguous'; count: number; about?: Target }
  | { is: 'covered'; by: string; about?: Target }
  | { is: 'noOption'; wanted: string; options: string[] }
  /** The action ran and its effect is not there. `actual` is what the field holds instead. */
  | { is: 'notTaken'; actual?: string }
  | { is: 'checkFalse'; actual: Found }
  | { is: 'timedOut'; seconds: number; actual: Found }
  /** A column, a row or a label that data was to be read from. */
  | { is: 'lacking'; wanted: string; actual: string }
  | { is: 'loadFailed'; url: string; cause: LoadProblem }
  | { is: 'fileMissing'; path: string }
  | { is: 'noSuchTab'; open: number }
  | { is: 'unknownKey'; keys: string }
  | { is: 'notWebAddress' | 'noHistory' | 'noFileChooser' | 'noNewTab' | 'noDownload' | 'downloadFailed' }
  | { is: 'tabClosed' | 'crashed' | 'hung' | 'stopped' | 'unexpected' };

/** What a check found instead of what it expected. */
export type Found =
  | { kind: 'text' | 'nearest' | 'present'; text: string }
  | { kind: 'count'; count: number }
  | { kind: 'state'; state: ElementState; holds: boolean }
  | { kind: 'nothing' };

/** The step and its element, in the tester's language. */
export interface Subject {
  element?: string;
  step: string;
  /** For a report, where what to say or try next would not help. */
  factsOnly?: boolean;
}
