import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { ABORTED, DraftFile, UNFINISHED } from './draft-file';
import { type Draft, parseDraft } from './format';

const ABORTED_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

export interface StoredDraft {
  draft: Draft;
  file: DraftFile;
  isAborted: boolean;
}

/** The folder of recordings that were not saved. */
export class Drafts {
  constructor(private readonly folder: string) {}

  create(): DraftFile {
    return new DraftFile(path.join(this.folder, randomUUID()));
  }

  /** The drafts that have steps, newest first. Each is read only when it is reached. */
  async *stored(): AsyncGenerator<StoredDraft> {
    for (const { file, changedAt } of await this.files()) {
      const isAborted = file.endsWith(ABORTED);
      if (isAborted && Date.now() - changedAt > ABORTED_LIFETIME_MS) {
        await fs.rm(file, { force: true }).catch(() => undefined);
        continue;
      }
      const draft = parseDraft(await fs.readFile(file, 'utf8').catch(() => ''));
      const base = file.slice(0, -path.extname(file).length);
      if (draft && draft.steps.length > 0) yield { draft, file: new DraftFile(base), isAborted };
    }
  }

  /** The newest draft that the tester did not give up, and its place among all of them, counted from 1. */
  async offered(): Promise<(StoredDraft & { number: number }) | undefined> {
    let number = 1;
    for await (const stored of this.stored()) {
      if (!stored.isAborted) return { ...stored, number };
      number++;
    }
    return undefined;
  }

  private async files(): Promise<{ file: string; changedAt: number }[]> {
    const names = await fs.readdir(this.folder).catch(() => []);
    const files = names
      .filter((name) => [UNFINISHED, ABORTED].includes(path.extname(name)))
      .map(async (name) => {
        const file = path.join(this.folder, name);
        const stats = await fs.stat(file).catch(() => undefined);
        return { file, changedAt: stats?.mtimeMs ?? Date.now() };
      });
    return (await Promise.all(files)).sort((a, b) => b.changedAt - a.changedAt);
  }
}
