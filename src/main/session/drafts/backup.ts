import type { LiveTest } from '../../live/live-test';
import type { Transcript } from '../test/transcript';
import type { DraftFile } from './draft-file';

/** Keeps the draft of an open test up to date. */
export class Backup {
  #trouble: 'none' | 'new' | 'told' = 'none';
  #secretChanges = 0;

  constructor(
    readonly file: DraftFile,
    private readonly test: { live: LiveTest; transcript: Transcript },
    /** The name of the saved test that is being added to. */
    private readonly editing?: string,
  ) {}

  /** Never fails: without a draft the recording is still in memory and can be saved. */
  async save(): Promise<boolean> {
    const { live, transcript } = this.test;
    const { url, access, device, opening, list } = live;
    const { steps, variables, secrets } = list;
    const { isKept: keepsRecord, lines } = transcript;
    // Earlier lines may hold what has since become a secret.
    const afresh = this.#secretChanges !== secrets.changes;
    this.#secretChanges = secrets.changes;
    try {
      const draft = {
        url,
        keepsRecord,
        editing: this.editing,
        steps,
        variables,
        access,
        device,
        opening,
        transcript: lines,
      };
      await this.file.save(draft, { afresh });
      this.#trouble = 'none';
    } catch {
      if (this.#trouble === 'none') this.#trouble = 'new';
    }
    return this.#trouble === 'none';
  }

  /** True once each time that the draft stops being written. */
  takeTrouble(): boolean {
    if (this.#trouble !== 'new') return false;
    this.#trouble = 'told';
    return true;
  }
}
