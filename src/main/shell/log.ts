import fs from 'node:fs';
import path from 'node:path';

const MAX_BYTES = 512 * 1024;

/**
 * An error without its message, which may quote what was typed into a page or what the page shows. Its kind, its
 * code and where it was thrown are enough to find a fault.
 */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const { code = '' } = error as { code?: unknown };
  const stack = error.stack ?? '';
  const start = stack.indexOf(error.message);
  const frames = start < 0 ? [] : (stack.slice(start + error.message.length).match(/^ {4}at .*:\d+:\d+\)?$/gm) ?? []);
  return [`${error.name} ${typeof code === 'string' ? code : ''}`.trim(), ...frames].join('\n');
}

/** What the app did and what went wrong, in `app.log` and one older file. Callers pass fixed texts, never content. */
export class Log {
  file?: string;

  open(folder: string): void {
    this.file = path.join(folder, 'app.log');
  }

  info(event: string): void {
    this.write(`info  ${event}`);
  }

  error(event: string, error: unknown): void {
    this.write(`error ${event}: ${describe(error)}`);
  }

  /** Synchronous, so that the last lines before a crash are kept. */
  private write(line: string): void {
    if (!this.file) return;
    try {
      fs.mkdirSync(path.dirname(this.file), { recursive: true });
      const size = fs.statSync(this.file, { throwIfNoEntry: false })?.size ?? 0;
      if (size > MAX_BYTES) fs.renameSync(this.file, this.file.replace(/\.log$/, '.old.log'));
      fs.appendFileSync(this.file, `${new Date().toISOString()} ${line}\n`, { mode: 0o600 });
    } catch {
      // On a full disk the app goes on without its log.
    }
  }
}

export const log = new Log();
