import type { Page } from 'playwright-core';
import type { Action } from '../../shared/action';
import type { Language } from '../../shared/language';
import type { Outcome } from '../../shared/outcome';
import type { ChatMessage, ReplyStatus } from '../../shared/state';
import type { Step } from '../../shared/step';
import type { Values } from '../../shared/text';
import type { Claude } from '../claude/claude';
import type { Library } from '../library/library';

/** What a replay needs from the session around it. None of it records a step or posts a reply. */
export interface ReplayHost {
  library: Library;
  language: () => Language;
  page: () => Page;
  /** The samples as the tester has left them, and the secrets. */
  values: () => Values;
  /** What Claude and the report are not shown. */
  secrets: () => string[];
  /** Throws a `StepFailure`. */
  perform: (step: Step, signal: AbortSignal) => Promise<Step>;
  /**
   * Carries out a line of a basic record like a chat message. Whatever would have been a question is a problem, and so
   * is an action that `objection` has words against.
   */
  instruct: (
    line: string,
    objection: (action: Action) => string | undefined,
  ) => Promise<{ steps: Step[]; problem?: string }>;
  /** A fresh look at the page. */
  outcome: () => Promise<Outcome>;
  claude: () => Promise<Pick<Claude, 'secondOpinion'> | undefined>;
  /** The position or a verdict has changed. */
  changed: () => void;
}

export interface ReplayReply extends Pick<ChatMessage, 'text' | 'quickReplies' | 'mismatch' | 'data' | 'usedClaude'> {
  status: ReplyStatus;
  /** No step is left, and `finish` is due. */
  complete?: true;
}
