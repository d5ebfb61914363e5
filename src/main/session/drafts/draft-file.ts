import { constants } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { formatFor } from '../../../shared/step-parts';
import { renameOver, writeAtomically } from '../../library/atomic';
import { printChange, printDraft, type Draft } from './format';

export const UNFINISHED = '.jsonl';
export const ABORTED = '.aborted';

/** Keeps one recording on disk. Its operations run in the order they were asked for. */
export class DraftFile {
  private written: Draft | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** `base` is the file's path without its ending. */
  constructor(readonly base: string) {}

  /** Resolves once the draft would outlast a power cut. With `afresh`, the earlier lines are not kept. */
  save(draft: Draft, { afresh = false } = {}): Promise<void> {
    return this.inOrder(async () => {
      const { written } = this;
      if (!written && draft.steps.length === 0) return;
      this.written = undefined;
      // The version stands in the first line.
      const isAddition = written && !afresh && formatFor(written) === formatFor(draft);
      if (isAddition) await this.append(printChange(written, draft)).catch(() => this.write(draft));
      else await this.write(draft);
      this.written = draft;
    });
  }

  /** An aborted draft is no longer offered, but can still be resumed. */
  markAborted(): Promise<void> {
    return this.inOrder(async () => {
      // Its time to live counts from now.
      await fs.utimes(this.base + UNFINISHED, new Date(), new Date());
      await renameOver(this.base + UNFINISHED, this.base + ABORTED);
    });
  }

  discard(): Promise<void> {
    return this.inOrder(async () => {
      for (const ending of [UNFINISHED, ABORTED]) await fs.rm(this.base + ending, { force: true });
    });
  }

  private async write(draft: Draft): Promise<void> {
    await fs.mkdir(path.dirname(this.base), { recursive: true });
    await writeAtomically(this.base + UNFINISHED, printDraft(draft), { mode: 0o600 });
    await fs.rm(this.base + ABORTED, { force: true });
  }

  private async append(line: string): Promise<void> {
    if (!line) return;
    // Without O_CREAT, so that a file that has vanished is written anew and not begun in the middle.
    const file = await fs.open(this.base + UNFINISHED, constants.O_WRONLY | constants.O_APPEND);
    try {
      await file.appendFile(line);
      await file.datasync();
    } finally {
      await file.close();
    }
  }

  private inOrder(operation: () => Promise<void>): Promise<void> {
    const result = this.queue.then(operation);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
