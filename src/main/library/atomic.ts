import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

const RENAME_TRIES = 8;
const RENAME_PAUSE_MS = 40;

/** A large file comes in pieces. */
type Content = string | Uint8Array | AsyncIterable<string | Uint8Array>;

interface WriteOptions {
  mode?: number;
}

/** Replaces a file in one move: after a crash or a power cut it holds the old content or the new, never a part. */
export function writeAtomically(file: string, content: Content, options: WriteOptions = {}): Promise<void> {
  return throughTemporary(file, content, options, (temporary) => renameOver(temporary, file));
}

/** As `writeAtomically`, but leaves an existing file alone and answers false. */
export function createAtomically(file: string, content: Content, options: WriteOptions = {}): Promise<boolean> {
  return throughTemporary(file, content, options, async (temporary) => {
    try {
      await fs.link(temporary, file);
      return true;
    } catch (error) {
      if (errorCode(error) === 'EEXIST' || (await exists(file))) return false;
      // Memory sticks and some network drives have no hard links.
      await renameOver(temporary, file);
      return true;
    }
  });
}

export function exists(file: string): Promise<boolean> {
  return fs.lstat(file).then(
    () => true,
    () => false,
  );
}

async function throughTemporary<Result>(
  file: string,
  content: Content,
  { mode }: WriteOptions,
  publish: (temporary: string) => Promise<Result>,
): Promise<Result> {
  const temporary = path.join(path.dirname(file), `.${randomBytes(6).toString('hex')}.tmp`);
  try {
    await fs.writeFile(temporary, content, { flag: 'wx', mode, flush: true });
    return await publish(temporary);
  } finally {
    await fs.rm(temporary, { force: true }).catch(() => undefined);
  }
}

/** Every rename goes through here: on Windows a virus scanner or an indexer may hold a file or folder for a moment. */
export async function renameOver(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      await fs.rename(from, to);
      return;
    } catch (error) {
      const held = ['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '');
      if (!held || tries === RENAME_TRIES) throw error;
      await sleep(RENAME_PAUSE_MS * tries);
    }
  }
}
