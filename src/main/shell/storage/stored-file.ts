import fs from 'node:fs';
import path from 'node:path';
import type { z } from 'zod';
import { writeAtomically } from '../../library/atomic';
import { log } from '../log';

/** A small JSON file of the app's own, readable by the user alone. */
export class StoredFile<Content> {
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly file: string,
    private readonly schema: z.ZodType<Content>,
  ) {}

  /** A file that cannot be understood is set aside, so that the app still starts and nothing is overwritten. */
  read(): Content | undefined {
    if (!fs.existsSync(this.file)) return undefined;
    try {
      return this.schema.parse(JSON.parse(fs.readFileSync(this.file, 'utf8')));
    } catch (error) {
      log.error(`${path.basename(this.file)} was set aside`, error);
      fs.copyFile(this.file, `${this.file}.unreadable`, () => undefined);
      return undefined;
    }
  }

  /** Writes happen in the order that they were asked for. */
  write(content: Content): Promise<void> {
    const written = this.writing.then(async () => {
      await fs.promises.mkdir(path.dirname(this.file), { recursive: true });
      await writeAtomically(this.file, `${JSON.stringify(content, null, 2)}\n`, { mode: 0o600 });
    });
    this.writing = written.catch((error: unknown) => log.error(`${path.basename(this.file)} was not written`, error));
    return written;
  }
}
