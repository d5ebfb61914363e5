import type { Recording } from '../../shared/recording';
import type { SessionView } from '../../shared/state';
import type { Step } from '../../shared/step';
import type { Import } from '../importing/import';
import type { CaseWalk } from '../importing/walk';
import type { SavedRecord } from '../library/library';
import type { Replay } from '../replay/replay';
import type { Backup } from './drafts/backup';
import type { Drafts } from './drafts/drafts';
import type { TranscriptLine } from './drafts/format';
import type { OpenTest } from './test/open-test';

/** A replay whose script was saved as `name`. The tester may still make it the record. */
export interface FinishedReplay {
  record: SavedRecord;
  name: string;
  recording: Recording;
  messages: TranscriptLine[];
}

/** A test that was saved as `name` with no check, and the checks that held on its last page. */
export interface UncheckedTest {
  name: string;
  title?: string;
  recording: Recording;
  checks: Step[];
  /** Missing when no record is kept. */
  messages?: TranscriptLine[];
}

/** The case that the tester is helping along. */
interface Help {
  job: Import;
  index: number;
  walk: CaseWalk;
}

export type State =
  | { mode: 'idle'; draftOffer?: SessionView['draft']; finishedReplay?: FinishedReplay; unchecked?: UncheckedTest }
  | { mode: 'recording'; test: OpenTest; backup: Backup }
  /** Steps are added to a saved test, which they will replace. */
  | { mode: 'editing'; test: OpenTest; backup: Backup; record: SavedRecord }
  | { mode: 'replaying'; test: OpenTest; replay: Replay }
  /** A case of an import has come to a line that the tester is showing. */
  | { mode: 'helping'; test: OpenTest; help: Help }
  /** The page is open only for the tester to sign in, and `finish` saves the login. */
  | { mode: 'signingIn'; test: OpenTest; loginName: string };

export type StateOf<Mode extends State['mode']> = Extract<State, { mode: Mode }>;
export type OpenState = Exclude<State, { mode: 'idle' }>;

/** What the session is doing, and the only ways in which that changes. */
export class SessionState {
  #now: State = { mode: 'idle' };

  constructor(
    private readonly drafts: Drafts,
    private readonly changed: () => void,
  ) {}

  get now(): Readonly<State> {
    return this.#now;
  }

  get test(): OpenTest | undefined {
    return 'test' in this.#now ? this.#now.test : undefined;
  }

  /** Missing where there is nothing to lose, as in a replay. */
  get backup(): Backup | undefined {
    return 'backup' in this.#now ? this.#now.backup : undefined;
  }

  startRecording(test: OpenTest, backup: Backup): void {
    this.#become({ mode: 'recording', test, backup });
  }

  startEditing(test: OpenTest, backup: Backup, record: SavedRecord): void {
    this.#become({ mode: 'editing', test, backup, record });
  }

  startReplaying(test: OpenTest, replay: Replay): void {
    this.#become({ mode: 'replaying', test, replay });
  }

  startHelping(test: OpenTest, help: Help): void {
    this.#become({ mode: 'helping', test, help });
  }

  startSigningIn(test: OpenTest, loginName: string): void {
    this.#become({ mode: 'signingIn', test, loginName });
  }

  /** Closes the open test, whatever becomes of its steps, and offers the newest draft. */
  async becomeIdle(finishedReplay?: FinishedReplay, unchecked?: UncheckedTest): Promise<void> {
    const { test } = this;
    this.#now = { mode: 'idle', finishedReplay };
    await test?.close();
    const offered = await this.drafts.offered();
    const draftOffer = offered && { url: offered.draft.url, steps: offered.draft.steps.length, number: offered.number };
    this.#become({ mode: 'idle', finishedReplay, unchecked, draftOffer });
  }

  #become(state: State): void {
    this.#now = state;
    this.changed();
  }
}
