import fs from 'node:fs';

const QUIET_MS = 150;
const POLL_MS = 1500;

/**
 * Tells when files in some folders change. The folders may not exist yet, may be removed and made again, or may be on
 * a network drive that sends no events, so their own dates are polled as well.
 */
export class FolderWatch {
  readonly #folders: string[];
  readonly #onChange: () => void;
  readonly #watchers = new Map<string, { identity: string; watcher?: fs.FSWatcher }>();
  readonly #poll: NodeJS.Timeout;
  #dates = '';
  #pending?: NodeJS.Timeout;
  #closed = false;

  constructor(folders: string[], onChange: () => void) {
    this.#folders = folders;
    this.#onChange = onChange;
    this.#poll = setInterval(() => void this.check(), POLL_MS).unref();
  }

  /** Looks now, and reports a change at once instead of after the usual quiet moment. */
  async check(): Promise<void> {
    const stats = await Promise.all(this.#folders.map((folder) => fs.promises.stat(folder).catch(() => undefined)));
    if (this.#closed) return;
    this.#folders.forEach((folder, at) => this.#follow(folder, stats[at]));
    const dates = stats.map((stat) => stat?.mtimeMs).join();
    if (dates === this.#dates && !this.#pending) return;
    this.#dates = dates;
    clearTimeout(this.#pending);
    this.#pending = undefined;
    this.#onChange();
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#poll);
    clearTimeout(this.#pending);
    for (const { watcher } of this.#watchers.values()) watcher?.close();
  }

  #follow(folder: string, stats: fs.Stats | undefined): void {
    const identity = stats ? `${stats.ino}:${stats.birthtimeMs}` : '';
    const known = this.#watchers.get(folder);
    if (known?.identity === identity) return;
    known?.watcher?.close();
    this.#watchers.set(folder, { identity, watcher: stats && this.#watch(folder) });
  }

  #watch(folder: string): fs.FSWatcher | undefined {
    const soon = (): void => {
      this.#pending ??= setTimeout(() => void this.check(), QUIET_MS).unref();
    };
    try {
      return fs.watch(folder, { persistent: false }, soon).on('error', soon);
    } catch {
      // The system is out of watchers. Polling still sees files come and go.
      return undefined;
    }
  }
}
