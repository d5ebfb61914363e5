import type { ElementHandle } from 'playwright-core';
import type { RequestOf } from '../../../shared/ipc';
import type { FormView, QuickReply } from '../../../shared/state';

export type FormAnswer = RequestOf<'submitForm'>;

/** What the tester can do that may answer a question: type, submit a form, or point in the page. */
export interface Input {
  text?: string;
  /** The text is what a button stands for. */
  isButton?: boolean;
  form?: FormAnswer;
  element?: ElementHandle<Element>;
}

export interface Question<Answer> {
  text: string;
  quickReplies?: QuickReply[];
  form?: FormView;
  /** The page is frozen until the answer comes, so nothing may be asked of it. */
  blocksPage?: boolean;
  /** The answer in `input`, or nothing when it is about something else. */
  read: (input: Input) => Answer | undefined | Promise<Answer | undefined>;
}
