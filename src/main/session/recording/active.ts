import { MASK } from '../../../shared/mask';
import type { Outcome } from '../../../shared/outcome';
import type { Access, Recording, Variable } from '../../../shared/recording';
import type { Step } from '../../../shared/step';
import { variablesIn } from '../../../shared/step-texts';
import type { Task } from '../../finder/resolution';
import type { SavedRecord } from '../../library/library';
import type { Plan } from '../../reader/decide';
import type { Replay } from '../../replay/replay';
import type { DraftFile } from '../drafts/draft-file';
import type { Draft, TranscriptLine } from '../drafts/format';
import type { Site } from './site';
import { StepList } from './step-list';

/** What is left to do of a message: lines not yet read, and what remains of the line in hand. */
export type Agenda = (string | Task)[];

export interface Beginning {
  url: string;
  keepsRecord: boolean;
  steps?: Step[];
  variables?: Variable[];
  access?: Access;
  opening?: Outcome;
  transcript?: TranscriptLine[];
  /** Missing where there is nothing to lose, as in a replay. */
  draftFile?: DraftFile;
  /** The saved test that this recording will replace. */
  editing?: SavedRecord;
  /** The page is open only for the tester to sign in, and `finish` saves a login under this name. */
  savesLogin?: string;
}

/** The recording or replay in progress. */
export class ActiveRecording {
  readonly url: string;
  readonly keepsRecord: boolean;
  readonly list: StepList;
  readonly draftFile: DraftFile | undefined;
  readonly editing: SavedRecord | undefined;
  readonly savesLogin: string | undefined;
  access: Access;
  /** What the page looked like before the first step. */
  opening: Outcome | undefined;
  transcript: TranscriptLine[];
  site: Site | undefined;
  /** Catches up with what the tester has done in the page by hand. */
  hand: { catchUp: () => Promise<void> } | undefined;
  /** Hears that the tester did something by hand, which a replay compares with the expected step. */
  onHandStep: (() => void) | undefined;
  /** What the page looked like last. Missing until it has loaded. */
  seen: Outcome | undefined;
  replay: Replay | undefined;
  replayRevision = 0;
  /** How many steps of the list the replay has been told of. */
  compared = 0;
  /** A message from the part that failed, and from the part after that, at hand for the next few steps. */
  rest: { fromFailure: Agenda; remaining: Agenda; reminders: number } | undefined;
  /** The step of the last message, whose thing was not found. Pointing at the thing completes it. */
  missed: Plan | undefined;
  /** The latest move with the toolbar, which the tester may still keep as the step after the one with id `after`. */
  unrecorded: { step: Step; after: string | undefined } | undefined;
  capturing = false;
  pointer: AbortController | undefined;
  /** The page holds back the next click, which it does a moment after `pointer` is set. */
  isPointing = false;
  hasWarnedOfPassword = false;
  private draftTrouble: 'none' | 'new' | 'told' = 'none';

  constructor(beginning: Beginning) {
    this.url = beginning.url;
    this.keepsRecord = beginning.keepsRecord;
    this.list = new StepList(beginning.steps, beginning.variables);
    this.access = beginning.access ?? {};
    this.opening = beginning.opening;
    this.transcript = beginning.transcript ?? [];
    this.draftFile = beginning.draftFile;
    this.editing = beginning.editing;
    this.savesLogin = beginning.savesLogin;
  }

  /** For work that cannot do without the page. */
  get openSite(): Site {
    if (!this.site) throw new Error('The page is not open.');
    return this.site;
  }

  /** The steps that a script would be made from now. */
  get steps(): Step[] {
    // Steps that the tester adds during a replay pass through the list, where they may since have gained a variable.
    return this.replay?.performed().map((step) => this.list.step(step.id) ?? step) ?? this.list.steps;
  }

  /** The first address did not load, so another may take its place. */
  get hasNeverOpened(): boolean {
    return !this.opening && this.steps.length === 0 && !this.replay && this.savesLogin === undefined;
  }

  /** Where the page was last seen. */
  get lastUrl(): string {
    const url = this.seen?.url ?? this.steps.findLast(({ outcome }) => outcome)?.outcome?.url;
    return url && /^https?:/.test(url) && !url.includes(MASK) ? url : this.url;
  }

  recording(): Recording {
    const { url, steps, access, opening } = this;
    const read = new Set([access.basicAuth?.passwordVariable, ...steps.flatMap((step) => [...variablesIn(step)])]);
    const variables = this.list.variables.filter(({ name }) => read.has(name));
    return { url, steps, variables, opening, ...(Object.keys(access).length > 0 && { access }) };
  }

  /** Adds a message to the conversation that the record keeps. */
  note(role: TranscriptLine['role'], text: string): TranscriptLine {
    const line = { role, content: this.list.secrets.hide(text) };
    if (this.keepsRecord) this.transcript = [...this.transcript, line];
    return line;
  }

  unnote(line: TranscriptLine | undefined): void {
    this.transcript = this.transcript.filter((other) => other !== line);
  }

  /** Never fails: without a draft the recording is still in memory and can be saved. */
  async saveDraft(how: 'save' | 'rewrite' = 'save'): Promise<boolean> {
    try {
      await this.draftFile?.[how](this.draft());
      this.draftTrouble = 'none';
    } catch {
      if (this.draftTrouble === 'none') this.draftTrouble = 'new';
    }
    return this.draftTrouble === 'none';
  }

  /** True once each time that drafts stop being written. */
  takeDraftTrouble(): boolean {
    if (this.draftTrouble !== 'new') return false;
    this.draftTrouble = 'told';
    return true;
  }

  async setCapturing(on: boolean): Promise<void> {
    if (this.capturing === on) return;
    await this.hand?.catchUp();
    await (on ? this.site?.capture.start() : this.site?.capture.stop());
    this.capturing = on;
  }

  async closeSite(): Promise<void> {
    const { site } = this;
    this.site = undefined;
    this.pointer?.abort();
    this.pointer = undefined;
    this.isPointing = false;
    await site?.close();
  }

  private draft(): Draft {
    const { url, keepsRecord, access, opening, transcript, list } = this;
    const { steps, variables } = list;
    return { url, keepsRecord, editing: this.editing?.name, steps, variables, access, opening, transcript };
  }
}
