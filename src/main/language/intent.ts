import type { Action } from '../../shared/action';

// A `target` or `subject` is the tester's words for something in the page, left whole for the finder to take apart.

export type State = 'checked' | 'enabled' | 'empty';

/** What a check or a wait says about the page. */
export type Claim = { not?: boolean } & (
  | { about: 'presence'; subject: string }
  /** With `exact`, the subject is said to be the text, and not only to contain it. */
  | { about: 'content'; subject: string; text: string; exact?: boolean }
  | { about: 'state'; subject: string; state: State }
  | { about: 'count'; subject: string; count: number; compare: 'exactly' | 'atLeast' | 'atMost' }
  | { about: 'url' | 'title'; text: string; exact?: boolean }
  /** The tester expects to have arrived on the page of this name. */
  | { about: 'place'; subject: string }
);

export interface ClickIntent {
  verb: 'click';
  target: string;
  /** `bare`: no verb was said, as in "Save". `choose` also fits an option of a closed list. */
  manner?: 'bare' | 'choose';
}

export interface SetIntent {
  verb: 'set';
  /** Empty when no field was named. */
  target: string;
  value?: string;
  /** `change` replaces what a field holds, whichever kind of field it is. */
  manner: 'type' | 'choose' | 'change';
  /** What the field holds now, as in "from A to B". */
  from?: string;
  /** No word marked where the field's name ends and the value begins. */
  guessed?: boolean;
  /** The value stood in quotation marks. */
  quoted?: boolean;
}

export type Intent = {
  /** From 0 to 1: how much less likely this reading is than the plainest one. */
  doubt?: number;
} & (
  | ClickIntent
  | SetIntent
  | {
      verb: 'doubleClick' | 'rightClick' | 'hover' | 'scrollTo' | 'clear' | 'close' | 'sort' | 'expand';
      target: string;
    }
  | { verb: 'toggle'; target: string; on: boolean }
  | { verb: 'search'; value: string; target?: string }
  | { verb: 'submitSearch' }
  | { verb: 'press'; keys: string; target?: string }
  | { verb: 'drag'; target: string; destination: string }
  | { verb: 'upload'; target: string; files: string[] }
  | { verb: 'turnPage'; number: number }
  | { verb: 'visit'; address: string }
  /** A browser tab, by position, by title, or as the newest or the one before. */
  | { verb: 'switchTab'; which: number | 'newest' | 'previous' | { title: string } }
  /** An action that needs nothing from the page. */
  | { verb: 'do'; action: Action }
  | { verb: 'check'; claims: Claim[] }
  | { verb: 'wait'; claims: Claim[]; seconds?: number }
  | { verb: 'extract'; subject: string; name?: string; asList?: boolean }
  | { verb: 'talk'; topic: 'thanks' | 'question' | 'other' }
);
